//! Webhook endpoints: where events go, which ones, and under what secret.

use std::fmt;
use std::str::FromStr;

use base64::Engine;
use base64::prelude::{BASE64_STANDARD, BASE64_STANDARD_NO_PAD};
use serde::{Deserialize, Serialize};
use url::Url;

use super::values::List;
use crate::domain::{Secret, Topic, random_bytes};

/// An endpoint's table in the settings.
#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Webhook {
    pub url: WebhookUrl,
    pub secret: WebhookSecret,
    /// It signs too, until the receiver has the new one.
    pub previous_secret: Option<WebhookSecret>,
    /// Empty for all.
    #[serde(default)]
    pub events: List<TopicPattern>,
}

#[derive(Clone, PartialEq, Deserialize)]
#[serde(try_from = "String")]
pub struct WebhookUrl(Url);

impl FromStr for WebhookUrl {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let is_web = |url: &Url| matches!(url.scheme(), "http" | "https") && text.contains("://");
        let is_one_word = !text.trim().contains(|c: char| c.is_whitespace() || c.is_control());
        let url = Url::parse(text.trim()).ok().filter(|url| is_one_word && is_web(url));
        let url = url.ok_or("write it in full, like https://crm.example.com/hooks")?;
        if !url.username().is_empty() || url.password().is_some() || url.fragment().is_some() {
            return Err("it cannot have a user, a password or a #; the signature shows who calls");
        }
        if url.as_str().len() > 2000 {
            Err("it is longer than 2000 characters")
        } else {
            Ok(Self(url))
        }
    }
}

impl TryFrom<String> for WebhookUrl {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        text.parse()
    }
}

impl fmt::Display for WebhookUrl {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// It does not print.
#[derive(Clone, Serialize, Deserialize)]
#[serde(try_from = "Secret", into = "Secret")]
pub struct WebhookSecret(Vec<u8>);

impl WebhookSecret {
    pub fn random() -> Self {
        Self(random_bytes::<32>().into())
    }

    pub fn key(&self) -> &[u8] {
        &self.0
    }
}

impl TryFrom<Secret> for WebhookSecret {
    type Error = &'static str;

    fn try_from(secret: Secret) -> Result<Self, Self::Error> {
        let text = secret.expose().trim().trim_start_matches("whsec_").trim_end_matches('=');
        let key = BASE64_STANDARD_NO_PAD.decode(text).ok().filter(|key| key.len() >= 24);
        key.map(Self).ok_or(
            "use `whsec_` and the base64 of 24 bytes or more, as from `openssl rand -base64 32`",
        )
    }
}

impl From<WebhookSecret> for Secret {
    fn from(secret: WebhookSecret) -> Self {
        Self::new(format!("whsec_{}", BASE64_STANDARD.encode(secret.0)))
    }
}

/// A type of event, or with `*` at its end all that begin so.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct TopicPattern(String);

impl TopicPattern {
    /// As they are stored.
    pub fn join(all: &[Self]) -> String {
        all.iter().map(|it| &*it.0).collect::<Vec<_>>().join(",")
    }

    /// No patterns at all take every event.
    pub fn any_takes(joined: &str, topic: Topic) -> bool {
        joined.is_empty() || joined.split(',').any(|pattern| takes(pattern, topic))
    }
}

fn takes(pattern: &str, topic: Topic) -> bool {
    match pattern.strip_suffix('*') {
        Some(start) => topic.as_str().starts_with(start),
        None => topic.as_str() == pattern,
    }
}

impl FromStr for TopicPattern {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        if Topic::CHOICES.into_iter().any(|topic| takes(text, topic)) {
            return Ok(Self(text.into()));
        }
        let all = Topic::CHOICES.map(Topic::as_str).join(", ");
        Err(format!(
            "`{}` matches no event; choose among {all}, or write user.*",
            text.escape_debug()
        ))
    }
}
