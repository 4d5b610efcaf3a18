//! Where the settings say that the database is.

mod access;
mod certificates;
mod pooler;
mod postgres;
pub(in crate::store) mod revival;

use std::path::{self, Path, PathBuf};

pub use access::check_writable;
use anyhow::{Context, Result, anyhow, ensure};
pub(super) use postgres::reach;
use sqlx::any::AnyConnectOptions;
use sqlx::sqlite::SqliteConnectOptions;
use sqlx::{ConnectOptions, Connection};

use crate::config::Settings;
use crate::crypto::create_private_dir;

const INVALID: &str = "setting `database_url` is not a valid URL";

/// Options that were seen to work: a pool would hide the cause of a failure behind its time-out.
/// For SQLite, this makes the folder and the file.
pub(super) async fn connect_options(settings: &Settings) -> Result<AnyConnectOptions> {
    if let Some(url) = settings.database_url.as_ref().filter(|_| settings.uses_postgres()) {
        let (url, conn) = reach(url).await?;
        let _ = conn.close().await;
        return Ok(AnyConnectOptions::from_url(&url)?);
    }
    let file = sqlite_file(settings)?;
    if let Some(folder) = file.parent() {
        create_private_dir(folder)
            .with_context(|| format!("cannot create {}; check `data_dir`", folder.display()))?;
    }
    access::check_opens(settings).await?;
    Ok(format!("{}?mode=rwc", sqlite_url(&file)?).parse()?)
}

pub fn sqlite_url(file: &Path) -> Result<String> {
    let url = url::Url::from_file_path(path::absolute(file)?).map_err(|()| anyhow!(INVALID))?;
    Ok(format!("sqlite://{}", url.path()))
}

pub fn existing_sqlite_file(settings: &Settings) -> Result<PathBuf> {
    ensure!(has_sqlite_file(settings)?, missing(settings)?);
    sqlite_file(settings)
}

pub(super) fn has_sqlite_file(settings: &Settings) -> Result<bool> {
    let file = sqlite_file(settings)?;
    file.try_exists().with_context(|| format!("cannot read {}; check `data_dir`", file.display()))
}

pub(super) fn missing(settings: &Settings) -> Result<String> {
    Ok(format!(
        "there is no database in {}. Run this in the server's folder or name its settings with \
         --config; for a new installation, start the server once",
        describe(settings)?
    ))
}

/// The database in words, without its password.
pub fn describe(settings: &Settings) -> Result<String> {
    let Some(url) = settings.database_url.as_ref().filter(|_| settings.uses_postgres()) else {
        return Ok(sqlite_file(settings)?.display().to_string());
    };
    let url = url::Url::parse(url.expose()).context(INVALID)?;
    Ok(format!("PostgreSQL at {}{}", url.host_str().unwrap_or_default(), url.path()))
}

pub(super) fn sqlite_file(settings: &Settings) -> Result<PathBuf> {
    let options = match &settings.database_url {
        Some(url) => url.expose().parse().context(INVALID)?,
        None => SqliteConnectOptions::new().filename(settings.default_database()),
    };
    let file = path::absolute(options.get_filename())?;
    ensure!(
        !file.to_string_lossy().contains("sqlx-in-memory"),
        "setting `database_url`: name a file; an in-memory database would lose every account"
    );
    Ok(file)
}

/// Names the cause of an error that the database words obscurely.
pub fn explain(settings: &Settings, error: anyhow::Error) -> anyhow::Error {
    pooler::explain(access::explain(settings, error))
}
