//! The Token and Code APIs share four paths. With both on, this chooses between them.

use axum::http::HeaderMap;
use serde_json::Value;

use crate::domain::Channel;
use crate::web::layers::client;

pub fn owner(path: &str, headers: &HeaderMap, body: &[u8]) -> Channel {
    let body: Value = serde_json::from_slice(body).unwrap_or_default();
    let has = |field| body.get(field).is_some_and(|value| !value.is_null());
    let is_code_api = match path {
        "/api/auth/register" => has("registrationCode"),
        "/api/auth/login" => has("username") && !has("email"),
        "/api/auth/mfa/verify" => {
            body["mfaToken"].as_str().is_some_and(|token| token.starts_with(Channel::Code.as_str()))
        }
        _ => client::bearer(headers).is_some_and(|token| token.expose().contains('.')),
    };
    if is_code_api { Channel::Code } else { Channel::Token }
}
