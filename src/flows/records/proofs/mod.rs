//! Proving a mailbox. Verification, reset and magic link are one mechanism: a mail with a link
//! and a code, of which either works once.

mod redeem;
mod request;
mod send;

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::invitations::NOTE_CONTEXT;
use crate::domain::{
    Code, Digest, Email, GroupName, PasswordHash, Purpose, UserId, days, hours, minutes,
};
use crate::flows::prelude::*;
use crate::store::accounts::proofs;
use crate::store::accounts::users::Names;
pub use redeem::{Link, Presented, Unproved, inspect};
pub(in crate::flows) use redeem::{Opened, Sought, open, open_in};
pub use request::{Requested, request};
pub(in crate::flows) use send::{Recipient, allowance, send, send_uncounted};

const MAX_GUESSES: i64 = 5;

/// A second sign-up for an unverified address. It takes effect only if the mailbox is proved.
#[derive(Clone, Serialize, Deserialize)]
pub struct Claim {
    pub(in crate::flows) names: Names,
    pub(in crate::flows) password_hash: PasswordHash,
}

/// What travels with a proof, from the request to its use in any browser.
#[derive(Default, Serialize, Deserialize)]
pub struct Note {
    pub next: Option<String>,
    pub claim: Option<Claim>,
    /// Whoever holds the account caused this mail. Any other may be the work of the address's
    /// real owner.
    #[serde(default)]
    pub is_holders: bool,
    /// What an invitation promises.
    #[serde(default)]
    pub groups: Vec<GroupName>,
}

impl Note {
    pub(in crate::flows) fn of_holder(next: Option<String>) -> Self {
        Self { next, is_holders: true, ..Self::default() }
    }
}

/// Ends the proofs that a locked account's holder caused.
pub(in crate::flows) async fn end_holders(app: &App, tx: &mut Tx, user: UserId) -> Result<()> {
    for proof in proofs::of_user(tx, user).await? {
        if app.vault.open::<Note>(NOTE_CONTEXT, &proof.sealed_note)?.is_holders {
            proofs::delete(tx, &proof.link_hash).await?;
        }
    }
    Ok(())
}

/// The page that a purpose's link opens, and how long the link lasts.
fn link_terms(purpose: Purpose) -> Option<(&'static str, Duration)> {
    match purpose {
        Purpose::Verify => Some(("verify-email", hours(24))),
        Purpose::Reset => Some(("reset-password", hours(1))),
        Purpose::MagicLink => Some(("magic-link", minutes(15))),
        Purpose::ChangeEmail => Some(("account/email/confirm", hours(24))),
        Purpose::Invitation => Some(("invitation", days(7))),
        Purpose::Register | Purpose::Confirm => None,
    }
}

fn new_code(purpose: Purpose) -> (Code, Duration) {
    match purpose {
        Purpose::Register => (Code::alphanumeric(6), days(1)),
        _ => (Code::digits(), minutes(10)),
    }
}

fn code_hash(app: &App, purpose: Purpose, email: &Email, code: &Code) -> Digest {
    app.vault.digest("code", &[purpose.as_str(), email.as_str(), code.expose()])
}
