//! Mail that is waiting to leave.

use sqlx::FromRow;

use crate::domain::{Sealed, Timestamp};
use crate::store::{Conn, Result, Tx};

#[derive(FromRow)]
pub struct Queued {
    pub id: i64,
    pub sealed_mail: Sealed,
    /// Rises with each lease, so it also tells whose lease is the current one.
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

/// The mails that have been due the longest.
pub async fn due(conn: &mut Conn, now: Timestamp, limit: i64) -> Result<Vec<i64>> {
    let rows: Vec<(i64,)> = sql!(
        "SELECT id FROM outbox WHERE failed_at IS NULL AND due_at <= $1 AND leased_until <= $1
         ORDER BY due_at LIMIT $2",
        now,
        limit,
    )
    .all(conn)
    .await?;
    Ok(rows.into_iter().map(|(id,)| id).collect())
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

/// Extends a lease, and tells whether it was still ours.
pub async fn renew(tx: &mut Tx, mail: &Queued, until: Timestamp) -> Result<bool> {
    let renewal = sql!(
        "UPDATE outbox SET leased_until = $3 WHERE id = $1 AND attempts = $2",
        mail.id,
        mail.attempts,
        until,
    );
    Ok(renewal.count(tx).await? > 0)
}

pub async fn delete(tx: &mut Tx, id: i64) -> Result<()> {
    sql!("DELETE FROM outbox WHERE id = $1", id).run(tx).await
}

pub async fn retry_at(tx: &mut Tx, mail: &Queued, error: &str, due: Timestamp) -> Result<()> {
    sql!(
        "UPDATE outbox SET last_error = $3, due_at = $4, leased_until = 0
         WHERE id = $1 AND attempts = $2",
        mail.id,
        mail.attempts,
        error,
        due,
    )
    .run(tx)
    .await
}

pub async fn give_up(tx: &mut Tx, mail: &Queued, error: &str, now: Timestamp) -> Result<()> {
    sql!(
        "UPDATE outbox SET last_error = $3, failed_at = $4 WHERE id = $1 AND attempts = $2",
        mail.id,
        mail.attempts,
        error,
        now,
    )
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

/// Counts mail that is failing, was given up after `since`, or has lain untouched since `late`.
pub async fn trouble(conn: &mut Conn, since: Timestamp, late: Timestamp) -> Result<Trouble> {
    sql!(
        "SELECT COUNT(*) FILTER (WHERE failed_at IS NULL AND last_error IS NOT NULL) AS retrying,
            COUNT(*) FILTER (WHERE failed_at > $1) AS given_up,
            COUNT(*) FILTER (WHERE failed_at IS NULL AND due_at < $2 AND leased_until < $2)
                AS overdue,
            (SELECT last_error FROM outbox WHERE last_error IS NOT NULL
             ORDER BY COALESCE(failed_at, due_at) DESC LIMIT 1) AS last_error
         FROM outbox",
        since,
        late,
    )
    .one(conn)
    .await
}
