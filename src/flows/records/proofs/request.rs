//! Answers someone who asks for a mail to verify, reset or sign in. It may be anyone.

use std::time::Duration;

use super::{Note, Recipient, send};
use crate::domain::{Email, Purpose};
use crate::flows::plumbing::limits::Rule;
use crate::flows::prelude::*;

/// A pause that an API wants between two mails for one purpose.
pub type Cooldown = Option<Rule>;

pub enum Requested {
    /// The mail is queued, if the account has any use for it.
    Accepted,
    /// Never given where accounts are concealed.
    UnknownAddress,
    CoolingDown(Duration),
    /// The address has had too many mails. Only one with an account can, so this is concealed too.
    OverLimit(Duration),
}

pub async fn request(
    app: &App,
    caller: &Caller,
    purpose: Purpose,
    email: &Email,
    note: &Note,
    cooldown: Cooldown,
) -> Result<Requested> {
    captcha::require(app, caller).await?;
    let mut tx = app.db.begin().await?;
    let user = users::lock_by_email(&mut tx, email).await?;
    let conceals = app.settings.conceal_accounts || caller.policy.conceals_accounts;
    if user.is_none() && !conceals {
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
    if let Some(to) = recipient {
        match send(app, &mut tx, caller, purpose, to, note).await {
            Err(Error::Limited { .. }) if conceals => {}
            Err(Error::Limited { retry_after }) => return Ok(Requested::OverLimit(retry_after)),
            other => other?,
        }
    }
    tx.commit().await?;
    Ok(Requested::Accepted)
}
