//! `vestibule backup` and `vestibule move-to-postgres`

use std::path::PathBuf;

use anyhow::Result;
use clap::Args;

use super::output::Output;
use crate::config::Settings;
use crate::domain::Clock;
use crate::flows::admin::upkeep::storage;

#[derive(Args)]
pub struct Backup {
    /// The file to write. It must not exist
    file: PathBuf,
}

#[derive(Args)]
pub struct Move {
    /// The SQLite database [default: vestibule.db in the data folder]
    #[arg(long, value_name = "FILE")]
    from: Option<PathBuf>,
}

pub async fn backup(settings: &Settings, out: Output, Backup { file }: Backup) -> Result<()> {
    let bytes = storage::back_up(settings, &file).await?;
    let key = match settings.key_file() {
        Some(path) => format!("the file {}", path.display()),
        None => "the setting `secret_key`".into(),
    };
    let file = file.display().to_string();
    out.done(
        &format!(
            "Wrote {file} ({bytes} bytes). It opens only with the master key, which is not in it: \
             keep a copy of {key} in another place."
        ),
        record! { "file": file, "bytes": bytes, "masterKey": key },
    );
    Ok(())
}

pub async fn move_to_postgres(settings: &Settings, out: Output, Move { from }: Move) -> Result<()> {
    let from = from.unwrap_or_else(|| settings.default_database());
    let copied = storage::move_to_postgres(settings, Clock::system(), &from).await?;
    let rows: u64 = copied.values().sum();
    out.done(
        &format!(
            "Copied {rows} rows in {} tables to PostgreSQL. Start the server with these settings: \
             nothing that is written to {} from now on will follow.",
            copied.len(),
            from.display()
        ),
        record! { "rows": rows, "tables": copied },
    );
    Ok(())
}
