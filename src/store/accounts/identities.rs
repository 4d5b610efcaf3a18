//! The provider accounts that users sign in with.

use sqlx::FromRow;

use crate::domain::{Email, Sealed, Timestamp, UserId};
use crate::store::{Conn, Result, Tx};

#[derive(FromRow)]
pub struct Identity {
    pub provider: String,
    pub subject: String,
    pub user_id: UserId,
    pub email: Option<Email>,
    pub sealed_grant: Option<Sealed>,
    pub created_at: Timestamp,
    pub relay_off_at: Option<Timestamp>,
    pub relay_on_at: Option<Timestamp>,
    pub used_at: Option<Timestamp>,
}

impl Identity {
    /// Whether Apple has stopped forwarding mail for its address.
    pub fn is_relay_off(&self) -> bool {
        self.relay_off_at > self.relay_on_at
    }
}

pub async fn owner(conn: &mut Conn, provider: &str, subject: &str) -> Result<Option<UserId>> {
    sql!("SELECT user_id FROM identities WHERE provider = $1 AND subject = $2", provider, subject)
        .value(conn)
        .await
}

pub async fn of_user(conn: &mut Conn, user: UserId) -> Result<Vec<Identity>> {
    sql!("SELECT * FROM identities WHERE user_id = $1 ORDER BY created_at", user).all(conn).await
}

/// Adds an identity or brings it up to date. False if it is another user's.
pub async fn save(tx: &mut Tx, identity: &Identity) -> Result<bool> {
    sql!(
        "INSERT INTO identities AS i (provider, subject, user_id, email, sealed_grant, created_at,
            relay_off_at, relay_on_at, used_at)
         VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9)
         ON CONFLICT (provider, subject) DO UPDATE
         SET email = COALESCE($4, i.email), sealed_grant = COALESCE($5, i.sealed_grant),
            used_at = $9
         WHERE i.user_id = $3",
        &identity.provider,
        &identity.subject,
        identity.user_id,
        &identity.email,
        &identity.sealed_grant,
        identity.created_at,
        identity.relay_off_at,
        identity.relay_on_at,
        identity.used_at,
    )
    .changes(tx)
    .await
}

/// Deletes a user's identities at one provider, or at all, and gives them back.
pub async fn delete(tx: &mut Tx, user: UserId, provider: Option<&str>) -> Result<Vec<Identity>> {
    let text = "DELETE FROM identities WHERE user_id = $1 AND provider = COALESCE($2, provider) RETURNING *";
    sql!(text, user, provider).all(tx).await
}

pub async fn take(tx: &mut Tx, provider: &str, subject: &str) -> Result<Option<Identity>> {
    let text = "DELETE FROM identities WHERE provider = $1 AND subject = $2 RETURNING *";
    sql!(text, provider, subject).optional(tx).await
}

/// Keeps the latest of each time.
pub async fn note_relay(
    tx: &mut Tx,
    (provider, subject): (&str, &str),
    off_at: Option<Timestamp>,
    on_at: Option<Timestamp>,
) -> Result<()> {
    let text = "UPDATE identities
        SET relay_off_at = CASE WHEN $3 > COALESCE(relay_off_at, 0) THEN $3 ELSE relay_off_at END,
            relay_on_at = CASE WHEN $4 > COALESCE(relay_on_at, 0) THEN $4 ELSE relay_on_at END
        WHERE provider = $1 AND subject = $2";
    sql!(text, provider, subject, off_at, on_at).run(tx).await
}
