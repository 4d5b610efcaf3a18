//! Keeps the apps in memory as current as the database.

use std::sync::Arc;

use anyhow::Context;

use crate::config::AppTerms;
use crate::domain::{AppName, PublicId};
use crate::flows::plumbing::apps::Apps;
use crate::flows::prelude::*;
use crate::store::access::apps::{self, Stored};

/// The apps as they are now. While nothing changes, that costs one small read.
pub async fn current(app: &App) -> Result<Arc<Apps>> {
    let revision = apps::revision(&mut *app.db.read().await?).await?;
    as_of(app, revision).await
}

/// The apps, no older than a revision that has just been read.
pub(in crate::flows) async fn as_of(app: &App, revision: Option<PublicId>) -> Result<Arc<Apps>> {
    let known = app.apps.get();
    if known.revision == revision {
        return Ok(known);
    }
    let stored = apps::all(&mut *app.db.read().await?).await?.into_iter();
    let stored = stored.map(|Stored { name, id, terms }| {
        parse(&name, &terms).map(|terms| (name, Some(id), terms))
    });
    let read = Apps::new(&app.settings, &app.site, revision, stored.collect::<Result<_>>()?);
    let read = Arc::new(read);
    app.apps.set(Arc::clone(&read));
    Ok(read)
}

pub(in crate::flows) fn parse(name: &AppName, terms: &str) -> Result<AppTerms> {
    Ok(serde_json::from_str(terms).with_context(|| format!("the app `{name}` cannot be read"))?)
}
