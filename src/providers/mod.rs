//! Identity providers, and other services that vouch for a request with a signed token.

pub mod cloudflare;
mod key_set;
mod signed_token;

/// Why a provider's word could not be had or taken. The text is for the log.
#[derive(Debug, thiserror::Error)]
pub enum Failure {
    /// It is down, slow or talking nonsense. The person is not at fault.
    #[error("the provider is unavailable: {0}")]
    Unavailable(String),
    #[error("the token was refused: {0}")]
    BadToken(String),
}

impl From<crate::outbound::Unreachable> for Failure {
    fn from(error: crate::outbound::Unreachable) -> Self {
        Self::Unavailable(error.to_string())
    }
}
