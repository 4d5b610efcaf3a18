//! Whether a SQLite database can be used, and if not, why.

use std::fs::OpenOptions;
use std::io::ErrorKind;
use std::path::Path;
use std::time::Duration;

use anyhow::{Context, Error, Result};
use sqlx::sqlite::SqliteConnectOptions;
use sqlx::{ConnectOptions, Connection, Executor};

use super::sqlite_file;
use crate::config::Settings;

const REMEDY: &str = "give this user access, or check `data_dir`";

/// Opens the database once. A pool would hide the cause of a failure behind its time-out.
pub async fn check_opens(settings: &Settings) -> Result<()> {
    attempt(settings, "PRAGMA journal_mode = WAL; SELECT COUNT(*) FROM sqlite_master").await
}

/// SQLite opens a file that it may not write without complaint, so only a write shows it.
pub async fn check_writable(settings: &Settings) -> Result<()> {
    attempt(settings, "BEGIN IMMEDIATE; PRAGMA user_version = 0; ROLLBACK").await
}

async fn attempt(settings: &Settings, statements: &'static str) -> Result<()> {
    if settings.uses_postgres() {
        return Ok(());
    }
    let file = sqlite_file(settings)?;
    let options = SqliteConnectOptions::new().filename(&file).create_if_missing(true);
    let tried = async {
        let mut conn = options.busy_timeout(Duration::ZERO).connect().await?;
        let done = conn.execute(statements).await;
        done.and(conn.close().await)
    };
    match tried.await {
        // Another process is at work on it, and the pool will wait for its turn.
        Err(error) if !is_busy(&error) => {
            check_files(&file)?;
            let cause = error.as_database_error().map(|error| error.message().to_owned());
            Err(Error::msg(cause.unwrap_or_else(|| error.to_string())))
                .with_context(|| format!("cannot use the database {}", file.display()))
        }
        _ => Ok(()),
    }
}

fn is_busy(error: &sqlx::Error) -> bool {
    const SQLITE_BUSY: u32 = 5;
    let code = error.as_database_error().and_then(|error| error.code()?.parse::<u32>().ok());
    code.is_some_and(|extended| extended & 0xff == SQLITE_BUSY)
}

/// Names the file behind a command's failure to write. Commands that only read need no such access,
/// so it is not checked beforehand.
pub fn explain(settings: &Settings, error: Error) -> Error {
    let said = format!("{error:#}");
    let is_denied =
        ["readonly database", "unable to open database"].iter().any(|w| said.contains(w));
    let file = sqlite_file(settings).ok().filter(|_| is_denied && !settings.uses_postgres());
    file.and_then(|file| check_files(&file).err()).unwrap_or(error)
}

/// Only for after a failure: closing a file drops the locks that SQLite holds on it.
fn check_files(database: &Path) -> Result<()> {
    if let Some(folder) = database.parent() {
        tempfile::tempfile_in(folder).map_err(|error| Error::msg(error.kind())).with_context(
            || format!("cannot write in the folder {}; {REMEDY}", folder.display()),
        )?;
    }
    for suffix in ["", "-wal", "-shm"] {
        let mut file = database.as_os_str().to_owned();
        file.push(suffix);
        match OpenOptions::new().read(true).write(true).open(&file) {
            Err(error) if error.kind() != ErrorKind::NotFound => {
                return Err(error).context(format!("cannot write {}; {REMEDY}", file.display()));
            }
            _ => {}
        }
    }
    Ok(())
}
