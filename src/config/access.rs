//! The settings that decide who gets in.

use std::str::FromStr;

use anyhow::{Result, ensure};
use serde::Deserialize;

use super::values::List;
use crate::domain::{Email, GroupName, Groups};

#[derive(Clone, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct SignUp {
    pub mode: SignUpMode,
    domains: Option<List<MailDomain>>,
    pub groups: List<GroupName>,
    /// Whether an organization's members can invite someone past `invite` and `domains`.
    pub members_invite: bool,
}

impl Default for SignUp {
    fn default() -> Self {
        Self {
            mode: SignUpMode::Open,
            domains: None,
            groups: List::default(),
            members_invite: true,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum SignUpMode {
    Open,
    Invite,
    Approval,
    Closed,
}

impl SignUp {
    pub fn takes_uninvited(&self) -> bool {
        matches!(self.mode, SignUpMode::Open | SignUpMode::Approval)
    }

    pub fn takes_anyone(&self) -> bool {
        self.mode == SignUpMode::Open && self.domains.is_none()
    }

    pub fn takes_domain_of(&self, email: &Email) -> bool {
        let is_its = |domain: &MailDomain| domain.0 == email.ascii_domain();
        self.domains.as_ref().is_none_or(|domains| domains.iter().any(is_its))
    }

    pub(super) fn check(&self) -> Result<()> {
        ensure!(
            self.domains.as_ref().is_none_or(|domains| !domains.is_empty()),
            "setting `sign_up.domains`: name a domain, or remove the setting to take any"
        );
        ensure!(
            !(self.takes_anyone() && self.groups.contains(&GroupName::admins())),
            "setting `sign_up.groups`: with open sign-up, anyone could join `admins`; remove it"
        );
        Ok(())
    }
}

/// In the ASCII form that [`Email`] gives it.
#[derive(Clone)]
struct MailDomain(String);

impl FromStr for MailDomain {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let sample = format!("a@{}", text.strip_prefix('@').unwrap_or(text)).parse::<Email>();
        let sample = sample.ok().filter(|_| !text.contains('*'));
        sample.map(|sample| Self(sample.ascii_domain().to_string())).ok_or_else(|| {
            format!("`{text}` is not a mail domain; list each in full, like example.com")
        })
    }
}

#[derive(Clone, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct TwoStep {
    /// Groups, or the word `everyone`.
    required: List<GroupName>,
}

impl TwoStep {
    pub fn is_required_of(&self, own: &Groups) -> bool {
        self.required.iter().any(|group| group.is_everyone() || own.has(group))
    }

    pub fn groups(&self) -> impl Iterator<Item = &GroupName> {
        self.required.iter().filter(|group| !group.is_everyone())
    }
}
