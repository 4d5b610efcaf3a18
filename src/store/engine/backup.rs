//! A consistent copy of a SQLite database that is in use.

use std::path::Path;
use std::time::Duration;

use sqlx::sqlite::SqliteConnectOptions;
use sqlx::{ConnectOptions, Connection};

use super::Result;

/// Copies into a file that is empty. It only reads, so no writer waits.
pub async fn write(database: &Path, into: &str) -> Result<()> {
    let options = SqliteConnectOptions::new().filename(database);
    let mut conn = options.busy_timeout(Duration::from_secs(20)).connect().await?;
    sqlx::query("VACUUM INTO $1").bind(into).execute(&mut conn).await?;
    conn.close().await
}
