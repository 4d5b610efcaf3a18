//! Decides what becomes of each entry. It writes nothing, so it is also the dry run.

use std::collections::HashSet;
use std::hash::{BuildHasher, Hash};

use super::Options;
use super::brought::{Brought, Said};
use super::entry::Entry;
use super::known::Known;
use super::merge::{self, Merge, Scope};
use crate::domain::{Email, Timestamp, UserId};
use crate::flows::prelude::*;
use crate::flows::records::factors::authenticator;
use crate::flows::records::legacy::Tombstone;
use crate::store::accounts::legacy::{Filed, Record};
use crate::user_file::{Bar, quote};

pub struct Plan {
    pub fate: Fate,
    /// How the row differs from what came in earlier, if it does.
    pub merge: Option<Box<Merge>>,
    /// The entry is barred, but has an active account here under this address.
    pub left_active: Option<Email>,
}

pub enum Fate {
    Create(Creation),
    /// A verified user has the address, and gets the legacy record.
    Link,
    /// An unverified account has the address. The record waits for proof of the mailbox.
    Wait,
    /// Imported before. This is the user, unless the entry is from an export.
    Present(Option<UserId>),
    /// Imported before under another address, and refused for want of `--update`.
    Moved(String),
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
        let step = entry.findings.second_step.as_ref().map(|step| {
            format!("{} comes in without the second step in {}", entry.account.email, step.name)
        });
        name.into_iter().chain(id).chain(bar).chain(step).collect()
    }
}

pub struct Planner<'a> {
    options: &'a Options,
    started: Timestamp,
    /// Hashes of the unique values in the entries planned so far.
    seen: HashSet<u64>,
}

impl<'a> Planner<'a> {
    pub fn new(options: &'a Options, started: Timestamp) -> Self {
        Self { options, started, seen: HashSet::new() }
    }

    pub fn scope(&self) -> Scope {
        if self.options.update { Scope::All } else { Scope::Late }
    }

    pub async fn plan(&mut self, app: &App, entries: &mut [Entry]) -> Result<Vec<Plan>> {
        let mut conn = app.db.read().await?;
        let known = Known::of(app, &mut conn, entries).await?;
        let mut plans = Vec::with_capacity(entries.len());
        for entry in entries {
            if has_foreign_id(&known, entry) {
                entry.give_up_id();
            }
            let (entry, email, mut merge) = (&*entry, &entry.account.email, None);
            let fate = match (&entry.belongings.legacy, &entry.said) {
                _ if self.repeats("email", email) => repeated(email),
                (Some(record), Some(said)) => match self.earlier(&known, record, said) {
                    Ok(Some(filed)) => {
                        let found = self.compare(app, &mut conn, (entry, said), filed).await?;
                        let fate = self.returner(&mut conn, entry, filed, found.as_ref()).await?;
                        merge = found.filter(|_| matches!(fate, Fate::Present(_))).map(Box::new);
                        fate
                    }
                    Ok(None) => self.newcomer(&mut conn, &known, entry, record).await?,
                    Err(fate) => fate,
                },
                _ => self.exported_user(app, &mut conn, &known, entry).await?,
            };
            plans.push(Plan { left_active: left_active(&known, entry, &fate), fate, merge });
        }
        Ok(plans)
    }

    /// The record of the user as whom a row came in before. An error is its fate if it has none now.
    fn earlier<'k>(
        &self,
        known: &'k Known<'_>,
        record: &Record,
        said: &Said,
    ) -> Result<Option<&'k Filed>, Fate> {
        let email = &record.email;
        if known.is_buried(&Tombstone::Address(email)) {
            return Err(Fate::Deleted);
        }
        if let Some(filed) = known.records.get(email) {
            return match (&filed.record.source_id, &record.source_id) {
                _ if filed.record.imported_at == self.started => Err(repeated(email)),
                (Some(old), Some(new)) if old != new => Err(Fate::Refuse(format!(
                    "{email} was imported with id {}; if this is the same person, --update with \
                         --ignore-column id follows the address",
                    quote(old)
                ))),
                _ => Ok(filed.user_id.and(Some(filed))),
            };
        }
        let Some((id, filed)) =
            record.source_id.as_ref().and_then(|id| known.source_ids.get_key_value(id))
        else {
            return Ok(None);
        };
        let has_moved = filed.user_id.is_some()
            && filed.record.imported_at != self.started
            && said.is_same_person(id, Brought::read(filed.trace.brought.as_deref()).as_ref());
        match (has_moved, self.options.update) {
            (false, _) => Ok(None),
            (true, true) => Ok(Some(filed)),
            (true, false) => Err(Fate::Moved(format!(
                "{}; --update moves that user to {email}",
                id_is_taken(id)
            ))),
        }
    }

    async fn compare(
        &self,
        app: &App,
        conn: &mut Conn,
        row: (&Entry, &Said),
        filed: &Filed,
    ) -> Result<Option<Merge>> {
        let is_same = filed.record.email == row.0.account.email
            && Brought::read(filed.trace.brought.as_deref())
                .is_some_and(|before| row.1.repeats(&before));
        let Some(id) = filed.user_id.filter(|_| !is_same) else { return Ok(None) };
        let Some(found) = users::find(conn, id).await? else { return Ok(None) };
        merge::compare(app, conn, row, (filed, &found), self.scope()).await.map(Some)
    }

    /// Someone who turned a second step on since the rehearsal must not be finished without it.
    async fn returner(
        &self,
        conn: &mut Conn,
        entry: &Entry,
        filed: &Filed,
        merge: Option<&Merge>,
    ) -> Result<Fate> {
        let is_changing = self.options.update || merge.is_some_and(|it| !it.taken.is_empty());
        Ok(match self.lost_step(entry).zip(filed.user_id) {
            Some((why, id)) if is_changing && !authenticator::is_on(conn, id).await? => {
                Fate::Refuse(why)
            }
            _ => Fate::Present(filed.user_id),
        })
    }

    async fn newcomer(
        &mut self,
        conn: &mut Conn,
        known: &Known<'_>,
        entry: &Entry,
        record: &Record,
    ) -> Result<Fate> {
        let email = &record.email;
        if let Some(why) = self.lost_step(entry).or_else(|| self.id_conflict(known, record)) {
            return Ok(Fate::Refuse(why));
        }
        Ok(match known.holders.get(email) {
            Some(holder) if holder.legacy_user_id.is_some() => {
                Fate::Refuse(format!("{email} belongs to a user who has another legacy record"))
            }
            Some(holder) if holder.verified_at.is_some() => Fate::Link,
            Some(_) => Fate::Wait,
            None => match self.taken_claim(conn, entry).await? {
                Some(why) => Fate::Refuse(why),
                None => self.create(known, entry, known.records.contains_key(email)),
            },
        })
    }

    /// Why the entry must not be let in with one step.
    fn lost_step(&self, entry: &Entry) -> Option<String> {
        let step =
            entry.findings.second_step.as_ref().filter(|_| !self.options.without_second_step)?;
        Some(format!(
            "{} gives {} a second step, which {}. To let them in with one step, use --without-second-step",
            step.name, entry.account.email, step.why
        ))
    }

    async fn taken_claim(&mut self, conn: &mut Conn, entry: &Entry) -> Result<Option<String>> {
        for claim in entry.belongings.claims() {
            if self.repeats("claim", &claim) || claim.is_taken(conn).await? {
                return Ok(Some(claim.refusal()));
            }
        }
        Ok(None)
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
            return Ok(Fate::Present(None));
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
        } else if let Some(why) = belongings.conflict(app, conn).await? {
            Some(why)
        } else {
            self.taken_claim(conn, entry).await?
        };
        Ok(conflict.map_or_else(|| self.create(known, entry, false), Fate::Refuse))
    }

    /// One id with two addresses may be one person or two, and we cannot tell which.
    fn id_conflict(&mut self, known: &Known<'_>, record: &Record) -> Option<String> {
        let id = record.source_id.as_ref()?;
        let is_taken =
            known.source_ids.get(id).is_some_and(|filed| filed.record.email != record.email)
                || known.is_buried(&Tombstone::SourceId(id))
                || self.repeats("source id", id);
        is_taken.then(|| id_is_taken(id))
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
        Fate::Present(_) if entry.is_export() => known.active_by_uuid.get(&entry.account.uuid),
        Fate::Present(_) => known.active_by_record.get(email),
        Fate::Link | Fate::Wait | Fate::Deleted | Fate::Refuse(_) | Fate::Moved(_) => {
            known.holders.get(email).filter(|own| own.deactivated_at.is_none()).and(Some(email))
        }
        Fate::Create(_) => None,
    };
    found.cloned()
}

/// Whether the entry's id came with a user of another system, and so is surely not theirs.
fn has_foreign_id(known: &Known<'_>, entry: &Entry) -> bool {
    let system = entry.said.as_ref().and_then(|said| said.brought.system.as_ref());
    let filed = entry.source_id().and_then(|id| known.source_ids.get(id));
    let filed = filed.filter(|filed| filed.record.email != entry.account.email);
    let theirs = filed.and_then(|filed| Brought::read(filed.trace.brought.as_deref())?.system);
    system.zip(theirs).is_some_and(|(own, theirs)| *own != theirs)
}

fn id_is_taken(id: &str) -> String {
    format!("id {} has already come with another address", quote(id))
}

fn repeated(email: &Email) -> Fate {
    Fate::Refuse(format!("{email} is also on an earlier row"))
}
