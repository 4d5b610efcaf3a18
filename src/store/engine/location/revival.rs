//! Gets past pooled connections that died while idle, as all do when PostgreSQL restarts.

use std::time::Duration;

use futures_util::future::BoxFuture;
use sqlx::pool::{PoolConnection, PoolConnectionMetadata};
use sqlx::{Any, AnyPool, Connection};

use crate::store::engine::{Conn, Error, Result};

const LONG_IDLE: Duration = Duration::from_secs(30);
const PING_PATIENCE: Duration = Duration::from_secs(1);

/// Takes a first step on a connection, and again on the next if that one was dead. The step must
/// change nothing. On a live connection, this costs no round trip.
pub async fn retry<T, F: Future<Output = Result<T>>>(
    pool: &AnyPool,
    step: impl Fn(PoolConnection<Any>) -> F,
) -> Result<T> {
    // The pool drops each dead one, so the try after these is on a new one.
    for _ in 0..pool.options().get_max_connections() {
        match step(pool.acquire().await?).await {
            Err(error) if is_hang_up(&error) => {}
            done => return done,
        }
    }
    step(pool.acquire().await?).await
}

/// Class 08 is a failed connection, and 57P a server that ended the session.
fn is_hang_up(error: &Error) -> bool {
    let code = error.as_database_error().and_then(|error| error.code());
    matches!(error, Error::Io(_))
        || code.is_some_and(|code| code.starts_with("08") || code.starts_with("57P"))
}

/// A firewall forgets an idle connection without a word, and a step on it would never end.
pub fn is_usable(
    conn: &mut Conn,
    meta: PoolConnectionMetadata,
    is_sqlite: bool,
) -> BoxFuture<'_, Result<bool>> {
    Box::pin(async move {
        if !is_sqlite && meta.idle_for > LONG_IDLE {
            let ping = tokio::time::timeout(PING_PATIENCE, conn.ping());
            ping.await.unwrap_or(Err(Error::PoolTimedOut))?;
        }
        Ok(true)
    })
}
