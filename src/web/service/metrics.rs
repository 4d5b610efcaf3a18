//! Prometheus metrics, for whoever holds `metrics_token`. Without one, nothing is counted.

use std::sync::Arc;
use std::time::Duration;

use axum::Extension;
use axum::extract::State;
use axum::http::header::CONTENT_TYPE;
use axum::http::{HeaderMap, Method};
use axum::response::IntoResponse;
use prometheus_client::metrics::counter::Counter;
use prometheus_client::metrics::family::Family;
use prometheus_client::metrics::gauge::ConstGauge;
use prometheus_client::metrics::histogram::{Histogram, exponential_buckets};
use prometheus_client::registry::{Registry, Unit};
use serde_json::{Value, json};

use crate::flows::{App, health};
use crate::web::fault::Fault;
use crate::web::layers::client;

type Labels<const N: usize> = [(&'static str, String); N];

#[derive(Clone)]
pub struct Metrics {
    requests: Family<Labels<3>, Counter>,
    durations: Family<Labels<1>, Histogram, fn() -> Histogram>,
}

impl Metrics {
    pub fn new(app: &App) -> Option<Self> {
        let buckets: fn() -> Histogram = || Histogram::new(exponential_buckets(0.0005, 3.0, 10));
        let metrics = || Self {
            requests: Family::default(),
            durations: Family::new_with_constructor(buckets),
        };
        app.settings.metrics_token.is_some().then(metrics)
    }

    pub fn count(&self, method: &Method, route: &str, status: u16, took: Duration) {
        // A client can invent methods, and each label value is kept for good.
        let known = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS"];
        let method = known.into_iter().find(|known| method == known).unwrap_or("other");
        let labels =
            [("method", method.into()), ("route", route.into()), ("status", status.to_string())];
        self.requests.get_or_create(&labels).inc();
        self.durations.get_or_create(&[("route", route.into())]).observe(took.as_secs_f64());
    }
}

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
