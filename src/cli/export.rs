//! `vestibule export`

use std::fs::{self, File, OpenOptions};
use std::io::{self, BufWriter};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use clap::Args;

use crate::flows::App;
use crate::flows::admin::import;

#[derive(Args)]
pub struct Command {
    /// A new file to write [default: standard output]
    file: Option<PathBuf>,
}

pub async fn run(app: &App, command: Command) -> Result<()> {
    let count = match command.file.filter(|path| path != Path::new("-")) {
        Some(path) => to_file(app, &path).await?,
        None => import::export(app, &mut BufWriter::new(io::stdout())).await?,
    };
    eprintln!("Exported: {count}");
    Ok(())
}

async fn to_file(app: &App, path: &Path) -> Result<u64> {
    let file = create_private(path).with_context(|| format!("cannot create {}", path.display()))?;
    let write = async {
        let count = import::export(app, &mut BufWriter::new(&file)).await?;
        file.sync_all()?;
        Ok(count)
    };
    // Part of an export would pass for the whole.
    write.await.inspect_err(|_| drop(fs::remove_file(path)))
}

/// The file will hold password hashes.
fn create_private(path: &Path) -> io::Result<File> {
    let mut options = OpenOptions::new();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    options.write(true).create_new(true).open(path)
}
