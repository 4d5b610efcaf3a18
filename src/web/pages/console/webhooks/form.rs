//! Creating and editing a webhook endpoint.

use super::{PATH, changeable, path, saved};
use crate::config::{TopicPattern, WebhookUrl};
use crate::domain::Topic;
use crate::flows::admin::webhooks::{self, Edit, Endpoint};
use crate::web::pages::console::prelude::*;

pub async fn show_new(desk: Desk) -> Reply {
    desk.actor()?;
    let name = Entry::new("name", t!("name"), Kind::Line).hint(t!("console-name-hint"));
    let all = [desk.entry(name, "")].into_iter().chain(fields(&desk, None)).collect();
    let form = desk.editor(all, None, t!("create"), PATH.into());
    desk.screen(t!("console-new-webhook"), move || form)
}

pub async fn show(desk: Desk) -> Reply {
    desk.actor()?;
    let it = changeable(&desk).await?;
    let version = Some(webhooks::version(&desk.app, &it));
    let form = desk.editor(fields(&desk, Some(&it)).into(), version, t!("save"), path(&it.name));
    desk.screen(t!("console-edit-title", name = it.name), move || form)
}

fn fields(desk: &Desk, stored: Option<&Endpoint>) -> [AnyView; 2] {
    let url = Entry::new("url", t!("console-url"), Kind::Line).hint(t!("console-webhook-url-hint"));
    let own = stored.map(Endpoint::patterns).unwrap_or_default();
    // A pattern that a command gave it keeps a box of its own.
    let mut choices = Vec::from(Topic::CHOICES.map(|topic| topic.to_string()));
    choices.extend(own.iter().filter(|it| it.ends_with('*')).cloned());
    let boxes = choices.into_iter().map(|it| (it.clone(), it.clone(), own.contains(&it))).collect();
    [
        desk.entry(url, &stored.map(|it| it.url.clone()).unwrap_or_default()),
        desk.boxes("events", t!("console-events"), Some(t!("console-events-hint")), boxes),
    ]
}

fn read(desk: &Desk) -> Result<(WebhookUrl, Vec<TopicPattern>), Problems> {
    let url = desk.field("url").parse().map_err(|why| Problems::at("url", sentence(why)))?;
    Ok((url, desk.ticked("events")))
}

pub async fn create(desk: Desk) -> Reply {
    let by = desk.actor()?;
    let name = desk.field("name").parse().map_err(|why| Problems::at("name", sentence(why)));
    let (name, (url, events)) = Problems::both(name, read(&desk))?;
    let secret =
        webhooks::create(&desk.app, by, &name, url, events).await?.map_err(beside("name"))?;
    saved(&desk, &name, Some(secret)).await
}

pub async fn save(desk: Desk) -> Reply {
    let (by, name, (url, events)) = (desk.actor()?, desk.named("name")?, read(&desk)?);
    let seen = Some(desk.field("version").into());
    let edit = Edit { url: Some(url), events: Some(events), seen, renews_secret: false };
    saved(&desk, &name, webhooks::edit(&desk.app, by, &name, edit).await??).await
}
