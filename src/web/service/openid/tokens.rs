//! The endpoints that hand tokens out, and take them back.

use axum::Json;
use axum::http::header::PRAGMA;
use axum::response::IntoResponse;
use serde::Serialize;
use serde_json::{Map, Value, json};
use utoipa::ToSchema;

use super::DEVICE_PAGE;
use super::call::{Call, Failure};
use crate::domain::Secret;
use crate::flows::openid::{Issued, Kind, code, device, inspection, machine, refresh};
use crate::web::fault::Fault;
use crate::web::layers::client;

pub const DEVICE_GRANT: &str = "urn:ietf:params:oauth:grant-type:device_code";

#[derive(Serialize, ToSchema)]
pub struct Tokens {
    access_token: String,
    /// Always `Bearer`.
    token_type: &'static str,
    expires_in: i64,
    scope: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    refresh_token: Option<String>,
    /// With the scope `openid`.
    #[serde(skip_serializing_if = "Option::is_none")]
    id_token: Option<String>,
}

#[derive(Serialize, ToSchema)]
pub struct DeviceCodes {
    device_code: String,
    user_code: String,
    verification_uri: String,
    verification_uri_complete: String,
    expires_in: u64,
    interval: u64,
}

pub async fn issue(call: Call) -> Result<impl IntoResponse, Failure> {
    let Call { app, caller, sent, .. } = &call;
    let grant_type = sent.get("grant_type")?;
    let issuing = call.as_client(async |asker| match grant_type {
        Some("authorization_code") => code::redeem(app, caller, &asker, sent).await,
        Some("refresh_token") => refresh::refresh(app, caller, &asker, sent).await,
        Some("client_credentials") => machine::issue(app, &asker, sent).await,
        Some(DEVICE_GRANT) => device::poll(app, &asker, sent).await,
        Some(_) => Ok(Err(Kind::UnsupportedGrantType.because("That grant_type is not offered"))),
        None => Ok(Err(Kind::InvalidRequest.because("The grant_type is missing"))),
    });
    let Issued { access, expires_in, scopes, refresh, id } = issuing.await?;
    let text = |token: Secret| token.expose().to_owned();
    let tokens = Tokens {
        access_token: text(access),
        token_type: "Bearer",
        expires_in,
        scope: scopes.0,
        refresh_token: refresh.map(text),
        id_token: id.map(text),
    };
    Ok(([(PRAGMA, "no-cache")], Json(tokens)))
}

pub async fn begin_device(call: Call) -> Result<Json<DeviceCodes>, Failure> {
    let Call { app, caller, sent, .. } = &call;
    let (device_code, shown) =
        call.as_client(async |asker| device::begin(app, caller, &asker, sent).await).await?;
    let page = format!("{}{DEVICE_PAGE}", app.site.public.as_str());
    Ok(Json(DeviceCodes {
        device_code: device_code.expose().into(),
        user_code: shown.expose().into(),
        verification_uri_complete: format!("{page}/{}", shown.expose()),
        verification_uri: page,
        expires_in: device::LIFE.as_secs(),
        interval: device::INTERVAL.as_secs(),
    }))
}

pub async fn userinfo(call: Call) -> Result<Json<Map<String, Value>>, Failure> {
    let posted = call.sent.get("access_token")?.map(Secret::new);
    let token = client::bearer(&call.headers).or(posted).ok_or(Fault::Unauthenticated)?;
    Ok(Json(inspection::userinfo(&call.app, &token).await??))
}

pub async fn introspect(call: Call) -> Result<Json<Value>, Failure> {
    let Call { app, caller, sent, .. } = &call;
    let found = call
        .as_client(async |asker| inspection::introspect(app, caller, &asker, sent).await)
        .await?;
    let is_active = found.is_some();
    let mut answer = found.unwrap_or_default();
    answer["active"] = json!(is_active);
    Ok(Json(answer))
}

pub async fn revoke(call: Call) -> Result<(), Failure> {
    let Call { app, caller, sent, .. } = &call;
    call.as_client(async |asker| inspection::revoke(app, caller, &asker, sent).await).await
}
