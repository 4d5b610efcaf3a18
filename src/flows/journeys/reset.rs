//! Resetting a forgotten password.

use super::Ties;
use super::mailbox::{self, Prover};
use super::verification::{self, Arrival};
use crate::domain::{Method, NewPassword, Purpose};
use crate::flows::prelude::*;
use crate::flows::records::passwords::throttle;
use crate::flows::records::proofs::{self, Opened, Presented, Unproved};
use crate::flows::records::sessions;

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
    Event::PasswordReset { cleared }.emit(app, tx, caller, &user).await?;
    Ok(Ok((opened, user, cleared)))
}
