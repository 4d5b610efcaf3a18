//! The attributes that every cookie of ours has.

use std::time::Duration;

use axum::http::HeaderMap;
use axum::http::header::COOKIE;
use serde::Serialize;
use tower_cookies::Cookie;
use tower_cookies::cookie::SameSite;

use crate::domain::Secret;
use crate::flows::App;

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

pub fn read(headers: &HeaderMap, name: &str) -> Option<Secret> {
    headers.get_all(COOKIE).iter().find_map(|header| {
        // Another app's cookie on this host may hold any bytes.
        let header = String::from_utf8_lossy(header.as_bytes());
        let mut cookies = Cookie::split_parse(&*header).flatten();
        let found = cookies.find(|cookie| cookie.name() == name && !cookie.value().is_empty())?;
        Some(Secret::new(found.value()))
    })
}
