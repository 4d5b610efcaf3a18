//! Calls to other services that are waiting to be made.

use sqlx::FromRow;

use crate::domain::{Sealed, Timestamp};
use crate::store::{Conn, Result, Tx};

#[derive(FromRow)]
pub struct Leased {
    pub name: String,
    /// Differs each time a task is queued, which shows that it was queued again while it ran.
    pub sealed_task: Sealed,
    pub attempts: i64,
    pub created_at: Timestamp,
}

/// Queues a task, in place of any of the same name.
pub async fn put(tx: &mut Tx, name: &str, task: &Sealed, now: Timestamp) -> Result<()> {
    tx.has_work = true;
    sql!(
        "INSERT INTO tasks (name, sealed_task, attempts, due_at, leased_until, created_at)
         VALUES ($1, $2, 0, $3, 0, $3)
         ON CONFLICT (name) DO UPDATE SET sealed_task = $2, due_at = $3, created_at = $3",
        name,
        task,
        now,
    )
    .run(tx)
    .await
}

pub async fn next_due(conn: &mut Conn, now: Timestamp) -> Result<Option<String>> {
    sql!(
        "SELECT name FROM tasks WHERE due_at <= $1 AND leased_until <= $1 ORDER BY due_at LIMIT 1",
        now
    )
    .value(conn)
    .await
}

/// Whether a task is running or due, as against done or waiting for a retry.
pub async fn is_under_way(conn: &mut Conn, name: &str, now: Timestamp) -> Result<bool> {
    // It may have been queued again since `now` was read, or by a node whose clock is ahead.
    let found = sql!(
        "SELECT attempts FROM tasks WHERE name = $1 AND (due_at <= $2 OR due_at = created_at)",
        name,
        now
    );
    Ok(found.value::<i64>(conn).await?.is_some())
}

/// Takes a task for this caller alone, unless someone else is running it.
pub async fn lease(
    tx: &mut Tx,
    name: &str,
    now: Timestamp,
    until: Timestamp,
) -> Result<Option<Leased>> {
    sql!(
        "UPDATE tasks SET leased_until = $3, attempts = attempts + 1
         WHERE name = $1 AND due_at <= $2 AND leased_until <= $2 RETURNING *",
        name,
        now,
        until,
    )
    .optional(tx)
    .await
}

/// Ends a run. The task is done unless `retry_at` is given, or it was queued again meanwhile.
pub async fn release(tx: &mut Tx, leased: &Leased, retry_at: Option<Timestamp>) -> Result<()> {
    let name = &leased.name;
    if retry_at.is_none() {
        sql!("DELETE FROM tasks WHERE name = $1 AND sealed_task = $2", name, &leased.sealed_task)
            .run(tx)
            .await?;
    }
    let freed = sql!(
        "UPDATE tasks SET leased_until = 0, due_at = COALESCE($2, due_at) WHERE name = $1",
        name,
        retry_at
    );
    // A sign-in may be waiting for the run that it queued meanwhile.
    tx.has_work = freed.count(tx).await? > 0;
    Ok(())
}

/// The names of tasks that have been tried so often or were queued so long ago, oldest first.
pub async fn stuck(conn: &mut Conn, attempts: i64, before: Timestamp) -> Result<Vec<String>> {
    let rows: Vec<(String,)> = sql!(
        "SELECT name FROM tasks WHERE attempts >= $1 OR created_at < $2 ORDER BY created_at",
        attempts,
        before,
    )
    .all(conn)
    .await?;
    Ok(rows.into_iter().map(|(name,)| name).collect())
}
