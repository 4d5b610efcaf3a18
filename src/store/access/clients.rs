//! The clients that registered themselves, or showed a metadata document.

use sqlx::FromRow;

use super::apps::Terms;
use crate::domain::Timestamp;
use crate::store::{Conn, Result, Tx};

#[derive(FromRow)]
pub struct Stored {
    #[sqlx(flatten)]
    pub terms: Terms,
    pub fresh_until: Timestamp,
    pub expires_at: Timestamp,
}

pub async fn find(conn: &mut Conn, id: &str, now: Timestamp) -> Result<Option<Stored>> {
    sql!("SELECT * FROM clients WHERE id = $1 AND expires_at > $2", id, now).optional(conn).await
}

pub async fn save(tx: &mut Tx, id: &str, client: &Stored) -> Result<()> {
    let Stored { terms, fresh_until, expires_at } = client;
    let text = "INSERT INTO clients (id, terms, sealed_secret, fresh_until, expires_at)
        VALUES ($1, $2, $3, $4, $5) ON CONFLICT (id) DO UPDATE SET terms = $2, fresh_until = $4";
    sql!(text, id, &terms.json, &terms.sealed_secret, fresh_until, expires_at).run(tx).await?;
    keep_until(tx, id, *expires_at).await
}

pub async fn keep_until(tx: &mut Tx, id: &str, until: Timestamp) -> Result<()> {
    sql!("UPDATE clients SET expires_at = $2 WHERE id = $1 AND expires_at < $2", id, until)
        .run(tx)
        .await
}
