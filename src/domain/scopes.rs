//! What an app may learn or do.

use std::collections::BTreeSet;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::kinds::words;

words! {
    /// The scopes that mean something here. An app may have more, which only it understands.
    Scope {
        OpenId = "openid",
        Email = "email",
        Profile = "profile",
        Groups = "groups",
        Organization = "organization",
        Subscription = "subscription",
        Offline = "offline_access",
    }
}

impl Scope {
    pub const ALL: [Self; 7] = [
        Self::OpenId,
        Self::Email,
        Self::Profile,
        Self::Groups,
        Self::Organization,
        Self::Subscription,
        Self::Offline,
    ];

    /// The claims that it opens.
    pub fn claims(self) -> &'static [&'static str] {
        match self {
            Self::OpenId | Self::Offline => &[],
            Self::Email => &["email", "email_verified"],
            Self::Profile => {
                &["name", "given_name", "family_name", "preferred_username", "updated_at"]
            }
            Self::Groups => &["groups"],
            Self::Organization => &["organization"],
            Self::Subscription => &["subscription"],
        }
    }
}

/// A set of scopes, with spaces between, as it is stored and sent.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Scopes(pub String);

impl Scopes {
    /// The standard ones come first, in their usual order.
    pub fn of<'a>(names: impl IntoIterator<Item = &'a str>) -> Self {
        let rank = |name| Scope::ALL.iter().take_while(|scope| scope.as_str() != name).count();
        let set: BTreeSet<_> = names.into_iter().map(|name| (rank(name), name)).collect();
        Self(set.into_iter().map(|(_, name)| name).collect::<Vec<_>>().join(" "))
    }

    pub fn iter(&self) -> impl Iterator<Item = &str> {
        self.0.split_whitespace()
    }

    pub fn has(&self, scope: Scope) -> bool {
        self.iter().any(|name| name == scope.as_str())
    }

    pub fn covers(&self, other: &Self) -> bool {
        other.iter().all(|wanted| self.iter().any(|name| name == wanted))
    }
}

/// One scope that the operator lists for an app.
#[derive(Clone, PartialEq, Serialize)]
pub struct ScopeName(pub String);

impl FromStr for ScopeName {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let is_plain = |byte: u8| byte.is_ascii_graphic() && !b"\"\\,".contains(&byte);
        if (1..=100).contains(&text.len()) && text.bytes().all(is_plain) {
            return Ok(Self(text.into()));
        }
        let text = text.escape_debug();
        Err(format!("`{text}` is not one scope; list each apart, like openid or files:read"))
    }
}
