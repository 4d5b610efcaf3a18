//! The names by which the operator knows groups, apps and webhooks.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::Channel;

macro_rules! handle {
    ($name:ident, $check:expr) => {
        #[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
        #[serde(try_from = "String")]
        pub struct $name(String);

        impl $name {
            pub fn as_str(&self) -> &str {
                &self.0
            }
        }

        impl TryFrom<String> for $name {
            type Error = String;

            fn try_from(text: String) -> Result<Self, String> {
                $check(&text).map(|()| Self(text))
            }
        }

        impl FromStr for $name {
            type Err = String;

            fn from_str(text: &str) -> Result<Self, String> {
                text.to_owned().try_into()
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str(&self.0)
            }
        }
    };
}

handle!(GroupName, |text| check(text, "a group"));
handle!(WebhookName, |text| check(text, "a webhook"));
handle!(AppName, |text: &str| match Channel::names_a_client(text) {
    false => check(text, "an app"),
    true => Err(format!("`{text}` is the name of a built-in way in; give the app another")),
});
handle!(ClientId, |text: &str| {
    // These are the `client_id` or the audience of the four APIs' tokens.
    let stem = text.trim_end_matches("/refresh").trim_end_matches("-api");
    if Channel::names_a_client(stem) {
        Err(format!("`{text}` stands for a built-in way in; choose another client id"))
    } else if (1..=255).contains(&text.len()) && text.bytes().all(|byte| byte.is_ascii_graphic()) {
        Ok(())
    } else {
        Err("a client id is up to 255 ASCII letters, digits and marks".to_owned())
    }
});

fn check(text: &str, what: &str) -> Result<(), String> {
    let is_plain = |byte: u8| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'-' | b'_');
    if (1..=64).contains(&text.len()) && text.bytes().all(is_plain) {
        return Ok(());
    }
    let text =
        if text.is_empty() { "an empty text".into() } else { format!("`{}`", text.escape_debug()) };
    Err(format!("{text} cannot name {what}; use up to 64 lower-case letters, digits, - and _"))
}

impl GroupName {
    /// The group that always exists.
    pub fn admins() -> Self {
        Self("admins".into())
    }

    /// Whether it is the word for all users, which no group can have.
    pub fn is_everyone(&self) -> bool {
        self.0 == "everyone"
    }
}

/// A user's groups, in order and with commas between, as they are stored and sent.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Groups(pub String);

impl Groups {
    /// So many fit the 16 KiB that the documented proxies allow our headers.
    pub const MOST: usize = 200;

    pub fn of<'a>(names: impl IntoIterator<Item = &'a str>) -> Self {
        let sorted: std::collections::BTreeSet<_> = names.into_iter().collect();
        Self(Vec::from_iter(sorted).join(","))
    }

    pub fn iter(&self) -> impl Iterator<Item = &str> {
        self.0.split_terminator(',')
    }

    pub fn has(&self, group: &GroupName) -> bool {
        self.iter().any(|own| own == group.as_str())
    }
}
