//! Keeps the apps in memory as current as the database.

use std::sync::Arc;

use anyhow::Context;

use crate::config::AppTerms;
use crate::domain::PublicId;
use crate::flows::plumbing::apps::Apps;
use crate::flows::prelude::*;
use crate::store::access::apps::{self, Stored, Terms};

pub(in crate::flows) const CONTEXT: &str = "client secret";

/// The apps as they are now. While nothing changes, that costs one small read.
pub async fn current(app: &App) -> Result<Arc<Apps>> {
    let apps = seen_by(app, &mut *app.db.read().await?).await?;
    if !Arc::ptr_eq(&apps, &app.apps.get()) {
        app.apps.set(Arc::clone(&apps));
    }
    Ok(apps)
}

/// The apps, no older than a revision that has just been read.
pub(in crate::flows) async fn as_of(app: &App, revision: Option<PublicId>) -> Result<Arc<Apps>> {
    let known = app.apps.get();
    if known.revision == revision { Ok(known) } else { current(app).await }
}

/// The apps as a connection sees them. They are not kept, since it may be changing them.
pub(in crate::flows) async fn seen_by(app: &App, conn: &mut Conn) -> Result<Arc<Apps>> {
    let (known, revision) = (app.apps.get(), apps::revision(conn).await?);
    if known.revision == revision {
        return Ok(known);
    }
    let stored = apps::all(conn).await?.into_iter().map(|Stored { name, id, terms }| {
        open(app, name.as_str(), &terms).map(|terms| (name, Some(id), terms))
    });
    Ok(Apps::new(&app.settings, &app.site, revision, stored.collect::<Result<_>>()?).into())
}

pub(in crate::flows) fn open(app: &App, name: &str, stored: &Terms) -> Result<AppTerms> {
    let terms = serde_json::from_str(&stored.json);
    let terms = terms.with_context(|| format!("the app `{name}` cannot be read"))?;
    let secret = stored.sealed_secret.as_ref().map(|sealed| app.vault.open(CONTEXT, sealed));
    Ok(AppTerms { secret: secret.transpose()?, ..terms })
}

/// Even the hash of a secret is sealed, since someone may have chosen a poor one.
pub(in crate::flows) fn seal(app: &App, terms: &AppTerms) -> Result<Terms> {
    let sealed = terms.secret.as_ref().map(|secret| app.vault.seal(CONTEXT, secret));
    Ok(Terms { json: serde_json::json!(terms).to_string(), sealed_secret: sealed.transpose()? })
}
