//! `vestibule audit`

use std::time::Duration;

use anyhow::Result;
use clap::Args;

use super::output::Output;
use crate::domain::{EventKind, Timestamp};
use crate::flows::App;
use crate::flows::admin::trail::{self, Listed, Query};

#[derive(Args)]
pub struct Command {
    /// Only this user's: an address, id or UUID
    #[arg(long)]
    user: Option<String>,
    /// Only what this admin did; or `cli`; or `server`; or `key:` and a key's name
    #[arg(long)]
    actor: Option<String>,
    /// Only this event, such as sign_in_failed
    #[arg(long)]
    event: Option<EventKind>,
    /// Only the last while, such as 15m or 7d
    #[arg(long, value_name = "SPAN", value_parser = humantime::parse_duration)]
    since: Option<Duration>,
    /// Only before this day or time, such as 2030-01-31
    #[arg(long, value_name = "TIME")]
    until: Option<Timestamp>,
    /// The most to list
    #[arg(long, default_value_t = 100)]
    limit: u32,
}

pub async fn run(app: &App, out: Output, command: Command) -> Result<()> {
    let Command { user, actor, event, since, until, limit } = command;
    let (user, actor, since) =
        (user.as_deref(), actor.as_deref(), since.map(|span| app.now() - span));
    let filter =
        Query { user, actor, event, since, until }.resolve(app).await?.map_err(|(_, why)| why)?;
    let found = trail::search(app, &filter, None, limit).await??.items.into_iter();
    let entries = found.map(|Listed { entry, email, actor_email, .. }| {
        record! {
            "at": entry.created_at.to_iso_seconds(),
            "event": entry.event,
            "userId": entry.user_id,
            "email": email,
            "actor": actor_email.map(|email| email.to_string()).or(entry.actor),
            "channel": entry.channel,
            "address": entry.address,
            "device": entry.device_name,
            "organizationId": entry.organization_id,
            "detail": entry.detail,
        }
    });
    out.table(entries.collect(), "No events were found.");
    Ok(())
}
