//! A client's request, and OAuth's shape for what goes wrong with it.

use std::sync::Arc;

use axum::Json;
use axum::extract::{FromRequest, Request};
use axum::http::header::WWW_AUTHENTICATE;
use axum::http::{HeaderMap, StatusCode};
use axum::response::{IntoResponse, Response};
use percent_encoding::percent_decode_str;
use serde_json::json;

use crate::domain::Secret;
use crate::flows::openid::identification::{self, Claimed};
use crate::flows::openid::{self, Identified, Kind, Parameters, Refusal};
use crate::flows::{self, App, Caller};
use crate::web::fault::Fault;
use crate::web::layers::{body, client};

pub struct Call {
    pub app: Arc<App>,
    pub caller: Caller,
    pub headers: HeaderMap,
    pub sent: Parameters,
}

impl FromRequest<Arc<App>> for Call {
    type Rejection = Failure;

    async fn from_request(request: Request, app: &Arc<App>) -> Result<Self, Failure> {
        let (parts, body) = request.into_parts();
        let bytes = body::read(app, body, body::LIMIT).await?;
        let is_form = body::has_type(&parts.headers, body::FORM);
        let call = Self {
            app: Arc::clone(app),
            caller: client::caller(app, &openid::POLICY, &parts),
            sent: Parameters::parse(if is_form { &bytes } else { &[] }),
            headers: parts.headers,
        };
        if !is_form && !bytes.is_empty() && parts.uri.path() != super::USERINFO {
            return Err(Kind::InvalidRequest
                .because("The body must be application/x-www-form-urlencoded")
                .into());
        }
        Ok(call)
    }
}

impl Call {
    pub async fn as_client<T>(
        &self,
        work: impl AsyncFnOnce(Identified) -> flows::Result<Result<T, Refusal>>,
    ) -> Result<T, Failure> {
        Ok(identification::serve(&self.app, &self.caller, &self.claimed()?, work).await??)
    }

    /// From the header or the body, or from both if they agree.
    fn claimed(&self) -> Result<Claimed, Refusal> {
        let (id, secret) = (self.sent.owned("client_id")?, self.sent.owned("client_secret")?);
        let (ids, secrets) = match client::basic(&self.headers) {
            Some((id, secret)) => (readings(&id), readings(secret.expose())),
            None => (Vec::from_iter(id.clone()), Vec::from_iter(secret.clone())),
        };
        if id.is_some_and(|it| !ids.contains(&it))
            || secret.is_some_and(|it| !secrets.contains(&it))
        {
            return Err(
                Kind::InvalidRequest.because("The header and the body name the client differently")
            );
        }
        Ok(Claimed { ids, secrets: secrets.into_iter().map(Secret::new).collect() })
    }
}

/// The parts of a Basic header should be form-encoded, but many clients encode nothing.
fn readings(text: &str) -> Vec<String> {
    let decoded = percent_decode_str(&text.replace('+', " ")).decode_utf8_lossy().into_owned();
    let mut readings = vec![decoded, text.into()];
    readings.dedup();
    readings.retain(|reading| !reading.is_empty());
    readings
}

pub enum Failure {
    Refused(Refusal),
    Fault(Fault),
}

impl IntoResponse for Failure {
    fn into_response(self) -> Response {
        let body =
            |error: &str, why: &str| Json(json!({ "error": error, "error_description": why }));
        match self {
            Self::Refused(Refusal { kind, why }) => {
                let (word, bearer) = (kind.word(), format!("Bearer error=\"{}\"", kind.word()));
                let (status, challenge) = match kind {
                    Kind::InvalidClient => {
                        (StatusCode::UNAUTHORIZED, Some("Basic realm=\"oauth\"".into()))
                    }
                    Kind::InvalidToken => (StatusCode::UNAUTHORIZED, Some(bearer)),
                    Kind::InsufficientScope => (StatusCode::FORBIDDEN, Some(bearer)),
                    _ => (StatusCode::BAD_REQUEST, None),
                };
                (status, challenge.map(|it| [(WWW_AUTHENTICATE, it)]), body(&word, why))
                    .into_response()
            }
            Self::Fault(fault) => {
                let word = match fault {
                    Fault::Unauthenticated => "invalid_token",
                    Fault::NotFound => "not_found",
                    Fault::Limited(_) => "too_many_requests",
                    Fault::Unavailable => "temporarily_unavailable",
                    Fault::Internal => "server_error",
                    _ => "invalid_request",
                };
                (fault.status(), fault.headers(), body(word, &fault.to_string())).into_response()
            }
        }
    }
}

impl From<Refusal> for Failure {
    fn from(refusal: Refusal) -> Self {
        Self::Refused(refusal)
    }
}

impl From<Fault> for Failure {
    fn from(fault: Fault) -> Self {
        Self::Fault(fault)
    }
}

impl From<flows::Error> for Failure {
    fn from(error: flows::Error) -> Self {
        Self::Fault(error.into())
    }
}
