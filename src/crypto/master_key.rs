//! Finds the master key, or makes one at the first start.

use std::fs::{DirBuilder, File};
use std::io::{self, ErrorKind, Write};
use std::path::Path;

use anyhow::{Context, Result, ensure};
use tempfile::NamedTempFile;

use crate::config::{FileLimit, Settings};
use crate::domain::Secret;

/// Makes a key only for a database that `is_new`: no new key could open any other.
pub fn master_key(settings: &Settings, is_new: bool) -> Result<Secret> {
    if let Some(key) = &settings.secret_key {
        return Ok(Secret::new(key.expose().trim()));
    }
    let path = settings.key_file().context("there is no master key")?;
    let unreadable = || format!("cannot read {}", path.display());
    if !path.try_exists().with_context(unreadable)? {
        ensure!(
            is_new,
            "the master key of this database is missing. Put back {}, or set `secret_key`",
            path.display()
        );
        create_key_file(&settings.data_dir, &path)
            .with_context(|| format!("cannot create {}; check `data_dir`", path.display()))?;
    }
    let key = FileLimit::KEY.read(&path).with_context(unreadable)?;
    let key = String::from_utf8(key).unwrap_or_default();
    ensure!(key.trim().len() >= 32, "{} is damaged; restore it from a backup", path.display());
    Ok(Secret::new(key.trim()))
}

/// Creates a folder that only its owner can enter.
pub fn create_private_dir(path: &Path) -> io::Result<()> {
    let mut builder = DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder.recursive(true).create(path)
}

/// The key appears whole or not at all, and a second process cannot replace it.
fn create_key_file(dir: &Path, path: &Path) -> io::Result<()> {
    create_private_dir(dir)?;
    // Only its owner can read a temporary file.
    let mut draft = NamedTempFile::new_in(dir)?;
    writeln!(draft, "{}", Secret::random().expose())?;
    draft.as_file().sync_all()?;
    match draft.persist_noclobber(path) {
        Err(refused) if refused.error.kind() != ErrorKind::AlreadyExists => Err(refused.error),
        _ if cfg!(unix) => File::open(dir)?.sync_all(),
        _ => Ok(()),
    }
}
