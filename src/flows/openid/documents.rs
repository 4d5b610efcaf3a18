//! Client ID metadata documents: the client's id is a URL, at which it describes itself.

use std::time::Duration;

use oauth2::http::{Request, StatusCode};
use url::Url;

use super::registration::{self, Metadata};
use crate::config::AppTerms;
use crate::domain::{ClientId, days, is_loopback, minutes};
use crate::flows::plumbing::apps::Apps;
use crate::flows::prelude::*;
use crate::outbound;
use crate::store::access::clients;

/// Brings the stored copy up to date, if `id` is a document's. A failure is never stored.
pub async fn fetch_if_due(
    app: &App,
    caller: &Caller,
    known: &Apps,
    id: &str,
) -> Outcome<(), String> {
    if !app.settings.oauth.registration || !id.contains("://") || known.client(id).is_some() {
        return Ok(Ok(()));
    }
    let url = or_refuse!(locate(app, known, id));
    let stored = clients::find(&mut *app.db.read().await?, id, app.now()).await?;
    if stored.is_none_or(|stored| stored.fresh_until <= app.now()) {
        limits::DOCUMENT_FETCHES.admit(app, caller).await?;
        let (terms, life) = or_refuse!(fetch(app, &url).await);
        registration::save(app, id, &terms, app.now() + life).await?;
    }
    Ok(Ok(()))
}

fn locate(app: &App, known: &Apps, id: &str) -> Result<Url, &'static str> {
    // A URL that reads back as it was written has no dot segment.
    let is_plain = |url: &Url| {
        url.as_str() == id
            && url.path() != "/"
            && url.fragment().is_none()
            && !url.authority().contains('@')
    };
    let url = id.parse::<ClientId>().ok().and_then(|_| Url::parse(id).ok()).filter(is_plain);
    let url = url.ok_or("its id must be a plain URL with a path, of up to 255 characters")?;
    let is_on_trial = is_loopback(&url) && app.settings.oauth.lists_host_of(&url);
    if !(url.scheme() == "https" || (url.scheme() == "http" && is_on_trial)) {
        return Err("its id must be an https URL");
    }
    // Its own tokens would have that app as their audience.
    if known.resource(id).is_some() { Err("its id is an app's `url`") } else { Ok(url) }
}

async fn fetch(app: &App, url: &Url) -> Result<(AppTerms, Duration), String> {
    let http = match app.settings.oauth.lists_host_of(url) {
        true => &app.client_calls.listed_documents,
        false => &app.client_calls.public_documents,
    };
    let request = Request::get(url.as_str()).header("accept", "application/json").body(Vec::new());
    let reply =
        http.send(request.map_err(|error| error.to_string())?).await.map_err(|error| error.0)?;
    if reply.status() != StatusCode::OK {
        return Err(format!("it answered {}", reply.status()));
    }
    let metadata = Metadata::parse(reply.body()).map_err(|refusal| refusal.why)?;
    if metadata.client_id.as_deref() != Some(url.as_str()) {
        return Err("its `client_id` is not its own URL".into());
    } else if metadata.token_endpoint_auth_method.as_ref().is_some_and(|method| method != "none") {
        return Err("its `token_endpoint_auth_method` must be `none`".into());
    }
    let life = outbound::max_age(reply.headers()).unwrap_or(minutes(10)).min(days(1));
    Ok((metadata.terms().map_err(|refusal| refusal.why)?, life))
}
