//! Keeps `legacyUserId` unique. Ids `1` and `01` are one number, and a user whose id is no number
//! has their own id in its place.

use std::fmt;

use anyhow::Context;

use crate::domain::{Email, UserId};
use crate::flows::prelude::*;
use crate::store::accounts::legacy::{self, Numbered};

/// A user who gave up a `legacyUserId` that another had too.
pub struct Renumbered {
    pub(super) user: UserId,
    email: Email,
    pub(super) from: i64,
    pub(super) to: i64,
    keeper: Email,
}

impl fmt::Display for Renumbered {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { email, from, to, keeper, .. } = self;
        write!(f, "legacyUserId {from} belongs to {keeper}, so {email} gets {to}")
    }
}

/// Leaves each `legacyUserId` with one user.
pub async fn part_numbers(app: &App, mut tell: impl FnMut(Renumbered)) -> Result<()> {
    loop {
        let holders = legacy::holders_of_shared_numbers(&mut *app.db.read().await?).await?;
        if holders.is_empty() {
            return Ok(());
        }
        let moved = app.db.write(async |tx| renumber(tx, holders).await).await?;
        moved.into_iter().for_each(&mut tell);
    }
}

/// A number stays with the first user who had it in the old system, since an app's data may go by
/// it. The others get numbers below zero, where a later file's ids will not be.
pub(super) async fn renumber(tx: &mut Tx, mut holders: Vec<Numbered>) -> Result<Vec<Renumbered>> {
    if holders.len() < 2 {
        return Ok(Vec::new());
    }
    holders.sort_by_cached_key(|holder| {
        let old_id = holder.source_id.as_deref().unwrap_or_default();
        let is_stand_in = old_id.parse() != Ok(holder.number);
        let is_respelled = old_id != holder.number.to_string();
        (holder.number, is_stand_in, holder.imported_at, is_respelled, holder.id.0)
    });
    let (mut to, mut moved) = (legacy::lowest_number(tx).await?.min(0), Vec::new());
    for sharers in holders.chunk_by(|one, other| one.number == other.number) {
        for Numbered { id, email, number, .. } in &sharers[1..] {
            to = to.checked_sub(1).context("no legacyUserId is left below the lowest")?;
            legacy::set_number(tx, *id, to).await?;
            let (email, keeper) = (email.clone(), sharers[0].email.clone());
            moved.push(Renumbered { user: *id, email, from: *number, to, keeper });
        }
    }
    Ok(moved)
}
