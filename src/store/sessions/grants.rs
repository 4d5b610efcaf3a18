//! What a session's row holds besides, where it is a grant to an app.

use sqlx::FromRow;

use super::Hashes;
use crate::domain::{PublicId, Scope, Scopes, Timestamp, UserId};
use crate::store::{Conn, Result, Tx};

macro_rules! select {
    ($rest:literal) => {
        concat!(
            "SELECT sid, user_id, client_key, scopes, resource, parent_sid, login_sid,
                access_expires_at FROM sessions WHERE ",
            $rest
        )
    };
}

#[derive(Clone, FromRow)]
pub struct AppGrant {
    pub sid: PublicId,
    pub user_id: UserId,
    pub client_key: String,
    pub scopes: Scopes,
    /// The URL of the app that its tokens are for, if they are not for the client itself.
    pub resource: Option<String>,
    /// The browser's session.
    pub parent_sid: PublicId,
    /// The `sid` that the app is told.
    pub login_sid: PublicId,
    pub access_expires_at: Timestamp,
}

impl AppGrant {
    /// The expiry of the access token while there has been none.
    pub const UNREDEEMED: Timestamp = Timestamp(0);

    /// Whether the app has come for its tokens.
    pub fn is_redeemed(&self) -> bool {
        self.access_expires_at != Self::UNREDEEMED
    }

    /// Whether it outlives the browser's session.
    pub fn is_offline(&self) -> bool {
        self.scopes.has(Scope::Offline)
    }

    /// Whether it has tokens that do what the other's would.
    pub fn is_like(&self, other: &Self) -> bool {
        self.is_redeemed() && self.is_beside(other) && self.resource == other.resource
    }

    /// Whether the app cannot tell the two apart when it hears of a sign-out.
    pub fn is_beside(&self, other: &Self) -> bool {
        self.client_key == other.client_key && self.login_sid == other.login_sid
    }
}

/// Makes a grant of the session that has just been inserted.
pub async fn attach(tx: &mut Tx, grant: &AppGrant) -> Result<()> {
    let AppGrant { sid, client_key, scopes, resource, parent_sid, login_sid, .. } = grant;
    let text = "UPDATE sessions SET client_key = $2, scopes = $3, resource = $4, parent_sid = $5,
        login_sid = $6 WHERE sid = $1";
    sql!(text, sid, client_key, scopes, resource, parent_sid, login_sid).run(tx).await
}

pub async fn redeem(tx: &mut Tx, sid: PublicId, first: &Hashes, until: Timestamp) -> Result<()> {
    let text = "UPDATE sessions SET access_hash = $2, access_expires_at = $3, refresh_hash = $4,
        expires_at = $5 WHERE sid = $1";
    sql!(text, sid, &first.access_hash, first.access_expires_at, &first.refresh_hash, until)
        .run(tx)
        .await
}

pub async fn find(conn: &mut Conn, sid: PublicId) -> Result<Option<AppGrant>> {
    sql!(select!("sid = $1 AND client_key IS NOT NULL"), sid).optional(conn).await
}

/// Those that have not ended, the last used first.
pub async fn of_user(conn: &mut Conn, user: UserId, now: Timestamp) -> Result<Vec<AppGrant>> {
    let text = select!(
        "user_id = $1 AND client_key IS NOT NULL AND revoked_at IS NULL AND expires_at > $2
         ORDER BY last_active_at DESC"
    );
    sql!(text, user, now).all(conn).await
}

/// The users with a grant to this client or for this resource, in the order in which to lock them.
pub async fn holders(
    conn: &mut Conn,
    key: Option<&str>,
    resource: Option<&str>,
    now: Timestamp,
) -> Result<Vec<UserId>> {
    let text = "SELECT DISTINCT user_id FROM sessions WHERE client_key IS NOT NULL
        AND (client_key = $1 OR resource = $2) AND expires_at > $3 ORDER BY user_id";
    sql!(text, key, resource, now).values(conn).await
}

pub async fn hand_over(tx: &mut Tx, user: UserId, from: PublicId, to: PublicId) -> Result<()> {
    let text = "UPDATE sessions SET parent_sid = $3 WHERE user_id = $1 AND parent_sid = $2";
    sql!(text, user, from, to).run(tx).await
}
