//! Compares a row with what an earlier import said, and with the user as they are now. A part
//! follows the file only if the file changed it and nobody here did.

use std::collections::BTreeSet;

use super::brought::{
    Ban, Brought, Part, Print, Said, discount, exemption, flag, identity, names, print,
};
use super::entry::Entry;
use crate::crypto::is_own_hash;
use crate::domain::{GroupName, Groups, LoginName};
use crate::flows::prelude::*;
use crate::flows::records::factors::authenticator;
use crate::store::accounts::identities;
use crate::store::accounts::legacy::{Filed, Record};
use crate::store::accounts::users::WithPassword;
use crate::store::transfer;

/// Which of the file's changes are wanted.
#[derive(Clone, Copy, PartialEq)]
pub enum Scope {
    All,
    /// Those of a user who was here before the import.
    Groups,
    /// Only a password that an earlier run could not bring.
    Late,
}

#[derive(Default)]
pub struct Merge {
    pub taken: BTreeSet<Part>,
    /// Changed in the file, and not wanted.
    pub pending: BTreeSet<Part>,
    /// Changed in the file, but also here, or in the way of another user.
    pub kept: BTreeSet<Part>,
    pub joins: Vec<GroupName>,
    pub leaves: Vec<GroupName>,
    /// Places in the entry's identities.
    pub links: Vec<usize>,
    /// Providers.
    pub unlinks: Vec<String>,
    /// What is to be kept for the next time.
    pub next: Brought,
    pub is_taken_over: bool,
    pub has_own_password: bool,
}

struct Merging<'a> {
    app: &'a App,
    entry: &'a Entry,
    said: &'a Said,
    user: &'a User,
    scope: Scope,
    /// Whether the row is surely about the person who was imported, and not only their address.
    is_same_person: bool,
    merge: Merge,
}

pub async fn compare(
    app: &App,
    conn: &mut Conn,
    (entry, said): (&Entry, &Said),
    (filed, found): (&Filed, &WithPassword),
    scope: Scope,
) -> Result<Merge> {
    let (user, record) = (&found.user, &filed.record);
    let stored = Brought::read(filed.trace.brought.as_deref());
    let is_taken_over =
        filed.trace.taken_over.is_some() || (stored.is_none() && !is_untouched(user, record));
    // Without an account of the import, an upgraded hash cannot be told from a new password.
    let has_own_password = (stored.is_none()
        && found.password_hash.as_ref().is_some_and(is_own_hash))
        || transfer::has_own_password(conn, user.id).await?;
    let next = stored.unwrap_or_else(|| reckon(app, said, record, found));
    let has_same_id = entry.source_id().is_some() && entry.source_id() == record.source_id.as_ref();
    let is_same_person = next.system == said.brought.system
        && (is_taken_over
            || has_same_id
            || entry.account.verified_at.is_some()
            || !user.is_verified());
    let merge = Merge { next, is_taken_over, has_own_password, ..Merge::default() };
    let mut merging = Merging { app, entry, said, user, scope, is_same_person, merge };
    if !is_taken_over {
        merging.account(conn, record).await?;
        merging.ban();
        merging.identities(conn).await?;
    }
    // Nothing here changes a discount.
    merging.part(Part::Discount, discount(app, record), true);
    merging.part(Part::Exemption, exemption(app, user.exempt_from, user.exempt_until), true);
    merging.groups();
    Ok(merging.merge)
}

/// Whether a user is as an import made them, where that import kept no account of itself.
fn is_untouched(user: &User, record: &Record) -> bool {
    user.updated_at.is_none() && user.verified_at.is_none_or(|at| at == record.imported_at)
}

/// What such an import must have said.
fn reckon(app: &App, said: &Said, record: &Record, found: &WithPassword) -> Brought {
    let (user, mut before) = (&found.user, Brought::default());
    (before.system, before.created) = (said.brought.system.clone(), said.brought.created);
    before.set(Part::Password, print(app, found.password_hash.as_ref()));
    before.set(Part::Verified, flag(user.is_verified()));
    let barred_at = user.deactivated_at.filter(|at| *at == record.imported_at);
    before.ban = barred_at.map(|at| Ban { column: None, at });
    before.set(Part::Names, names(app, &user.display_name, &user.first_name, &user.last_name));
    before.set(Part::Login, print(app, record.username.as_ref()));
    before.set(Part::Discount, discount(app, record));
    before.set(Part::Exemption, exemption(app, record.exempt_from, record.exempt_until));
    before
}

impl Merging<'_> {
    async fn account(&mut self, conn: &mut Conn, record: &Record) -> Result<()> {
        let (app, user, new) = (self.app, self.user, &self.entry.account);
        if new.email != record.email && new.email != user.email {
            // An account that has been proved does not move to an address that has not.
            let may_move = user.email == record.email
                && (new.verified_at.is_some() || !user.is_verified())
                && users::find_by_email(conn, &new.email).await?.is_none();
            self.decide(Part::Address, may_move);
        }
        let has_own_password = self.merge.has_own_password;
        // An upgrade has left no trace of the imported hash.
        self.part(Part::Password, self.merge.next.get(Part::Password).into(), !has_own_password);
        let key = authenticator::key(app, conn, user.id).await?;
        self.part(Part::Authenticator, print(app, key), true);
        if new.verified_at.is_some() {
            // The file vouches for its own address, and for whoever has its own password.
            let is_vouched = !has_own_password && !self.merge.kept.contains(&Part::Address);
            self.part(Part::Verified, flag(user.is_verified()), is_vouched);
        }
        self.part(
            Part::Names,
            names(app, &user.display_name, &user.first_name, &user.last_name),
            true,
        );
        let keys = Vec::from_iter(&self.entry.login_key);
        let own = user.login_name.as_deref().and_then(|name| LoginName::parse(name).ok());
        let is_own = own.map(|name| name.key()) == self.entry.login_key;
        let is_free = is_own || transfer::taken_login_keys(conn, &keys).await?.is_empty();
        self.part(Part::Login, print(app, user.login_name.as_ref()), is_free);
        Ok(())
    }

    fn part(&mut self, part: Part, here: Print, is_possible: bool) {
        let (before, now) = (self.merge.next.get(part), self.said.brought.get(part));
        let is_changed = self.said.parts.contains(&part) && now != before;
        let may_follow = is_possible && here == before;
        if is_changed && (here == now || self.decide(part, may_follow)) {
            self.merge.next.set(part, now.into());
        }
    }

    fn ban(&mut self) {
        let (said, since) = (self.said, self.user.deactivated_at);
        let follows = match (&self.merge.next.ban, &said.brought.ban) {
            // One that was set here first must outlast the file's.
            (None, Some(_)) => since.is_none() && self.decide(Part::Barred, true),
            (Some(Ban { column, at }), None) => {
                let mut columns = said.bar_columns.iter();
                let is_lifted = columns.any(|own| column.as_ref().is_none_or(|it| it == own));
                let holds = since == Some(*at);
                is_lifted && (since.is_none() || self.decide(Part::Barred, holds))
            }
            _ => false,
        };
        if follows {
            self.merge.next.ban = said.brought.ban.clone();
        }
    }

    /// Notes a change in the file, and tells whether it is taken.
    fn decide(&mut self, part: Part, may_follow: bool) -> bool {
        let is_wanted = match self.scope {
            Scope::All => true,
            Scope::Groups => part == Part::Groups,
            Scope::Late => {
                let is_missing = part == Part::Password && self.merge.next.get(part).is_empty();
                let outruns_ban = self.said.brought.ban.is_some() && self.user.is_active();
                is_missing && self.said.has_late_password && !outruns_ban
            }
        };
        let may_follow = may_follow && self.is_same_person;
        let Merge { taken, pending, kept, .. } = &mut self.merge;
        match (may_follow, is_wanted) {
            (false, _) => kept.insert(part),
            (true, false) => pending.insert(part),
            (true, true) => taken.insert(part),
        };
        may_follow && is_wanted
    }

    async fn identities(&mut self, conn: &mut Conn) -> Result<()> {
        let (app, said) = (self.app, self.said);
        let held = identities::of_user(conn, self.user.id).await?;
        let before = self.merge.next.identities.clone();
        let dropped = before.difference(&said.brought.identities);
        for gone in dropped.filter(|_| said.parts.contains(&Part::Identities)) {
            let own = held.iter().find(|it| identity(app, &it.provider, &it.subject) == *gone);
            let is_alone = |provider| held.iter().filter(|it| it.provider == provider).count() == 1;
            if own.is_none_or(|own| self.decide(Part::Identities, is_alone(&*own.provider))) {
                self.merge.unlinks.extend(own.map(|own| own.provider.clone()));
                self.merge.next.identities.remove(gone);
            }
        }
        for (at, new) in self.entry.belongings.identities.iter().enumerate() {
            let known = identity(app, &new.provider, &new.subject);
            if before.contains(&known) {
                continue;
            }
            let owner = identities::owner(conn, &new.provider, &new.subject).await?;
            if owner == Some(self.user.id) || self.decide(Part::Identities, owner.is_none()) {
                self.merge.links.extend(owner.is_none().then_some(at));
                self.merge.next.identities.insert(known);
            }
        }
        Ok(())
    }

    fn groups(&mut self) {
        let (said, own, before) = (self.said, &self.user.groups, self.merge.next.groups.clone());
        let is_listed = said.parts.contains(&Part::Groups);
        let is_withheld =
            |group: &GroupName| said.withholds_admins && *group == GroupName::admins();
        for gone in
            before.difference(&said.brought.groups).filter(|it| is_listed && !is_withheld(it))
        {
            if !own.has(gone) || self.decide(Part::Groups, true) {
                self.merge.leaves.push(gone.clone());
                self.merge.next.groups.remove(gone);
            }
        }
        for new in said.brought.groups.difference(&before) {
            let has_room = own.iter().count() + self.merge.joins.len() < Groups::MOST;
            if own.has(new) || self.decide(Part::Groups, has_room) {
                self.merge.joins.push(new.clone());
                self.merge.next.groups.insert(new.clone());
            }
        }
    }
}
