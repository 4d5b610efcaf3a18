//! The headers that tell a browser what it may do with a reply.

use axum::http::header::*;

use crate::config::Brand;
use crate::flows::App;

pub struct SecurityHeaders(Vec<(HeaderName, HeaderValue)>);

/// Our Content-Security-Policy, but for `form-action`. Browsers hold every redirect after a form
/// to that, so a page that leads on to an app, which may redirect anywhere, cannot have it.
pub fn content_policy(app: &App) -> String {
    let logo = app.settings.brand.remote_logo();
    let logo = logo.map(|url| format!(" {}", url.origin().ascii_serialization()));
    format!(
        "default-src 'none'; style-src 'self'; script-src 'self'; connect-src 'self'; \
         img-src 'self'{}{}; frame-ancestors 'none'; base-uri 'none'",
        logo.unwrap_or_default(),
        embedded_sources(&app.settings.brand)
    )
}

/// Ends `img-src`, and lets the operator's style sheet carry its own images and fonts.
pub fn embedded_sources(brand: &Brand) -> &'static str {
    if brand.stylesheet.is_some() { " data:; font-src data:" } else { "" }
}

impl SecurityHeaders {
    pub fn new(app: &App) -> anyhow::Result<Self> {
        let policy = format!("{}; form-action 'self'", content_policy(app));
        let mut headers = vec![
            (CONTENT_SECURITY_POLICY, policy.try_into()?),
            (X_FRAME_OPTIONS, HeaderValue::from_static("DENY")),
            (X_CONTENT_TYPE_OPTIONS, HeaderValue::from_static("nosniff")),
            // Keeps link tokens from other sites. `no-referrer` would blank our own forms' Origin.
            (REFERRER_POLICY, HeaderValue::from_static("same-origin")),
            (CACHE_CONTROL, HeaderValue::from_static("no-store")),
        ];
        if app.site.is_https() {
            headers.push((STRICT_TRANSPORT_SECURITY, HeaderValue::from_static("max-age=31536000")));
        }
        Ok(Self(headers))
    }

    /// Adds each header that the handler has not set itself.
    pub fn apply(&self, headers: &mut HeaderMap) {
        headers.reserve(self.0.len() + 1);
        for (name, value) in &self.0 {
            headers.entry(name).or_insert_with(|| value.clone());
        }
    }
}
