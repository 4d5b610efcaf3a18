//! Turning two-step sign-in on and off, and renewing its recovery codes.

use super::{Refusal, begin_change};
use crate::domain::{Code, Method, Secret, minutes};
use crate::flows::prelude::*;
use crate::flows::records::factors::authenticator::{self, Seed};
use crate::flows::records::sessions::Confirmed;
use crate::store::accounts::authenticators;
use crate::store::sessions;

const JUST_ISSUED: JustDone<Vec<Secret>> = JustDone::new("recovery codes issued");

/// A new seed, for a client that keeps no cookie.
pub struct Offer {
    pub key: Secret,
    pub url: Secret,
    /// The seed again, sealed for this session.
    pub state: String,
}

pub async fn offer(app: &App, caller: &Caller, confirmed: &Confirmed) -> Outcome<Offer, Refusal> {
    let (mut tx, user) = or_refuse!(begin_change(app, caller, confirmed).await?);
    if authenticator::is_on(&mut tx, user.id).await? {
        return Ok(Err(Refusal::Moot));
    }
    tx.commit().await?;
    let seed = Seed::random();
    let (key, url) = seed.present(app, &user)?;
    let state = app.vault.seal_until(&offer_context(confirmed), app.now() + minutes(30), &seed)?;
    Ok(Ok(Offer { key, url, state }))
}

pub fn offered(app: &App, confirmed: &Confirmed, state: &str) -> Option<Seed> {
    app.vault.open_at(&offer_context(confirmed), app.now(), state)
}

fn offer_context(confirmed: &Confirmed) -> String {
    format!("offered seed {}", confirmed.sid())
}

/// Turns two-step sign-in on, if `code` shows that the person's app has the seed. Gives the
/// recovery codes, which can never be read again.
pub async fn enrol(
    app: &App,
    caller: &Caller,
    confirmed: &Confirmed,
    seed: &Seed,
    code: &Code,
) -> Outcome<Vec<Secret>, Refusal> {
    let (mut tx, user) = or_refuse!(begin_change(app, caller, confirmed).await?);
    let sid = confirmed.sid().to_string();
    let typed = [&sid, code.expose()];
    if let Some(codes) = JUST_ISSUED.recall(app, &mut tx, caller, &typed).await? {
        return Ok(Ok(codes));
    }
    let step = or_refuse!(seed.step_of(app, code).ok_or(Refusal::WrongCode));
    if !authenticator::set_up(app, &mut tx, user.id, seed, step).await? {
        return Ok(Err(Refusal::Moot));
    }
    // Someone who has just signed in with the password alone could otherwise turn it off again.
    sessions::doubt_others(&mut tx, user.id, confirmed.sid(), app.now()).await?;
    sessions::pass_second_step(&mut tx, confirmed.sid(), Method::SecondStep, app.now()).await?;
    let codes = authenticator::issue_recovery_codes(app, &mut tx, &user).await?;
    Event::TwoStepEnabled.emit(app, &mut tx, caller, &user).await?;
    JUST_ISSUED.note(app, &mut tx, caller, &typed, Some(user.id), &codes).await?;
    tx.commit().await?;
    Ok(Ok(codes))
}

pub async fn renew_recovery_codes(
    app: &App,
    caller: &Caller,
    confirmed: &Confirmed,
) -> Outcome<Vec<Secret>, Refusal> {
    let (mut tx, user) = or_refuse!(begin_change(app, caller, confirmed).await?);
    if !authenticator::is_on(&mut tx, user.id).await? {
        return Ok(Err(Refusal::Moot));
    }
    let codes = authenticator::issue_recovery_codes(app, &mut tx, &user).await?;
    Event::RecoveryCodesRenewed.emit(app, &mut tx, caller, &user).await?;
    tx.commit().await?;
    Ok(Ok(codes))
}

pub async fn turn_off(app: &App, caller: &Caller, confirmed: &Confirmed) -> Outcome<(), Refusal> {
    let (mut tx, user) = or_refuse!(begin_change(app, caller, confirmed).await?);
    if !authenticators::delete(&mut tx, user.id).await? {
        return Ok(Err(Refusal::Moot));
    }
    Event::TwoStepDisabled.emit(app, &mut tx, caller, &user).await?;
    Ok(Ok(tx.commit().await?))
}
