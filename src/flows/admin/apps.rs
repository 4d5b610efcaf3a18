//! What the operator does to apps. Those in the settings can only be read.

use std::sync::Arc;

use super::Refusal;
use crate::config::AppTerms;
use crate::domain::AppName;
use crate::flows::plumbing::apps::Protected;
use crate::flows::prelude::*;
use crate::flows::records::apps::{current, parse};
use crate::store::access::apps;

pub async fn find(app: &App, name: &AppName) -> Outcome<Arc<Protected>, Refusal> {
    Ok(current(app).await?.named(name.as_str()).ok_or_else(|| Refusal::NoSuchApp(name.clone())))
}

pub async fn create(
    app: &App,
    by: Actor<'_>,
    name: &AppName,
    terms: &AppTerms,
) -> Outcome<(), Refusal> {
    let mut tx = or_refuse!(begin(app, name).await?);
    if apps::terms(&mut tx, name).await?.is_some() {
        return Ok(Err(Refusal::AppExists(name.clone())));
    }
    save(app, by, tx, name, terms, Event::AppCreated { name }).await
}

pub async fn edit(
    app: &App,
    by: Actor<'_>,
    name: &AppName,
    change: impl FnOnce(AppTerms) -> AppTerms,
) -> Outcome<(), Refusal> {
    let mut tx = or_refuse!(begin(app, name).await?);
    let stored = apps::terms(&mut tx, name).await?;
    let before = parse(name, &or_refuse!(stored.ok_or_else(|| Refusal::NoSuchApp(name.clone()))))?;
    let after = change(before.clone());
    if after == before {
        return Ok(Ok(()));
    }
    save(app, by, tx, name, &after, Event::AppChanged { name }).await
}

pub async fn delete(app: &App, by: Actor<'_>, name: &AppName) -> Outcome<(), Refusal> {
    let mut tx = or_refuse!(begin(app, name).await?);
    if !apps::delete(&mut tx, name).await? {
        return Ok(Err(Refusal::NoSuchApp(name.clone())));
    }
    Event::AppDeleted { name }.emit(app, &mut tx, by, None).await?;
    Ok(Ok(tx.commit().await?))
}

/// Every change begins here, which is how each node comes to hear of it.
async fn begin(app: &App, name: &AppName) -> Outcome<Tx, Refusal> {
    if app.settings.apps.contains_key(name) {
        return Ok(Err(Refusal::AppInSettings(name.clone())));
    }
    let mut tx = app.db.begin().await?;
    apps::revise(&mut tx).await?;
    Ok(Ok(tx))
}

async fn save(
    app: &App,
    by: Actor<'_>,
    mut tx: Tx,
    name: &AppName,
    terms: &AppTerms,
    event: Event<'_>,
) -> Outcome<(), Refusal> {
    if let Some((field, why)) = terms.fault() {
        return Ok(Err(Refusal::BadApp(field, why)));
    }
    apps::save(&mut tx, name, &serde_json::json!(terms).to_string(), app.now()).await?;
    event.emit(app, &mut tx, by, None).await?;
    Ok(Ok(tx.commit().await?))
}
