//! `vestibule export`

use std::fs::{self, File, OpenOptions};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use clap::{Args, ValueEnum};

use crate::flows::App;
use crate::flows::admin::import;

#[derive(Args)]
pub struct Command {
    /// A new file to write [default: standard output]
    file: Option<PathBuf>,
    #[arg(long, default_value = "jsonl")]
    format: Format,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    /// Everything, with password hashes, for `vestibule import`
    Jsonl,
    /// No secrets, for a spreadsheet
    Csv,
}

impl Format {
    async fn write(self, app: &App, out: impl Write) -> Result<u64> {
        let out = &mut BufWriter::new(out);
        Ok(match self {
            Self::Jsonl => import::export(app, out).await?,
            Self::Csv => import::export_csv(app, out).await?,
        })
    }
}

pub async fn run(app: &App, command: Command) -> Result<()> {
    let count = match command.file.filter(|path| path != Path::new("-")) {
        Some(path) => to_file(app, &path, command.format).await?,
        None => command.format.write(app, io::stdout()).await?,
    };
    eprintln!("Exported: {count}");
    Ok(())
}

async fn to_file(app: &App, path: &Path, format: Format) -> Result<u64> {
    let file = create_private(path).with_context(|| format!("cannot create {}", path.display()))?;
    let write = async {
        let count = format.write(app, &file).await?;
        file.sync_all()?;
        Ok(count)
    };
    // Part of an export would pass for the whole.
    write.await.inspect_err(|_| drop(fs::remove_file(path)))
}

/// The file may hold password hashes.
fn create_private(path: &Path) -> io::Result<File> {
    let mut options = OpenOptions::new();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    options.write(true).create_new(true).open(path)
}
