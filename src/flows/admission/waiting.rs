//! A sign-in that has passed its first step, and waits for a code.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use crate::domain::{Channel, Method, PublicId, Secret, UserId, minutes};
use crate::flows::prelude::*;
use crate::flows::records::links;
use crate::providers::Profile;

pub const PATIENCE: Duration = minutes(5);
const WAITING: Handoff<Waiting> = Handoff::new("second step", PATIENCE);
/// A new identity, under the token of the sign-in whose second step it waits for.
const DEFERRED: Handoff<Profile> = Handoff::new("deferred identity", PATIENCE);

#[derive(Serialize, Deserialize)]
pub struct Waiting {
    pub user: UserId,
    pub channel: Channel,
    pub device_id: Option<PublicId>,
    pub first: Option<Method>,
}

/// The token that stands for the first step. It begins with its channel's name.
pub(super) async fn begin(
    app: &App,
    tx: &mut Tx,
    caller: &Caller,
    user: &User,
    first: Method,
) -> Result<Secret> {
    let channel = caller.policy.channel;
    let token = Secret::new(format!("{channel}_{}", Secret::random().expose()));
    let waiting =
        Waiting { user: user.id, channel, device_id: caller.device_id, first: Some(first) };
    WAITING.put(app, tx, token.expose(), Some(user.id), &waiting).await?;
    Ok(token)
}

pub async fn find(app: &App, tx: &mut Tx, token: &Secret) -> Result<Option<Waiting>> {
    WAITING.peek(app, tx, token.expose()).await
}

pub async fn defer_link(app: &App, token: &Secret, user: UserId, profile: &Profile) -> Result<()> {
    app.db.write(async |tx| DEFERRED.put(app, tx, token.expose(), Some(user), profile).await).await
}

/// A locked user has passed the second step, and gets any identity that passed the first.
pub async fn end(
    app: &App,
    tx: &mut Tx,
    caller: &Caller,
    user: &mut User,
    token: &Secret,
) -> Result<()> {
    WAITING.take(app, tx, token.expose()).await?;
    if let Some(profile) = DEFERRED.take(app, tx, token.expose()).await? {
        // If another account has taken it meanwhile, both steps were passed all the same.
        links::attach(app, tx, caller, user, &profile, true).await?;
    }
    Ok(())
}
