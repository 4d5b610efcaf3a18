//! `POST /webhooks/apple`

use std::sync::Arc;

use axum::Json;
use axum::body::Body;
use axum::extract::State;
use serde_json::{Value, json};

use crate::flows::App;
use crate::flows::journeys::providers::apple_notices;
use crate::providers::Failure;
use crate::web::fault::Fault;
use crate::web::layers::body;

pub async fn receive(State(app): State<Arc<App>>, body: Body) -> Result<Json<Value>, Fault> {
    let sent: Value =
        serde_json::from_slice(&body::read(&app, body, body::LIMIT).await?).unwrap_or_default();
    let payload = sent["payload"].as_str();
    let payload =
        payload.ok_or(Fault::Unreadable("The body must be JSON with a `payload`".into()))?;
    match apple_notices::receive(&app, payload).await? {
        Ok(()) => Ok(Json(json!({ "received": true }))),
        Err(Failure::NotConfigured) => Err(Fault::ProviderNotConfigured),
        Err(Failure::Unavailable(_)) => Err(Fault::ProviderUnavailable),
        Err(Failure::BadToken(_) | Failure::BadCode(_)) => Err(Fault::Unreadable(
            "The payload is not a notification that Apple signed for us".into(),
        )),
    }
}

pub fn operation() -> Value {
    let sent = json!({ "type": "object", "required": ["payload"], "properties": { "payload": { "type": "string" } } });
    json!({
        "summary": "Take a server-to-server notification from Apple",
        "requestBody": { "required": true, "content": { body::JSON: { "schema": sent } } },
        "responses": {
            "200": { "description": "Taken" },
            "4XX": { "description": "The signature is wrong, or Apple is not set up" },
            "503": { "description": "Apple's keys cannot be fetched, or the database is down" },
        },
    })
}
