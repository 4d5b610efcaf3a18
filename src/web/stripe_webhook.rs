//! `POST /webhooks/stripe`

use std::sync::Arc;

use axum::Json;
use axum::body::Body;
use axum::extract::State;
use axum::http::HeaderMap;
use serde_json::{Value, json};

use super::fault::Fault;
use super::layers::body;
use crate::flows::{App, billing};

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
