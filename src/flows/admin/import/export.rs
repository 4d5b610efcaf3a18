//! Writes every user as a line of JSON that an import reads back.

use std::collections::BTreeSet;
use std::io::Write;

use anyhow::Context;
use serde::{Deserialize, Serialize};

use super::belongings::{self, Belongings};
use super::entry::email;
use super::ledgers;
use crate::domain::{Name, Role, UserId};
use crate::flows::prelude::*;
use crate::store::transfer::{self, Account};
use crate::user_file::quote;

const PAGE_USERS: i64 = 1000;
const FAILED: &str = "cannot write the export";

#[derive(Serialize, Deserialize)]
struct Line {
    pub vestibule: u32,
    #[serde(flatten)]
    pub account: Account,
    #[serde(flatten)]
    pub belongings: Belongings,
    /// In `organization`. It says nothing new, but programs may read it.
    #[serde(default, skip_deserializing)]
    role: Option<Role>,
}

/// The oldest format that holds all of a user. A release refuses a line of a newer one than it
/// knows, and so loses nothing.
fn version(account: &Account, belongings: &Belongings) -> u32 {
    let is_plain = belongings.groups.is_empty()
        && belongings.organizations.is_empty()
        && account.waiting_since.is_none()
        && account.metadata.is_none();
    if is_plain { 1 } else { 2 }
}

/// Writes users in the order of their ids and then the ledgers, and tells how many users.
pub async fn export(app: &App, out: &mut dyn Write) -> Result<u64> {
    let mut organizations = BTreeSet::new();
    let count = for_each_user(app, |account, belongings| {
        organizations.extend(belongings.organizations.iter().map(|seat| seat.id));
        let role = belongings.organization.as_ref().map(|_| Role::Owner);
        write(out, &Line { vestibule: version(&account, &belongings), account, belongings, role })
    });
    let count = count.await?;
    for id in organizations {
        ledgers::export(app, id, |line| Ok(write(out, line)?)).await?;
    }
    out.flush().context(FAILED)?;
    Ok(count)
}

fn write(out: &mut dyn Write, line: &impl Serialize) -> anyhow::Result<()> {
    serde_json::to_writer(&mut *out, line).context(FAILED)?;
    out.write_all(b"\n").context(FAILED)
}

pub(super) async fn for_each_user(
    app: &App,
    mut take: impl FnMut(Account, Belongings) -> anyhow::Result<()>,
) -> Result<u64> {
    let (mut after, mut count) = (UserId(0), 0);
    loop {
        let mut conn = app.db.read().await?;
        let page = transfer::page(&mut conn, after, PAGE_USERS).await?;
        let Some(last) = page.last().and_then(|account| account.id) else { return Ok(count) };
        let mut owned = belongings::load(&mut conn, (UserId(after.0 + 1), last)).await?;
        for account in page {
            let belongings = account.id.and_then(|id| owned.remove(&id)).unwrap_or_default();
            take(account, belongings)?;
            count += 1;
        }
        after = last;
    }
}

/// An export may have been edited, so it is held to the same rules as any other file.
pub(super) fn read_line(json: &[u8]) -> Result<(Account, Belongings), String> {
    let Line { vestibule, mut account, mut belongings, .. } = serde_json::from_slice(json)
        .map_err(|error| format!("not a line that this release exports: {error}"))?;
    if !(1..=version(&account, &belongings)).contains(&vestibule) {
        return Err(format!("export format {vestibule} needs a newer release of Vestibule"));
    }
    account.email = email(account.email.as_str())?;
    if let Some(record) = &mut belongings.legacy {
        record.email = email(record.email.as_str())?;
    }
    let parts = [&mut account.first_name, &mut account.last_name, &mut account.login_name];
    let organizations = belongings.organizations.iter_mut().map(|seat| &mut seat.name);
    for text in parts.into_iter().flatten().chain([&mut account.display_name]).chain(organizations)
    {
        *text = Name::on_one_line(text);
        // A display name may be two parts and a space.
        Name::parse(text, Name::MAX + 1)
            .map_err(|why| format!("the name {} {why}", quote(text)))?;
    }
    Ok((account, belongings))
}
