//! What an import tells the operator: counts, and remarks on single rows.

use std::collections::{BTreeMap, BTreeSet};

use super::brought::Part;
use super::entry::{Entry, Unfit};
use super::ledgers::Mismatch;
use super::merge::Merge;
use super::plan::{Fate, Plan};
use crate::domain::{Email, GroupName, PublicId};
use crate::flows::records::legacy::Renumbered;
use crate::user_file::{Loss, Place};

/// Of each list, so that a large file needs no more memory than a small one.
const MOST_LISTED: usize = 200;
const MOST_EXAMPLES: usize = 20;

#[derive(Default)]
pub struct Summary {
    pub created: u64,
    /// Of those created, like the four after it.
    pub without_password: u64,
    pub weak_hashes: u64,
    pub unverified: u64,
    pub with_authenticator: u64,
    pub with_provider: u64,
    /// Of those created, by the column that bars them.
    pub deactivated: BTreeMap<String, u64>,
    pub linked: u64,
    pub waiting: u64,
    pub present: u64,
    /// Of those present.
    pub updated: u64,
    /// Rows whose changes `--update` would bring.
    pub differing: u64,
    /// Rows with a change that not even `--update` brings.
    pub conflicting: u64,
    pub deleted: u64,
    pub without_address: u64,
    pub refused: u64,
    /// From the lines that hold nothing else.
    pub credit_entries: u64,
    pub joined: BTreeMap<GroupName, u64>,
    pub losses: BTreeMap<Loss, u64>,
    /// The first who come in.
    pub examples: Vec<Example>,
    /// The first rows that do not, and why.
    pub left_out: Vec<(Place, String)>,
}

pub struct Example {
    pub email: Email,
    pub hash: Option<&'static str>,
    pub is_verified: bool,
    pub is_active: bool,
    pub has_authenticator: bool,
    pub providers: Vec<String>,
    pub groups: Vec<String>,
}

pub enum Remark {
    Refused(Place, String),
    /// The row is sound, and is no user that we could have.
    LeftBehind(Place, String),
    /// The row is taken, but not quite as it stood.
    Changed(Place, String),
    Renumbered(Renumbered),
    /// An organization has come in with some of its members, but with none of its owners.
    Ownerless(PublicId),
    Balance(Mismatch),
}

impl Summary {
    pub(super) fn add(&mut self, place: Place, entry: &Entry, plan: Plan) -> Vec<Remark> {
        let (email, findings) = (&entry.account.email, &entry.findings);
        let (mut remarks, mut changes) = (Vec::new(), Vec::new());
        let mut is_new = false;
        match plan.fate {
            Fate::Create(creation) => {
                self.create(entry);
                (changes, is_new) = (creation.changes(entry), true);
            }
            Fate::Refuse(why) => remarks.push(self.refuse(place, why)),
            Fate::Moved(why) => {
                self.differing += 1;
                remarks.push(self.refuse(place, why));
            }
            Fate::Link | Fate::Wait => {
                self.meet(entry, matches!(plan.fate, Fate::Link));
                is_new = true;
            }
            Fate::Present(_) => {
                self.present += 1;
                changes.extend(findings.second_step.iter().map(|step| {
                    format!("{email} came in earlier, without the second step in {}", step.name)
                }));
                changes.extend(plan.merge.iter().flat_map(|merge| self.merge(entry, merge)));
            }
            Fate::Deleted => self.deleted += 1,
        }
        if is_new || plan.merge.is_some() {
            findings.losses.iter().for_each(|loss| count(&mut self.losses, loss));
        }
        let is_barred = plan.merge.is_some_and(|merge| merge.taken.contains(&Part::Barred));
        changes.extend(plan.left_active.filter(|_| !is_barred).map(|account| {
            format!(
                "{email} is inactive in the file, but already has an account, which is left as it \
                 is; `vestibule user deactivate {account}` shuts it out"
            )
        }));
        changes.extend(findings.warning.clone());
        remarks.extend(changes.into_iter().map(|how| Remark::Changed(place, how)));
        remarks
    }

    pub(super) fn leave(&mut self, place: Place, unfit: Unfit) -> Remark {
        match unfit {
            Unfit::Refused(why) => self.refuse(place, why),
            Unfit::AddressMissing(name) => {
                self.without_address += 1;
                self.refuse(
                    place,
                    format!(
                        "email is missing{}",
                        name.map(|it| format!(" for {it}")).unwrap_or_default()
                    ),
                )
            }
            Unfit::HasNoAddress { name, .. } => {
                self.without_address += 1;
                let why = format!("{} has no address", name.as_deref().unwrap_or("it"));
                self.leave_out(place, &why);
                Remark::LeftBehind(place, why)
            }
        }
    }

    fn refuse(&mut self, place: Place, why: String) -> Remark {
        self.refused += 1;
        self.leave_out(place, &why);
        Remark::Refused(place, why)
    }

    fn leave_out(&mut self, place: Place, why: &str) {
        if self.left_out.len() < MOST_EXAMPLES {
            self.left_out.push((place, why.into()));
        }
    }

    fn create(&mut self, Entry { account, belongings, findings, .. }: &Entry) {
        self.created += 1;
        self.without_password += u64::from(account.password_hash.is_none());
        self.weak_hashes += u64::from(findings.has_weak_hash);
        self.unverified += u64::from(account.verified_at.is_none());
        self.with_authenticator += u64::from(belongings.authenticator.is_some());
        self.with_provider += u64::from(!belongings.identities.is_empty());
        if account.deactivated_at.is_some() {
            let column = findings.bar.as_ref().map_or("`deactivated_at`", |(_, column)| column);
            count(&mut self.deactivated, &column.into());
        }
        belongings.groups.iter().for_each(|it| count(&mut self.joined, &it.group_name));
        if self.examples.len() < MOST_EXAMPLES {
            self.examples.push(Example {
                email: account.email.clone(),
                hash: findings.hash_kind,
                is_verified: account.verified_at.is_some(),
                is_active: account.deactivated_at.is_none(),
                has_authenticator: belongings.authenticator.is_some(),
                providers: belongings.identities.iter().map(|it| it.provider.clone()).collect(),
                groups: belongings.groups.iter().map(|it| it.group_name.to_string()).collect(),
            });
        }
    }

    /// The address has an account already.
    fn meet(&mut self, Entry { account, belongings, .. }: &Entry, is_linked: bool) {
        let mut lose = |what: &str, why| count(&mut self.losses, &Loss { what: what.into(), why });
        let has_way_in = account.password_hash.is_some() || !belongings.identities.is_empty();
        if has_way_in || belongings.authenticator.is_some() {
            lose("ways to sign in", "the address has an account here, which keeps its own");
        }
        if is_linked {
            self.linked += 1;
            return belongings.groups.iter().for_each(|it| count(&mut self.joined, &it.group_name));
        }
        if !belongings.groups.is_empty() {
            lose(
                "groups",
                "the account here is unverified; once it is verified, --update adds them",
            );
        }
        self.waiting += 1;
    }

    fn merge(&mut self, entry: &Entry, merge: &Merge) -> Vec<String> {
        self.updated += u64::from(!merge.taken.is_empty());
        self.differing += u64::from(!merge.pending.is_empty());
        self.conflicting += u64::from(!merge.kept.is_empty());
        merge.joins.iter().for_each(|group| count(&mut self.joined, group));
        let (Entry { account, belongings, .. }, email) = (entry, &entry.account.email);
        let word = |part: &Part| match part {
            Part::Password if account.password_hash.is_none() => "no password".into(),
            Part::Authenticator if belongings.authenticator.is_none() => "no authenticator".into(),
            Part::Barred if account.deactivated_at.is_none() => "no bar".into(),
            part => part.to_string(),
        };
        let say = |(parts, words): (&BTreeSet<Part>, &str)| {
            let parts: Vec<_> = parts.iter().map(word).collect();
            (!parts.is_empty()).then(|| format!("{email} {words}: {}", parts.join(", ")))
        };
        let lists = [
            (&merge.taken, "gets from the file"),
            (&merge.pending, "differs; the file has"),
            (&merge.kept, "stays as it is here, though the file has"),
        ];
        lists.into_iter().filter_map(say).collect()
    }
}

fn count<K: Ord + Clone>(counts: &mut BTreeMap<K, u64>, key: &K) {
    if let Some(count) = counts.get_mut(key) {
        *count += 1;
    } else if counts.len() < MOST_LISTED {
        counts.insert(key.clone(), 1);
    }
}
