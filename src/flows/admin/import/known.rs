//! What the database already holds of a batch, fetched in a few statements.

use std::collections::{HashMap, HashSet};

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
    /// The address on the record that has each id.
    pub source_ids: HashMap<String, Email>,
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
        let exported = entries.iter().filter(|entry| entry.is_export);
        let uuids: Vec<_> = exported.map(|entry| entry.account.uuid).collect();
        let emails: Vec<_> = entries.iter().map(|entry| &entry.account.email).collect();
        let keys: Vec<_> = entries.iter().filter_map(|entry| entry.login_key.as_ref()).collect();
        let old_emails: Vec<_> = records().map(|record| &record.email).collect();
        let old_ids: Vec<_> = records().filter_map(|record| record.source_id.as_ref()).collect();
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
        Ok(Self {
            app,
            holders: holders.map(|holder| (holder.email.clone(), holder)).collect(),
            records: filed.map(|filed| (filed.email.clone(), filed)).collect(),
            source_ids: legacy::by_source_id(conn, &old_ids).await?.into_iter().collect(),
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

fn set<T: Eq + std::hash::Hash>(rows: Vec<(T,)>) -> HashSet<T> {
    rows.into_iter().map(|(value,)| value).collect()
}
