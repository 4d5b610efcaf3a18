//! Copies of the whole database: a backup, and the move from SQLite to PostgreSQL.

use std::collections::BTreeMap;
use std::fs::File;
use std::path::{self, Path};

use anyhow::{Context, Result, ensure};
use tempfile::NamedTempFile;

use crate::config::Settings;
use crate::domain::{Clock, Secret};
use crate::flows::prelude::*;
pub use crate::store::engine::location::explain;
use crate::store::engine::{backup, location, relocation};

/// Writes a backup that only its owner can read, whole or not at all, and tells its size.
///
/// It neither migrates nor needs the master key, so any release can back up any database.
pub async fn back_up(settings: &Settings, file: &Path) -> Result<u64> {
    ensure!(
        !settings.uses_postgres(),
        "this backs up SQLite only. Back PostgreSQL up with `pg_dump --format=custom`, and keep \
         `secret_key` in another place"
    );
    let database = location::existing_sqlite_file(settings)?;
    ensure!(!file.exists(), "{} exists; name a new file", file.display());
    let unwritable = || format!("cannot write {}", file.display());
    let file = path::absolute(file).with_context(unwritable)?;
    let folder = file.parent().with_context(unwritable)?;
    let draft = NamedTempFile::new_in(folder).with_context(unwritable)?;
    let draft_name = draft.path().to_str().context("the folder's name is not valid UTF-8")?;
    backup::write(&database, draft_name).await.context("the backup failed")?;
    draft.as_file().sync_all().with_context(unwritable)?;
    let written = draft.persist_noclobber(&file).with_context(unwritable)?;
    if cfg!(unix) {
        File::open(folder)?.sync_all()?;
    }
    Ok(written.metadata()?.len())
}

/// Copies a SQLite database to the PostgreSQL in the settings, and counts each table's rows.
pub async fn move_to_postgres(
    settings: &Settings,
    clock: Clock,
    from: &Path,
) -> Result<BTreeMap<String, u64>> {
    let target = settings.database_url.as_ref().filter(|_| settings.uses_postgres()).context(
        "first set `database_url` to the empty PostgreSQL database, and `secret_key` to the \
         master key in use: unless it is set already, that is the text of secret.key in the data \
         folder",
    )?;
    let mut before = settings.clone();
    before.database_url = Some(Secret::new(location::sqlite_url(from)?));
    // Opening proves that `secret_key` is the key that the rows are sealed under.
    let source = App::open_existing(before, clock).await?;
    relocation::copy(&source.db, target).await
}
