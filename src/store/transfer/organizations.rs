//! The organizations of many users at once.

use serde::{Deserialize, Serialize};
use sqlx::FromRow;

use super::belongings::{Owned, Range};
use crate::domain::{PublicId, Role, Timestamp, UserId};
use crate::store::engine::batch;
use crate::store::organizations::credits::Credit;
use crate::store::organizations::{self, members};
use crate::store::{Conn, Result, Tx};

/// A user's only organization, where they founded it, are alone in it, and its ledger is short and
/// has no keys. Format 1 holds no other.
#[derive(FromRow, Serialize, Deserialize)]
pub struct Personal {
    pub id: PublicId,
    pub name: String,
    pub balance: i64,
    pub created_at: Timestamp,
}

/// A user's place in any other organization.
#[derive(Clone, FromRow, Serialize, Deserialize)]
pub struct Seat {
    pub id: PublicId,
    pub name: String,
    /// What its ledger must come to. The entries are on other lines.
    pub balance: i64,
    pub created_at: Timestamp,
    pub role: Role,
    pub joined_at: Timestamp,
    /// The user last switched to this one.
    #[serde(default)]
    #[sqlx(try_from = "i64")]
    pub chosen: Flag,
}

#[derive(Clone, Copy, Default, Serialize, Deserialize)]
pub struct Flag(bool);

impl From<i64> for Flag {
    fn from(stored: i64) -> Self {
        Self(stored != 0)
    }
}

/// The memberships of a range of users that are personal, or with `NOT`, that are not.
macro_rules! memberships {
    ($columns:literal, $join:literal, $not:literal, $order:literal) => {
        concat!(
            "SELECT m.user_id AS owner, ",
            $columns,
            " FROM members m JOIN organizations o ON o.id = m.organization_id JOIN ",
            $join,
            " WHERE m.user_id BETWEEN $1 AND $2 AND ",
            $not,
            " (role = 'owner' AND joined_at = o.created_at
               AND NOT EXISTS (SELECT 1 FROM members WHERE user_id = m.user_id AND organization_id <> o.id)
               AND NOT EXISTS (SELECT 1 FROM members WHERE organization_id = o.id AND user_id <> m.user_id)
               AND NOT EXISTS (SELECT 1 FROM credit_entries WHERE organization_id = o.id AND idempotency_key IS NOT NULL)
               AND NOT EXISTS (SELECT 1 FROM credit_entries WHERE organization_id = o.id LIMIT 1 OFFSET 1000))
             ORDER BY ",
            $order
        )
    };
}

pub async fn personal(conn: &mut Conn, (first, last): Range) -> Result<Vec<Owned<Personal>>> {
    let text = memberships!(
        "o.*, balance",
        "credit_ledgers l ON l.organization_id = o.id",
        "",
        "m.user_id"
    );
    sql!(text, first, last).all(conn).await
}

pub async fn personal_credits(conn: &mut Conn, (first, last): Range) -> Result<Vec<Owned<Credit>>> {
    let text = memberships!("c.*", "credit_entries c ON c.organization_id = o.id", "", "c.id");
    sql!(text, first, last).all(conn).await
}

pub async fn seats(conn: &mut Conn, (first, last): Range) -> Result<Vec<Owned<Seat>>> {
    let text = memberships!(
        "o.*, balance, role, joined_at, CAST(CASE WHEN chosen_member_id = member_id THEN 1 ELSE 0 END AS BIGINT) AS chosen",
        "users u ON u.id = m.user_id JOIN credit_ledgers l ON l.organization_id = o.id",
        "NOT",
        "m.user_id, member_id"
    );
    sql!(text, first, last).all(conn).await
}

impl Personal {
    pub fn seat(&self) -> Seat {
        Seat {
            id: self.id,
            name: self.name.clone(),
            balance: self.balance,
            created_at: self.created_at,
            role: Role::Owner,
            joined_at: self.created_at,
            chosen: Flag(false),
        }
    }
}

/// Seats a new user, and makes the organization if it is missing.
pub async fn insert_seat(tx: &mut Tx, user: UserId, seat: &Seat) -> Result<()> {
    organizations::insert(tx, seat.id, &seat.name, seat.created_at).await?;
    let member = members::insert(tx, seat.id, user, seat.role, seat.joined_at).await?;
    if seat.chosen.0 { members::prefer(tx, user, member).await } else { Ok(()) }
}

pub async fn balances(conn: &mut Conn, of: &[PublicId]) -> Result<Vec<(PublicId, i64)>> {
    let template =
        "SELECT organization_id, balance FROM credit_ledgers WHERE organization_id IN (..)";
    batch::with_keys(conn, template, of).await
}

pub async fn count_credits(conn: &mut Conn, of: PublicId) -> Result<i64> {
    let text = "SELECT COUNT(*) FROM credit_entries WHERE organization_id = $1";
    Ok(sql!(text, of).value(conn).await?.unwrap_or(0))
}

/// Part of a ledger, the oldest first.
pub async fn credits(conn: &mut Conn, of: PublicId, skip: i64, limit: i64) -> Result<Vec<Credit>> {
    let text =
        "SELECT * FROM credit_entries WHERE organization_id = $1 ORDER BY id LIMIT $3 OFFSET $2";
    sql!(text, of, skip, limit).all(conn).await
}

/// Adds entries to a ledger, whose balance is then the one given.
pub async fn append_credits(tx: &mut Tx, of: PublicId, new: &[Credit], balance: i64) -> Result<()> {
    sql!("UPDATE credit_ledgers SET balance = $2 WHERE organization_id = $1", of, balance)
        .run(tx)
        .await?;
    let template = "INSERT INTO credit_entries (organization_id, amount, note, created_at,
        idempotency_key) VALUES ..";
    batch::run(tx, template, new, |row, credit| {
        row.bind(of).bind(credit.amount).bind(&credit.note).bind(credit.created_at);
        row.bind(&credit.idempotency_key);
    })
    .await
}
