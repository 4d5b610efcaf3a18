//! HTTP. The pages and each API are thin translations of the same flows.

mod api;
mod assets;
mod browser_session;
mod cookies;
mod fault;
mod jwks;
mod layers;
mod pages;
mod stripe_webhook;

use std::sync::Arc;

use axum::Router;
use axum::routing::{get, post};

use crate::flows::App;
use crate::flows::identities::journey::APPLE_RETURN_PATH;

pub fn router(app: &Arc<App>) -> anyhow::Result<Router> {
    let assets = Arc::new(assets::Assets::new(&app.settings.brand)?);
    let router = Router::new()
        .route("/healthz", get(async || "ok\n"))
        .route("/.well-known/jwks.json", get(jwks::show))
        .route(APPLE_RETURN_PATH, post(pages::apple_form_post::receive))
        .route("/webhooks/stripe", post(stripe_webhook::receive))
        .with_state(Arc::clone(app))
        .merge(assets.routes())
        .merge(api::routes(app))
        .merge(pages::routes(app, &assets).layer(browser_session::layer(app)));
    layers::envelop(router, app)
}
