//! Which client is calling.

use std::sync::Arc;

use super::refusal::{Kind, Refusal};
use crate::domain::{GrantType, Secret};
use crate::flows::plumbing::apps::Apps;
use crate::flows::plumbing::clients::{Audience, Client};
use crate::flows::prelude::*;
use crate::flows::records::{apps, clients};

const UNKNOWN: Refusal = Kind::InvalidClient.because("The client id or secret is wrong");

/// Each way in which its id and its secret can be read: clients differ in what they encode.
#[derive(Default)]
pub struct Claimed {
    pub ids: Vec<String>,
    pub secrets: Vec<Secret>,
}

/// A client that has shown its secret, if it has one.
pub struct Identified {
    pub(super) client: Client,
    pub(super) known: Arc<Apps>,
}

impl Identified {
    pub(super) fn may(&self, grant: GrantType) -> Result<(), Refusal> {
        if self.client.may(grant) { Ok(()) } else { Err(Refusal::GRANT_NOT_ALLOWED) }
    }

    pub(super) fn audience(&self, resource: Option<&str>) -> Result<Audience, Refusal> {
        clients::audience(&self.known, self.client.clone(), resource)
            .ok_or(Refusal::UNKNOWN_RESOURCE)
    }
}

/// Does `work` for the client that is calling, and counts a wrong credential against its address.
pub async fn serve<T>(
    app: &App,
    caller: &Caller,
    claimed: &Claimed,
    work: impl AsyncFnOnce(Identified) -> Outcome<T, Refusal>,
) -> Outcome<T, Refusal> {
    let done = match identify(app, caller, claimed).await? {
        Ok(asker) => work(asker).await?,
        Err(refusal) => Err(refusal),
    };
    if let Err(Refusal { kind: Kind::InvalidClient | Kind::InvalidGrant, .. }) = done {
        limits::OAUTH_REFUSALS.admit(app, caller).await?;
    }
    Ok(done)
}

async fn identify(app: &App, caller: &Caller, claimed: &Claimed) -> Outcome<Identified, Refusal> {
    let known = apps::current(app).await?;
    for id in &claimed.ids {
        let Some(client) = clients::by_id(app, &known, id).await? else { continue };
        if is_proved(app, caller, &client, &claimed.secrets).await? {
            return Ok(Ok(Identified { client, known }));
        }
        let why = match (&client.terms().secret, claimed.secrets.is_empty()) {
            (None, _) => "sent a secret, but is public",
            (Some(_), true) => "sent no secret, but has one",
            (Some(_), false) => "sent the wrong secret",
        };
        tracing::warn!(client = client.id(), "a client {why}");
    }
    Ok(Err(UNKNOWN))
}

async fn is_proved(app: &App, caller: &Caller, client: &Client, sent: &[Secret]) -> Result<bool> {
    let Some(secret) = &client.terms().secret else { return Ok(sent.is_empty()) };
    let is_right = sent.iter().any(|sent| sent.digest() == secret.digest);
    // A long secret cannot be guessed, so wrong ones need not lock the right one out.
    if secret.is_short {
        let guesses = limits::WRONG_SHORT_SECRETS.on(app, client.key()).from(caller);
        guesses.check(&mut *app.db.read().await?).await?;
        // Counted first, so that guesses sent together cannot all pass. A right one is rolled back.
        let mut tx = app.db.begin().await?;
        guesses.hit(&mut tx).await?;
        if !is_right {
            tx.commit().await?;
        }
    }
    Ok(is_right)
}
