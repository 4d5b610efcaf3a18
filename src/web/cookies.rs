//! The attributes that every cookie of ours has, and the one way in which they are read.

use std::time::Duration;

use axum::http::HeaderMap;
use axum::http::header::COOKIE;
use serde::Serialize;
use tower_cookies::Cookie;
use tower_cookies::cookie::SameSite;

use crate::domain::Secret;
use crate::flows::App;

/// Each may cost a lookup.
const MOST_NAMESAKES: usize = 8;

/// A `life` of zero removes the cookie.
pub fn build(app: &App, name: impl Into<String>, value: &str, life: Duration) -> Cookie<'static> {
    Cookie::build((name.into(), value.to_owned()))
        .path("/")
        .http_only(true)
        .same_site(SameSite::Lax)
        .secure(app.site.is_https())
        .max_age(life.try_into().unwrap_or_default())
        .build()
}

/// A cookie of this host whose value can be neither read, changed nor prolonged.
pub fn sealed(
    app: &App,
    name: &str,
    value: &impl Serialize,
    life: Duration,
) -> anyhow::Result<Cookie<'static>> {
    let sealed = app.vault.seal_until(name, app.now() + life, value)?;
    Ok(build(app, host_only(app, name), &sealed, life))
}

/// Over https, the prefix stops a sibling host from planting the cookie.
pub fn host_only(app: &App, name: &str) -> String {
    if app.site.is_https() { format!("__Host-{name}") } else { name.to_owned() }
}

/// Every value sent under a name. The header holds other apps' cookies too: any bytes, and the same
/// names. So it is never decoded, which could also make a planted name into one with a prefix.
pub fn read(headers: &HeaderMap, name: &str) -> Vec<Secret> {
    let lines = headers.get_all(COOKIE).iter();
    let pairs = lines.flat_map(|line| line.as_bytes().split(|byte| *byte == b';'));
    let values = pairs.filter_map(|pair| {
        let value = pair.trim_ascii().strip_prefix(name.as_bytes())?.strip_prefix(b"=")?;
        str::from_utf8(value).ok().filter(|value| !value.is_empty())
    });
    values.take(MOST_NAMESAKES).map(Secret::new).collect()
}
