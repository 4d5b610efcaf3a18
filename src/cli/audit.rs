//! `vestibule audit`

use std::time::Duration;

use anyhow::Result;
use clap::Args;

use super::output::Output;
use crate::domain::EventKind;
use crate::flows::App;
use crate::flows::admin::trail::{self, Filter, Listed};
use crate::flows::admin::users;

#[derive(Args)]
pub struct Command {
    /// Only this user's: an address, id or UUID
    #[arg(long)]
    user: Option<String>,
    /// Only this event, such as sign_in_failed
    #[arg(long)]
    event: Option<EventKind>,
    /// Only the last while, such as 15m or 7d
    #[arg(long, value_name = "SPAN", value_parser = humantime::parse_duration)]
    since: Option<Duration>,
    /// The most to list
    #[arg(long, default_value_t = 100)]
    limit: u32,
}

pub async fn run(app: &App, out: Output, command: Command) -> Result<()> {
    let Command { user, event, since, limit } = command;
    let user = match user {
        Some(reference) => Some(users::find(app, &reference).await??.id),
        None => None,
    };
    let filter = Filter { user, event, since: since.map(|span| app.now() - span), limit };
    let entries = trail::search(app, &filter).await?.into_iter().map(|Listed { entry, email }| {
        record! {
            "at": entry.created_at.to_iso_seconds(),
            "event": entry.event,
            "userId": entry.user_id,
            "email": email,
            "channel": entry.channel,
            "address": entry.address,
            "device": entry.device_name,
            "detail": entry.detail,
        }
    });
    out.table(entries.collect(), "No events were found.");
    Ok(())
}
