//! The systems whose exports we know. A reader only says what its system's records mean: what
//! becomes of a user is decided elsewhere, alike for all.

mod aspnet;
mod auth0;
mod auth0_hashes;
mod authelia;
mod clerk;
mod django;
mod firebase;
mod htpasswd;
mod keycloak;
mod supabase;
mod wordpress;

use anyhow::Result;

use super::Options;
use super::containers::{Again, Hints, Kind};
use super::node::Members;
use super::record::{EXPORT_MARK, Read, Reader, Record};

pub const SYSTEMS: [&System; 10] = [
    &auth0::SYSTEM,
    &firebase::SYSTEM,
    &keycloak::SYSTEM,
    &supabase::SYSTEM,
    &clerk::SYSTEM,
    &django::SYSTEM,
    &wordpress::SYSTEM,
    &aspnet::SYSTEM,
    &authelia::SYSTEM,
    &htpasswd::SYSTEM,
];

pub struct System {
    /// As `--format` takes it. It is stored, so it is never respelled.
    pub name: &'static str,
    pub title: &'static str,
    /// Its passwords may follow its users, in a later run.
    pub has_late_passwords: bool,
    /// What bears on who may sign in, and is in no such file.
    pub(super) lacks: Option<&'static str>,
    /// A kind of file that only this system writes.
    container: Option<Kind>,
    /// Whether an item is surely this system's.
    fits: fn(&Members) -> bool,
    pub(super) open: fn(&Setup<'_>) -> Result<Box<dyn Reader>>,
}

impl System {
    const fn new(name: &'static str, title: &'static str) -> Self {
        let open = |_: &Setup<'_>| reader(|_| Ok(()));
        Self {
            name,
            title,
            has_late_passwords: false,
            lacks: None,
            container: None,
            fits: |_| false,
            open,
        }
    }

    pub(super) fn recognise(kind: Kind, first: &[&Members]) -> Option<&'static Self> {
        let mut foreign = first.iter().filter(|members| !members.has(EXPORT_MARK));
        let by_kind = SYSTEMS.into_iter().find(|system| system.container == Some(kind));
        by_kind.or_else(|| {
            foreign.find_map(|members| SYSTEMS.into_iter().find(|system| (system.fits)(members)))
        })
    }
}

/// `named` is the system that the operator says it is.
pub fn hints(named: Option<&System>) -> Hints {
    Hints {
        kind: named.and_then(|system| system.container),
        is_headless_row: firebase::is_row,
        headless_columns: firebase::COLUMNS,
        // Keycloak's reader and Django's use `Setup::again`.
        is_read_twice: |head| {
            head.contains("\"realm\"")
                || (head.contains("\"model\"") && head.contains("\"fields\""))
        },
    }
}

pub struct Setup<'a> {
    pub options: &'a Options,
    /// The file's first few items.
    pub first: &'a [&'a Members],
    pub again: Option<&'a Again>,
}

fn reader(read: impl FnMut(&mut Record<'_>) -> Read + 'static) -> Result<Box<dyn Reader>> {
    Ok(Box::new(read))
}

fn has_any(members: &Members, names: &str) -> bool {
    names.split(' ').any(|name| members.has(name))
}

/// One such name may be chance, and one of them may be damaged.
fn has_two(members: &Members, names: &str) -> bool {
    names.split(' ').filter(|name| members.has(name)).count() >= 2
}

mod prelude {
    pub(super) use anyhow::{Context, Result};

    pub(super) use super::{Setup, System, has_any, has_two, reader};
    pub(super) use crate::user_file::containers::Kind;
    pub(super) use crate::user_file::node::{Members, Node};
    pub(super) use crate::user_file::record::{Read, Reader, Record, Stop};
    pub(super) use crate::user_file::signs::Sign;
    pub(super) use crate::user_file::{Column, quote};
}
