//! The JSON APIs. Each folder holds one API's wire types, field rules and wording.

mod admin;
mod call;
pub mod code;
pub mod cookie;
mod endpoint;
mod fields;
mod gateway;
pub mod org;
mod refusal;
mod second_step;
mod shapes;
mod shared_paths;
pub mod token;

use std::sync::Arc;

use axum::Router;

use super::layers::origin;
use crate::flows::{App, Policy};
pub use endpoint::Endpoint;

pub static POLICIES: [&Policy; 4] = [&token::POLICY, &cookie::POLICY, &code::POLICY, &org::POLICY];

/// What a file of server functions needs.
mod prelude {
    pub use axum::http::StatusCode;
    pub use leptos::prelude::server;
    pub use leptos::server_fn::codec::Json;
    pub use serde::{Deserialize, Serialize};
    pub use utoipa::ToSchema;

    pub use super::call::Call;
    pub(super) use super::endpoint::secured_table;
    pub use super::endpoint::{Endpoint, Limit};
    pub use super::fields::{Checks, Field, FieldError, FieldProblem};
    pub use super::refusal::{ErrorBody, Refusal};
    pub use super::second_step::SecondStep;
    pub use super::shapes::*;
    pub use crate::web::fault::Fault;
}

/// The endpoints of every API that is turned on.
pub fn endpoints(app: &App) -> Vec<Endpoint> {
    [for_users(app), admin::endpoints(app)].concat()
}

fn for_users(app: &App) -> Vec<Endpoint> {
    let all = [
        token::endpoints(app),
        cookie::endpoints(),
        code::endpoints(),
        org::endpoints(&app.settings),
    ];
    let all = all.into_iter().flatten();
    all.filter(|endpoint| app.settings.apis.contains(&endpoint.policy.channel)).collect()
}

pub fn routes(app: &Arc<App>) -> Router {
    let router = gateway::routes(app, for_users(app))
        .route("/api/{*rest}", gateway::not_found::<token::Problem>())
        .route("/api/v1/{*rest}", gateway::not_found::<org::Problem>())
        .route("/auth/{name}", gateway::not_found::<cookie::Problem>())
        .route("/user/{*rest}", gateway::not_found::<cookie::Problem>());
    let router = org::access::guard(router, app);
    let router =
        if app.site.allowed.is_empty() { router } else { router.layer(origin::cors(&app.site)) };
    router.merge(admin::routes(app))
}
