//! Finds the master key, or makes one at the first start.

use std::fs::{DirBuilder, File};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use tempfile::NamedTempFile;

use crate::config::{FileLimit, Settings};
use crate::domain::{Secret, Timestamp};

/// Makes a key only for a database that `is_new`: no new key could open any other.
pub fn master_key(settings: &Settings, is_new: bool) -> Result<Secret> {
    if let Some(key) = &settings.secret_key {
        return Ok(Secret::new(key.expose().trim()));
    }
    let path = settings.key_file().context("there is no master key")?;
    if !path.try_exists().with_context(|| format!("cannot read {}", path.display()))? {
        ensure!(
            is_new,
            "the master key of this database is missing. Put back {}, or set `secret_key`",
            path.display()
        );
        create_key_file(&settings.data_dir, &path)
            .with_context(|| format!("cannot create {}; check `data_dir`", path.display()))?;
    }
    read_key(&path)?
        .with_context(|| format!("{} is damaged; restore it from a backup", path.display()))
}

/// None if the file holds no text of 32 characters.
pub fn read_key(path: &Path) -> Result<Option<Secret>> {
    let key =
        FileLimit::KEY.read(path).with_context(|| format!("cannot read {}", path.display()))?;
    let key = String::from_utf8(key).unwrap_or_default();
    Ok((key.trim().len() >= 32).then(|| Secret::new(key.trim())))
}

/// The key that is to replace the one in a file. It is written beside that before the database
/// changes, so that no crash leaves the database without its key.
pub struct Successor(PathBuf);

impl Successor {
    pub fn of(settings: &Settings) -> Option<Self> {
        settings.key_file().map(Self)
    }

    /// The old key stays too, since earlier backups need it.
    pub fn write(&self, key: &Secret, now: Timestamp) -> io::Result<()> {
        let time = now.to_iso_millis().replace(['-', ':', '.'], "");
        let kept = self.0.with_added_extension(format!("until-{time}"));
        self.put(&kept, &Secret::new(std::fs::read_to_string(&self.0)?.trim()))?;
        self.put(&self.path(), key)
    }

    fn put(&self, path: &Path, key: &Secret) -> io::Result<()> {
        let draft = draft(self.folder(), key)?;
        #[cfg(unix)]
        {
            // The command may run as root, and the server not.
            use std::os::unix::fs::{MetadataExt, fchown};
            fchown(&draft, Some(self.0.metadata()?.uid()), None)?;
        }
        draft.persist(path)?;
        sync(self.folder())
    }

    pub fn read(&self) -> Option<Secret> {
        read_key(&self.path()).ok()?
    }

    pub fn take_over(&self) -> io::Result<()> {
        match std::fs::rename(self.path(), &self.0) {
            // Another process was first.
            Err(error) if error.kind() == ErrorKind::NotFound => Ok(()),
            moved => moved.and_then(|()| sync(self.folder())),
        }
    }

    fn path(&self) -> PathBuf {
        self.0.with_added_extension("next")
    }

    fn folder(&self) -> &Path {
        self.0.parent().unwrap_or(Path::new("."))
    }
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
    match draft(dir, &Secret::random())?.persist_noclobber(path) {
        Err(refused) if refused.error.kind() != ErrorKind::AlreadyExists => Err(refused.error),
        _ => sync(dir),
    }
}

/// Only its owner can read a temporary file.
fn draft(dir: &Path, key: &Secret) -> io::Result<NamedTempFile> {
    let mut draft = NamedTempFile::new_in(dir)?;
    writeln!(draft, "{}", key.expose())?;
    draft.as_file().sync_all().map(|()| draft)
}

fn sync(dir: &Path) -> io::Result<()> {
    if cfg!(unix) { File::open(dir)?.sync_all() } else { Ok(()) }
}
