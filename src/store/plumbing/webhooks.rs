//! Webhook endpoints. Those in the settings have a row too, so that every process knows of them.

use sqlx::FromRow;

use crate::domain::{PublicId, Sealed, Timestamp, WebhookName};
use crate::store::{Conn, Result, Tx};

#[derive(Clone, FromRow)]
pub struct Endpoint {
    pub name: WebhookName,
    /// One that is deleted and made again has another.
    pub id: PublicId,
    pub url: String,
    /// Patterns with commas between. Empty for all events.
    pub events: String,
    pub sealed_secrets: Sealed,
    /// Since when it has been in the settings.
    pub adopted_at: Option<Timestamp>,
    pub paused_at: Option<Timestamp>,
    pub pause_reason: Option<String>,
    /// It has asked for no calls until then.
    pub held_until: Option<Timestamp>,
}

/// In the order of their names.
pub async fn all(conn: &mut Conn) -> Result<Vec<Endpoint>> {
    sql!("SELECT * FROM webhooks ORDER BY name").all(conn).await
}

pub async fn find(conn: &mut Conn, name: &WebhookName) -> Result<Option<Endpoint>> {
    sql!("SELECT * FROM webhooks WHERE name = $1", name).optional(conn).await
}

/// Whoever changes both an endpoint and its deliveries takes this lock first.
pub async fn lock(tx: &mut Tx, name: &WebhookName) -> Result<Option<Endpoint>> {
    sql!("UPDATE webhooks SET url = url WHERE name = $1 RETURNING *", name).optional(tx).await
}

/// Adds an endpoint, or writes back a locked one. False if another has the name.
pub async fn save(tx: &mut Tx, it: &Endpoint) -> Result<bool> {
    sql!(
        "INSERT INTO webhooks AS w (name, id, url, events, sealed_secrets, adopted_at, paused_at,
            pause_reason, held_until) VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9)
         ON CONFLICT (name) DO UPDATE SET url = $3, events = $4, sealed_secrets = $5,
            adopted_at = $6, paused_at = $7, pause_reason = $8, held_until = $9 WHERE w.id = $2",
        &it.name,
        it.id,
        &it.url,
        &it.events,
        &it.sealed_secrets,
        it.adopted_at,
        it.paused_at,
        &it.pause_reason,
        it.held_until,
    )
    .changes(tx)
    .await
}

pub async fn delete(tx: &mut Tx, id: PublicId) -> Result<()> {
    sql!("DELETE FROM deliveries WHERE endpoint = $1", id).run(tx).await?;
    sql!("DELETE FROM webhooks WHERE id = $1", id).run(tx).await
}
