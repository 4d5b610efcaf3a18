//! With Cloudflare Access set up, every `/api/v1` request needs its assertion.

use std::sync::Arc;

use axum::Router;
use axum::extract::{Request, State};
use axum::middleware::{Next, from_fn_with_state};
use axum::response::Response;

use super::{Problem, Refused};
use crate::flows::App;
use crate::providers::Failure;
use crate::providers::cloudflare::Access;
use crate::web::api::prelude::*;

pub fn guard(router: Router, app: &Arc<App>) -> Router {
    let is_served = app.settings.apis.contains(&super::POLICY.channel);
    match Access::new(&app.settings).filter(|_| is_served) {
        Some(access) => {
            router.layer(from_fn_with_state((Arc::clone(app), Arc::new(access)), check))
        }
        None => router,
    }
}

async fn check(
    State((app, access)): State<(Arc<App>, Arc<Access>)>,
    request: Request,
    next: Next,
) -> Result<Response, Refused> {
    if request.uri().path().starts_with("/api/v1/") {
        let assertion = request.headers().get("cf-access-jwt-assertion");
        let assertion = assertion.and_then(|value| value.to_str().ok()).unwrap_or_default();
        access.check(assertion, app.now()).await.map_err(refuse)?;
    }
    Ok(next.run(request).await)
}

fn refuse(failure: Failure) -> Refused {
    tracing::warn!("Cloudflare Access: {failure}");
    match failure {
        Failure::Unavailable(_) => Fault::Unavailable.into(),
        _ => Problem::new("A valid Cloudflare Access assertion is required", "ACCESS_DENIED")
            .with_status(StatusCode::FORBIDDEN),
    }
}
