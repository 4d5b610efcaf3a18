//! Identity providers, and other services that vouch for a request with a signed token.

mod apple;
mod apple_notice;
mod catalogue;
mod client_auth;
pub mod cloudflare;
mod endpoints;
mod github;
mod id_token;
mod key_set;
mod oauth;
mod profile;
mod reason;
mod signed_token;
mod token_reply;
mod userinfo;

use std::sync::Arc;

use crate::config::ProviderSettings;
use crate::domain::{AuthType, Secret};
use crate::outbound::{Outbound, Unreachable};
pub use apple::AppleGrant;
pub use apple_notice::{AppleNotice, NoticeKind};
pub use catalogue::Providers;
pub use oauth::{Authorization, Exchange};
pub use profile::{PersonName, Profile};
pub use reason::Reason;

/// Why a provider's word could not be had or taken. The text is for the log.
#[derive(Debug, thiserror::Error)]
pub enum Failure {
    #[error("the provider is not configured")]
    NotConfigured,
    /// It is down, slow or talking nonsense. The person is not at fault.
    #[error("the provider is unavailable: {0}")]
    Unavailable(String),
    #[error("the provider refused the code: {0}")]
    BadCode(String),
    #[error("the token was refused: {0}")]
    BadToken(String),
}

impl From<Unreachable> for Failure {
    fn from(error: Unreachable) -> Self {
        Self::Unavailable(error.to_string())
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Platform {
    Web,
    Ios,
    Android,
}

pub struct Provider {
    /// As it stands in URLs and in the database.
    pub name: String,
    pub label: String,
    pub kind: AuthType,
    settings: ProviderSettings,
    apple_key: Option<apple::Key>,
    endpoints: endpoints::Source,
    keys: key_set::KeySet,
    client_auth: client_auth::Learnt,
    http: Arc<Outbound>,
}

/// One of our registrations with a provider.
pub struct Client<'a> {
    id: &'a str,
    secret: Option<&'a Secret>,
    pub redirect_patterns: &'a [String],
    pub is_native: bool,
    hashed_nonce: bool,
}

impl Provider {
    /// A platform with no client of its own uses the web's.
    pub fn client(&self, platform: Platform) -> Result<Client<'_>, Failure> {
        let settings = &self.settings;
        let native = match platform {
            Platform::Web => None,
            Platform::Ios => settings.ios.as_ref(),
            Platform::Android => settings.android.as_ref(),
        };
        Ok(match native {
            Some(native) => Client {
                id: &native.client_id,
                secret: native.client_secret.as_ref(),
                redirect_patterns: &native.redirect_uris,
                is_native: true,
                hashed_nonce: native.hashed_nonce,
            },
            None => Client {
                id: settings.client_id.as_deref().ok_or(Failure::NotConfigured)?,
                secret: settings.client_secret.as_ref(),
                redirect_patterns: &settings.redirect_uris,
                is_native: false,
                hashed_nonce: false,
            },
        })
    }
}

impl Client<'_> {
    /// Whether `uri` fits a pattern: the same text, or a prefix that ends in `*`.
    pub fn lists(&self, uri: &str) -> bool {
        self.redirect_patterns.iter().any(|pattern| match pattern.strip_suffix('*') {
            Some(prefix) => uri.starts_with(prefix),
            None => uri == pattern,
        })
    }
}
