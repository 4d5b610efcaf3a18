//! Signing in with a passkey. `passkeys.js` talks to the authenticator and submits a form.

use axum::response::{IntoResponse, Response};
use axum::{Json, Router};
use serde_json::json;

use super::login;
use super::prelude::*;
use super::routing::{form, page};
use super::visit::Pages;
use crate::flows::admission::Denied;
use crate::flows::journeys::passkey;
use crate::flows::records::factors::passkeys::Ceremony;

pub fn routes() -> Router<Pages> {
    Router::new()
        .route("/login/passkey", form(login::show, submit))
        .route("/login/passkey/options", page(options))
}

pub fn offer(ceremony: Ceremony) -> Response {
    Json(json!({ "publicKey": ceremony.options, "state": ceremony.state })).into_response()
}

async fn options(visit: Visit) -> Reply {
    Ok(offer(passkey::begin_sign_in(&visit.app, &visit.caller).await?))
}

async fn submit(visit: Visit) -> Reply {
    let (state, credential) = visit.passkey_answer();
    match passkey::sign_in(&visit.app, &visit.caller, (&state, &credential)).await? {
        Err(Denied::WrongCredentials { .. }) => Err(Problems::general(t!("wrong-passkey")).into()),
        admission => visit.admit(admission, None, None).await,
    }
}
