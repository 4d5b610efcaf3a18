//! The command line: parse, call a flow, print.

mod keys;
mod serve;

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::Result;
use clap::{Parser, Subcommand};

use crate::config::Settings;
use crate::domain::Clock;
use crate::flows::App;

/// A self-hosted sign-in server. With no command, it serves.
#[derive(Parser)]
#[command(name = "vestibule", version)]
struct Cli {
    /// The settings file [default: vestibule.toml, if there is one]
    #[arg(long, global = true, env = "VESTIBULE_CONFIG", value_name = "FILE")]
    config: Option<PathBuf>,
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Subcommand)]
enum Command {
    /// Serve the pages and the APIs
    Serve,
    /// Manage the keys that sign JWTs
    #[command(subcommand)]
    Keys(keys::Command),
}

/// Runs the `vestibule` command with this process's arguments.
pub fn run_cli() -> ExitCode {
    match run(Cli::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

#[tokio::main]
async fn run(cli: Cli) -> Result<()> {
    let settings = Settings::load(cli.config.as_deref())?;
    match cli.command.unwrap_or(Command::Serve) {
        Command::Serve => serve::run(settings).await,
        Command::Keys(command) => {
            keys::run(&App::open(settings, Clock::system()).await?, command).await
        }
    }
}
