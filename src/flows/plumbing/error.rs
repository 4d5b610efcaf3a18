//! The failures that any flow can meet, as against the refusals that each one defines.

use std::time::Duration;

use crate::captcha::Unsolved;
use crate::crypto::Busy;
use crate::store;

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("too many attempts")]
    Limited { retry_after: Duration },
    /// Like a limit, this can stop any flow that would make an account.
    #[error("sign-up is closed to that address")]
    SignUpClosed,
    #[error(transparent)]
    Captcha(Unsolved),
    #[error(transparent)]
    Busy(Busy),
    #[error("the database failed: {0}")]
    Store(store::Error),
    #[error("{0:#}")]
    Internal(anyhow::Error),
}

/// Not as a source, which the command line would print a second time.
impl From<store::Error> for Error {
    fn from(error: store::Error) -> Self {
        Self::Store(error)
    }
}

impl From<anyhow::Error> for Error {
    fn from(error: anyhow::Error) -> Self {
        error.downcast().map_or_else(Self::Internal, Self::Busy)
    }
}

pub type Result<T, E = Error> = std::result::Result<T, E>;

/// What a flow decided, unless it failed to decide. The two are nested so that a database fault
/// can never be worded as a refusal.
pub type Outcome<T, Refusal> = Result<Result<T, Refusal>>;

/// Unwraps a decision, or returns its refusal as the flow's own.
macro_rules! or_refuse {
    ($decision:expr) => {
        match $decision {
            Ok(value) => value,
            Err(refusal) => return Ok(Err(refusal.into())),
        }
    };
}
pub(in crate::flows) use or_refuse;
