//! Decides what becomes of each entry. It writes nothing, so it is also the dry run.

use std::collections::HashSet;
use std::hash::{BuildHasher, Hash};

use super::entry::Entry;
use super::known::Known;
use crate::domain::{Email, Timestamp, UserId};
use crate::flows::prelude::*;
use crate::flows::records::legacy::Tombstone;
use crate::store::accounts::legacy::Record;
use crate::user_file::{Bar, quote};

pub struct Plan {
    pub fate: Fate,
    /// The entry is barred, but has an active account here under this address.
    pub left_active: Option<Email>,
}

pub enum Fate {
    Create(Creation),
    /// A verified user has the address, and gets the legacy record.
    Link,
    /// An unverified account has the address. The record waits for proof of the mailbox.
    Wait,
    /// Imported before.
    Present,
    /// Imported before, and deleted since.
    Deleted,
    Refuse(String),
}

pub struct Creation {
    /// The id that an exported user had, if it is free.
    pub id: Option<UserId>,
    pub keeps_login_name: bool,
    /// A record was left waiting by an account that has since gone.
    pub replaces_record: bool,
}

impl Creation {
    /// How the user will differ from the entry.
    pub fn changes(&self, entry: &Entry) -> Vec<String> {
        let name = entry.account.login_name.as_ref().filter(|_| !self.keeps_login_name);
        let name = name.map(|name| {
            format!("the login name {} is taken, so this user signs in by address", quote(name))
        });
        let id = entry.account.id.filter(|_| self.id.is_none());
        let id = id.map(|id| format!("id {} has been used here, so this user gets another", id.0));
        let bar = entry.findings.bar.as_ref().and_then(|(bar, _)| {
            let Bar::Until(end) = bar else { return None };
            Some(format!(
                "{} is barred until {}, and stays deactivated until `vestibule user activate`",
                entry.account.email,
                end.to_iso_seconds()
            ))
        });
        name.into_iter().chain(id).chain(bar).collect()
    }
}

pub struct Planner {
    started: Timestamp,
    /// Hashes of the unique values in the entries planned so far.
    seen: HashSet<u64>,
}

impl Planner {
    pub fn new(started: Timestamp) -> Self {
        Self { started, seen: HashSet::new() }
    }

    pub async fn plan(&mut self, app: &App, entries: &[Entry]) -> Result<Vec<Plan>> {
        let mut conn = app.db.read().await?;
        let known = Known::of(app, &mut conn, entries).await?;
        let mut plans = Vec::new();
        for entry in entries {
            let email = &entry.account.email;
            let fate = match &entry.belongings.legacy {
                _ if self.repeats("email", email) => repeated(email),
                Some(record) if !entry.is_export => self.legacy_user(&known, entry, record),
                _ => self.exported_user(app, &mut conn, &known, entry).await?,
            };
            plans.push(Plan { left_active: left_active(&known, entry, &fate), fate });
        }
        Ok(plans)
    }

    fn legacy_user(&mut self, known: &Known<'_>, entry: &Entry, record: &Record) -> Fate {
        let email = &record.email;
        if known.is_buried(&Tombstone::Address(email)) {
            return Fate::Deleted;
        }
        let filed = known.records.get(email);
        if let Some(filed) = filed {
            match (&filed.source_id, &record.source_id) {
                _ if filed.imported_at == self.started => return repeated(email),
                (Some(old), Some(new)) if old != new => {
                    return Fate::Refuse(format!("{email} was imported with id {}", quote(old)));
                }
                _ if filed.user_id.is_some() => return Fate::Present,
                _ => {}
            }
        }
        if let Some(column) = &entry.findings.second_step {
            return Fate::Refuse(format!(
                "{column} gives {email} a second step, which cannot be imported. To let them in \
                 with one step, use --ignore-column"
            ));
        }
        if let Some(why) = self.id_conflict(known, record) {
            return Fate::Refuse(why);
        }
        match known.holders.get(email) {
            None => self.create(known, entry, filed.is_some()),
            Some(holder) if holder.legacy_user_id.is_some() => {
                Fate::Refuse(format!("{email} belongs to a user who has another legacy record"))
            }
            Some(holder) if holder.verified_at.is_some() => Fate::Link,
            Some(_) => Fate::Wait,
        }
    }

    async fn exported_user(
        &mut self,
        app: &App,
        conn: &mut Conn,
        known: &Known<'_>,
        entry: &Entry,
    ) -> Result<Fate> {
        let Entry { account, belongings, .. } = entry;
        let record = belongings.legacy.as_ref();
        if known.uuids.contains(&account.uuid) {
            return Ok(Fate::Present);
        }
        let old_address = record.map(|record| Tombstone::Address(&record.email));
        let mut names = old_address.into_iter().chain([Tombstone::Uuid(account.uuid)]);
        if names.any(|name| known.is_buried(&name)) {
            return Ok(Fate::Deleted);
        }
        let conflict = if known.holders.contains_key(&account.email) {
            Some(format!("{} belongs to another user", account.email))
        } else if self.repeats("uuid", account.uuid) {
            Some(format!("uuid {} is also on an earlier row", account.uuid))
        } else if let Some(Record { email, .. }) = record
            && (known.records.contains_key(email) || self.repeats("old email", email))
        {
            Some(format!("the legacy record of {email} is here already"))
        } else if let Some(why) = record.and_then(|record| self.id_conflict(known, record)) {
            Some(why)
        } else if let Some(claim) = belongings.claims().find(|claim| self.repeats("claim", claim)) {
            Some(claim.refusal())
        } else {
            belongings.conflict(app, conn).await?
        };
        Ok(conflict.map_or_else(|| self.create(known, entry, false), Fate::Refuse))
    }

    /// One id with two addresses may be one person or two, and we cannot tell which.
    fn id_conflict(&mut self, known: &Known<'_>, record: &Record) -> Option<String> {
        let id = record.source_id.as_ref()?;
        let is_taken = known.source_ids.get(id).is_some_and(|email| *email != record.email)
            || known.is_buried(&Tombstone::SourceId(id))
            || self.repeats("source id", id);
        is_taken.then(|| format!("id {} has already come with another address", quote(id)))
    }

    fn create(&mut self, known: &Known<'_>, entry: &Entry, replaces_record: bool) -> Fate {
        // An id is never reused, even if its user has gone.
        let id = entry.account.id.filter(|id| id.0 > known.last_id.0 && !self.repeats("id", id));
        let keeps_login_name = (entry.login_key.as_ref())
            .is_some_and(|key| !known.login_keys.contains(key) && !self.repeats("login", key));
        Fate::Create(Creation { id, keeps_login_name, replaces_record })
    }

    /// Notes a value, and tells whether it was noted before.
    fn repeats(&mut self, kind: &str, value: impl Hash) -> bool {
        let hash = self.seen.hasher().hash_one((kind, value));
        !self.seen.insert(hash)
    }
}

fn left_active(known: &Known<'_>, entry: &Entry, fate: &Fate) -> Option<Email> {
    let email = entry.account.deactivated_at.and(Some(&entry.account.email))?;
    let found = match fate {
        Fate::Present if entry.is_export => known.active_by_uuid.get(&entry.account.uuid),
        Fate::Present => known.active_by_record.get(email),
        Fate::Link | Fate::Wait | Fate::Deleted | Fate::Refuse(_) => {
            known.holders.get(email).filter(|own| own.deactivated_at.is_none()).and(Some(email))
        }
        Fate::Create(_) => None,
    };
    found.cloned()
}

fn repeated(email: &Email) -> Fate {
    Fate::Refuse(format!("{email} is also on an earlier row"))
}
