//! What a file's groups and providers are called here.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::Options;
use crate::domain::GroupName;
use crate::flows::prelude::*;
use crate::user_file::{Identity, Loss, quote};

const NO_PROVIDER: &str = "no provider here is known to give the same ids; see --provider";

/// Why a group is left behind.
#[derive(Clone, Copy, PartialEq)]
enum Unnamed {
    Admins,
    Unspelled,
    Clashes,
}

impl Unnamed {
    fn why(self) -> &'static str {
        match self {
            Self::Admins => "it would make admins here; --group THEIRS=admins asks for that",
            Self::Unspelled => {
                "it cannot be a group's name here; give it one with --group THEIRS=OURS"
            }
            Self::Clashes => {
                "another has the name it would get; give it one with --group THEIRS=OURS"
            }
        }
    }
}

pub struct Naming<'a> {
    options: &'a Options,
    /// For each of the file's providers that the operator named: ours, and the start of a subject.
    providers: HashMap<&'a str, (&'a str, String)>,
    /// Whose each name has become, where spelling tells groups apart as it does in a system.
    spellings: Option<BTreeMap<GroupName, String>>,
    /// An export of our own restores its admins to an installation that has no users.
    pub restores_admins: bool,
}

#[derive(Default)]
pub struct Named {
    pub groups: BTreeSet<GroupName>,
    pub withholds_admins: bool,
    pub losses: Vec<Loss>,
}

impl<'a> Naming<'a> {
    pub fn new(app: &App, options: &'a Options, is_exact: bool) -> anyhow::Result<Self> {
        let mut providers = HashMap::new();
        for (theirs, ours) in &options.providers {
            let start = match app.settings.oidc.get(ours).and_then(|it| it.issuer.as_ref()) {
                Some(issuer) => format!("{issuer} "),
                None if Identity::OURS.contains(&&**ours) => String::new(),
                None => anyhow::bail!(
                    "--provider: {} is not {} or an [oidc.NAME] of the settings",
                    quote(ours),
                    Identity::OURS.join(", ")
                ),
            };
            providers.insert(&**theirs, (&**ours, start));
        }
        let spellings = is_exact.then(BTreeMap::new);
        Ok(Self { options, providers, spellings, restores_admins: false })
    }

    /// Our provider and subject.
    pub fn identity(&self, of: &Identity) -> Result<(String, String), Loss> {
        match (self.providers.get(&*of.theirs), of.ours) {
            (Some((ours, start)), _) => Ok(((*ours).into(), format!("{start}{}", of.subject))),
            (None, Some(ours)) => Ok((ours.into(), of.subject.clone())),
            (None, None) => {
                Err(Loss { what: format!("sign-in with {}", quote(&of.theirs)), why: NO_PROVIDER })
            }
        }
    }

    pub fn groups<'n>(&mut self, theirs: impl Iterator<Item = &'n str>, is_export: bool) -> Named {
        let mut named = Named::default();
        for name in theirs {
            match self.group(name, is_export) {
                Ok(ours) => named.groups.extend(ours),
                Err(why) => {
                    named.withholds_admins |= why == Unnamed::Admins;
                    named
                        .losses
                        .push(Loss { what: format!("the group {}", quote(name)), why: why.why() });
                }
            }
        }
        named
    }

    fn group(&mut self, theirs: &str, is_export: bool) -> Result<Option<GroupName>, Unnamed> {
        let plain = if is_export { theirs.parse().ok() } else { plain_name(theirs) };
        let asked = |name: &str| {
            self.options.groups.iter().find(|(own, _)| own.trim_start_matches('/') == name)
        };
        // A group that is only spelled alike may be left out with another, but gets nothing by it.
        let alike = || asked(plain.as_ref()?.as_str()).filter(|(_, ours)| ours.is_none());
        if let Some((_, ours)) = asked(theirs).or_else(alike) {
            return Ok(ours.clone());
        }
        let plain = plain.filter(|name| !name.is_everyone()).ok_or(Unnamed::Unspelled)?;
        if plain == GroupName::admins() && !(is_export && self.restores_admins) {
            return Err(Unnamed::Admins);
        }
        let first = self
            .spellings
            .as_mut()
            .map(|all| all.entry(plain.clone()).or_insert_with(|| theirs.into()));
        if first.is_some_and(|first| first != theirs) {
            Err(Unnamed::Clashes)
        } else {
            Ok(Some(plain))
        }
    }
}

/// `Sales/Île de France` becomes `sales-ile-de-france`.
fn plain_name(theirs: &str) -> Option<GroupName> {
    if let Ok(name) = theirs.parse() {
        return Some(name);
    }
    let bare = theirs.nfkd().filter(|c| !is_combining_mark(*c)).collect::<String>().to_lowercase();
    let words = bare.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|it| !it.is_empty());
    words.collect::<Vec<_>>().join("-").parse().ok()
}
