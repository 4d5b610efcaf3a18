//! Mail that is waiting to leave.

use sqlx::FromRow;

use super::{Conn, Result, Tx};
use crate::domain::{Sealed, Timestamp};

#[derive(FromRow)]
pub struct Queued {
    pub id: i64,
    pub sealed_mail: Sealed,
    pub attempts: i64,
    pub created_at: Timestamp,
}

pub async fn push(tx: &mut Tx, mail: &Sealed, now: Timestamp) -> Result<()> {
    tx.has_work = true;
    sql!(
        "INSERT INTO outbox (sealed_mail, attempts, due_at, leased_until, created_at)
         VALUES ($1, 0, $2, 0, $2)",
        mail,
        now,
    )
    .run(tx)
    .await
}

pub async fn next_due(conn: &mut Conn, now: Timestamp) -> Result<Option<i64>> {
    sql!(
        "SELECT id FROM outbox WHERE failed_at IS NULL AND due_at <= $1 AND leased_until <= $1
         ORDER BY due_at LIMIT 1",
        now,
    )
    .value(conn)
    .await
}

/// Takes a mail for this node alone, unless another node just did.
pub async fn lease(
    tx: &mut Tx,
    id: i64,
    now: Timestamp,
    until: Timestamp,
) -> Result<Option<Queued>> {
    sql!(
        "UPDATE outbox SET leased_until = $3, attempts = attempts + 1
         WHERE id = $1 AND failed_at IS NULL AND due_at <= $2 AND leased_until <= $2
         RETURNING id, sealed_mail, attempts, created_at",
        id,
        now,
        until,
    )
    .optional(tx)
    .await
}

pub async fn delete(tx: &mut Tx, id: i64) -> Result<()> {
    sql!("DELETE FROM outbox WHERE id = $1", id).run(tx).await
}

pub async fn retry_at(tx: &mut Tx, id: i64, error: &str, due: Timestamp) -> Result<()> {
    sql!(
        "UPDATE outbox SET last_error = $2, due_at = $3, leased_until = 0 WHERE id = $1",
        id,
        error,
        due
    )
    .run(tx)
    .await
}

pub async fn give_up(tx: &mut Tx, id: i64, error: &str, now: Timestamp) -> Result<()> {
    sql!("UPDATE outbox SET last_error = $2, failed_at = $3 WHERE id = $1", id, error, now)
        .run(tx)
        .await
}

/// Cuts every wait for a retry short.
pub async fn make_due(tx: &mut Tx, now: Timestamp) -> Result<()> {
    sql!("UPDATE outbox SET due_at = $1 WHERE failed_at IS NULL AND due_at > $1", now).run(tx).await
}

#[derive(FromRow)]
pub struct Trouble {
    pub retrying: i64,
    pub given_up: i64,
    pub overdue: i64,
    pub last_error: Option<String>,
}

/// Counts mail that is failing, was given up after `since`, or was due before `late`.
pub async fn trouble(conn: &mut Conn, since: Timestamp, late: Timestamp) -> Result<Trouble> {
    sql!(
        "SELECT COUNT(*) FILTER (WHERE failed_at IS NULL AND last_error IS NOT NULL) AS retrying,
            COUNT(*) FILTER (WHERE failed_at > $1) AS given_up,
            COUNT(*) FILTER (WHERE failed_at IS NULL AND due_at < $2) AS overdue,
            (SELECT last_error FROM outbox WHERE last_error IS NOT NULL
             ORDER BY COALESCE(failed_at, due_at) DESC LIMIT 1) AS last_error
         FROM outbox",
        since,
        late,
    )
    .one(conn)
    .await
}
