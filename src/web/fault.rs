//! What can go wrong with a request on any route. The pages and each API word it their own way.

use std::time::Duration;

use axum::http::header::{RETRY_AFTER, WWW_AUTHENTICATE};
use axum::http::{HeaderMap, HeaderValue, StatusCode};
use axum::response::{IntoResponse, Response};

use crate::captcha::Unsolved;
use crate::flows;

#[derive(Clone, Debug, thiserror::Error)]
pub enum Fault {
    #[error("{0}")]
    Unreadable(String),
    #[error("Content-Type must be {0}")]
    WrongContentType(&'static str),
    #[error("The request body is larger than {} KiB", .0 / 1024)]
    TooLarge(usize),
    #[error("The request body took too long to arrive")]
    TooSlow,
    #[error("This request came from an origin that is not allowed")]
    ForeignOrigin,
    #[error("Authentication required")]
    Unauthenticated,
    #[error("Sign-up is closed to this address")]
    SignUpClosed,
    #[error("This account is waiting for an administrator's approval")]
    Unapproved,
    #[error("Two-step sign-in is required. Set it up on the account page, and sign in again")]
    TwoStepRequired,
    #[error(transparent)]
    Captcha(Unsolved),
    #[error("This user may not open this app")]
    NotAllowed,
    #[error("There is no such app, or the request could be for more than one")]
    UnknownApp,
    #[error("Not found")]
    NotFound,
    #[error("This route does not take that method")]
    WrongMethod,
    #[error("Too many requests, please try again later.")]
    Limited(Duration),
    #[error("The service is unavailable for a moment, please try again.")]
    Unavailable,
    #[error("That sign-in provider is not configured on this server")]
    ProviderNotConfigured,
    #[error("The sign-in provider could not be reached, please try again")]
    ProviderUnavailable,
    #[error("Internal server error")]
    Internal,
}

impl Fault {
    pub fn status(&self) -> StatusCode {
        self.kind().0
    }

    pub fn code(&self) -> &'static str {
        self.kind().1
    }

    /// The operator's rules of access, whose code every API passes on.
    pub fn is_about_access(&self) -> bool {
        matches!(
            self,
            Self::SignUpClosed | Self::Unapproved | Self::TwoStepRequired | Self::Captcha(_)
        )
    }

    fn kind(&self) -> (StatusCode, &'static str) {
        match self {
            Self::Unreadable(_) => (StatusCode::BAD_REQUEST, "BAD_REQUEST"),
            Self::WrongContentType(_) => {
                (StatusCode::UNSUPPORTED_MEDIA_TYPE, "UNSUPPORTED_MEDIA_TYPE")
            }
            Self::TooLarge(_) => (StatusCode::PAYLOAD_TOO_LARGE, "PAYLOAD_TOO_LARGE"),
            Self::TooSlow => (StatusCode::REQUEST_TIMEOUT, "REQUEST_TIMEOUT"),
            Self::ForeignOrigin => (StatusCode::FORBIDDEN, "ORIGIN_NOT_ALLOWED"),
            Self::Unauthenticated => (StatusCode::UNAUTHORIZED, "UNAUTHORIZED"),
            Self::SignUpClosed => (StatusCode::FORBIDDEN, "SIGN_UP_CLOSED"),
            Self::Unapproved => (StatusCode::FORBIDDEN, "APPROVAL_PENDING"),
            Self::TwoStepRequired => (StatusCode::FORBIDDEN, "TWO_STEP_REQUIRED"),
            Self::Captcha(Unsolved::Missing) => (StatusCode::BAD_REQUEST, "CAPTCHA_REQUIRED"),
            Self::Captcha(Unsolved::Refused) => (StatusCode::BAD_REQUEST, "CAPTCHA_FAILED"),
            Self::Captcha(Unsolved::Unchecked) => {
                (StatusCode::SERVICE_UNAVAILABLE, "CAPTCHA_UNAVAILABLE")
            }
            Self::NotAllowed => (StatusCode::FORBIDDEN, "NOT_ALLOWED"),
            Self::UnknownApp => (StatusCode::FORBIDDEN, "UNKNOWN_APP"),
            Self::NotFound => (StatusCode::NOT_FOUND, "NOT_FOUND"),
            Self::WrongMethod => (StatusCode::METHOD_NOT_ALLOWED, "METHOD_NOT_ALLOWED"),
            Self::Limited(_) => (StatusCode::TOO_MANY_REQUESTS, "RATE_LIMIT_EXCEEDED"),
            Self::Unavailable => (StatusCode::SERVICE_UNAVAILABLE, "SERVICE_UNAVAILABLE"),
            Self::ProviderNotConfigured => (StatusCode::BAD_REQUEST, "PROVIDER_NOT_CONFIGURED"),
            Self::ProviderUnavailable => (StatusCode::SERVICE_UNAVAILABLE, "PROVIDER_UNAVAILABLE"),
            Self::Internal => (StatusCode::INTERNAL_SERVER_ERROR, "INTERNAL_ERROR"),
        }
    }

    /// The headers that the status calls for.
    pub fn headers(&self) -> HeaderMap {
        let wait = match self {
            Self::Limited(wait) => whole_seconds(*wait).max(1),
            Self::Unavailable | Self::ProviderUnavailable | Self::Captcha(Unsolved::Unchecked) => 2,
            Self::Unauthenticated => {
                return HeaderMap::from_iter([(
                    WWW_AUTHENTICATE,
                    HeaderValue::from_static("Bearer"),
                )]);
            }
            _ => return HeaderMap::new(),
        };
        HeaderMap::from_iter([(RETRY_AFTER, wait.into())])
    }
}

/// For the routes that belong to no API.
impl IntoResponse for Fault {
    fn into_response(self) -> Response {
        let body = serde_json::json!({ "message": self.to_string(), "code": self.code() });
        (self.status(), self.headers(), axum::Json(body)).into_response()
    }
}

/// Rounds up.
pub fn whole_seconds(span: Duration) -> u64 {
    span.as_secs() + u64::from(span.subsec_nanos() > 0)
}

/// The cause goes to the log, and never to the client.
impl From<flows::Error> for Fault {
    fn from(error: flows::Error) -> Self {
        match error {
            flows::Error::Limited { retry_after } => Self::Limited(retry_after),
            flows::Error::SignUpClosed => Self::SignUpClosed,
            flows::Error::Captcha(unsolved) => Self::Captcha(unsolved),
            flows::Error::Busy(_) => Self::Unavailable,
            flows::Error::Store(_) => {
                tracing::error!(%error, "request failed");
                Self::Unavailable
            }
            flows::Error::Internal(_) => {
                tracing::error!(%error, "request failed");
                Self::Internal
            }
        }
    }
}
