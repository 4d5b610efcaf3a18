//! The organizations of many users at once.

use serde::{Deserialize, Serialize};
use sqlx::FromRow;

use super::belongings::{Owned, Range};
use crate::domain::{PublicId, Role, Timestamp, UserId};
use crate::store::engine::batch;
use crate::store::organizations::credits::Credit;
use crate::store::organizations::{self, members};
use crate::store::{Conn, Result, Tx};

/// A user's place in an organization. The first of its owners brings its ledger.
#[derive(FromRow, Serialize, Deserialize)]
pub struct Seat {
    pub id: PublicId,
    pub name: String,
    pub created_at: Timestamp,
    pub role: Role,
    pub joined_at: Timestamp,
    /// 1 for the one that the user last switched to.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub chosen: Option<i64>,
    /// Set where the seat brings the ledger.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub balance: Option<i64>,
    #[sqlx(skip)]
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub credits: Vec<Credit>,
    /// 1 where the organization has nobody else, and so can be on no other line.
    #[serde(skip)]
    pub is_alone: i64,
}

#[derive(FromRow)]
pub struct Entry {
    pub organization_id: PublicId,
    #[sqlx(flatten)]
    pub credit: Credit,
}

macro_rules! brings_ledger {
    () => {
        "m.user_id = (SELECT user_id FROM members
            WHERE organization_id = m.organization_id AND role = 'owner' ORDER BY user_id LIMIT 1)"
    };
}

pub async fn seats(conn: &mut Conn, (first, last): Range) -> Result<Vec<Owned<Seat>>> {
    let text = concat!(
        "SELECT user_id AS owner, o.*, role, joined_at, CASE WHEN ",
        brings_ledger!(),
        " THEN balance END AS balance,
            CAST(CASE WHEN EXISTS (SELECT 1 FROM members
                WHERE organization_id = o.id AND user_id <> m.user_id) THEN 0 ELSE 1 END AS BIGINT)
                AS is_alone,
            (SELECT CAST(1 AS BIGINT) FROM users WHERE id = user_id AND chosen_member_id = member_id)
                AS chosen
         FROM members m JOIN organizations o ON o.id = m.organization_id
            JOIN credit_ledgers l ON l.organization_id = o.id
         WHERE user_id BETWEEN $1 AND $2 ORDER BY user_id, member_id"
    );
    sql!(text, first, last).all(conn).await
}

pub async fn entries(conn: &mut Conn, (first, last): Range) -> Result<Vec<Owned<Entry>>> {
    let text = concat!(
        "SELECT user_id AS owner, c.*
         FROM members m JOIN credit_entries c ON c.organization_id = m.organization_id
         WHERE user_id BETWEEN $1 AND $2 AND ",
        brings_ledger!(),
        " ORDER BY c.id"
    );
    sql!(text, first, last).all(conn).await
}

/// Seats a new user, and makes the organization if it is missing.
pub async fn insert(tx: &mut Tx, user: UserId, seat: &Seat) -> Result<()> {
    organizations::insert(tx, seat.id, &seat.name, seat.created_at).await?;
    let member = members::insert(tx, seat.id, user, seat.role, seat.joined_at).await?;
    if seat.chosen == Some(1) {
        members::prefer(tx, user, member).await?;
    }
    if let Some(balance) = seat.balance.filter(|balance| *balance != 0) {
        let text = "UPDATE credit_ledgers SET balance = balance + $2 WHERE organization_id = $1";
        sql!(text, seat.id, balance).run(tx).await?;
    }
    let template = "INSERT INTO credit_entries (organization_id, amount, note, created_at,
        idempotency_key) VALUES ..";
    batch::run(tx, template, &seat.credits, |row, credit| {
        row.bind(seat.id).bind(credit.amount).bind(&credit.note).bind(credit.created_at);
        row.bind(&credit.idempotency_key);
    })
    .await
}
