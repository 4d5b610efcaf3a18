//! The routes that belong to no API: for apps, proxies, backends, phones, Stripe, Apple and monitoring.

pub mod apple_form_post;
mod apple_webhook;
mod forward_auth;
mod introspection;
mod metrics;
pub mod openid;
mod stripe_webhook;
mod well_known;

use std::sync::Arc;

use axum::Router;
use axum::extract::State;
use axum::routing::{MethodRouter, any, get, post};
use serde_json::{Value, json};

use super::fault::Fault;
use super::layers::body;
use super::schemas::Schemas;
use crate::flows::App;
use crate::flows::admin::upkeep::health;
use crate::flows::journeys::providers::trip::APPLE_RETURN_PATH;

/// A route with its OpenAPI operation, so that neither can exist without the other.
pub struct Route {
    pub method: &'static str,
    pub path: &'static str,
    pub operation: fn(&mut Schemas) -> Value,
    handler: MethodRouter<Arc<App>>,
}

pub fn table() -> [Route; 8] {
    let route = |method, path, handler, operation| Route { method, path, operation, handler };
    [
        route("get", "/forward-auth", any(forward_auth::check), |_| forward_auth::operation()),
        route("post", "/introspect", post(introspection::answer), introspection::operation),
        route("post", "/webhooks/stripe", post(stripe_webhook::receive), |_| {
            stripe_webhook::operation()
        }),
        route("post", "/webhooks/apple", post(apple_webhook::receive), |_| {
            apple_webhook::operation()
        }),
        route("post", APPLE_RETURN_PATH, post(apple_form_post::receive), |_| apple_operation()),
        route("get", "/healthz", get(async || "ok\n"), |_| probe("Whether the process is running")),
        route("get", "/readyz", get(ready), |_| probe("Whether the database is answering")),
        route("get", "/metrics", get(metrics::show), |_| metrics::operation()),
    ]
}

pub fn routes(app: &Arc<App>) -> Router {
    router_of(table())
        .merge(openid::finish(router_of(openid::table())))
        .with_state(Arc::clone(app))
        .merge(well_known::routes(&app.settings.mobile))
}

fn router_of(table: impl IntoIterator<Item = Route>) -> Router<Arc<App>> {
    table.into_iter().fold(Router::new(), |router, route| router.route(route.path, route.handler))
}

async fn ready(State(app): State<Arc<App>>) -> Result<&'static str, Fault> {
    health::check(&app).await?;
    Ok("ok\n")
}

fn probe(summary: &str) -> Value {
    json!({
        "summary": summary,
        "responses": { "200": { "description": "It is" }, "503": { "description": "It is not" } },
    })
}

fn apple_operation() -> Value {
    let text = json!({ "type": "string" });
    let fields =
        json!({ "code": text, "state": text, "id_token": text, "user": text, "error": text });
    let posted = json!({ "schema": { "type": "object", "properties": fields } });
    json!({
        "summary": "Take Apple's form post, and pass it on to whoever began the sign-in",
        "requestBody": { "content": { body::FORM: posted, body::JSON: posted } },
        "responses": {
            "200": { "description": "A page that goes on to the frontend", "content": { "text/html": {} } },
            "303": { "description": "On to the callback of the pages or the Org API" },
            "4XX": { "description": "A page that goes back to sign-in", "content": { "text/html": {} } },
        },
    })
}
