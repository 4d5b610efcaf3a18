//! The JSON APIs. Each folder holds one API's wire types, field rules and wording.

mod call;
mod endpoint;
mod fields;
mod gateway;
mod refusal;
pub mod token;

use std::sync::Arc;

use axum::Router;

use super::layers::origin;
use crate::flows::App;
use endpoint::Endpoint;

/// What a file of server functions needs.
mod prelude {
    pub use axum::http::StatusCode;
    pub use leptos::prelude::server;
    pub use leptos::server_fn::codec::Json;
    pub use serde::{Deserialize, Serialize};
    pub use utoipa::ToSchema;

    pub use super::call::Call;
    pub use super::endpoint::{Endpoint, Limit};
    pub use super::fields::{Checks, Field, FieldError};
    pub use super::refusal::{ErrorBody, Refusal};
    pub use crate::web::fault::Fault;
}

/// The endpoints of every API that is turned on.
fn endpoints(app: &App) -> Vec<Endpoint> {
    let all = [token::endpoints()].into_iter().flatten();
    all.filter(|endpoint| app.settings.apis.contains(&endpoint.policy.channel)).collect()
}

pub fn routes(app: &Arc<App>) -> Router {
    let router = gateway::routes(app, endpoints(app))
        .route("/api/{*rest}", gateway::not_found::<token::Problem>());
    if app.site.allowed.is_empty() { router } else { router.layer(origin::cors(&app.site)) }
}
