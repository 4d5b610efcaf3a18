//! Prometheus metrics, for whoever holds `metrics_token`.

use std::sync::Arc;

use axum::Extension;
use axum::extract::State;
use axum::http::HeaderMap;
use axum::http::header::CONTENT_TYPE;
use axum::response::IntoResponse;
use prometheus_client::metrics::gauge::ConstGauge;
use prometheus_client::registry::{Registry, Unit};
use serde_json::{Value, json};

use crate::flows::App;
use crate::flows::admin::upkeep::health;
use crate::web::fault::Fault;
use crate::web::layers::client;
use crate::web::layers::metrics::Metrics;

pub async fn show(
    State(app): State<Arc<App>>,
    metrics: Option<Extension<Metrics>>,
    headers: HeaderMap,
) -> Result<impl IntoResponse, Fault> {
    let (Extension(metrics), token) =
        metrics.zip(app.settings.metrics_token.as_ref()).ok_or(Fault::NotFound)?;
    if client::bearer(&headers).is_none_or(|given| given.digest() != token.digest()) {
        return Err(Fault::Unauthenticated);
    }
    let mut registry = Registry::with_prefix("vestibule");
    registry.register("http_requests", "Requests answered", metrics.requests);
    registry.register_with_unit(
        "http_request_duration",
        "Time to answer",
        Unit::Seconds,
        metrics.durations,
    );
    // The request counts matter most when the database is down.
    let backlog = health::backlog(&app).await.ok();
    let mut gauge = |name, help, value: i64| registry.register(name, help, ConstGauge::new(value));
    gauge("database_up", "Whether the database answers", backlog.is_some().into());
    gauge("hashes_waiting", "Passwords waiting to be hashed", health::waiting_hashes(&app) as i64);
    if let Some(backlog) = backlog {
        gauge("mail_waiting", "Mail not yet delivered", backlog.waiting_mail);
        gauge("mail_failed", "Mail given up on in the last 30 days", backlog.failed_mail);
        gauge("tasks_waiting", "Calls to Stripe or Apple not yet made", backlog.tasks);
    }
    let mut text = String::new();
    prometheus_client::encoding::text::encode(&mut text, &registry).map_err(|_| Fault::Internal)?;
    Ok(([(CONTENT_TYPE, "application/openmetrics-text; version=1.0.0; charset=utf-8")], text))
}

pub fn operation() -> Value {
    json!({
        "summary": "Prometheus metrics. Needs `metrics_token`",
        "security": [{ "bearer": [] }],
        "responses": {
            "200": { "description": "OpenMetrics text" },
            "401": { "description": "The token is wrong" },
            "404": { "description": "No token is set" },
        },
    })
}
