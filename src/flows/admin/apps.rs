//! What the operator does to apps. Those in the settings can only be read.

use std::sync::Arc;

use super::Refusal;
use crate::config::{AppTerms, BaseUrl};
use crate::domain::AppName;
use crate::flows::plumbing::apps::{Apps, Protected};
use crate::flows::prelude::*;
use crate::flows::records::apps::{current, seal, seen_by};
use crate::flows::records::sessions::grants;
use crate::store::access::apps;

pub use crate::flows::records::clients::new_secret;

pub async fn find(app: &App, name: &AppName) -> Outcome<Arc<Protected>, Refusal> {
    Ok(among(&*current(app).await?, name))
}

pub async fn create(
    app: &App,
    by: Actor<'_>,
    name: &AppName,
    terms: &AppTerms,
) -> Outcome<(), Refusal> {
    let (tx, known) = or_refuse!(begin(app, name).await?);
    if among(&known, name).is_ok() {
        return Ok(Err(Refusal::AppExists(name.clone())));
    }
    or_refuse!(check(&known, name, terms));
    save(app, by, tx, name, terms, Event::AppCreated { name }).await.map(Ok)
}

pub async fn edit(
    app: &App,
    by: Actor<'_>,
    name: &AppName,
    change: impl FnOnce(AppTerms) -> AppTerms,
) -> Outcome<(), Refusal> {
    let (mut tx, known) = or_refuse!(begin(app, name).await?);
    let before = or_refuse!(among(&known, name));
    let after = change(before.terms.clone());
    if after == before.terms {
        return Ok(Ok(()));
    }
    or_refuse!(check(&known, name, &after));
    // They would be void in any case, but must not come back with the old id or at the old URL.
    let is_other_client = after.client_id(name) != before.client_id()
        || after.secret.is_some() != before.terms.secret.is_some()
        || !after.is_client();
    let left = before.terms.url.as_ref().map(BaseUrl::as_str);
    let left = left.filter(|url| after.url.as_ref().is_none_or(|new| new.as_str() != *url));
    grants::end_all(app, &mut tx, is_other_client.then_some(&before.key), left).await?;
    save(app, by, tx, name, &after, Event::AppChanged { name }).await.map(Ok)
}

pub async fn delete(app: &App, by: Actor<'_>, name: &AppName) -> Outcome<(), Refusal> {
    let (mut tx, known) = or_refuse!(begin(app, name).await?);
    let gone = or_refuse!(among(&known, name));
    grants::end_all(app, &mut tx, Some(&gone.key), gone.terms.url.as_ref().map(BaseUrl::as_str))
        .await?;
    apps::delete(&mut tx, name).await?;
    Event::AppDeleted { name }.emit(app, &mut tx, by, None).await?;
    Ok(Ok(tx.commit().await?))
}

fn among(known: &Apps, name: &AppName) -> Result<Arc<Protected>, Refusal> {
    known.named(name.as_str()).ok_or_else(|| Refusal::NoSuchApp(name.clone()))
}

/// Every change begins here, which is how each node comes to hear of it.
async fn begin(app: &App, name: &AppName) -> Outcome<(Tx, Arc<Apps>), Refusal> {
    if app.settings.apps.contains_key(name) {
        return Ok(Err(Refusal::AppInSettings(name.clone())));
    }
    let mut tx = app.db.begin().await?;
    apps::revise(&mut tx).await?;
    let known = seen_by(app, &mut tx).await?;
    Ok(Ok((tx, known)))
}

fn check(known: &Apps, name: &AppName, terms: &AppTerms) -> Result<(), Refusal> {
    let is_twin =
        |it: &&Arc<Protected>| it.name != *name && it.client_id() == terms.client_id(name);
    let twin = known.all.iter().find(is_twin);
    let taken =
        twin.map(|it| ("client_id", format!("`{}` has the same; give each its own", it.name)));
    terms.fault(name).or(taken).map_or(Ok(()), |(field, why)| Err(Refusal::BadApp(field, why)))
}

async fn save(
    app: &App,
    by: Actor<'_>,
    mut tx: Tx,
    name: &AppName,
    terms: &AppTerms,
    event: Event<'_>,
) -> Result<()> {
    apps::save(&mut tx, name, &seal(app, terms)?, app.now()).await?;
    event.emit(app, &mut tx, by, None).await?;
    Ok(tx.commit().await?)
}
