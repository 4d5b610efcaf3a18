//! Counts and times requests. Without a `metrics_token`, nothing is counted.

use std::time::Duration;

use axum::http::Method;
use prometheus_client::metrics::counter::Counter;
use prometheus_client::metrics::family::Family;
use prometheus_client::metrics::histogram::{Histogram, exponential_buckets};

use crate::flows::App;

type Labels<const N: usize> = [(&'static str, String); N];

#[derive(Clone)]
pub struct Metrics {
    pub requests: Family<Labels<3>, Counter>,
    pub durations: Family<Labels<1>, Histogram, fn() -> Histogram>,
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
