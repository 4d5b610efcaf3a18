//! Resetting and checking a password.

use super::error::or_refuse;
use super::mailbox::{self, Prover};
use super::proofs::{self, Opened, Presented, Unproved};
use super::sessions::{self, Principal};
use super::verification::{self, Arrival};
use super::{App, Caller, Outcome, Ties, limits, sign_in, throttle};
use crate::domain::{AuthType, Event, Method, NewPassword, Password, Purpose};
use crate::mail::letters;
use crate::store::users::{self, User};

pub async fn reset(
    app: &App,
    caller: &Caller,
    presented: &Presented,
    password: &NewPassword,
    ties: &Ties,
) -> Outcome<(), Unproved> {
    let (opened, ..) = or_refuse!(apply_reset(app, caller, presented, password, ties).await?);
    opened.tx.commit().await?;
    Ok(Ok(()))
}

pub async fn reset_and_sign_in(
    app: &App,
    caller: &Caller,
    presented: &Presented,
    password: &NewPassword,
    ties: &Ties,
) -> Outcome<Arrival, Unproved> {
    let (opened, user, cleared) =
        or_refuse!(apply_reset(app, caller, presented, password, ties).await?);
    verification::arrive(app, caller, opened, user, Method::Reset, cleared).await.map(Ok)
}

async fn apply_reset(
    app: &App,
    caller: &Caller,
    presented: &Presented,
    password: &NewPassword,
    ties: &Ties,
) -> Outcome<(Opened, User, bool), Unproved> {
    let hash = app.hasher.hash(password).await?;
    let typed = Some(password.as_password());
    let (mut opened, mut user) =
        or_refuse!(proofs::open(app, caller, Purpose::Reset, presented, typed).await?);
    if opened.is_repeat() {
        return Ok(Ok((opened, user, false)));
    }
    let prover = ties.prover(&user).unwrap_or(Prover::Resetter);
    let cleared = !user.is_verified() && !matches!(prover, Prover::Owner);
    mailbox::prove_by(app, caller, &mut opened, &mut user, prover).await?;

    let tx = &mut opened.tx;
    users::set_password(tx, user.id, Some(&hash)).await?;
    sessions::end_everything(app, tx, &user, Some(&opened.proof.link_hash)).await?;
    throttle::lift(app, tx, &user).await?;
    let letter = letters::password_changed(app.site.public.as_str(), cleared);
    app.queue_mail(tx, &user.email, letter).await?;
    caller.audit(app, tx, user.id, Event::PasswordReset, None).await?;
    Ok(Ok((opened, user, cleared)))
}

pub enum Unconfirmed {
    WrongPassword,
    /// The account has none. This is how it was made.
    NoPassword(AuthType),
}

/// Checks a signed-in user's password, under the same limits as a sign-in.
pub async fn confirm(
    app: &App,
    caller: &Caller,
    principal: &Principal,
    password: &Password,
) -> Outcome<(), Unconfirmed> {
    let user = &principal.user;
    let found = users::find(&mut *app.db.read().await?, user.id).await?;
    if found.as_ref().is_some_and(|found| found.password_hash.is_none()) {
        return Ok(Err(Unconfirmed::NoPassword(user.auth_type)));
    }
    limits::PASSWORD_HASHES.of(app, user).from(caller).admit().await?;
    let is_right = sign_in::is_password_of(app, caller, &user.email, found, password).await?;
    Ok(if is_right { Ok(()) } else { Err(Unconfirmed::WrongPassword) })
}
