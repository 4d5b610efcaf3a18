//! Writes every user as a line of JSON that an import reads back.

use std::io::Write;

use anyhow::Context;
use serde::{Deserialize, Serialize};

use super::belongings::{self, Belongings};
use super::entry::email;
use crate::domain::{Name, PublicId, Role, Timestamp, UserId};
use crate::flows::prelude::*;
use crate::store::organizations::credits::Credit;
use crate::store::transfer::organizations::Seat;
use crate::store::transfer::{self, Account};
use crate::user_file::quote;

const PAGE_USERS: i64 = 1000;

#[derive(Serialize, Deserialize)]
struct Line {
    pub vestibule: u32,
    #[serde(flatten)]
    pub account: Account,
    #[serde(flatten)]
    pub belongings: Belongings,
    #[serde(flatten)]
    pub sole: SoleOwnership,
}

/// How format 1 has the one organization of someone who is alone in it.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct SoleOwnership {
    role: Option<String>,
    organization: Option<Owned>,
    credits: Vec<Credit>,
}

#[derive(Serialize, Deserialize)]
struct Owned {
    id: PublicId,
    name: String,
    balance: i64,
    created_at: Timestamp,
}

impl SoleOwnership {
    /// Takes the user's seat out of `seats`, if format 1 can hold all of them.
    fn take(seats: &mut Vec<Seat>) -> Self {
        let is_only = seats.len() == 1;
        let fits = |seat: &mut Seat| {
            is_only
                && (seat.is_alone, seat.role, seat.joined_at) == (1, Role::Owner, seat.created_at)
                && seat.credits.iter().all(|credit| credit.idempotency_key.is_none())
        };
        let Some(Seat { id, name, created_at, role, balance, credits, .. }) = seats.pop_if(fits)
        else {
            return Self::default();
        };
        let organization = Some(Owned { id, name, balance: balance.unwrap_or(0), created_at });
        Self { role: Some(role.to_string()), organization, credits }
    }

    fn into_seat(self) -> Option<Seat> {
        let Owned { id, name, balance, created_at } = self.organization?;
        Some(Seat {
            id,
            name,
            created_at,
            role: Role::Owner,
            joined_at: created_at,
            chosen: None,
            balance: Some(balance),
            credits: self.credits,
            is_alone: 1,
        })
    }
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

/// Writes users in the order of their ids, and tells how many.
pub async fn export(app: &App, out: &mut dyn Write) -> Result<u64> {
    let failed = "cannot write the export";
    let count = for_each_user(app, |account, mut belongings| {
        let sole = SoleOwnership::take(&mut belongings.organizations);
        let line = Line { vestibule: version(&account, &belongings), account, belongings, sole };
        serde_json::to_writer(&mut *out, &line).context(failed)?;
        out.write_all(b"\n").context(failed)
    });
    let count = count.await?;
    out.flush().context(failed)?;
    Ok(count)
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
    let Line { vestibule, mut account, mut belongings, sole } = serde_json::from_slice(json)
        .map_err(|error| format!("not a line that this release exports: {error}"))?;
    if !(1..=version(&account, &belongings)).contains(&vestibule) {
        return Err(format!("export format {vestibule} needs a newer release of Vestibule"));
    }
    belongings.organizations.extend(sole.into_seat());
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
