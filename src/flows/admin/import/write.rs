//! Carries out a batch's plan in one transaction.
//!
//! If the plan has gone stale, a unique index refuses it, and it is made again.

use std::collections::HashMap;

use super::belongings;
use super::entry::Entry;
use super::plan::{Creation, Fate, Plan};
use crate::flows::prelude::*;
use crate::flows::records::legacy;
use crate::store::accounts::legacy::{self as records, Record};
use crate::store::transfer::{self, NewAccount};

pub async fn batch(app: &App, entries: &[Entry], plans: &[Plan]) -> Result<()> {
    let (mut new, mut held) = (Vec::new(), Vec::new());
    for (entry, plan) in entries.iter().zip(plans) {
        match &plan.fate {
            Fate::Create(creation) => new.push((entry, creation)),
            Fate::Link | Fate::Wait => held.extend(&entry.belongings.legacy),
            Fate::Present | Fate::Deleted | Fate::Refuse(_) => {}
        }
    }
    if new.is_empty() && held.is_empty() {
        return Ok(());
    }
    let mut tx = app.db.begin().await?;
    for record in held {
        offer_to_holder(app, &mut tx, record).await?;
    }
    create(app, &mut tx, &new).await?;
    Ok(tx.commit().await?)
}

/// Whoever has the address keeps their password and names, and gets at most the record.
async fn offer_to_holder(app: &App, tx: &mut Tx, record: &Record) -> Result<()> {
    let holder = users::lock_by_email(tx, &record.email).await?;
    records::delete_waiting(tx, &record.email).await?;
    records::insert(tx, &[(None, record)]).await?;
    match holder {
        Some(mut holder) => legacy::bind(app, tx, &mut holder).await.map(drop),
        None => Ok(()),
    }
}

async fn create(app: &App, tx: &mut Tx, new: &[(&Entry, &Creation)]) -> Result<()> {
    let accounts = new.iter().map(|(entry, creation)| NewAccount {
        account: &entry.account,
        id: creation.id,
        login_key: entry.login_key.as_deref().filter(|_| creation.keeps_login_name),
        billed_since: entry.belongings.promotions.first().map(|grant| grant.applied_at),
    });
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
        match (entry.account.legacy_user_id, entry.is_export) {
            (Some(_), _) => filed.push((Some(id), record)),
            // It was waiting for this user to prove the mailbox, and still is.
            (None, true) => filed.push((None, record)),
            (None, false) => {
                filed.push((Some(id), record));
                unnumbered.push(id);
            }
        }
    }
    records::insert(tx, &filed).await?;
    records::number_by_own_id(tx, &unnumbered).await?;
    belongings::store(app, tx, &owned).await
}
