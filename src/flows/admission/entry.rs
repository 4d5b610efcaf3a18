//! The way into an app that the session cookie cannot reach.
//!
//! The app's host gives the browser a random value, and sends it to us with that value's hash. We
//! send it back with a code that is good once, and only beside that value. The code buys a cookie
//! that names the session and the app, and so opens that app alone, for as long as the session lives.

use serde::{Deserialize, Serialize};
use subtle::ConstantTimeEq;

use crate::domain::{Digest, PublicId, Secret, minutes};
use crate::flows::plumbing::apps::Protected;
use crate::flows::prelude::*;
use crate::flows::records::sessions::Principal;

/// Under the app's URL. It never reaches the app: the proxy asks us first, and we answer.
const PATH: &str = "/.vestibule/enter";
const CODES: Handoff<Entering> = Handoff::new("app entry", minutes(2));

#[derive(Serialize, Deserialize)]
struct Entering {
    cookie: Secret,
    browser: Digest,
    next: String,
}

/// Where to send a user whom the gate has let in, on their way to `next`.
pub async fn begin(
    app: &App,
    principal: &Principal,
    target: &Protected,
    browser: Option<Digest>,
    next: String,
) -> Result<String> {
    let url = target.terms.url.as_ref().filter(|_| target.has_own_cookie);
    let Some((url, browser)) = url.zip(browser) else { return Ok(next) };
    let entering = Entering { cookie: cookie(app, target, principal.session.sid), browser, next };
    let (code, mut tx) = (Secret::random(), app.db.begin().await?);
    limits::APP_ENTRIES.of(app, &principal.user).hit(&mut tx).await?;
    CODES.put(app, &mut tx, code.expose(), Some(principal.user.id), &entering).await?;
    tx.commit().await?;
    Ok(format!("{}{PATH}?code={}", url.as_str(), code.expose()))
}

/// The code in a request's path and query, if it is one that [`begin`] sent to this app.
pub fn code_in(target: &Protected, sent: &str) -> Option<Secret> {
    let url = target.terms.url.as_ref().filter(|_| target.has_own_cookie)?;
    let query = sent.strip_prefix(url.url().path().trim_end_matches('/'))?.strip_prefix(PATH)?;
    query.strip_prefix("?code=").map(Secret::new)
}

/// Uses a code up. Gives the destination, and the app's cookie if one of `browsers` began this.
pub async fn finish(
    app: &App,
    target: &Protected,
    code: &Secret,
    browsers: &[Secret],
) -> Result<Option<(String, Option<Secret>)>> {
    // A made-up code costs no write.
    if CODES.peek(app, &mut *app.db.read().await?, code.expose()).await?.is_none() {
        return Ok(None);
    }
    let taken = app.db.write(async |tx| CODES.take(app, tx, code.expose()).await).await?;
    let taken = taken.filter(|taken| session_of(app, target, &taken.cookie).is_some());
    Ok(taken.map(|Entering { cookie, browser, next }| {
        (next, browsers.iter().any(|own| own.digest() == browser).then_some(cookie))
    }))
}

/// The session that a cookie of this very app stands for.
pub(super) fn session_of(app: &App, target: &Protected, value: &Secret) -> Option<PublicId> {
    let sid = value.expose().split_once('.')?.0.parse().ok()?;
    let expected = cookie(app, target, sid);
    bool::from(expected.expose().as_bytes().ct_eq(value.expose().as_bytes())).then_some(sid)
}

/// It is void once the app has moved, or been deleted and made again.
fn cookie(app: &App, target: &Protected, sid: PublicId) -> Secret {
    let (sid, id) = (sid.to_string(), target.id.map(|id| id.to_string()).unwrap_or_default());
    let parts = [&sid, target.name.as_str(), &id, target.origin().unwrap_or_default()];
    Secret::new(format!("{sid}.{}", app.vault.digest("app cookie", &parts).0))
}
