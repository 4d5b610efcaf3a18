//! Answers someone who asks for a mail to verify, reset or sign in. It may be anyone.

use std::time::Duration;

use super::{Note, Recipient, allowance, send};
use crate::domain::{Email, Purpose};
use crate::flows::limits::{self, Rule};
use crate::flows::{App, Caller, Error, Result};
use crate::store::users;

/// A pause that an API wants between two mails for one purpose.
pub type Cooldown = Option<Rule>;

pub enum Requested {
    /// The mail is queued, if the account has any use for it.
    Accepted,
    /// Never given where accounts are concealed.
    UnknownAddress,
    CoolingDown(Duration),
    /// The address has been asked for too often. Some contracts answer with success all the same.
    OverLimit(Duration),
}

impl Requested {
    /// For a route that may tell of the limit.
    pub fn within_limit(self) -> Result<()> {
        match self {
            Self::OverLimit(retry_after) => Err(Error::Limited { retry_after }),
            _ => Ok(()),
        }
    }
}

pub async fn request(
    app: &App,
    caller: &Caller,
    purpose: Purpose,
    email: &Email,
    note: &Note,
    cooldown: Cooldown,
) -> Result<Requested> {
    let mut tx = app.db.begin().await?;
    let user = users::lock_by_email(&mut tx, email).await?;
    if user.is_none() && !app.settings.conceal_accounts && !caller.policy.hides_unknown_addresses {
        return Ok(Requested::UnknownAddress);
    }
    if let Some(rule) = cooldown {
        match rule.on(app, email.as_str()).hit(&mut tx).await {
            Err(Error::Limited { retry_after }) => return Ok(Requested::CoolingDown(retry_after)),
            other => other?,
        }
    }
    let recipient = match &user {
        Some(user) if !user.is_active() => None,
        Some(user) if purpose == Purpose::Verify && user.is_verified() => None,
        Some(user) => Some(user.into()),
        // The account that this sign-up met has been deleted since.
        None => note.claim.as_ref().map(|_| Recipient::unproved(email, None)),
    };
    let sent = match recipient {
        Some(to) => send(app, &mut tx, caller, purpose, to, note).await,
        None => allowance(app, limits::UNSENT_MAILS, purpose, email).hit(&mut tx).await,
    };
    // Sign-ups and sign-ins use up verification mails too, so their count would tell of an account.
    let hides_limit = app.settings.conceal_accounts && purpose == Purpose::Verify;
    match sent {
        Err(Error::Limited { .. }) if hides_limit => {}
        Err(Error::Limited { retry_after }) => return Ok(Requested::OverLimit(retry_after)),
        other => other?,
    }
    tx.commit().await?;
    Ok(Requested::Accepted)
}
