//! Writes every user as a line of JSON that an import reads back.

use std::io::Write;

use anyhow::Context;
use serde::{Deserialize, Serialize};

use super::belongings::{self, Belongings};
use crate::domain::UserId;
use crate::flows::prelude::*;
use crate::store::transfer::{self, Account};

const PAGE_USERS: i64 = 1000;

#[derive(Serialize, Deserialize)]
pub(super) struct Line {
    pub vestibule: u32,
    #[serde(flatten)]
    pub account: Account,
    #[serde(flatten)]
    pub belongings: Belongings,
}

/// The oldest format that holds all of a user. A release refuses a line of a newer one than it
/// knows, and so loses nothing.
pub(super) fn version(account: &Account, belongings: &Belongings) -> u32 {
    if belongings.groups.is_empty() && account.waiting_since.is_none() && account.metadata.is_none()
    {
        1
    } else {
        2
    }
}

/// Writes users in the order of their ids, and tells how many.
pub async fn export(app: &App, out: &mut dyn Write) -> Result<u64> {
    let (mut after, mut count) = (UserId(0), 0);
    loop {
        let mut conn = app.db.read().await?;
        let page = transfer::page(&mut conn, after, PAGE_USERS).await?;
        let Some(last) = page.last().and_then(|account| account.id) else {
            out.flush().context("cannot write the export")?;
            return Ok(count);
        };
        let mut owned = belongings::load(&mut conn, (UserId(after.0 + 1), last)).await?;
        for account in page {
            let belongings = account.id.and_then(|id| owned.remove(&id)).unwrap_or_default();
            let line = Line { vestibule: version(&account, &belongings), account, belongings };
            write_line(out, &line).context("cannot write the export")?;
            count += 1;
        }
        after = last;
    }
}

fn write_line(out: &mut dyn Write, line: &Line) -> std::io::Result<()> {
    serde_json::to_writer(&mut *out, line)?;
    out.write_all(b"\n")
}
