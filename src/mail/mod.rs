//! Mail: what it says, how it looks, and how it leaves.

pub mod letters;
mod patience;
mod render;
mod smtp;
mod transport;

use serde::{Deserialize, Serialize};

use crate::domain::{Email, Secret};
pub use patience::{Patience, Timer};
pub use transport::{Mailer, Undelivered};

/// What a mail says. The outbox stores this, so a new field needs a default.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Letter {
    subject: String,
    greeting: Option<String>,
    opening: String,
    code: Option<Secret>,
    /// A label and a URL.
    button: Option<(String, Secret)>,
    closing: String,
}

#[derive(Serialize, Deserialize)]
pub struct Mail {
    pub to: Email,
    pub letter: Letter,
    /// Stays the same over retries, so that a mail client can drop a repeat.
    pub id: String,
}

impl Mail {
    /// The context under which queued mail is sealed.
    pub const CONTEXT: &str = "mail";
}
