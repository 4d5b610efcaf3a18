//! The command line: parse, call a flow, print.

#[macro_use]
mod output;

mod billing;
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
    /// Print the result as JSON
    #[arg(long, global = true)]
    json: bool,
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Subcommand)]
enum Command {
    /// Serve the pages and the APIs
    Serve,
    /// Create and grant promotions
    #[command(subcommand)]
    Promotion(billing::PromotionCommand),
    /// Review the sync with Stripe
    #[command(subcommand)]
    Billing(billing::BillingCommand),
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
    let out = output::Output { json: cli.json };
    let open = |settings| App::open(settings, Clock::system());
    match cli.command.unwrap_or(Command::Serve) {
        Command::Promotion(command) => {
            billing::promotion(&open(settings).await?, out, command).await
        }
        Command::Billing(command) => billing::billing(&open(settings).await?, out, command).await,
        Command::Serve => serve::run(settings).await,
        Command::Keys(command) => {
            keys::run(&App::open(settings, Clock::system()).await?, command).await
        }
    }
}
