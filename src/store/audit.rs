//! The audit trail.

use sqlx::FromRow;

use super::{Conn, Result, Tx};
use crate::domain::{Channel, Event, Timestamp, UserId};

#[derive(FromRow)]
pub struct Entry {
    pub user_id: Option<UserId>,
    pub event: Event,
    pub detail: Option<String>,
    /// None for the operator's commands.
    pub channel: Option<Channel>,
    pub address: Option<String>,
    pub device_name: Option<String>,
    pub created_at: Timestamp,
}

pub async fn insert(tx: &mut Tx, entry: &Entry) -> Result<()> {
    sql!(
        "INSERT INTO audit_events (user_id, event, detail, channel, address, device_name, created_at)
         VALUES ($1, $2, $3, $4, $5, $6, $7)",
        entry.user_id,
        entry.event,
        &entry.detail,
        entry.channel,
        &entry.address,
        &entry.device_name,
        entry.created_at,
    )
    .run(tx)
    .await
}

/// The newest events of one user, or of everyone.
pub async fn recent(conn: &mut Conn, user: Option<UserId>, limit: i64) -> Result<Vec<Entry>> {
    let statement = match user {
        Some(user) => sql!(
            "SELECT * FROM audit_events WHERE user_id = $1 ORDER BY id DESC LIMIT $2",
            user,
            limit
        ),
        None => sql!("SELECT * FROM audit_events ORDER BY id DESC LIMIT $1", limit),
    };
    statement.all(conn).await
}
