//! What the operator does to webhook endpoints. Those in the settings can be paused and tried, but
//! not changed.

use serde_json::json;

use super::authority::commit;
use super::paging::id_before;
use super::{Page, Refusal};
use crate::config::{TopicPattern, WebhookSecret, WebhookUrl};
use crate::domain::{Secret, WebhookName, days};
use crate::flows::prelude::*;
use crate::flows::records;
pub use crate::flows::records::webhooks::{Delivery, Endpoint, Status, all};
use crate::flows::records::webhooks::{Signer, seal};
use crate::store::plumbing::{deliveries, webhooks};

/// Each adds a signature to every call.
const MOST_SIGNERS: usize = 5;

/// What is None stays as it is.
#[derive(Default)]
pub struct Edit {
    pub url: Option<WebhookUrl>,
    pub events: Option<Vec<TopicPattern>>,
    /// The old one signs too, for a day.
    pub renews_secret: bool,
    /// The [`version`] that these changes were made to.
    pub seen: Option<String>,
}

/// It is another after each change.
pub fn version(app: &App, of: &Endpoint) -> String {
    app.vault.digest("webhook version", &[&of.url, &of.events, &of.sealed_secrets.0]).0
}

pub async fn find(app: &App, name: &WebhookName) -> Outcome<Endpoint, Refusal> {
    let found = records::webhooks::find(app, name).await?;
    Ok(found.ok_or_else(|| Refusal::NoSuchWebhook(name.clone())))
}

/// Gives the secret, which is shown this once.
pub async fn create(
    app: &App,
    by: Actor<'_>,
    name: &WebhookName,
    url: WebhookUrl,
    events: Vec<TopicPattern>,
) -> Outcome<Secret, Refusal> {
    let secret = WebhookSecret::random();
    let new = Endpoint::new(app, name, &url, &events, [secret.clone()].into_iter())?;
    let mut tx = app.db.begin().await?;
    if app.settings.webhooks.contains_key(name) || !webhooks::save(&mut tx, &new).await? {
        return Ok(Err(Refusal::WebhookExists(name.clone())));
    }
    Event::WebhookCreated { name }.emit(app, &mut tx, by, None).await?;
    Ok(commit(app, tx, by).await?.map(|()| secret.into()))
}

/// Gives the secret, if one was made.
pub async fn edit(
    app: &App,
    by: Actor<'_>,
    name: &WebhookName,
    edit: Edit,
) -> Outcome<Option<Secret>, Refusal> {
    let (mut tx, mut it) = or_refuse!(begin_change(app, name).await?);
    let before = version(app, &it);
    if edit.seen.is_some_and(|seen| seen != before) {
        return Ok(Err(Refusal::ChangedMeanwhile));
    }
    it.url = edit.url.map_or(it.url, |url| url.to_string());
    it.events = edit.events.map_or(it.events, |events| TopicPattern::join(&events));
    let secret = edit.renews_secret.then(WebhookSecret::random);
    if let Some(secret) = &secret {
        let mut signers = it.signers(app)?;
        signers.iter_mut().for_each(|old| _ = old.until.get_or_insert(app.now() + days(1)));
        signers.insert(0, Signer { secret: secret.clone(), until: None });
        signers.truncate(MOST_SIGNERS);
        it.sealed_secrets = seal(app, &signers)?;
    }
    if version(app, &it) == before {
        return Ok(Ok(None));
    }
    // The change may be the repair that its events have been waiting for.
    it.hurry(app, &mut tx).await?;
    Event::WebhookChanged { name }.emit(app, &mut tx, by, None).await?;
    Ok(commit(app, tx, by).await?.map(|()| secret.map(Into::into)))
}

pub async fn delete(app: &App, by: Actor<'_>, name: &WebhookName) -> Outcome<(), Refusal> {
    let (mut tx, it) = or_refuse!(begin_change(app, name).await?);
    webhooks::delete(&mut tx, it.id).await?;
    Event::WebhookDeleted { name }.emit(app, &mut tx, by, None).await?;
    commit(app, tx, by).await
}

/// Its events go on being queued.
pub async fn pause(app: &App, by: Actor<'_>, name: &WebhookName) -> Outcome<(), Refusal> {
    let (mut tx, mut it) = or_refuse!(begin(app, name).await?);
    if !it.is_paused() {
        it.pause(app, "an admin paused it");
        webhooks::save(&mut tx, &it).await?;
        Event::WebhookPaused { name }.emit(app, &mut tx, by, None).await?;
    }
    commit(app, tx, by).await
}

/// Also sends again all that has not arrived.
pub async fn resume(app: &App, by: Actor<'_>, name: &WebhookName) -> Outcome<(), Refusal> {
    let (mut tx, mut it) = or_refuse!(begin(app, name).await?);
    (it.paused_at, it.pause_reason, it.held_until) = (None, None, None);
    webhooks::save(&mut tx, &it).await?;
    deliveries::replay_undelivered(&mut tx, it.id, app.now()).await?;
    Event::WebhookResumed { name }.emit(app, &mut tx, by, None).await?;
    commit(app, tx, by).await
}

pub async fn send_test(app: &App, by: Actor<'_>, name: &WebhookName) -> Outcome<(), Refusal> {
    let (mut tx, it) = or_refuse!(begin_sending(app, name).await?);
    let news =
        News { topic: Topic::Test, user: None, more: json!({ "webhook": { "name": name } }) };
    deliveries::put(&mut tx, &[(it.id, &news.message(app.now()))], app.now()).await?;
    commit(app, tx, by).await
}

/// The event keeps its id and its body.
pub async fn replay(app: &App, by: Actor<'_>, name: &WebhookName, id: i64) -> Outcome<(), Refusal> {
    let (mut tx, it) = or_refuse!(begin_sending(app, name).await?);
    if !deliveries::replay(&mut tx, it.id, id, app.now()).await? {
        return Ok(Err(Refusal::NoSuchDelivery));
    }
    Event::WebhookReplayed { name }.emit(app, &mut tx, by, None).await?;
    commit(app, tx, by).await
}

/// Newest first.
pub async fn deliveries(
    app: &App,
    of: &Endpoint,
    after: Option<&str>,
    limit: u32,
) -> Outcome<Page<Delivery>, Refusal> {
    let before = or_refuse!(id_before(after));
    let rows =
        deliveries::of_endpoint(&mut *app.db.read().await?, of.id, before, i64::from(limit) + 1)
            .await?;
    Ok(Ok(Page::of(rows, limit, |row| row.id.to_string())))
}

async fn begin(app: &App, name: &WebhookName) -> Outcome<(Tx, Endpoint), Refusal> {
    let mut tx = app.db.begin().await?;
    let found = webhooks::lock(&mut tx, name).await?;
    Ok(found.map(|it| (tx, it)).ok_or_else(|| Refusal::NoSuchWebhook(name.clone())))
}

async fn begin_change(app: &App, name: &WebhookName) -> Outcome<(Tx, Endpoint), Refusal> {
    let (tx, it) = or_refuse!(begin(app, name).await?);
    Ok(if it.is_in_settings() { Err(Refusal::WebhookInSettings(it.name)) } else { Ok((tx, it)) })
}

/// An admin who asks for a call overrules an endpoint that has asked for none.
async fn begin_sending(app: &App, name: &WebhookName) -> Outcome<(Tx, Endpoint), Refusal> {
    let (mut tx, mut it) = or_refuse!(begin(app, name).await?);
    if it.is_paused() {
        return Ok(Err(Refusal::WebhookPaused(it.name)));
    }
    it.held_until = None;
    webhooks::save(&mut tx, &it).await?;
    Ok(Ok((tx, it)))
}
