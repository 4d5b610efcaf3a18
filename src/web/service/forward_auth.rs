//! `/forward-auth`: a proxy asks whether to let a request through, and for whom.

use std::sync::Arc;

use axum::extract::{Request, State};
use axum::http::header::{
    ACCEPT, ACCESS_CONTROL_REQUEST_METHOD, LOCATION, ORIGIN, SEC_WEBSOCKET_KEY,
};
use axum::http::request::Parts;
use axum::http::{HeaderMap, HeaderName, HeaderValue, Method, StatusCode};
use axum::response::{IntoResponse, Response};
use percent_encoding::{AsciiSet, CONTROLS, utf8_percent_encode};
use serde_json::{Map, Value, json};

use crate::flows::App;
use crate::flows::admission::gate::{self, Pass};
use crate::web::api::{self, cookie};
use crate::web::fault::Fault;
use crate::web::layers::{client, origin};
use crate::web::{browser_session, cookies};

/// All are always sent, empty or not, so that a proxy overwrites any that a client made up.
const HEADERS: [&str; 5] = [
    "x-vestibule-user-id",
    "x-vestibule-email",
    "x-vestibule-organization",
    "x-vestibule-role",
    "x-vestibule-subscription",
];
const METHOD_HEADERS: [&str; 2] = ["x-forwarded-method", "x-original-method"];
const ESCAPED: &AsciiSet = &CONTROLS.add(b'%');

pub async fn check(State(app): State<Arc<App>>, request: Request) -> Result<Response, Fault> {
    let (request, _) = request.into_parts();
    let headers = &request.headers;
    if let Some(token) = client::bearer(headers)
        && let Some(pass) = gate::pass(&app, &api::POLICIES, &token).await?
    {
        return Ok(identity(pass).into_response());
    }
    let is_safe = only_reads(&request.method, headers);
    if let Some(pass) = by_cookie(&app, headers).await? {
        // The protected app is changed through our cookie, so our rule on origins covers it.
        if !is_safe {
            origin::check(&app.site, headers)?;
        }
        return Ok(identity(pass).into_response());
    }
    if is_allowed_preflight(&app, &request) {
        return Ok(HEADERS.map(|name| (name, "")).into_response());
    }
    // nginx takes no redirect from here, so a proxy has to ask for one.
    let asks_redirect = asks_for(&request, "redirect=true");
    let is_page_view =
        is_safe && text(headers, ACCEPT.as_str()).is_some_and(|kinds| kinds.contains("text/html"));
    let location = [(LOCATION, sign_in_url(&app, headers))];
    Ok(match asks_redirect && is_page_view {
        true => (StatusCode::FOUND, location).into_response(),
        false => (location, Fault::Unauthenticated).into_response(),
    })
}

fn asks_for(request: &Parts, option: &str) -> bool {
    request.uri.query().is_some_and(|query| query.split('&').any(|pair| pair == option))
}

/// A browser sends no credential with a CORS preflight. A header's word that the request is one
/// counts only if the proxy vouches for it: one that passed a client's on would let anyone in.
fn is_allowed_preflight(app: &App, request: &Parts) -> bool {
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
fn only_reads(own: &Method, headers: &HeaderMap) -> bool {
    let named = METHOD_HEADERS.iter().find_map(|name| text(headers, name));
    named.map_or(own.is_safe(), |name| name.parse().is_ok_and(|method: Method| method.is_safe()))
        && !headers.contains_key(SEC_WEBSOCKET_KEY)
}

async fn by_cookie(app: &App, headers: &HeaderMap) -> Result<Option<Pass>, Fault> {
    let session_cookie = browser_session::cookie_name(app);
    for (name, policy) in
        [(&*session_cookie, &browser_session::POLICY), (cookie::ACCESS_COOKIE, &cookie::POLICY)]
    {
        for token in cookies::read(headers, name) {
            if let Some(pass) = gate::pass(app, &[policy], &token).await? {
                return Ok(Some(pass));
            }
        }
    }
    Ok(None)
}

fn identity(Pass { principal, subscription, .. }: Pass) -> HeaderMap {
    let user = principal.user;
    let values = [
        user.uuid.to_string(),
        user.email.to_string(),
        user.organization_id.map(|id| id.to_string()).unwrap_or_default(),
        user.role.unwrap_or_default(),
        subscription,
    ];
    let header = |(name, value): (&'static str, String)| {
        let value = HeaderValue::try_from(utf8_percent_encode(&value, ESCAPED).to_string());
        (HeaderName::from_static(name), value.unwrap_or(HeaderValue::from_static("")))
    };
    HEADERS.into_iter().zip(values).map(header).collect()
}

/// The sign-in page, coming back to what was asked for if that is on an allowed origin.
fn sign_in_url(app: &App, headers: &HeaderMap) -> String {
    let forwarded = || {
        let [scheme, host, path] = ["x-forwarded-proto", "x-forwarded-host", "x-forwarded-uri"]
            .map(|name| text(headers, name));
        Some(format!("{}://{}{}", scheme?, host?, path.unwrap_or("/")))
    };
    let wanted = forwarded().or_else(|| text(headers, "x-original-url").map(str::to_owned));
    let next = wanted.and_then(|url| app.site.destination(&url));
    let query = next.and_then(|next| serde_urlencoded::to_string([("next", next)]).ok());
    format!(
        "{}/login{}",
        app.site.public.as_str(),
        query.map(|query| format!("?{query}")).unwrap_or_default()
    )
}

fn text<'a>(headers: &'a HeaderMap, name: &str) -> Option<&'a str> {
    headers.get(name)?.to_str().ok()
}

pub fn operation() -> Value {
    let headers: Map<_, _> = HEADERS
        .iter()
        .map(|name| ((*name).into(), json!({ "schema": { "type": "string" } })))
        .collect();
    json!({
        "summary": "Tell a proxy who is behind a request. Takes any method and any credential",
        "security": [{ "bearer": [] }, { "pageCookie": [] }, { "accessCookie": [] }],
        "parameters": [{
            "name": "redirect",
            "in": "query",
            "description": "`true` asks for a redirect in place of a 401",
            "schema": { "type": "string" },
        }, {
            "name": "preflight",
            "in": "query",
            "description": "`true` lets a CORS preflight from an allowed origin through",
            "schema": { "type": "string" },
        }],
        "responses": {
            "200": { "description": "A verified user, or a preflight with empty headers", "headers": headers },
            "302": { "description": "To the sign-in page: for a page view, with `redirect=true`" },
            "401": { "description": "Not signed in. `Location` names the sign-in page" },
            "403": { "description": "A change by cookie from an origin that is not allowed" },
            "503": { "description": "The database is down" },
        },
    })
}
