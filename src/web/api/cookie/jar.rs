//! The two cookies that carry a session.

use std::time::Duration;

use axum::http::HeaderMap;
use axum::http::header::SET_COOKIE;
use leptos::context::use_context;
use leptos_axum::ResponseOptions;

use super::{Refused, wire};
use crate::domain::{Secret, Timestamp};
use crate::flows::sessions::{self, Grant, Principal, Rejected};
use crate::flows::{self, App, Ties};
use crate::web::api::prelude::*;
use crate::web::cookies;
use crate::web::fault::whole_seconds;

pub const ACCESS_COOKIE: &str = "access_token";
const REFRESH_COOKIE: &str = "refresh_token";

fn access_token(call: &Call) -> Option<Secret> {
    cookies::read(&call.headers, ACCESS_COOKIE)
}

pub fn refresh_token(call: &Call) -> Option<Secret> {
    cookies::read(&call.headers, REFRESH_COOKIE)
}

pub async fn principal(call: &Call) -> Result<Principal, Refused> {
    match access_token(call) {
        Some(token) => Ok(sessions::authenticate(&call.app, call.caller.policy, &token).await??),
        // A browser drops the access cookie when it expires.
        None if refresh_token(call).is_some() => Err(Rejected::Stale.into()),
        None => Err(wire::unauthorized()),
    }
}

/// The session that came along with a proof. Mail is often opened after the access cookie has
/// lapsed, so the refresh cookie counts too.
pub async fn ties(app: &App, headers: &HeaderMap) -> flows::Result<Ties> {
    let tokens = [ACCESS_COOKIE, REFRESH_COOKIE].map(|name| cookies::read(headers, name));
    let [access, refresh] = tokens.each_ref().map(Option::as_ref);
    Ties::of_tokens(app, &super::POLICY, access, refresh).await
}

pub fn keep(call: &Call, Grant { tokens, session, .. }: &Grant) -> Result<(), Fault> {
    let until = |end: Timestamp| Duration::from_secs(whole_seconds(end.since(tokens.issued_at)));
    set(call, ACCESS_COOKIE, tokens.access.expose(), until(tokens.access_expires_at))?;
    let refresh = tokens.refresh.as_ref().ok_or(Fault::Internal)?;
    set(call, REFRESH_COOKIE, refresh.expose(), until(session.expires_at))
}

pub fn clear(call: &Call) -> Result<(), Fault> {
    set(call, ACCESS_COOKIE, "", Duration::ZERO)?;
    set(call, REFRESH_COOKIE, "", Duration::ZERO)
}

fn set(call: &Call, name: &'static str, value: &str, life: Duration) -> Result<(), Fault> {
    let mut cookie = cookies::build(&call.app, name, value, life);
    // Sibling hosts need the access token for forward-auth, and have no use for the other.
    if let Some(domain) = call.app.settings.cookie_domain.as_ref().filter(|_| name == ACCESS_COOKIE)
    {
        cookie.set_domain(domain.clone());
    }
    let header = cookie.to_string().try_into().ok();
    let (reply, header) = use_context::<ResponseOptions>().zip(header).ok_or(Fault::Internal)?;
    reply.append_header(SET_COOKIE, header);
    Ok(())
}
