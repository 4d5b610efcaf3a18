//! Verifying an address after signing up.

use super::mailbox::{self, Prover};
use super::{Ticket, Ties};
use crate::domain::{Email, Method, Password, Purpose};
use crate::flows::admission::{Denied, issue};
use crate::flows::prelude::*;
use crate::flows::records::proofs::{self, Claim, Note, Opened, Presented, Requested, Unproved};
use crate::flows::records::sessions::Grant;
use crate::flows::records::{billing, contests, passwords};

/// A proof that was used, and the sign-in that followed.
pub struct Arrival {
    pub admission: Result<Grant, Denied>,
    pub next: Option<String>,
    /// The account was unverified, and what had been set up in it was dropped.
    pub cleared: bool,
}

pub enum Refusal {
    Unproved(Unproved),
    NeedsPassword,
    WrongPassword,
}

impl From<Unproved> for Refusal {
    fn from(unproved: Unproved) -> Self {
        Self::Unproved(unproved)
    }
}

pub async fn resend(
    app: &App,
    caller: &Caller,
    email: &Email,
    ticket: Option<Ticket>,
    next: Option<String>,
) -> Result<Requested> {
    let claim = ticket.filter(|ticket| ticket.email == *email).and_then(|ticket| ticket.claim);
    let note = Note { next, claim, ..Note::default() };
    proofs::request(app, caller, Purpose::Verify, email, &note, None).await
}

/// Verifies through an API, which cannot ask for the password.
pub async fn verify(
    app: &App,
    caller: &Caller,
    presented: &Presented,
    ties: &Ties,
) -> Outcome<(), Unproved> {
    let (mut opened, user, _) = or_refuse!(verify_unasked(app, caller, presented, ties).await?);
    // The session from signing up lives on, so no sign-in follows to fetch the subscription.
    billing::queue_sync(app, &mut opened.tx, &user).await?;
    opened.tx.commit().await?;
    Ok(Ok(()))
}

pub async fn verify_and_sign_in(
    app: &App,
    caller: &Caller,
    presented: &Presented,
) -> Outcome<Arrival, Unproved> {
    let (opened, user, cleared) =
        or_refuse!(verify_unasked(app, caller, presented, &Ties::default()).await?);
    arrive(app, caller, opened, user, Method::Verification, cleared).await.map(Ok)
}

async fn verify_unasked(
    app: &App,
    caller: &Caller,
    presented: &Presented,
    ties: &Ties,
) -> Outcome<(Opened, User, bool), Unproved> {
    let (mut opened, mut user) =
        or_refuse!(proofs::open(app, caller, Purpose::Verify, presented, None).await?);
    let is_in_doubt =
        opened.has_lost_its_sign_up() || contests::is_contested(app, &mut opened.tx, &user).await?;
    let presumed = if is_in_doubt { Prover::Stranger } else { Prover::Owner };
    let prover = ties.prover(&user).unwrap_or(presumed);
    let cleared = prover.leaves_no_password(&user);
    mailbox::prove_by(app, caller, &mut opened, &mut user, prover).await?;
    Ok(Ok((opened, user, cleared)))
}

/// Verifies on the pages. So that no one confirms a stranger's account by a click, someone with
/// no tie to the sign-up must give its password.
pub async fn verify_in_browser(
    app: &App,
    caller: &Caller,
    presented: &Presented,
    ties: &Ties,
    password: Option<&Password>,
) -> Outcome<Arrival, Refusal> {
    let open = || proofs::open(app, caller, Purpose::Verify, presented, password);
    let (mut opened, mut user) = or_refuse!(open().await?);
    let mut claim = None;
    if ties.prover(&user).is_none() && !opened.is_repeat() && !opened.has_lost_its_sign_up() {
        let password = or_refuse!(password.ok_or(Refusal::NeedsPassword));
        // Hashing must not hold the transaction open.
        let Opened { tx, note, .. } = opened;
        drop(tx);
        claim = or_refuse!(whose_password(app, caller, &user, note.claim, password).await?);
        let asked = user.uuid;
        (opened, user) = or_refuse!(open().await?);
        if claim.is_none() && user.uuid != asked {
            return Ok(Err(Refusal::WrongPassword));
        }
    }
    let presumed = match &claim {
        Some(claim) => Prover::Claimant(claim),
        None if opened.has_lost_its_sign_up() => Prover::Stranger,
        None => Prover::Owner,
    };
    let prover = ties.prover(&user).unwrap_or(presumed);
    let cleared = prover.leaves_no_password(&user);
    mailbox::prove_by(app, caller, &mut opened, &mut user, prover).await?;
    arrive(app, caller, opened, user, Method::Verification, cleared).await.map(Ok)
}

/// The claim whose password this is, or none if it is the account's own.
async fn whose_password(
    app: &App,
    caller: &Caller,
    user: &User,
    claim: Option<Claim>,
    password: &Password,
) -> Outcome<Option<Claim>, Refusal> {
    if let Some(claim) = claim
        && app.hasher.verify(password, Some(&claim.password_hash)).await?
    {
        return Ok(Ok(Some(claim)));
    }
    let found = users::find_by_email(&mut *app.db.read().await?, &user.email).await?;
    let is_right = passwords::is_password_of(app, caller, &user.email, found, password).await?;
    Ok(if is_right { Ok(None) } else { Err(Refusal::WrongPassword) })
}

pub(super) async fn arrive(
    app: &App,
    caller: &Caller,
    opened: Opened,
    user: User,
    method: Method,
    cleared: bool,
) -> Result<Arrival> {
    let admission = issue(app, opened.tx, caller, user, method).await?;
    Ok(Arrival { admission, next: opened.note.next, cleared })
}
