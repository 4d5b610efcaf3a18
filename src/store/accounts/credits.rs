//! The entries of credit ledgers.

use serde::{Deserialize, Serialize};
use sqlx::FromRow;

use crate::domain::{PublicId, Timestamp};
use crate::store::{Conn, Result, Tx};

/// Its fields are part of the format of an export.
#[derive(FromRow, Serialize, Deserialize)]
pub struct Credit {
    pub amount: i64,
    pub note: Option<String>,
    pub created_at: Timestamp,
}

/// Adds an entry, and moves the balance by its amount.
pub async fn post(tx: &mut Tx, organization: PublicId, entry: &Credit) -> Result<()> {
    let text = "UPDATE credit_ledgers SET balance = balance + $2 WHERE organization_id = $1";
    sql!(text, organization, entry.amount).run(tx).await?;
    let text = "INSERT INTO credit_entries (organization_id, amount, note, created_at)
        VALUES ($1, $2, $3, $4)";
    sql!(text, organization, entry.amount, &entry.note, entry.created_at).run(tx).await
}

pub async fn recent(conn: &mut Conn, organization: PublicId, limit: i64) -> Result<Vec<Credit>> {
    let text = "SELECT * FROM credit_entries WHERE organization_id = $1 ORDER BY id DESC LIMIT $2";
    sql!(text, organization, limit).all(conn).await
}
