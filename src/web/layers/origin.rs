//! Keeps other sites from changing state through a visitor's cookies.

use axum::http::header::{HOST, ORIGIN, RETRY_AFTER};
use axum::http::{HeaderMap, Method};
use tower_http::cors::{AllowHeaders, AllowOrigin, CorsLayer};

use crate::config::Site;
use crate::domain::hours;
use crate::web::fault::Fault;

/// Passes a request that is same-origin, from an allowed origin, or not from a browser at all.
pub fn check(site: &Site, headers: &HeaderMap) -> Result<(), Fault> {
    check_by(site, headers, |origin| site.allows(origin))
}

/// For what no app's origin may do, allowed or not.
pub fn check_is_own(site: &Site, headers: &HeaderMap) -> Result<(), Fault> {
    check_by(site, headers, |origin| origin == site.public.as_str())
}

fn check_by(site: &Site, headers: &HeaderMap, allows: impl Fn(&str) -> bool) -> Result<(), Fault> {
    let text = |name: &str| headers.get(name).map(|value| value.to_str().unwrap_or_default());
    let passes = match (text("sec-fetch-site"), text(ORIGIN.as_str())) {
        (Some("same-origin" | "none"), _) | (None, None) => true,
        (Some(_), origin) => origin.is_some_and(allows),
        // Over plain http a browser sends no fetch metadata, and may know us by another name.
        (None, Some(origin)) => {
            let host = origin.strip_prefix("http://").filter(|_| !site.is_https());
            allows(origin) || host.is_some_and(|host| Some(host) == text(HOST.as_str()))
        }
    };
    if passes { Ok(()) } else { Err(Fault::ForeignOrigin) }
}

pub fn cors(site: &Site) -> CorsLayer {
    let origins = site.allowed.iter().filter_map(|origin| origin.as_str().parse().ok());
    CorsLayer::new()
        .allow_origin(AllowOrigin::list(origins))
        .allow_credentials(true)
        .allow_methods([Method::GET, Method::POST, Method::PATCH, Method::DELETE])
        .allow_headers(AllowHeaders::mirror_request())
        .expose_headers([RETRY_AFTER])
        .max_age(hours(2))
}
