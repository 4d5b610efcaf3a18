//! What the database already holds of a batch, fetched in a few statements.

use std::collections::{HashMap, HashSet};

use super::brought::Brought;
use super::entry::Entry;
use crate::domain::{Email, PublicId, UserId};
use crate::flows::prelude::*;
use crate::flows::records::legacy::Tombstone;
use crate::store::accounts::legacy::{self, Filed};
use crate::store::transfer::{self, Holder};

pub struct Known<'a> {
    app: &'a App,
    pub holders: HashMap<Email, Holder>,
    pub records: HashMap<Email, Filed>,
    pub source_ids: HashMap<String, Filed>,
    pub login_keys: HashSet<String>,
    pub uuids: HashSet<PublicId>,
    pub last_id: UserId,
    tombstones: HashSet<String>,
    /// The present address of each active user whom a row bars, by the old address or the UUID.
    pub active_by_record: HashMap<Email, Email>,
    pub active_by_uuid: HashMap<PublicId, Email>,
}

impl<'a> Known<'a> {
    pub async fn of(app: &'a App, conn: &mut Conn, entries: &[Entry]) -> Result<Self> {
        let records = || entries.iter().filter_map(|entry| entry.belongings.legacy.as_ref());
        let exported = entries.iter().filter(|entry| entry.is_export());
        let uuids: Vec<_> = exported.map(|entry| entry.account.uuid).collect();
        let emails = sorted(entries.iter().map(|entry| &entry.account.email), |it| it.as_str());
        let keys = sorted(entries.iter().filter_map(|entry| entry.login_key.as_ref()), |it| it);
        let old_emails = sorted(records().map(|record| &record.email), |it| it.as_str());
        let old_ids = sorted(entries.iter().filter_map(Entry::source_id), |it| it);
        let names = uuids.iter().copied().map(Tombstone::Uuid);
        let names = names.chain(records().flat_map(Tombstone::of_record));
        let names: Vec<_> = names.map(|name| name.digest(app)).collect();
        let barred = || entries.iter().filter(|entry| entry.account.deactivated_at.is_some());
        let barred_emails: Vec<_> = barred().map(|entry| &entry.account.email).collect();
        let barred_uuids: Vec<_> = barred().map(|entry| entry.account.uuid).collect();

        let by_record = legacy::active_users(conn, &barred_emails).await?.into_iter();
        let by_uuid = transfer::active_users(conn, &barred_uuids).await?.into_iter();
        let holders = transfer::holders(conn, &emails).await?.into_iter();
        let filed = legacy::by_email(conn, &old_emails).await?.into_iter();
        let by_id = legacy::by_source_id(conn, &old_ids).await?.into_iter();
        Ok(Self {
            app,
            holders: holders.map(|holder| (holder.email.clone(), holder)).collect(),
            records: filed.map(|filed| (filed.record.email.clone(), filed)).collect(),
            source_ids: by_id
                .filter_map(|filed| Some((filed.record.source_id.clone()?, filed)))
                .collect(),
            login_keys: set(transfer::taken_login_keys(conn, &keys).await?),
            uuids: set(transfer::taken_uuids(conn, &uuids).await?),
            active_by_record: by_record.collect(),
            active_by_uuid: by_uuid.collect(),
            last_id: transfer::last_id(conn).await?,
            // Read last, so that a user who is deleted meanwhile is seen one way or the other.
            tombstones: set(legacy::tombstones(conn, &names).await?),
        })
    }

    pub fn is_buried(&self, name: &Tombstone<'_>) -> bool {
        !self.tombstones.is_empty() && self.tombstones.contains(&name.digest(self.app).0)
    }
}

/// The present address of each active user who came from `system` with one of these ids.
pub async fn open_accounts(
    app: &App,
    system: Option<&str>,
    ids: &[&String],
) -> Result<HashMap<String, Email>> {
    let mut conn = app.db.read().await?;
    let mut filed = legacy::by_source_id(&mut conn, ids).await?;
    filed.retain(|it| {
        Brought::read(it.trace.brought.as_deref()).is_some_and(|it| it.system.as_deref() == system)
    });
    let old: Vec<_> = filed.iter().map(|it| &it.record.email).collect();
    let mut active: HashMap<_, _> =
        legacy::active_users(&mut conn, &old).await?.into_iter().collect();
    Ok(filed
        .into_iter()
        .filter_map(|it| it.record.source_id.zip(active.remove(&it.record.email)))
        .collect())
}

/// In this order, each page of an index is read once.
fn sorted<'a, T>(keys: impl Iterator<Item = &'a T>, text: impl Fn(&'a T) -> &'a str) -> Vec<&'a T> {
    let mut keys = Vec::from_iter(keys);
    keys.sort_unstable_by_key(|key| text(key));
    keys
}

fn set<T: Eq + std::hash::Hash>(rows: Vec<(T,)>) -> HashSet<T> {
    rows.into_iter().map(|(value,)| value).collect()
}
