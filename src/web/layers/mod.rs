//! What is done for every request, whichever route it takes.

pub mod body;
pub mod client;
mod headers;
pub mod origin;

use std::sync::Arc;
use std::time::Instant;

use axum::Router;
use axum::extract::{MatchedPath, Request, State};
use axum::middleware::{Next, from_fn_with_state};
use axum::response::Response;
use tower_http::catch_panic::CatchPanicLayer;
use tracing::Instrument;

use crate::domain::random_bytes;
use crate::flows::App;
use headers::SecurityHeaders;

pub fn envelop(router: Router, app: &Arc<App>) -> anyhow::Result<Router> {
    let headers = Arc::new(SecurityHeaders::new(app)?);
    Ok(router.layer((from_fn_with_state(headers, envelope), CatchPanicLayer::new())))
}

/// Gives the request an id, logs it, and puts the security headers on its reply.
async fn envelope(
    State(headers): State<Arc<SecurityHeaders>>,
    request: Request,
    next: Next,
) -> Response {
    let started = Instant::now();
    let id = hex::encode(random_bytes::<8>());
    let method = request.method().clone();
    // The route's pattern and not the path, which may hold a token.
    let route = request.extensions().get::<MatchedPath>().cloned();
    let route = route.as_ref().map_or("unmatched", MatchedPath::as_str);

    let span = tracing::error_span!("request", request_id = %id);
    let mut response = next.run(request).instrument(span.clone()).await;

    let (status, ms) = (response.status().as_u16(), started.elapsed().as_millis() as u64);
    span.in_scope(|| tracing::info!(%method, route, status, ms));
    headers.apply(response.headers_mut());
    if let Ok(id) = id.try_into() {
        response.headers_mut().insert("x-request-id", id);
    }
    response
}
