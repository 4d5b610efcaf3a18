//! The public keys with which anyone can verify our JWTs.

use std::sync::Arc;

use axum::Json;
use axum::extract::State;
use axum::http::header::{ACCESS_CONTROL_ALLOW_ORIGIN, CACHE_CONTROL};
use axum::response::IntoResponse;
use serde_json::{Value, json};

use crate::flows::App;
use crate::flows::plumbing::signing_keys;
use crate::web::fault::Fault;

pub async fn show(State(app): State<Arc<App>>) -> Result<impl IntoResponse, Fault> {
    let keys = signing_keys::published(&app).await?;
    // A new key signs at once, so a verifier that meets it must not be given a cached set.
    Ok((
        [(CACHE_CONTROL, "no-cache"), (ACCESS_CONTROL_ALLOW_ORIGIN, "*")],
        Json(json!({ "keys": keys })),
    ))
}

pub fn operation() -> Value {
    json!({ "summary": "The keys that verify our JWTs", "responses": { "200": { "description": "A JWK set" } } })
}
