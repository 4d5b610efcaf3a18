//! The OpenID provider's pages: where an app or a device sends its user.

mod authorize;
mod device;
mod logout;
mod question;

use axum::Router;
use axum::extract::{Request, State};
use axum::response::Redirect;
use url::form_urlencoded;

use super::routing::{form, page};
use super::visit::{Pages, Visit};
use crate::flows::openid::Parameters;
use crate::flows::openid::request::RESUME_PATH;
use crate::web::fault::Fault;
use crate::web::layers::body;
use crate::web::service::openid::{AUTHORIZE, DEVICE_PAGE, LOGOUT};

pub fn routes() -> Router<Pages> {
    Router::new()
        .route(AUTHORIZE, page(authorize::begin).post(as_get))
        .route(RESUME_PATH, form(authorize::resume, authorize::answer))
        .route(LOGOUT, page(logout::show).post(as_get))
        .route(logout::CONFIRM, form(logout::show, logout::submit))
        .route(DEVICE_PAGE, form(device::show_entry, device::submit_entry))
        .route("/device/{user_code}", form(device::show, device::answer))
}

/// A browser sends no cookie with another site's POST, but does with the GET that follows.
async fn as_get(State(pages): State<Pages>, request: Request) -> Result<Redirect, Fault> {
    let (parts, body) = request.into_parts();
    let form = body::read(&pages.app, body, body::LIMIT).await?;
    if !form.is_empty() && !body::has_type(&parts.headers, body::FORM) {
        return Err(Fault::WrongContentType(body::FORM));
    }
    let query = form_urlencoded::Serializer::new(String::new())
        .extend_pairs(form_urlencoded::parse(&form))
        .finish();
    Ok(Redirect::to(&format!("{}?{query}", parts.uri.path())))
}

fn parameters(visit: &Visit) -> Parameters {
    Parameters::parse(visit.request.uri.query().unwrap_or_default().as_bytes())
}
