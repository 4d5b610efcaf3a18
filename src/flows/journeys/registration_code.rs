//! Signing up with a code that was mailed first, so that the account starts out verified.

use super::mailbox::{self, Prover};
use super::sign_up::{self, Applicant};
use crate::domain::{AuthType, Code, Email, LoginName, Method, Purpose, days};
use crate::flows::admission::{Denied, issue};
use crate::flows::prelude::*;
use crate::flows::records::proofs::{self, Claim, Note, Presented, Recipient, Sought};
use crate::flows::records::sessions::Grant;
use crate::flows::records::{accounts, contests, joining};

pub enum Refusal {
    Unproved,
    /// The address or the login name has an account. The code stays good.
    Taken,
    Denied(Denied),
}

pub async fn request(app: &App, caller: &Caller, email: &Email) -> Result<()> {
    captcha::require(app, caller).await?;
    let mut tx = app.db.begin().await?;
    joining::check(app, &mut tx, email).await?;
    let to = Recipient::unproved(email, None);
    proofs::send(app, &mut tx, caller, Purpose::Register, to, &Note::default()).await?;
    Ok(tx.commit().await?)
}

/// Creates the account, or takes over an unverified one, and starts its trial.
pub async fn register(
    app: &App,
    caller: &Caller,
    applicant: Applicant,
    login_name: &LoginName,
    code: Code,
) -> Outcome<Grant, Refusal> {
    let Applicant { email, password, names } = applicant;
    let claim = Claim { names, password_hash: app.hasher.hash(&password).await? };
    let retried = sign_up::retried_account(app, &email, &password).await?;
    let mut tx = app.db.begin().await?;
    joining::check(app, &mut tx, &email).await?;
    let holder = users::lock_by_email(&mut tx, &email).await?;
    let sought = Sought { purpose: Purpose::Register, email: &email, user: None, password: None };
    let presented = Presented::Code { email: email.clone(), code };
    let opened = proofs::open_in(app, tx, caller, sought, &presented).await?;
    let mut opened = or_refuse!(opened.map_err(|_| Refusal::Unproved));

    let (mut user, prover) = match holder {
        Some(holder) if holder.is_verified() => return Ok(Err(Refusal::Taken)),
        Some(holder) if !holder.is_active() => {
            return Ok(Err(Refusal::Denied(Denied::Deactivated)));
        }
        Some(mut holder) => {
            if retried != Some(holder.id) {
                contests::begin(app, &mut opened.tx, &email, Some(&mut holder)).await?;
            }
            (holder, Prover::Claimant(&claim))
        }
        None => {
            let (tx, hash) = (&mut opened.tx, Some(&claim.password_hash));
            let added = accounts::add(app, tx, caller, &email, &claim.names, hash, AuthType::Email);
            (or_refuse!(added.await?.ok_or(Refusal::Taken)), Prover::Founder)
        }
    };
    let now = app.now();
    user.trial_starts_at = Some(now);
    user.trial_ends_at = Some(now + days(app.settings.trial_days.into()));
    mailbox::prove_by(app, caller, &mut opened, &mut user, prover).await?;
    if !users::set_login_name(&mut opened.tx, &mut user, Some(login_name)).await? {
        return Ok(Err(Refusal::Taken));
    }
    Ok(issue(app, opened.tx, caller, user, Method::SignUp).await?.map_err(Refusal::Denied))
}
