//! What the operator does to apps. Those in the settings can only be read.

use std::sync::Arc;

use serde_json::json;

use super::Refusal;
use super::authority::commit;
use crate::config::{AppTerms, BaseUrl, ClientSecret};
use crate::domain::{AppName, Secret};
use crate::flows::plumbing::apps::{Apps, Protected};
use crate::flows::prelude::*;
use crate::flows::records::apps::{current, seal, seen_by};
use crate::flows::records::clients::new_secret;
use crate::flows::records::sessions::grants;
use crate::store::access::apps;

/// Whether an app is to have a secret.
#[derive(Clone, Copy)]
pub enum Secrecy {
    /// As it is. An app that becomes a client gets one.
    Unsaid,
    Public,
    Confidential,
    /// Another one.
    Renewed,
}

/// It is another after each change.
pub fn version(app: &App, of: &Protected) -> String {
    let (terms, secret) = (json!(of.terms).to_string(), json!(of.terms.secret).to_string());
    app.vault.digest("app version", &[&of.key, &terms, &secret]).0
}

pub async fn find(app: &App, name: &AppName) -> Outcome<Arc<Protected>, Refusal> {
    Ok(among(&*current(app).await?, name))
}

/// Gives the secret, if one was made. It is not kept.
pub async fn create(
    app: &App,
    by: Actor<'_>,
    name: &AppName,
    mut terms: AppTerms,
    secrecy: Secrecy,
) -> Outcome<Option<Secret>, Refusal> {
    let (tx, known) = or_refuse!(begin(app, name).await?);
    if among(&known, name).is_ok() {
        return Ok(Err(Refusal::AppExists(name.clone())));
    }
    let secret = secrecy.apply(&AppTerms::default(), &mut terms);
    or_refuse!(check(&known, name, &terms));
    Ok(save(app, by, tx, name, &terms, Event::AppCreated { name }).await?.map(|()| secret))
}

/// `seen` is the [`version`] that the change was made to. Gives the secret, if one was made.
pub async fn edit(
    app: &App,
    by: Actor<'_>,
    (name, seen): (&AppName, Option<&str>),
    secrecy: Secrecy,
    change: impl FnOnce(AppTerms) -> Result<AppTerms, Refusal>,
) -> Outcome<Option<Secret>, Refusal> {
    let (mut tx, known) = or_refuse!(begin(app, name).await?);
    let before = or_refuse!(among(&known, name));
    if seen.is_some_and(|seen| seen != version(app, &before)) {
        return Ok(Err(Refusal::ChangedMeanwhile));
    }
    let mut after = or_refuse!(change(before.terms.clone()));
    let secret = secrecy.apply(&before.terms, &mut after);
    if after == before.terms {
        return Ok(Ok(None));
    }
    or_refuse!(check(&known, name, &after));
    // They would be void in any case, but must not come back with the old id or at the old URL.
    let is_other_client = after.client_id(name) != before.client_id()
        || after.secret.is_some() != before.terms.secret.is_some()
        || !after.is_client();
    let left = before.terms.url.as_ref().map(BaseUrl::as_str);
    let left = left.filter(|url| after.url.as_ref().is_none_or(|new| new.as_str() != *url));
    grants::end_all(app, &mut tx, is_other_client.then_some(&before.key), left).await?;
    Ok(save(app, by, tx, name, &after, Event::AppChanged { name }).await?.map(|()| secret))
}

pub async fn delete(app: &App, by: Actor<'_>, name: &AppName) -> Outcome<(), Refusal> {
    let (mut tx, known) = or_refuse!(begin(app, name).await?);
    let gone = or_refuse!(among(&known, name));
    grants::end_all(app, &mut tx, Some(&gone.key), gone.terms.url.as_ref().map(BaseUrl::as_str))
        .await?;
    apps::delete(&mut tx, name).await?;
    Event::AppDeleted { name }.emit(app, &mut tx, by, None).await?;
    commit(app, tx, by).await
}

impl Secrecy {
    fn apply(self, old: &AppTerms, new: &mut AppTerms) -> Option<Secret> {
        let is_due = match self {
            Self::Unsaid => new.secret.is_none() && new.is_client() && !old.is_client(),
            Self::Confidential => new.secret.is_none(),
            Self::Renewed => true,
            Self::Public => {
                new.secret = None;
                false
            }
        };
        is_due.then(new_secret).inspect(|secret| new.secret = Some(ClientSecret::of(secret)))
    }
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
    terms
        .fault(name)
        .or(taken)
        .map_or(Ok(()), |(field, why)| Err(Refusal::BadApp(field.into(), why)))
}

async fn save(
    app: &App,
    by: Actor<'_>,
    mut tx: Tx,
    name: &AppName,
    terms: &AppTerms,
    event: Event<'_>,
) -> Outcome<(), Refusal> {
    apps::save(&mut tx, name, &seal(app, terms)?, app.now()).await?;
    event.emit(app, &mut tx, by, None).await?;
    commit(app, tx, by).await
}
