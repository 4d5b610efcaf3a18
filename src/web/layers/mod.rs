//! What is done for every request, whichever route it takes.

pub mod body;
pub mod client;
pub mod headers;
pub mod metrics;
pub mod origin;
mod request_id;

use std::sync::Arc;
use std::time::Instant;

use axum::extract::{MatchedPath, Request, State};
use axum::middleware::{Next, from_fn_with_state};
use axum::response::Response;
use axum::{Extension, Router};
use tower_http::catch_panic::CatchPanicLayer;
use tracing::Instrument;

use crate::flows::App;
use headers::SecurityHeaders;
use metrics::Metrics;
use request_id::RequestIds;

pub fn envelop(router: Router, app: &Arc<App>) -> anyhow::Result<Router> {
    let metrics = Metrics::new(app);
    let router = match &metrics {
        Some(metrics) => router.layer(Extension(metrics.clone())),
        None => router,
    };
    let shared = Arc::new(Shared {
        headers: SecurityHeaders::new(app)?,
        ids: RequestIds::default(),
        metrics,
    });
    Ok(router.layer((from_fn_with_state(shared, envelope), CatchPanicLayer::new())))
}

struct Shared {
    headers: SecurityHeaders,
    ids: RequestIds,
    metrics: Option<Metrics>,
}

/// Gives the request an id, logs it, and puts the security headers on its reply.
async fn envelope(State(shared): State<Arc<Shared>>, request: Request, next: Next) -> Response {
    let started = Instant::now();
    let id = shared.ids.next();
    let method = request.method().clone();
    // The route's pattern and not the path, which may hold a token.
    let route = request.extensions().get::<MatchedPath>().cloned();
    let route = route.as_ref().map_or("unmatched", MatchedPath::as_str);

    let span = tracing::error_span!("request", request_id = %id);
    let mut response = next.run(request).instrument(span.clone()).await;

    let (status, took) = (response.status().as_u16(), started.elapsed());
    let is_routine = status == 200 && ["/healthz", "/readyz", "/metrics"].contains(&route);
    if !is_routine {
        span.in_scope(|| tracing::info!(%method, route, status, ms = took.as_millis() as u64));
    }
    if let Some(metrics) = &shared.metrics {
        metrics.count(&method, route, status, took);
    }
    shared.headers.apply(response.headers_mut());
    if let Ok(id) = id.try_into() {
        response.headers_mut().insert("x-request-id", id);
    }
    response
}
