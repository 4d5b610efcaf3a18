//! Finishing a sign-in with an authenticator or recovery code.

use crate::domain::{Code, Method, Secret};
use crate::flows::admission::waiting::{self, Waiting};
use crate::flows::admission::{Denied, Steps, issue};
use crate::flows::prelude::*;
use crate::flows::records::factors::authenticator;
use crate::flows::records::sessions::Grant;

const JUST_PASSED: JustDone<Waiting> = JustDone::new("second step passed");

pub enum Refusal {
    /// The token is unknown, used, expired, or another channel's.
    StartAgain,
    WrongCode,
    Denied(Denied),
}

pub async fn complete(
    app: &App,
    caller: &Caller,
    token: &Secret,
    code: &Code,
) -> Outcome<Grant, Refusal> {
    let mut tx = app.db.begin().await?;
    let (first_look, _) = or_refuse!(find(app, &mut tx, caller, token, code).await?);
    let mut user =
        or_refuse!(users::lock(&mut tx, first_look.user).await?.ok_or(Refusal::StartAgain));
    // It may have been used or ended while we waited for the lock.
    let (waiting, has_passed) = or_refuse!(find(app, &mut tx, caller, token, code).await?);
    if !has_passed {
        if !authenticator::spend(app, &mut tx, caller, &user, code).await? {
            tx.commit().await?;
            return Ok(Err(Refusal::WrongCode));
        }
        waiting::end(app, &mut tx, caller, &mut user, token).await?;
        let typed = [token.expose(), code.expose()];
        JUST_PASSED.note(app, &mut tx, caller, &typed, Some(user.id), &waiting).await?;
    }
    let caller = Caller { device_id: waiting.device_id, ..caller.clone() };
    let steps = Steps { first: waiting.first, last: Method::SecondStep };
    Ok(issue(app, tx, &caller, user, steps).await?.map_err(Refusal::Denied))
}

/// The waiting sign-in, and whether this very submission has just completed it.
async fn find(
    app: &App,
    tx: &mut Tx,
    caller: &Caller,
    token: &Secret,
    code: &Code,
) -> Outcome<(Waiting, bool), Refusal> {
    let found = match waiting::find(app, tx, token).await? {
        Some(waiting) => Some((waiting, false)),
        None => {
            let passed =
                JUST_PASSED.recall(app, tx, caller, &[token.expose(), code.expose()]).await?;
            passed.map(|waiting| (waiting, true))
        }
    };
    Ok(found
        .filter(|(waiting, _)| waiting.channel == caller.policy.channel)
        .ok_or(Refusal::StartAgain))
}
