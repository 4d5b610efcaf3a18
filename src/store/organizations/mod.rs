//! Organizations, with their members, invitations and credit ledgers.

pub mod credits;
pub mod invitations;
pub mod members;

use sqlx::FromRow;

use super::{Conn, Result, Tx};
use crate::domain::{Email, OrganizationRef, PublicId, Timestamp};

#[derive(Clone, FromRow)]
pub struct Organization {
    pub id: PublicId,
    pub name: String,
    pub balance: i64,
    pub created_at: Timestamp,
}

impl Organization {
    pub fn reference(&self) -> OrganizationRef<'_> {
        OrganizationRef { id: self.id, name: &self.name }
    }
}

pub async fn find(conn: &mut Conn, id: PublicId) -> Result<Option<Organization>> {
    let text =
        "SELECT * FROM organizations JOIN credit_ledgers ON organization_id = id WHERE id = $1";
    sql!(text, id).optional(conn).await
}

/// Holds an organization's members, invitations and balance still. It comes after a user's lock.
pub async fn lock(tx: &mut Tx, id: PublicId) -> Result<Option<Organization>> {
    sql!("UPDATE organizations SET created_at = created_at WHERE id = $1", id).run(tx).await?;
    find(tx, id).await
}

/// Adds an organization with an empty ledger, unless there is one with that id.
pub async fn insert(tx: &mut Tx, id: PublicId, name: &str, now: Timestamp) -> Result<()> {
    let text = "INSERT INTO organizations (id, name, name_key, created_at)
        VALUES ($1, $2, LOWER($2), $3) ON CONFLICT DO NOTHING";
    if sql!(text, id, name, now).changes(tx).await? {
        let text = "INSERT INTO credit_ledgers (organization_id, balance) VALUES ($1, 0)";
        sql!(text, id).run(tx).await?;
    }
    Ok(())
}

pub async fn rename(tx: &mut Tx, id: PublicId, name: &str) -> Result<()> {
    let text = "UPDATE organizations SET name = $2, name_key = LOWER($2) WHERE id = $1";
    sql!(text, id, name).run(tx).await
}

pub async fn delete(tx: &mut Tx, id: PublicId) -> Result<()> {
    sql!("DELETE FROM organizations WHERE id = $1", id).run(tx).await
}

#[derive(FromRow)]
pub struct Listed {
    #[sqlx(flatten)]
    pub organization: Organization,
    pub name_key: String,
    /// Of the owner who has had an account longest.
    pub owner_email: Option<Email>,
}

/// Those whose name begins with `start`, in order from after a `name_key` and an id.
pub async fn by_name(
    conn: &mut Conn,
    start: &str,
    after: Option<(&str, PublicId)>,
    limit: i64,
) -> Result<Vec<Listed>> {
    let text = "SELECT o.*, balance, (SELECT email FROM members JOIN users ON users.id = user_id
            WHERE organization_id = o.id AND role = 'owner' ORDER BY user_id LIMIT 1) AS owner_email
        FROM (SELECT * FROM organizations
              WHERE (name_key, id) > (COALESCE($2, LOWER($1)), COALESCE($3, ''))
                 AND name_key < LOWER($1) || $4 ORDER BY name_key, id LIMIT $5) AS o
        JOIN credit_ledgers ON organization_id = o.id ORDER BY name_key, o.id";
    let (key, id) = after.unzip();
    sql!(text, start, key, id, char::MAX.to_string(), limit).all(conn).await
}

/// Only an import can leave one so.
pub async fn without_owner(conn: &mut Conn) -> Result<Vec<PublicId>> {
    let text = "SELECT id FROM organizations
        WHERE NOT EXISTS (SELECT 1 FROM members WHERE organization_id = id AND role = 'owner')";
    sql!(text).values(conn).await
}
