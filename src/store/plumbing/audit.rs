//! The audit trail.

use sqlx::FromRow;

use crate::domain::{Channel, Email, EventKind, Timestamp, UserId};
use crate::store::{Conn, Result, Tx};

#[derive(FromRow)]
pub struct Entry {
    pub user_id: Option<UserId>,
    pub event: EventKind,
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

/// A user's newest events.
pub async fn recent(conn: &mut Conn, user: UserId, limit: i64) -> Result<Vec<Entry>> {
    sql!("SELECT * FROM audit_events WHERE user_id = $1 ORDER BY id DESC LIMIT $2", user, limit)
        .all(conn)
        .await
}

/// Deletes a user's events, apart from the operator's.
pub async fn delete_visits(tx: &mut Tx, user: UserId) -> Result<()> {
    sql!("DELETE FROM audit_events WHERE user_id = $1 AND channel IS NOT NULL", user).run(tx).await
}

/// Takes an address out of the events of its invitations, which belong to no user.
pub async fn forget_invited(tx: &mut Tx, address: &Email) -> Result<()> {
    let text = "UPDATE audit_events SET detail = NULL WHERE user_id IS NULL AND detail = $1";
    sql!(text, address).run(tx).await
}

pub struct Filter {
    pub user: Option<UserId>,
    pub event: Option<EventKind>,
    pub since: Option<Timestamp>,
    pub limit: u32,
}

#[derive(FromRow)]
pub struct Listed {
    #[sqlx(flatten)]
    pub entry: Entry,
    /// The user's address as it is now.
    pub email: Option<Email>,
}

/// The newest events that pass a filter.
pub async fn search(conn: &mut Conn, filter: &Filter) -> Result<Vec<Listed>> {
    let text = "SELECT a.*, email FROM audit_events a LEFT JOIN users ON users.id = user_id
        WHERE ($1 IS NULL OR user_id = $1) AND ($2 IS NULL OR event = $2)
           AND ($3 IS NULL OR a.created_at >= $3)
        ORDER BY a.id DESC LIMIT $4";
    sql!(text, filter.user, filter.event, filter.since, i64::from(filter.limit)).all(conn).await
}
