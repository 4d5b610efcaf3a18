//! Signing in with a passkey. `passkeys.js` talks to the authenticator and submits a form.

use axum::response::{IntoResponse, Response};
use axum::{Json, Router};
use serde_json::{Value, json};

use super::login;
use super::prelude::*;
use super::routing::{Pages, form, page};
use crate::flows::factors::passkeys::{self, Ceremony};
use crate::flows::sessions::Denied;
use crate::web::assets;

pub fn routes() -> Router<Pages> {
    Router::new()
        .route("/login/passkey", form(login::show, submit))
        .route("/login/passkey/options", page(options))
}

/// The script, which also reveals whatever is marked `data-needs-passkeys`.
#[component]
pub fn PasskeyScript() -> impl IntoView {
    let visit: Visit = expect_context();
    let src = visit.assets.url(assets::PASSKEYS_SCRIPT);
    visit.app.has_passkeys().then(|| view! { <script type="module" src=src></script> })
}

/// What a passkey form holds for the script to fill in.
#[component]
pub fn PasskeyFields(ceremony: &'static str) -> AnyView {
    view! {
        <input type="hidden" name="state" />
        <input type="hidden" name="credential" data-ceremony=ceremony />
        <p class="alert" role="alert" hidden>{words::PASSKEY_NOT_USED}</p>
        <PasskeyScript />
    }
    .into_any()
}

#[component]
pub fn PasskeyButton() -> impl IntoView {
    expect_context::<Visit>().app.has_passkeys().then(|| {
        view! {
            <div data-needs-passkeys hidden>
                <Form action="/login/passkey">
                    <PasskeyFields ceremony="get" />
                    <button class="button quiet">"Use a passkey"</button>
                </Form>
            </div>
        }
    })
}

impl Visit {
    /// The state and the credential that the script submitted.
    pub fn passkey_answer(&self) -> (String, Value) {
        (
            self.value("state").into(),
            serde_json::from_str(self.value("credential")).unwrap_or_default(),
        )
    }
}

pub fn offer(ceremony: Ceremony) -> Response {
    Json(json!({ "publicKey": ceremony.options, "state": ceremony.state })).into_response()
}

async fn options(visit: Visit) -> Reply {
    Ok(offer(passkeys::begin_sign_in(&visit.app, &visit.caller).await?))
}

async fn submit(visit: Visit) -> Reply {
    let (state, credential) = visit.passkey_answer();
    match passkeys::sign_in(&visit.app, &visit.caller, (&state, &credential)).await? {
        Err(Denied::WrongCredentials { .. }) => Err(Problems::general(words::WRONG_PASSKEY).into()),
        admission => visit.admit(admission, None, None).await,
    }
}
