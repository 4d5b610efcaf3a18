//! Webhook endpoints, and their deliveries.

use serde_json::Value;

use super::wire::{Page, Paging, Refused, Sent, bad, shape};
use crate::config::TopicPattern;
use crate::domain::{Secret, Timestamp, WebhookName};
use crate::flows::admin;
use crate::flows::admin::webhooks::{self, Edit, Endpoint};
use crate::web::api::prelude::*;

#[derive(Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Webhook {
    name: String,
    url: String,
    /// Empty for all.
    events: Vec<String>,
    /// `settings` or `database`.
    source: String,
    /// Null unless it is paused.
    pause_reason: Option<String>,
    version: String,
    /// Only in the reply that made it.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(value_type = Option<String>)]
    secret: Option<Secret>,
}

fn describe(call: &Call, it: Endpoint, secret: Option<Secret>) -> Webhook {
    Webhook {
        name: it.name.to_string(),
        events: it.patterns(),
        source: it.source().into(),
        version: webhooks::version(&call.app, &it),
        url: it.url,
        pause_reason: it.pause_reason,
        secret,
    }
}

async fn saved(
    call: &Call,
    name: &WebhookName,
    secret: Option<Secret>,
) -> Result<Webhook, Refused> {
    Ok(describe(call, webhooks::find(&call.app, name).await??, secret))
}

/// Null stands for all events, as an empty list does.
fn events<Shape: ToSchema>(sent: &Sent<Shape>) -> Result<Option<Vec<TopicPattern>>, Refused> {
    let texts: Vec<String> = sent.json("events")?.unwrap_or_default();
    let parsed = texts.iter().map(|text| text.parse().map_err(|why| bad("events", why)));
    sent.0.contains_key("events").then(|| parsed.collect()).transpose()
}

#[server(prefix = "/admin/api", endpoint = "list_webhooks", input = Json, output = Json)]
pub async fn list_webhooks(
    #[server(flatten)] sent: Sent<Paging>,
) -> Result<Page<Webhook>, Refused> {
    let (call, sent) = (Call::current()?, sent.checked()?);
    let (all, (after, limit)) = (webhooks::all(&call.app).await?, sent.paging()?);
    let page = admin::Page::within(all, after, limit, |it| it.name.to_string());
    Ok(page.map(|it| describe(&call, it, None)).into())
}

shape! { NewWebhook {
    name: String,
    url: String,
    /// Types, or patterns like `user.*`. All unless it is given.
    events: Option<Vec<String>>,
} }

#[server(prefix = "/admin/api", endpoint = "create_webhook", input = Json, output = Json)]
pub async fn create_webhook(#[server(flatten)] sent: Sent<NewWebhook>) -> Result<Webhook, Refused> {
    let (call, sent) = (Call::current()?, sent.checked()?);
    let (name, url, events) = (sent.required("name")?, sent.required("url")?, events(&sent)?);
    let made = webhooks::create(&call.app, call.actor()?, &name, url, events.unwrap_or_default());
    saved(&call, &name, Some(made.await??)).await
}

#[server(prefix = "/admin/api", endpoint = "show_webhook", input = Json, output = Json)]
pub async fn show_webhook() -> Result<Webhook, Refused> {
    let call = Call::current()?;
    saved(&call, &call.named()?, None).await
}

shape! { WebhookChange {
    url: Option<String>,
    events: Option<Vec<String>>,
    /// Refuses the change if this is no longer the endpoint's.
    version: Option<String>,
} }

#[server(prefix = "/admin/api", endpoint = "edit_webhook", input = Json, output = Json)]
pub async fn edit_webhook(
    #[server(flatten)] sent: Sent<WebhookChange>,
) -> Result<Webhook, Refused> {
    let (call, sent) = (Call::current()?, sent.checked()?);
    let (url, events, seen) = (sent.parsed("url")?, events(&sent)?, sent.parsed("version")?);
    change(&call, Edit { url, events, seen, renews_secret: false }).await
}

#[server(prefix = "/admin/api", endpoint = "rotate_webhook_secret", input = Json, output = Json)]
pub async fn rotate_webhook_secret() -> Result<Webhook, Refused> {
    change(&*Call::current()?, Edit { renews_secret: true, ..Edit::default() }).await
}

async fn change(call: &Call, edit: Edit) -> Result<Webhook, Refused> {
    let name = call.named()?;
    saved(call, &name, webhooks::edit(&call.app, call.actor()?, &name, edit).await??).await
}

#[server(prefix = "/admin/api", endpoint = "delete_webhook", input = Json, output = Json)]
pub async fn delete_webhook() -> Result<(), Refused> {
    let call = Call::current()?;
    Ok(webhooks::delete(&call.app, call.actor()?, &call.named()?).await??)
}

#[server(prefix = "/admin/api", endpoint = "pause_webhook", input = Json, output = Json)]
pub async fn pause_webhook() -> Result<(), Refused> {
    let call = Call::current()?;
    Ok(webhooks::pause(&call.app, call.actor()?, &call.named()?).await??)
}

#[server(prefix = "/admin/api", endpoint = "resume_webhook", input = Json, output = Json)]
pub async fn resume_webhook() -> Result<(), Refused> {
    let call = Call::current()?;
    Ok(webhooks::resume(&call.app, call.actor()?, &call.named()?).await??)
}

#[server(prefix = "/admin/api", endpoint = "test_webhook", input = Json, output = Json)]
pub async fn test_webhook() -> Result<(), Refused> {
    let call = Call::current()?;
    Ok(webhooks::send_test(&call.app, call.actor()?, &call.named()?).await??)
}

#[derive(Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Delivery {
    id: i64,
    /// What is sent as `webhook-id`.
    message_id: String,
    /// `waiting`, `delivered` or `failed`.
    status: String,
    attempts: i64,
    next_attempt_at: Option<String>,
    /// Of the last attempt.
    result: Option<String>,
    #[schema(value_type = Object)]
    body: Value,
}

impl From<webhooks::Delivery> for Delivery {
    fn from(it: webhooks::Delivery) -> Self {
        Self {
            id: it.id,
            status: it.status().as_str().into(),
            message_id: it.message_id,
            attempts: it.attempts,
            next_attempt_at: it.due_at.map(Timestamp::to_iso_millis),
            result: it.last_result,
            body: serde_json::from_str(&it.body).unwrap_or_default(),
        }
    }
}

#[server(prefix = "/admin/api", endpoint = "list_deliveries", input = Json, output = Json)]
pub async fn list_deliveries(
    #[server(flatten)] sent: Sent<Paging>,
) -> Result<Page<Delivery>, Refused> {
    let (call, sent) = (Call::current()?, sent.checked()?);
    let (it, (after, limit)) = (webhooks::find(&call.app, &call.named()?).await??, sent.paging()?);
    Ok(webhooks::deliveries(&call.app, &it, after, limit).await??.into())
}

#[server(prefix = "/admin/api", endpoint = "replay_delivery", input = Json, output = Json)]
pub async fn replay_delivery() -> Result<(), Refused> {
    let call = Call::current()?;
    let id = call.segments.last().and_then(|text| text.parse().ok()).ok_or(Fault::NotFound)?;
    Ok(webhooks::replay(&call.app, call.actor()?, &call.named()?, id).await??)
}
