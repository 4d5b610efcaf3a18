//! Carries out a batch's plan: the new users in one transaction, and then the others in short ones.
//!
//! If the plan has gone stale, a unique index refuses it, and it is made again.

use std::collections::HashMap;
use std::time::Instant;

use super::belongings::{self, Belongings};
use super::entry::Entry;
use super::merge::Scope;
use super::plan::{Creation, Fate, Plan};
use super::update;
use crate::domain::{Groups, OrganizationRef, UserId};
use crate::flows::plumbing::events::webhooks;
use crate::flows::prelude::*;
use crate::flows::records::legacy;
use crate::store::accounts::legacy::{self as records, Trace};
use crate::store::transfer::organizations::Seat;
use crate::store::transfer::{self, NewAccount};

pub async fn new_users(app: &App, entries: &[Entry], plans: &[Plan]) -> Result<()> {
    let new = entries.iter().zip(plans).filter_map(|(entry, plan)| match &plan.fate {
        Fate::Create(creation) => Some((entry, creation)),
        _ => None,
    });
    let new: Vec<_> = new.collect();
    if new.is_empty() {
        return Ok(());
    }
    in_turn(app, async |tx| create(app, tx, &new).await).await
}

/// Leaves in each plan what was done, where that is not what was foreseen.
pub async fn known_users(
    app: &App,
    entries: &[Entry],
    plans: &mut [Plan],
    scope: Scope,
) -> Result<()> {
    let has_work = |plan: &Plan| {
        matches!(plan.fate, Fate::Link | Fate::Wait)
            || plan
                .merge
                .as_ref()
                .is_some_and(|merge| scope == Scope::All || !merge.taken.is_empty())
    };
    let mut work: Vec<_> = entries.iter().zip(plans).filter(|(_, plan)| has_work(plan)).collect();
    // A second user's lock, taken after a group's, could deadlock with a server.
    for chunk in work.chunks_mut(if app.settings.uses_postgres() { 1 } else { 100 }) {
        in_turn(app, async |tx| {
            for (entry, plan) in chunk {
                match plan.fate {
                    Fate::Present(Some(id)) => {
                        plan.merge = update::apply(app, tx, entry, id, scope).await?.map(Box::new)
                    }
                    _ => offer_to_holder(app, tx, entry).await?,
                }
            }
            Ok(())
        })
        .await?;
    }
    Ok(())
}

/// Runs a transaction, and then lets a server have its turn.
async fn in_turn(app: &App, work: impl AsyncFnOnce(&mut Tx) -> Result<()>) -> Result<()> {
    let began = Instant::now();
    app.db.write(work).await?;
    if !app.settings.uses_postgres() {
        // A server's writer does not queue for SQLite's lock: it polls for a gap.
        tokio::time::sleep(began.elapsed() / 4).await;
    }
    Ok(())
}

/// Whoever has the address keeps their own ways in and names, and gets at most the record and its
/// groups.
async fn offer_to_holder(app: &App, tx: &mut Tx, entry: &Entry) -> Result<()> {
    let (Some(record), Some(said)) = (&entry.belongings.legacy, &entry.said) else { return Ok(()) };
    let holder = users::lock_by_email(tx, &record.email).await?;
    let mut brought = said.brought.clone();
    brought.groups.clear();
    records::delete_waiting(tx, &record.email).await?;
    records::insert(tx, &[(None, record, Trace::of(brought.stored()))]).await?;
    if let Some(mut holder) = holder
        && legacy::bind(app, tx, &mut holder).await?.is_some()
    {
        update::apply(app, tx, entry, holder.id, Scope::Groups).await?;
    }
    Ok(())
}

async fn create(app: &App, tx: &mut Tx, new: &[(&Entry, &Creation)]) -> Result<()> {
    let accounts = new.iter().map(|(entry, creation)| NewAccount {
        account: &entry.account,
        id: creation.id,
        login_key: entry.login_key.as_deref().filter(|_| creation.keeps_login_name),
        billed_since: entry.belongings.promotions.first().map(|grant| grant.applied_at),
        groups: Groups::of(entry.belongings.groups.iter().map(|it| it.group_name.as_str())),
    });
    transfer::widen_cache(tx).await?;
    let ids = transfer::insert(tx, &accounts.collect::<Vec<_>>()).await?;
    let ids: HashMap<_, _> = ids.into_iter().collect();

    let (mut owned, mut filed, mut unnumbered) = (Vec::new(), Vec::new(), Vec::new());
    for (entry, creation) in new {
        let id = ids[&entry.account.uuid];
        owned.push((id, &entry.belongings));
        let Some(record) = &entry.belongings.legacy else { continue };
        if creation.replaces_record {
            records::delete_waiting(tx, &record.email).await?;
        }
        let said = entry.said.as_ref().map(|said| Trace::of(said.brought.stored()));
        let trace = said.unwrap_or_else(|| entry.belongings.import_trace.clone());
        match (entry.account.legacy_user_id, entry.is_export()) {
            (Some(_), _) => filed.push((Some(id), record, trace)),
            // It was waiting for this user to prove the mailbox, and still is.
            (None, true) => filed.push((None, record, trace)),
            (None, false) => {
                filed.push((Some(id), record, trace));
                unnumbered.push(id);
            }
        }
    }
    // In this order, each page of the index is written once.
    filed.sort_by_key(|(_, record, _)| record.email.as_str());
    records::insert(tx, &filed).await?;
    records::number_by_own_id(tx, &unnumbered).await?;
    belongings::store(app, tx, &owned).await?;
    if !app.mutes_webhooks {
        announce(app, tx, &owned).await?;
    }
    Ok(())
}

/// Tells webhooks what they would hear if an admin had made each user.
async fn announce(app: &App, tx: &mut Tx, new: &[(UserId, &Belongings)]) -> Result<()> {
    for some in new.chunks(500) {
        let owned: HashMap<_, _> = some.iter().copied().collect();
        for user in &users::find_all(tx, &Vec::from_iter(owned.keys().copied())).await? {
            let seats = Vec::from_iter(owned[&user.id].seats());
            let mut tell = |event| webhooks::announce(app, tx, event, Actor::Operator, Some(user));
            tell(Event::SignedUp);
            for joined in &owned[&user.id].groups {
                tell(Event::GroupJoined { group: &joined.group_name });
            }
            for Seat { id, name, role, .. } in &seats {
                tell(Event::MemberJoined { of: OrganizationRef { id: *id, name }, role: *role });
            }
        }
        tx.write_deferred().await?;
    }
    Ok(())
}
