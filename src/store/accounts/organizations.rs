//! Organizations and their credit ledgers.

use sqlx::FromRow;

use crate::domain::{PublicId, Timestamp, UserId};
use crate::store::{Conn, Result, Tx};

#[derive(FromRow)]
pub struct Organization {
    pub id: PublicId,
    pub name: String,
    pub balance: i64,
}

pub async fn find(conn: &mut Conn, id: PublicId) -> Result<Option<Organization>> {
    sql!(
        "SELECT id, name, balance FROM organizations JOIN credit_ledgers ON organization_id = id
         WHERE id = $1",
        id,
    )
    .optional(conn)
    .await
}

pub async fn owner(conn: &mut Conn, id: PublicId) -> Result<Option<UserId>> {
    sql!("SELECT id FROM users WHERE organization_id = $1 AND role = 'owner'", id).value(conn).await
}

/// Adds an organization with an empty ledger.
pub async fn insert(tx: &mut Tx, name: &str, now: Timestamp) -> Result<PublicId> {
    let id = PublicId::random();
    sql!("INSERT INTO organizations (id, name, created_at) VALUES ($1, $2, $3)", id, name, now)
        .run(tx)
        .await?;
    sql!("INSERT INTO credit_ledgers (organization_id, balance) VALUES ($1, 0)", id)
        .run(tx)
        .await?;
    Ok(id)
}

pub async fn delete_if_empty(tx: &mut Tx, id: PublicId) -> Result<()> {
    let text = "DELETE FROM organizations
        WHERE id = $1 AND NOT EXISTS (SELECT 1 FROM users WHERE organization_id = $1)";
    sql!(text, id).run(tx).await
}
