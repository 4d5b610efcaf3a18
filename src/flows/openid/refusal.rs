//! OAuth's errors.

use serde::Serialize;

#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Kind {
    AccessDenied,
    AuthorizationPending,
    ConsentRequired,
    ExpiredToken,
    InsufficientScope,
    InteractionRequired,
    InvalidClient,
    InvalidClientMetadata,
    InvalidGrant,
    InvalidRedirectUri,
    InvalidRequest,
    InvalidScope,
    InvalidTarget,
    InvalidToken,
    LoginRequired,
    RequestNotSupported,
    RequestUriNotSupported,
    SlowDown,
    UnauthorizedClient,
    UnsupportedGrantType,
    UnsupportedResponseType,
}

pub struct Refusal {
    pub kind: Kind,
    /// For the client's developer. It is always our own words.
    pub why: &'static str,
}

impl Kind {
    pub const fn because(self, why: &'static str) -> Refusal {
        Refusal { kind: self, why }
    }

    pub fn word(self) -> String {
        serde_json::json!(self).as_str().unwrap_or_default().into()
    }
}

impl Refusal {
    pub const UNKNOWN_RESOURCE: Self = Kind::InvalidTarget
        .because("The resource is not the url of one app that takes this client");
    pub const GRANT_NOT_ALLOWED: Self =
        Kind::UnauthorizedClient.because("That grant type is not among this client's grants");
}
