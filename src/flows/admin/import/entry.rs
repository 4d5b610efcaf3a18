//! A user who can be stored, from whatever kind of file.

use super::belongings::Belongings;
use super::brought::Said;
use crate::crypto::ForeignHash;
use crate::domain::{Email, LoginName};
use crate::store::transfer::Account;
use crate::user_file::{Bar, Loss, quote};

pub struct Entry {
    pub account: Account,
    pub login_key: Option<String>,
    pub belongings: Belongings,
    /// None for one from another Vestibule, which is known by its UUID.
    pub said: Option<Said>,
    pub findings: Findings,
}

/// What a row says besides the user.
#[derive(Default)]
pub struct Findings {
    /// The bar for which the user is deactivated, and its column.
    pub bar: Option<(Bar, String)>,
    /// One that cannot come along.
    pub second_step: Option<SecondStep>,
    pub hash_kind: Option<&'static str>,
    pub has_weak_hash: bool,
    pub losses: Vec<Loss>,
    pub warning: Option<String>,
}

pub struct SecondStep {
    /// Where the file has it.
    pub name: String,
    pub why: String,
}

/// Why a row makes no entry. The name is what else the row is known by.
pub enum Unfit {
    Refused(String),
    /// In a file that someone made for us, where that is a fault.
    AddressMissing(Option<String>),
    /// In a system that has such users.
    HasNoAddress {
        name: Option<String>,
        id: Option<String>,
    },
}

impl From<String> for Unfit {
    fn from(why: String) -> Self {
        Self::Refused(why)
    }
}

impl Entry {
    pub fn new(
        account: Account,
        belongings: Belongings,
        said: Option<Said>,
        mut findings: Findings,
    ) -> Result<Self, String> {
        if let Some(hash) = &account.password_hash {
            let hash = hash.0.parse::<ForeignHash>();
            let hash = hash.map_err(|why| format!("password_hash {why}, for {}", account.email))?;
            (findings.hash_kind, findings.has_weak_hash) = (Some(hash.kind()), hash.is_weak());
        }
        belongings.check()?;
        let login_name = account.login_name.as_deref().map(LoginName::parse).transpose();
        let login_key = login_name.map_err(|why| format!("login_name {why}"))?;
        let login_key = login_key.map(|name| name.key());
        Ok(Self { account, login_key, belongings, said, findings })
    }

    pub fn is_export(&self) -> bool {
        self.said.is_none()
    }

    pub fn source_id(&self) -> Option<&String> {
        self.belongings.legacy.as_ref()?.source_id.as_ref()
    }

    /// For an id that a user from another system has.
    pub fn give_up_id(&mut self) {
        self.account.legacy_user_id = None;
        self.belongings.legacy.iter_mut().for_each(|record| record.source_id = None);
        let why = "a user from another system has the same";
        self.findings.losses.push(Loss { what: "the old id".into(), why });
    }
}

pub fn email(text: &str) -> Result<Email, String> {
    text.parse().map_err(|why| format!("email {} is {why}", quote(text)))
}
