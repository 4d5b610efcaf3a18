//! `vestibule mail`

use anyhow::Result;
use clap::Subcommand;

use super::output::Output;
use crate::domain::Timestamp;
use crate::flows::Actor::Operator;
use crate::flows::App;
use crate::flows::admin::mail;

#[derive(Subcommand)]
pub enum Command {
    /// List the mail that waits or was given up, newest first
    List {
        /// The most to list
        #[arg(long, default_value_t = 100)]
        limit: u32,
    },
    /// Have the running server try a mail again now
    Retry { id: i64 },
}

pub async fn run(app: &App, out: Output, command: Command) -> Result<()> {
    match command {
        Command::List { limit } => {
            let all = mail::unsent(app, None, limit).await??.items.into_iter().map(|it| {
                let (to, subject) = it.to.unzip();
                record! {
                    "id": it.id,
                    "to": to,
                    "subject": subject,
                    "queuedAt": it.queued_at.to_iso_seconds(),
                    "attempts": it.attempts,
                    "nextAttemptAt": it.due_at.map(Timestamp::to_iso_seconds),
                    "error": it.error,
                }
            });
            out.table(all.collect(), "No mail waits or has failed.");
        }
        Command::Retry { id } => {
            mail::retry(app, Operator, id).await??;
            out.done(&format!("Mail {id} is due again."), record! { "id": id });
        }
    }
    Ok(())
}
