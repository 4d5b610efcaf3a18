//! `POST /webhooks/stripe`

use std::sync::Arc;

use axum::Json;
use axum::body::Body;
use axum::extract::State;
use axum::http::HeaderMap;
use serde_json::{Value, json};

use crate::flows::App;
use crate::flows::records::billing;
use crate::web::fault::Fault;
use crate::web::layers::body;

const LIMIT: usize = 1024 * 1024;

pub async fn receive(
    State(app): State<Arc<App>>,
    headers: HeaderMap,
    body: Body,
) -> Result<Json<Value>, Fault> {
    if app.stripe.is_none() {
        return Err(Fault::NotFound);
    }
    let body = body::read(&app, body, LIMIT).await?;
    let signature = headers.get("stripe-signature").and_then(|value| value.to_str().ok());
    billing::receive_event(&app, signature.unwrap_or_default(), &body)
        .await?
        .map_err(|refusal| Fault::Unreadable(refusal.to_string()))?;
    Ok(Json(json!({ "received": true })))
}

pub fn operation() -> Value {
    json!({
        "summary": "Take an event from Stripe",
        "parameters": [{ "name": "Stripe-Signature", "in": "header", "required": true, "schema": { "type": "string" } }],
        "requestBody": { "required": true, "content": { body::JSON: { "schema": { "type": "object" } } } },
        "responses": {
            "200": { "description": "Taken" },
            "4XX": { "description": "The signature is wrong, or Stripe is not set up" },
        },
    })
}
