//! A session with its user, and the statements that read them.

use std::sync::LazyLock;

use serde::Deserialize;
use sqlx::FromRow;

use super::{ACTIVE_MEMBER, Hashes, Rotation, Session};
use crate::domain::{PublicId, Timestamp};
use crate::store::access::apps::REVISION;
use crate::store::accounts::users::{User, user_columns};
use crate::store::{Conn, Result, Tx};

/// Everything needed to judge a credential, from one lookup.
#[derive(Clone, FromRow, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Found {
    #[sqlx(flatten)]
    pub user: User,
    #[sqlx(flatten)]
    pub session: Session,
    #[sqlx(flatten)]
    pub hashes: Hashes,
    #[sqlx(flatten)]
    pub rotation: Rotation,
    pub revoked_at: Option<Timestamp>,
    /// Set for a grant to an app.
    pub client_key: Option<String>,
    pub access_revision: Option<PublicId>,
}

/// The fields of [`Found`] that are structs, each with its columns. A slip here cannot pass for a
/// null: the structs refuse a stray member in JSON, and a missing column in a row.
const PARTS: [(&str, &str); 4] = [
    ("user", user_columns!()),
    (
        "session",
        "sid, channel, started_at, proved_at, proved_by, two_step_at, two_step_by, \
         doubted_at, last_active_at, expires_at, organization_id, role",
    ),
    ("hashes", "access_hash, access_expires_at, refresh_hash, csrf_hash"),
    (
        "rotation",
        "prior_access_hash, prior_access_expires_at, prior_refresh_hash, prior_csrf_hash, \
         rotated_at, successor_used_at",
    ),
];

impl Found {
    pub async fn read(conn: &mut Conn, sid: PublicId) -> Result<Option<Self>> {
        static ONE: LazyLock<String> = LazyLock::new(|| Found::select(1));
        sql!(ONE.as_str(), sid).optional(conn).await
    }

    /// Takes the lock of the session's user (see `users::lock`), then reads the session.
    pub async fn lock(tx: &mut Tx, sid: PublicId) -> Result<Option<Self>> {
        let text = "UPDATE users SET created_at = created_at
            WHERE id = (SELECT user_id FROM sessions WHERE sid = $1)";
        sql!(text, sid).run(tx).await?;
        Self::read(tx, sid).await
    }

    /// Reads a row for each of so many session ids.
    pub(super) fn select(places: usize) -> String {
        let columns = PARTS.map(|(_, columns)| columns).join(", ");
        let rest = format!("revoked_at, client_key, {REVISION} AS access_revision");
        format!("SELECT {columns}, {rest} {}", among(places))
    }

    /// Reads the same as one JSON array, on SQLite. There sqlx allocates several times for each
    /// column and wakes a thread for each row, which costs more than the search does.
    pub(super) fn select_json(places: usize) -> String {
        let parts = PARTS.map(|(field, columns)| {
            let members: Vec<_> =
                columns.split(", ").map(|name| format!("'{name}', {name}")).collect();
            format!("'{field}', json_object({})", members.join(", "))
        });
        let rest = format!(
            "'revoked_at', revoked_at, 'client_key', client_key, 'access_revision', {REVISION}"
        );
        let found = format!("json_object({}, {rest})", parts.join(", "));
        format!("SELECT json_group_array({found}) {}", among(places))
    }
}

fn among(places: usize) -> String {
    let sids: Vec<_> = (1..=places).map(|place| format!("${place}")).collect();
    let from = "FROM sessions JOIN users ON users.id = sessions.user_id";
    format!("{from} {ACTIVE_MEMBER} WHERE sid IN ({})", sids.join(", "))
}
