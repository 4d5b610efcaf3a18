//! The entries of credit ledgers.

use serde::{Deserialize, Serialize};
use sqlx::FromRow;

use crate::domain::{PublicId, Timestamp};
use crate::store::{Conn, Result, Tx};

/// Its fields are part of the format of an export.
#[derive(PartialEq, FromRow, Serialize, Deserialize)]
pub struct Credit {
    pub amount: i64,
    pub note: Option<String>,
    pub created_at: Timestamp,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub idempotency_key: Option<String>,
}

#[derive(FromRow)]
pub struct Posted {
    pub id: i64,
    #[sqlx(flatten)]
    pub credit: Credit,
}

/// Adds an entry, and moves the balance by its amount.
pub async fn post(tx: &mut Tx, organization: PublicId, entry: &Credit) -> Result<Posted> {
    let Credit { amount, note, created_at, idempotency_key } = entry;
    let text = "UPDATE credit_ledgers SET balance = balance + $2 WHERE organization_id = $1";
    sql!(text, organization, amount).run(tx).await?;
    let text = "INSERT INTO credit_entries (organization_id, amount, note, created_at,
        idempotency_key) VALUES ($1, $2, $3, $4, $5) RETURNING *";
    sql!(text, organization, amount, note, created_at, idempotency_key).one(tx).await
}

pub async fn by_key(conn: &mut Conn, organization: PublicId, key: &str) -> Result<Option<Posted>> {
    let text = "SELECT * FROM credit_entries WHERE organization_id = $1 AND idempotency_key = $2";
    sql!(text, organization, key).optional(conn).await
}

/// The newest entries whose id is below `before`.
pub async fn recent(conn: &mut Conn, of: PublicId, before: i64, limit: i64) -> Result<Vec<Posted>> {
    let text = "SELECT * FROM credit_entries WHERE organization_id = $1 AND id < $2
        ORDER BY id DESC LIMIT $3";
    sql!(text, of, before, limit).all(conn).await
}
