//! What an import said of a user. It is kept with their record, so that a later one can tell a
//! change in the file from one made here.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use serde::{Deserialize, Serialize};

use crate::domain::{GroupName, Timestamp};
use crate::flows::prelude::*;
use crate::flows::records::legacy;
use crate::store::accounts::legacy::Record;

/// What can change on its own.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Part {
    Address,
    Password,
    Authenticator,
    Verified,
    Barred,
    Names,
    Login,
    Discount,
    Exemption,
    Identities,
    Groups,
}

impl fmt::Display for Part {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Address => "address",
            Self::Password => "password",
            Self::Authenticator => "authenticator",
            Self::Verified => "verification",
            Self::Barred => "bar",
            Self::Names => "name",
            Self::Login => "login name",
            Self::Discount => "discount",
            Self::Exemption => "exemption",
            Self::Identities => "providers",
            Self::Groups => "groups",
        })
    }
}

/// Stands for a value, and tells nothing of it. It is empty where there is none.
pub type Print = String;

pub fn print(app: &App, value: Option<impl Serialize>) -> Print {
    let text = value.and_then(|value| serde_json::to_string(&value).ok());
    text.map(|text| app.vault.lasting_digest("import", &[&text]).0[..10].into()).unwrap_or_default()
}

pub fn names(app: &App, display: &str, first: &Option<String>, last: &Option<String>) -> Print {
    print(app, Some((display, first, last)))
}

pub fn identity(app: &App, provider: &str, subject: &str) -> Print {
    print(app, Some((provider, subject)))
}

pub fn exemption(app: &App, from: Option<Timestamp>, until: Option<Timestamp>) -> Print {
    print(app, (from.is_some() || until.is_some()).then_some((from, until)))
}

pub fn discount(app: &App, record: &Record) -> Print {
    print(app, legacy::offer(record).and_then(|offer| offer.import_key))
}

pub fn flag(is_set: bool) -> Print {
    if is_set { "1".into() } else { Print::new() }
}

/// It is stored in this shape.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Brought {
    /// None for a file with our own columns.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub system: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub created: Option<Timestamp>,
    #[serde(skip_serializing_if = "BTreeSet::is_empty")]
    pub groups: BTreeSet<GroupName>,
    #[serde(skip_serializing_if = "BTreeSet::is_empty")]
    pub identities: BTreeSet<Print>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ban: Option<Ban>,
    parts: BTreeMap<Part, Print>,
}

/// Only the column that set a ban lifts it, and only while it is the one that holds.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Ban {
    /// None if that is not known.
    pub column: Option<String>,
    pub at: Timestamp,
}

impl Brought {
    pub fn read(stored: Option<&str>) -> Option<Self> {
        serde_json::from_str(stored?).ok()
    }

    pub fn stored(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }

    pub fn get(&self, part: Part) -> &str {
        self.parts.get(&part).map_or("", String::as_str)
    }

    pub fn set(&mut self, part: Part, print: Print) {
        if print.is_empty() {
            self.parts.remove(&part);
        } else {
            self.parts.insert(part, print);
        }
    }
}

/// What one row says. A file that lacks a column does not say that the user has no such thing.
pub struct Said {
    pub brought: Brought,
    /// With `Identities` and `Groups`, the row lists all of them.
    pub parts: Vec<Part>,
    /// It has the user in a group that would make an admin, which is neither given nor taken.
    pub withholds_admins: bool,
    pub has_late_password: bool,
    /// The columns that could bar the user.
    pub bar_columns: Vec<String>,
}

impl Said {
    /// Whether it says nothing that `before` did not.
    pub fn repeats(&self, before: &Brought) -> bool {
        let now = &self.brought;
        now.identities.is_subset(&before.identities)
            && now.groups.is_subset(&before.groups)
            && now.ban.is_some() == before.ban.is_some()
            && self.parts.iter().all(|part| match part {
                Part::Identities => now.identities == before.identities,
                Part::Groups => now.groups == before.groups,
                _ => now.get(*part) == before.get(*part),
            })
    }

    /// Whether an id that came with another address is still one person's. Two systems, or two
    /// sites, each have a user 1.
    pub fn is_same_person(&self, id: &str, before: Option<&Brought>) -> bool {
        let (now, is_unique) = (&self.brought, id.len() >= 16);
        before.map_or(is_unique, |before| {
            let password = now.get(Part::Password);
            // Many share a day, or an hour.
            let is_exact = now.created.is_some_and(|at| at.0 % 3_600_000 != 0);
            now.system == before.system
                && (is_unique
                    || (is_exact && now.created == before.created)
                    || (!password.is_empty() && password == before.get(Part::Password)))
        })
    }
}
