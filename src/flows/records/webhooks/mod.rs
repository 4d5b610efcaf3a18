//! Webhook endpoints, and how those in the settings come to be stored.

pub mod delivery;

use serde::{Deserialize, Serialize};

use crate::config::{TopicPattern, Webhook, WebhookSecret, WebhookUrl};
use crate::domain::{PublicId, Sealed, Timestamp, WebhookName};
use crate::flows::prelude::*;
pub use crate::store::plumbing::deliveries::{Delivery, Status};
pub use crate::store::plumbing::webhooks::Endpoint;
use crate::store::plumbing::{deliveries, webhooks};

pub(in crate::flows) const CONTEXT: &str = "webhook secrets";
const REMOVED: &str = "it was taken out of the settings";

/// It is stored in this shape.
#[derive(Serialize, Deserialize)]
pub(in crate::flows) struct Signer {
    pub secret: WebhookSecret,
    /// Set once it has been replaced.
    pub until: Option<Timestamp>,
}

pub async fn all(app: &App) -> Result<Vec<Endpoint>> {
    Ok(webhooks::all(&mut *app.db.read().await?).await?)
}

pub(in crate::flows) async fn find(app: &App, name: &WebhookName) -> Result<Option<Endpoint>> {
    Ok(webhooks::find(&mut *app.db.read().await?, name).await?)
}

/// At a server's start, which usually follows a repair, or a crash that left calls half done.
/// An endpoint that has left the settings is only paused: the settings may be what is wrong.
pub async fn take_up(app: &App) -> Result<()> {
    adopt_settings(app).await?;
    for name in all(app).await?.into_iter().map(|it| it.name) {
        let mut tx = app.db.begin().await?;
        let Some(mut it) = webhooks::lock(&mut tx, &name).await? else { continue };
        if !app.settings.webhooks.contains_key(&name) && it.adopted_at.take().is_some() {
            tracing::warn!(
                "the webhook `{name}` is paused, since {REMOVED}; `vestibule webhook delete {name}` ends it"
            );
            // A pause that it has already must outlast its return.
            if !it.is_paused() {
                it.pause(app, REMOVED);
                Event::WebhookPaused { name: &name }
                    .emit(app, &mut tx, Actor::Server, None)
                    .await?;
            }
        }
        it.hurry(app, &mut tx).await?;
        tx.commit().await?;
    }
    Ok(())
}

/// Each takes the place of a stored one of its name, and keeps the events that wait for that.
pub(in crate::flows) async fn adopt_settings(app: &App) -> Result<()> {
    for (name, Webhook { url, secret, previous_secret, events }) in &app.settings.webhooks {
        let secrets = [secret].into_iter().chain(previous_secret);
        let mut new = Endpoint::new(app, name, url, events, secrets.cloned())?;
        let mut tx = app.db.begin().await?;
        if let Some(old) = webhooks::lock(&mut tx, name).await? {
            (new.id, new.adopted_at) = (old.id, old.adopted_at);
            if old.url == new.url && old.pause_reason.as_deref() != Some(REMOVED) {
                (new.paused_at, new.pause_reason) = (old.paused_at, old.pause_reason);
            }
        }
        new.adopted_at.get_or_insert(app.now());
        webhooks::save(&mut tx, &new).await?;
        tx.commit().await?;
    }
    Ok(())
}

pub(in crate::flows) fn seal(app: &App, signers: &[Signer]) -> Result<Sealed> {
    Ok(app.vault.seal(CONTEXT, &signers)?)
}

impl Endpoint {
    pub(in crate::flows) fn new(
        app: &App,
        name: &WebhookName,
        url: &WebhookUrl,
        events: &[TopicPattern],
        secrets: impl Iterator<Item = WebhookSecret>,
    ) -> Result<Self> {
        let signers: Vec<_> = secrets.map(|secret| Signer { secret, until: None }).collect();
        Ok(Self {
            name: name.clone(),
            id: PublicId::random(),
            url: url.to_string(),
            events: TopicPattern::join(events),
            sealed_secrets: seal(app, &signers)?,
            adopted_at: None,
            paused_at: None,
            pause_reason: None,
            held_until: None,
        })
    }

    pub fn is_in_settings(&self) -> bool {
        self.adopted_at.is_some()
    }

    pub fn source(&self) -> &'static str {
        if self.is_in_settings() { "settings" } else { "database" }
    }

    pub fn is_paused(&self) -> bool {
        self.paused_at.is_some()
    }

    pub fn patterns(&self) -> Vec<String> {
        self.events.split_terminator(',').map(Into::into).collect()
    }

    /// Newest first.
    pub(in crate::flows) fn signers(&self, app: &App) -> Result<Vec<Signer>> {
        let mut signers: Vec<Signer> = app.vault.open(CONTEXT, &self.sealed_secrets)?;
        signers.retain(|it| it.until.is_none_or(|until| until > app.now()));
        Ok(signers)
    }

    pub(in crate::flows) fn pause(&mut self, app: &App, reason: &str) {
        (self.paused_at, self.pause_reason) = (Some(app.now()), Some(reason.into()));
    }

    /// Writes back a locked endpoint, and ends every wait for a retry.
    pub(in crate::flows) async fn hurry(&mut self, app: &App, tx: &mut Tx) -> Result<()> {
        self.held_until = None;
        webhooks::save(tx, self).await?;
        Ok(deliveries::make_due(tx, self.id, app.now()).await?)
    }
}
