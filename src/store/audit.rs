//! The audit trail.

use sqlx::FromRow;

use super::{Result, Tx};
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
