//! The OpenID provider's endpoints for programs. Those for browsers are among the pages.

mod call;
mod discovery;
mod operations;
mod registration;
mod tokens;

use std::sync::Arc;

use axum::Router;
use axum::http::Method;
use axum::http::header::{RETRY_AFTER, WWW_AUTHENTICATE};
use axum::routing::{any, get, post};
use tower_http::cors::{AllowHeaders, Any, CorsLayer};

use super::Route;
use crate::domain::hours;
use crate::flows::App;
use crate::web::fault::Fault;
use call::Failure;
pub use operations::PAGES;

pub const AUTHORIZE: &str = "/oauth/authorize";
pub const LOGOUT: &str = "/oauth/logout";
/// Where a device sends its user.
pub const DEVICE_PAGE: &str = "/device";
const TOKEN: &str = "/oauth/token";
const USERINFO: &str = "/oauth/userinfo";
const INTROSPECT: &str = "/oauth/introspect";
const REVOKE: &str = "/oauth/revoke";
const DEVICE: &str = "/oauth/device";
const REGISTER: &str = "/oauth/register";
const KEYS: &str = "/.well-known/jwks.json";

pub fn table() -> [Route; 11] {
    let route = |method, path, handler, operation| Route { method, path, operation, handler };
    let metadata = |path| route("get", path, get(discovery::metadata), operations::metadata);
    [
        metadata("/.well-known/openid-configuration"),
        metadata("/.well-known/oauth-authorization-server"),
        route("get", KEYS, get(discovery::keys), operations::keys),
        route("get", "/.well-known/webfinger", get(discovery::webfinger), operations::webfinger),
        route("post", TOKEN, post(tokens::issue), operations::token),
        route("get", USERINFO, get(tokens::userinfo), operations::userinfo),
        route("post", USERINFO, post(tokens::userinfo), operations::userinfo),
        route("post", INTROSPECT, post(tokens::introspect), operations::introspect),
        route("post", REVOKE, post(tokens::revoke), operations::revoke),
        route("post", DEVICE, post(tokens::begin_device), operations::device),
        route("post", REGISTER, post(registration::register), operations::register),
    ]
}

/// No cookie counts here, so any origin may call. Clients try paths that we lack, and choke on a
/// page.
pub fn finish(router: Router<Arc<App>>) -> Router<Arc<App>> {
    let cors = CorsLayer::new()
        .allow_origin(Any)
        .allow_methods([Method::GET, Method::POST])
        .allow_headers(AllowHeaders::mirror_request())
        .expose_headers([RETRY_AFTER, WWW_AUTHENTICATE])
        .max_age(hours(2));
    let not_found = any(async || Failure::from(Fault::NotFound));
    router
        .method_not_allowed_fallback(async || Failure::from(Fault::WrongMethod))
        .route("/oauth/{*other}", not_found.clone())
        .route("/.well-known/{*other}", not_found)
        .layer(cors)
}
