//! What a proxy tells of the request that it holds.

use axum::http::header::{ACCEPT, ACCESS_CONTROL_REQUEST_METHOD, ORIGIN, SEC_WEBSOCKET_KEY};
use axum::http::request::Parts;
use axum::http::{HeaderMap, Method};
use url::Url;

use crate::flows::App;
use crate::flows::admission::checkpoint::{Place, Question};

const METHOD_HEADERS: [&str; 2] = ["x-forwarded-method", "x-original-method"];

pub fn question(request: &Parts) -> Question<'_> {
    let header = |name| {
        request.headers.get(name).map(|value| str::from_utf8(value.as_bytes()).unwrap_or("?"))
    };
    let mut places = Vec::new();
    let (host, target) = (header("x-forwarded-host"), header("x-forwarded-uri"));
    if host.or(target).is_some() {
        let scheme = header("x-forwarded-proto").unwrap_or("https");
        places.push(Place { origin: origin(scheme, host.unwrap_or(NO_HOST)), target });
    }
    if let Some(url) = header("x-original-url") {
        let (scheme, rest) = url.split_once("://").unwrap_or(("https", url));
        let (host, target) = rest.split_at(rest.find(['/', '?']).unwrap_or(rest.len()));
        let host = if host.is_empty() { NO_HOST } else { host };
        places.push(Place { origin: origin(scheme, host), target: Some(target) });
    }
    Question { app: options(request).find_map(|pair| pair.strip_prefix("app=")), places }
}

/// Stands in where a proxy tells only the path. No app can be there.
const NO_HOST: &str = "unnamed.invalid";

/// None unless the host is one name or address, with at most a port.
fn origin(scheme: &str, host: &str) -> Option<Url> {
    let is_plain =
        host.bytes().all(|byte| byte.is_ascii_alphanumeric() || b".-_:[]".contains(&byte));
    // Some proxies call a WebSocket's scheme `ws`.
    let scheme = if matches!(scheme, "http" | "ws") { "http" } else { "https" };
    format!("{scheme}://{host}").parse().ok().filter(|_| is_plain)
}

fn options(request: &Parts) -> impl Iterator<Item = &str> {
    request.uri.query().unwrap_or_default().split('&')
}

pub fn asks_for(request: &Parts, option: &str) -> bool {
    options(request).any(|pair| pair == option)
}

pub fn accepts_html(headers: &HeaderMap) -> bool {
    text(headers, ACCEPT.as_str()).is_some_and(|kinds| kinds.contains("text/html"))
}

/// A browser sends no credential with a CORS preflight. A header's word that the request is one
/// counts only if the proxy vouches for it: one that passed a client's on would let anyone in.
pub fn is_allowed_preflight(app: &App, request: &Parts) -> bool {
    let headers = &request.headers;
    let named = METHOD_HEADERS.iter().flat_map(|name| headers.get_all(*name));
    let mut named = named.peekable();
    let is_vouched = named.peek().is_some() && asks_for(request, "preflight=true");
    (is_vouched || request.method == Method::OPTIONS)
        && named.all(|method| method == "OPTIONS")
        && headers.contains_key(ACCESS_CONTROL_REQUEST_METHOD)
        // Some apps open a WebSocket whatever the method.
        && !headers.contains_key(SEC_WEBSOCKET_KEY)
        && text(headers, ORIGIN.as_str()).is_some_and(|origin| app.site.allows(origin))
}

/// Whether the request that the proxy holds can change nothing. A WebSocket opens with a GET, but
/// then carries anything.
pub fn only_reads(own: &Method, headers: &HeaderMap) -> bool {
    let named = METHOD_HEADERS.iter().find_map(|name| text(headers, name));
    named.map_or(own.is_safe(), |name| name.parse().is_ok_and(|method: Method| method.is_safe()))
        && !headers.contains_key(SEC_WEBSOCKET_KEY)
}

pub fn text<'a>(headers: &'a HeaderMap, name: &str) -> Option<&'a str> {
    headers.get(name)?.to_str().ok()
}
