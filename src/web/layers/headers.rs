//! The headers that tell a browser what it may do with a reply.

use axum::http::header::*;

use crate::config::{Brand, CaptchaService};
use crate::flows::App;

pub struct SecurityHeaders(Vec<(HeaderName, HeaderValue)>);

/// What one page needs beyond the strict Content-Security-Policy.
#[derive(Clone, Copy, Default)]
pub struct Leeway {
    /// Browsers hold every redirect after a form to `form-action`, so a page that leads on to an
    /// app, which may redirect anywhere, cannot have it.
    pub leads_on: bool,
    pub captcha: Option<&'static CaptchaService>,
}

pub fn content_policy(app: &App, leeway: Leeway) -> String {
    let brand = &app.settings.brand;
    let logo = brand.remote_logo().map(|url| format!(" {}", url.origin().ascii_serialization()));
    let (logo, embedded) = (logo.unwrap_or_default(), embedded_sources(brand));
    let sources = leeway.captcha.map(|service| service.sources);
    let widget = sources.map(|sources| format!(" {sources}")).unwrap_or_default();
    let frames = sources.map(|sources| format!("; frame-src {sources}")).unwrap_or_default();
    let forms = if leeway.leads_on { "" } else { "; form-action 'self'" };
    format!(
        "default-src 'none'; style-src 'self'{widget}; script-src 'self'{widget}; \
         connect-src 'self'{widget}; img-src 'self'{logo}{embedded}; frame-ancestors 'none'; \
         base-uri 'none'{frames}{forms}"
    )
}

/// Ends `img-src`, and lets the operator's style sheet carry its own images and fonts.
pub fn embedded_sources(brand: &Brand) -> &'static str {
    if brand.stylesheet.is_some() { " data:; font-src data:" } else { "" }
}

impl SecurityHeaders {
    pub fn new(app: &App) -> anyhow::Result<Self> {
        let policy = content_policy(app, Leeway::default());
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
