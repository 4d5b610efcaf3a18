//! The two cookies that carry a session.

use std::time::Duration;

use axum::http::HeaderMap;
use axum::http::header::SET_COOKIE;
use leptos::context::use_context;
use leptos_axum::ResponseOptions;

use super::{POLICY, Refused};
use crate::domain::{Secret, Timestamp};
use crate::flows::journeys::Ties;
use crate::flows::records::sessions::{self, Grant, Principal, Rejected};
use crate::flows::{self, App};
use crate::web::api::prelude::*;
use crate::web::cookies;
use crate::web::fault::whole_seconds;

pub const ACCESS_COOKIE: &str = "access_token";
const REFRESH_COOKIE: &str = "refresh_token";

async fn access_token(app: &App, headers: &HeaderMap) -> flows::Result<Option<Secret>> {
    sessions::choose_access(app, &POLICY, cookies::read(headers, ACCESS_COOKIE)).await
}

pub async fn refresh_token(app: &App, headers: &HeaderMap) -> flows::Result<Option<Secret>> {
    sessions::choose_refresh(app, &POLICY, cookies::read(headers, REFRESH_COOKIE)).await
}

pub async fn principal(call: &Call) -> Result<Principal, Refused> {
    let token = sent_token(call).await?;
    explain(call, sessions::authenticate(&call.app, &POLICY, &token).await?)
}

/// Whoever is signing out.
pub async fn leaver(call: &Call) -> Result<Principal, Refused> {
    let token = sent_token(call).await?;
    explain(call, sessions::authenticate_to_leave(&call.app, &POLICY, &token).await?)
}

async fn sent_token(call: &Call) -> Result<Secret, Refused> {
    explain(call, access_token(&call.app, &call.headers).await?.ok_or(Rejected::Unknown))
}

fn explain<T>(call: &Call, checked: Result<T, Rejected>) -> Result<T, Refused> {
    let can_refresh = || !cookies::read(&call.headers, REFRESH_COOKIE).is_empty();
    Ok(checked.map_err(|rejected| match rejected {
        // A browser drops our access cookie when it expires, and may keep another site's.
        Rejected::Malformed | Rejected::Unknown if can_refresh() => Rejected::Stale,
        other => other,
    })?)
}

/// The session that came along with a proof.
pub async fn ties(app: &App, headers: &HeaderMap) -> flows::Result<Ties> {
    let (access, refresh) = (access_token(app, headers).await?, refresh_token(app, headers).await?);
    Ties::of_tokens(app, &POLICY, access.as_ref(), refresh.as_ref()).await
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
