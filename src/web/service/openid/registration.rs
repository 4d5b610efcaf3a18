//! Dynamic client registration (RFC 7591).

use std::sync::Arc;

use axum::Json;
use axum::extract::{Request, State};
use axum::http::StatusCode;
use serde_json::{Value, json};

use super::call::Failure;
use crate::flows::App;
use crate::flows::openid::registration::{self, Registered};
use crate::web::fault::Fault;
use crate::web::layers::{body, client};

pub async fn register(
    State(app): State<Arc<App>>,
    request: Request,
) -> Result<(StatusCode, Json<Value>), Failure> {
    let (parts, body) = request.into_parts();
    if !app.settings.oauth.registration {
        return Err(Fault::NotFound.into());
    } else if !body::has_type(&parts.headers, body::JSON) {
        return Err(Fault::WrongContentType(body::JSON).into());
    }
    let caller = client::caller(&app, &crate::flows::openid::POLICY, &parts);
    let metadata = body::read(&app, body, body::LIMIT).await?;
    let Registered { client, secret, auth_method } =
        registration::register(&app, &caller, &metadata).await??;
    let mut reply = json!({
        "client_id": client.id(),
        "client_id_issued_at": app.now().seconds(),
        "client_name": client.title(),
        "redirect_uris": client.terms().redirect_uris,
        "grant_types": client.terms().grants,
        "response_types": ["code"],
        "token_endpoint_auth_method": auth_method,
        "id_token_signed_response_alg": client.terms().algorithm,
    });
    if let Some(secret) = secret {
        (reply["client_secret"], reply["client_secret_expires_at"]) = (json!(secret), json!(0));
    }
    Ok((StatusCode::CREATED, Json(reply)))
}
