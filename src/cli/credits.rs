//! `vestibule credits`

use anyhow::Result;
use clap::Subcommand;

use super::output::{Output, Record};
use super::values::name;
use crate::domain::Name;
use crate::flows::Actor::Operator;
use crate::flows::App;
use crate::flows::admin::credits::{self, Posted, Posting};
use crate::flows::records::organizations::Organization;

#[derive(Subcommand)]
pub enum Command {
    /// Add credits to an organization's balance
    #[command(allow_negative_numbers = true)]
    Grant {
        /// The organization's id, or a user's address, id or UUID for the first one that they own
        organization: String,
        /// A whole number. A negative one takes credits back
        amount: i64,
        /// The reason, kept in the ledger
        #[arg(long, value_parser = name, value_name = "TEXT")]
        note: Option<Name>,
    },
    /// Show an organization's balance and its latest ledger entries
    Balance {
        /// The organization's id, or a user's address, id or UUID for the first one that they own
        organization: String,
        /// The most entries to list
        #[arg(long, default_value_t = 20)]
        limit: u32,
    },
}

pub async fn run(app: &App, out: Output, command: Command) -> Result<()> {
    match command {
        Command::Grant { organization, amount, note } => {
            let id = credits::holder(app, &organization).await??.id;
            let (granted, _) =
                credits::post(app, Operator, id, Posting { amount, note, key: None }).await??;
            let sentence = format!("The balance of {} is now {}.", granted.name, granted.balance);
            out.done(&sentence, describe(&granted));
        }
        Command::Balance { organization, limit } => {
            let organization = credits::holder(app, &organization).await??;
            let entries = credits::ledger(app, &organization, None, limit).await??.items;
            let entries = entries.iter().map(|Posted { credit: entry, .. }| {
                record! {
                    "at": entry.created_at.to_iso_seconds(),
                    "amount": entry.amount,
                    "note": entry.note,
                }
            });
            out.one_with(describe(&organization), "entries", entries.collect());
        }
    }
    Ok(())
}

fn describe(Organization { id, name, balance, .. }: &Organization) -> Record {
    record! { "organizationId": id, "organization": name, "balance": balance }
}
