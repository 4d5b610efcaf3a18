//! Work that is waiting to be done.

use sqlx::FromRow;

use crate::domain::{Sealed, Timestamp, WorkKind};
use crate::store::{Conn, Result, Tx};

#[derive(FromRow)]
pub struct Leased {
    pub id: i64,
    pub kind: WorkKind,
    pub name: Option<String>,
    /// Differs each time it is queued, which shows that it was queued again while it ran.
    pub sealed_work: Sealed,
    /// Rises with each lease, so it also tells whose lease is the current one.
    pub attempts: i64,
    pub created_at: Timestamp,
}

/// Queues work, in place of any of the same name.
pub async fn put(
    tx: &mut Tx,
    kind: WorkKind,
    name: Option<&str>,
    work: &Sealed,
    now: Timestamp,
) -> Result<()> {
    tx.has_work = true;
    sql!(
        "INSERT INTO queue (kind, name, sealed_work, attempts, due_at, leased_until, created_at)
         VALUES ($1, $2, $3, 0, $4, 0, $4)
         ON CONFLICT (name) DO UPDATE SET sealed_work = $3, due_at = $4, created_at = $4",
        kind,
        name,
        work,
        now,
    )
    .run(tx)
    .await
}

/// The work that has been due the longest.
pub async fn due(conn: &mut Conn, kind: WorkKind, now: Timestamp, most: i64) -> Result<Vec<i64>> {
    let text = "SELECT id FROM queue
        WHERE kind = $1 AND failed_at IS NULL AND due_at <= $2 AND leased_until <= $2
        ORDER BY due_at LIMIT $3";
    sql!(text, kind, now, most).values(conn).await
}

/// Whether named work is running or due, as against done or waiting for a retry.
pub async fn is_under_way(conn: &mut Conn, name: &str, now: Timestamp) -> Result<bool> {
    // It may have been queued again since `now` was read, or by a node whose clock is ahead.
    let text = "SELECT id FROM queue WHERE name = $1 AND (due_at <= $2 OR due_at = created_at)";
    sql!(text, name, now).finds(conn).await
}

/// Takes work for this node alone, unless another node just did.
pub async fn lease(tx: &mut Tx, id: i64, now: Timestamp, end: Timestamp) -> Result<Option<Leased>> {
    let text = "UPDATE queue SET leased_until = $3, attempts = attempts + 1
        WHERE id = $1 AND failed_at IS NULL AND due_at <= $2 AND leased_until <= $2 RETURNING *";
    sql!(text, id, now, end).optional(tx).await
}

/// Moves the end of a lease, and tells whether it was still ours.
pub async fn renew(tx: &mut Tx, work: &Leased, end: Timestamp) -> Result<bool> {
    let text = "UPDATE queue SET leased_until = $3 WHERE id = $1 AND attempts = $2";
    sql!(text, work.id, work.attempts, end).changes(tx).await
}

/// Deletes the work, or frees it if it was queued again meanwhile.
pub async fn finish(tx: &mut Tx, work: &Leased) -> Result<()> {
    let text = "DELETE FROM queue WHERE id = $1 AND sealed_work = $2";
    if sql!(text, work.id, &work.sealed_work).count(tx).await? == 0 {
        renew(tx, work, Timestamp(0)).await?;
    }
    Ok(())
}

pub async fn retry_at(tx: &mut Tx, work: &Leased, error: &str, due: Timestamp) -> Result<()> {
    let text = "UPDATE queue SET last_error = $3, due_at = $4, leased_until = 0
        WHERE id = $1 AND attempts = $2";
    sql!(text, work.id, work.attempts, error, due).run(tx).await
}

pub async fn give_up(tx: &mut Tx, work: &Leased, error: &str, now: Timestamp) -> Result<()> {
    let text = "UPDATE queue SET last_error = $3, failed_at = $4 WHERE id = $1 AND attempts = $2";
    sql!(text, work.id, work.attempts, error, now).run(tx).await
}

/// Cuts every wait for a retry short.
pub async fn make_due(tx: &mut Tx, kind: WorkKind, now: Timestamp) -> Result<()> {
    let text = "UPDATE queue SET due_at = $2 WHERE kind = $1 AND failed_at IS NULL AND due_at > $2";
    sql!(text, kind, now).run(tx).await
}

#[derive(FromRow)]
pub struct Backlog {
    pub waiting_mail: i64,
    pub failed_mail: i64,
    pub tasks: i64,
}

pub async fn backlog(conn: &mut Conn) -> Result<Backlog> {
    sql!(
        "SELECT COUNT(*) FILTER (WHERE kind = 'mail' AND failed_at IS NULL) AS waiting_mail,
            COUNT(failed_at) FILTER (WHERE kind = 'mail') AS failed_mail,
            COUNT(*) FILTER (WHERE kind <> 'mail') AS tasks
         FROM queue"
    )
    .one(conn)
    .await
}

#[derive(FromRow)]
pub struct Trouble {
    pub retrying: i64,
    pub given_up: i64,
    pub overdue: i64,
    pub last_error: Option<String>,
}

/// Counts mail that is failing, was given up after `since`, or has lain untouched since `late`.
pub async fn mail_trouble(conn: &mut Conn, since: Timestamp, late: Timestamp) -> Result<Trouble> {
    sql!(
        "SELECT COUNT(*) FILTER (WHERE failed_at IS NULL AND last_error IS NOT NULL) AS retrying,
            COUNT(*) FILTER (WHERE failed_at > $1) AS given_up,
            COUNT(*) FILTER (WHERE failed_at IS NULL AND due_at < $2 AND leased_until < $2)
                AS overdue,
            (SELECT last_error FROM queue WHERE kind = 'mail' AND last_error IS NOT NULL
             ORDER BY COALESCE(failed_at, due_at) DESC LIMIT 1) AS last_error
         FROM queue WHERE kind = 'mail'",
        since,
        late,
    )
    .one(conn)
    .await
}

/// The names of work that has been tried so often or was queued so long ago, oldest first.
pub async fn stuck(conn: &mut Conn, attempts: i64, before: Timestamp) -> Result<Vec<String>> {
    let text = "SELECT name FROM queue
        WHERE name IS NOT NULL AND (attempts >= $1 OR created_at < $2) ORDER BY created_at";
    sql!(text, attempts, before).values(conn).await
}

#[derive(FromRow)]
pub struct Unsent {
    pub id: i64,
    pub sealed_work: Sealed,
    pub attempts: i64,
    pub due_at: Timestamp,
    pub last_error: Option<String>,
    pub failed_at: Option<Timestamp>,
    pub created_at: Timestamp,
}

/// The mail that waits or was given up, newest first.
pub async fn unsent_mail(conn: &mut Conn, before: i64, limit: i64) -> Result<Vec<Unsent>> {
    let text = "SELECT * FROM queue WHERE kind = 'mail' AND id < $1 ORDER BY id DESC LIMIT $2";
    sql!(text, before, limit).all(conn).await
}

/// Makes a mail due, with all its time again if it was given up. False if there is none.
pub async fn retry_mail(tx: &mut Tx, id: i64, now: Timestamp) -> Result<bool> {
    tx.has_work = true;
    let text = "UPDATE queue SET due_at = $2, failed_at = NULL,
            created_at = CASE WHEN failed_at IS NULL THEN created_at ELSE $2 END,
            leased_until = CASE WHEN failed_at IS NULL THEN leased_until ELSE 0 END
        WHERE id = $1 AND kind = 'mail'";
    sql!(text, id, now).changes(tx).await
}
