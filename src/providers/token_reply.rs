//! Reads a token endpoint's reply. Providers bend the standard in many small ways, and none of
//! those in a field that we do not use is a reason to refuse a sign-in.

use oauth2::http::{Response, StatusCode};
use serde_json::{Map, Value, json};

use super::{Failure, Reason};
use crate::outbound::Unreachable;

/// Why no tokens came. The text is for the log.
#[derive(Debug, thiserror::Error)]
pub enum Rejection {
    /// Our id or secret, or the way they were sent.
    #[error("{0}")]
    Client(String),
    /// Said both of a bad code and of a secret that is not where it was looked for.
    #[error("{0}")]
    Request(String),
    #[error("{0}")]
    Code(String),
    #[error("{0}")]
    Outage(String),
}

impl From<Unreachable> for Rejection {
    fn from(error: Unreachable) -> Self {
        Self::Outage(error.0)
    }
}

impl From<Rejection> for Failure {
    fn from(rejection: Rejection) -> Self {
        match rejection {
            Rejection::Client(why) => {
                Self::Unavailable(format!("it does not accept our client id and secret: {why}"))
            }
            Rejection::Request(why) | Rejection::Code(why) => Self::BadCode(why),
            Rejection::Outage(why) => Self::Unavailable(why),
        }
    }
}

/// The reply's tokens alone, in the strict form that the oauth2 crate reads.
pub fn tidy(reply: &Response<Vec<u8>>, secrets: &[&str]) -> Result<Response<Vec<u8>>, Rejection> {
    let fields = fields(reply.body());
    let token = |name| fields[name].as_str().filter(|token| !token.is_empty());
    // GitHub refuses with status 200.
    if !reply.status().is_success() || token("access_token").or(token("id_token")).is_none() {
        return Err(rejection(reply, secrets));
    }
    let tokens = json!({
        "token_type": "bearer",
        "access_token": token("access_token").unwrap_or_default(),
        "refresh_token": token("refresh_token"),
        "id_token": token("id_token"),
    });
    Ok(Response::new(tokens.to_string().into_bytes()))
}

pub fn rejection(reply: &Response<Vec<u8>>, secrets: &[&str]) -> Rejection {
    let (status, reason) = (reply.status(), Reason::in_reply(&fields(reply.body()), secrets));
    let why = match &reason {
        Some(reason) => format!("it answered {status}: {reason}"),
        None if status.is_success() => "its reply is not an OAuth reply".into(),
        None => format!("it answered {status}"),
    };
    let is_down = status.is_server_error() || status == StatusCode::TOO_MANY_REQUESTS;
    match reason.as_ref().map(|reason| &*reason.error) {
        _ if is_down => Rejection::Outage(why),
        Some("invalid_grant") => Rejection::Code(why),
        Some("invalid_client" | "unauthorized_client" | "incorrect_client_credentials") => {
            Rejection::Client(why)
        }
        _ if status == StatusCode::UNAUTHORIZED => Rejection::Client(why),
        None if matches!(status.as_u16(), 400 | 403) => Rejection::Client(why),
        Some("invalid_request") => Rejection::Request(why),
        None | Some("server_error" | "temporarily_unavailable" | "unsupported_grant_type") => {
            Rejection::Outage(why)
        }
        Some(_) => Rejection::Code(why),
    }
}

/// JSON or a form, whatever the Content-Type says.
fn fields(body: &[u8]) -> Value {
    serde_json::from_slice(body).unwrap_or_else(|_| {
        let pairs = url::form_urlencoded::parse(body);
        pairs.map(|(name, value)| (name.into(), value.into())).collect::<Map<_, _>>().into()
    })
}
