//! A sign-in that has passed its first step, and waits for a code.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::authenticator;
use crate::domain::{Channel, Code, Method, PublicId, Secret, UserId, minutes};
use crate::flows::double_click::JustDone;
use crate::flows::error::or_refuse;
use crate::flows::handoffs::Handoff;
use crate::flows::identities::links;
use crate::flows::sessions::{self, Denied, Grant};
use crate::flows::{App, Caller, Outcome, Result};
use crate::store::Tx;
use crate::store::users::{self, User};

pub const PATIENCE: Duration = minutes(5);
const WAITING: Handoff<Waiting> = Handoff::new("second step", PATIENCE);
const JUST_PASSED: JustDone<Waiting> = JustDone::new("second step passed");

#[derive(Serialize, Deserialize)]
struct Waiting {
    user: UserId,
    channel: Channel,
    device_id: Option<PublicId>,
}

pub enum Refusal {
    /// The token is unknown, used, expired, or another channel's.
    StartAgain,
    WrongCode,
    Denied(Denied),
}

/// The token that stands for the first step. It begins with its channel's name.
pub(in crate::flows) async fn begin(
    app: &App,
    tx: &mut Tx,
    caller: &Caller,
    user: &User,
) -> Result<Secret> {
    let channel = caller.policy.channel;
    let token = Secret::new(format!("{channel}_{}", Secret::random().expose()));
    let waiting = Waiting { user: user.id, channel, device_id: caller.device_id };
    WAITING.put(app, tx, token.expose(), Some(user.id), &waiting).await?;
    Ok(token)
}

pub async fn complete(
    app: &App,
    caller: &Caller,
    token: &Secret,
    code: &Code,
) -> Outcome<Grant, Refusal> {
    let mut tx = app.db.begin().await?;
    let (first_look, _) = or_refuse!(find(app, &mut tx, caller, token, code).await?);
    let user = or_refuse!(users::lock(&mut tx, first_look.user).await?.ok_or(Refusal::StartAgain));
    // It may have been used or ended while we waited for the lock.
    let (waiting, has_passed) = or_refuse!(find(app, &mut tx, caller, token, code).await?);
    if !has_passed {
        if !authenticator::spend(app, &mut tx, caller, &user, code).await? {
            tx.commit().await?;
            return Ok(Err(Refusal::WrongCode));
        }
        WAITING.take(app, &mut tx, token.expose()).await?;
        links::attach_deferred(app, &mut tx, caller, &user, token).await?;
        let typed = [token.expose(), code.expose()];
        JUST_PASSED.note(app, &mut tx, caller, &typed, Some(user.id), &waiting).await?;
    }
    let caller = Caller { device_id: waiting.device_id, ..caller.clone() };
    Ok(sessions::issue(app, tx, &caller, user, Method::SecondStep).await?.map_err(Refusal::Denied))
}

/// The waiting sign-in, and whether this very submission has just completed it.
async fn find(
    app: &App,
    tx: &mut Tx,
    caller: &Caller,
    token: &Secret,
    code: &Code,
) -> Outcome<(Waiting, bool), Refusal> {
    let found = match WAITING.peek(app, tx, token.expose()).await? {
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
