//! `vestibule webhook`

use anyhow::Result;
use clap::Subcommand;

use super::output::{Output, Record};
use crate::config::{TopicPattern, WebhookUrl};
use crate::domain::{Secret, Timestamp, WebhookName};
use crate::flows::Actor::Operator;
use crate::flows::App;
use crate::flows::admin::webhooks::{self, Delivery, Edit, Endpoint};

#[derive(Subcommand)]
pub enum Command {
    /// List the endpoints, with those that the server last started with in its settings
    List,
    /// Create an endpoint, and print its secret this once
    Create {
        name: WebhookName,
        #[arg(long)]
        url: WebhookUrl,
        /// A type of event, or a pattern like 'user.*'. May be repeated [default: all]
        #[arg(long = "event", value_name = "TYPE", value_delimiter = ',')]
        events: Vec<TopicPattern>,
    },
    /// Change what is named, and keep the rest
    Edit {
        name: WebhookName,
        #[arg(long)]
        url: Option<WebhookUrl>,
        /// In place of its events; '*' takes all. May be repeated
        #[arg(long = "event", value_name = "TYPE", value_delimiter = ',')]
        events: Option<Vec<TopicPattern>>,
    },
    /// Make a new secret. The old one signs too, for a day
    RotateSecret { name: WebhookName },
    /// Delete an endpoint, and the events that wait for it
    Delete { name: WebhookName },
    /// Stop sending. Events go on being queued
    Pause { name: WebhookName },
    /// Send again, beginning with all that has not arrived
    Resume { name: WebhookName },
    /// Have the running server send a `webhook.test` event
    Test { name: WebhookName },
    /// List an endpoint's deliveries, newest first
    Deliveries {
        name: WebhookName,
        /// The most to list
        #[arg(long, default_value_t = 100)]
        limit: u32,
        /// Only those before this one
        #[arg(long, value_name = "ID")]
        before: Option<i64>,
    },
    /// Send a delivery again, under the same `webhook-id`
    Replay { name: WebhookName, id: i64 },
}

pub async fn run(app: &App, out: Output, command: Command) -> Result<()> {
    let (name, verb) = match command {
        Command::List => {
            out.table(
                webhooks::all(app).await?.iter().map(summary).collect(),
                "There are no webhooks.",
            );
            return Ok(());
        }
        Command::Create { name, url, events } => {
            let secret = webhooks::create(app, Operator, &name, url, events).await??;
            return show(app, out, &name, Some(secret)).await;
        }
        Command::Edit { name, url, events } => {
            return edit(app, out, &name, Edit { url, events, ..Edit::default() }).await;
        }
        Command::RotateSecret { name } => {
            return edit(app, out, &name, Edit { renews_secret: true, ..Edit::default() }).await;
        }
        Command::Deliveries { name, limit, before } => {
            let (it, before) =
                (webhooks::find(app, &name).await??, before.map(|id| id.to_string()));
            let page = webhooks::deliveries(app, &it, before.as_deref(), limit).await??;
            out.table(page.items.iter().map(delivery).collect(), "There are no deliveries.");
            return Ok(());
        }
        Command::Delete { name } => {
            webhooks::delete(app, Operator, &name).await?.map(|()| (name, "Deleted"))?
        }
        Command::Pause { name } => {
            webhooks::pause(app, Operator, &name).await?.map(|()| (name, "Paused"))?
        }
        Command::Resume { name } => {
            webhooks::resume(app, Operator, &name).await?.map(|()| (name, "Resumed"))?
        }
        Command::Test { name } => webhooks::send_test(app, Operator, &name)
            .await?
            .map(|()| (name, "Queued a test event for"))?,
        Command::Replay { name, id } => webhooks::replay(app, Operator, &name, id)
            .await?
            .map(|()| (name, "Queued it again for"))?,
    };
    out.done(&format!("{verb} the webhook {name}."), record! { "name": name });
    Ok(())
}

async fn edit(app: &App, out: Output, name: &WebhookName, edit: Edit) -> Result<()> {
    show(app, out, name, webhooks::edit(app, Operator, name, edit).await??).await
}

async fn show(app: &App, out: Output, name: &WebhookName, secret: Option<Secret>) -> Result<()> {
    let mut facts = summary(&webhooks::find(app, name).await??);
    if let Some(secret) = secret {
        facts.extend(record! { "secret": secret });
        eprintln!("Copy the secret now. It cannot be shown again.");
    }
    out.one(facts);
    Ok(())
}

fn summary(it: &Endpoint) -> Record {
    record! {
        "name": it.name,
        "url": it.url,
        "events": if it.events.is_empty() { vec!["*".into()] } else { it.patterns() },
        "source": it.source(),
        "pauseReason": it.pause_reason,
    }
}

fn delivery(it: &Delivery) -> Record {
    record! {
        "id": it.id,
        "messageId": it.message_id,
        "type": it.topic,
        "createdAt": it.created_at.to_iso_seconds(),
        "status": it.status().as_str(),
        "attempts": it.attempts,
        "nextAttemptAt": it.due_at.map(Timestamp::to_iso_seconds),
        "result": it.last_result,
    }
}
