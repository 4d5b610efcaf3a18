//! The Token API's errors.

use super::Refused;
use crate::flows::Policy;
use crate::flows::admission::Denied;
use crate::flows::records::sessions::{Lapsed, Rejected};
use crate::web::api::prelude::*;
use crate::web::api::second_step::{self, StepBody};

#[derive(Debug, Default, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Problem {
    #[serde(skip_serializing_if = "Option::is_none")]
    error: Option<String>,
    message: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    code: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    errors: Option<Vec<Invalid>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    requires_logout: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    is_legacy_user: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    has_logged_in_before: Option<bool>,
    /// Comes with `MFA_REQUIRED`, for `mfa/verify`.
    #[serde(skip_serializing_if = "Option::is_none")]
    mfa_token: Option<String>,
}

#[derive(Debug, Serialize, Deserialize, ToSchema)]
#[schema(as = token::Invalid)]
struct Invalid {
    r#type: String,
    value: String,
    msg: String,
    path: String,
    location: String,
}

impl Problem {
    pub fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), ..Self::default() }
    }

    pub fn titled(error: &str, message: &str, code: &str) -> Self {
        Self { error: Some(error.into()), ..Self::coded(message, code) }
    }

    pub fn coded(message: impl Into<String>, code: &str) -> Self {
        Self { code: Some(code.into()), ..Self::new(message) }
    }
}

impl StepBody for Problem {
    fn step(message: &str, code: &str, mfa_token: Option<String>) -> Self {
        Self { mfa_token, ..Self::coded(message, code) }
    }
}

impl ErrorBody for Problem {
    const POLICY: &'static Policy = &super::POLICY;

    fn word(fault: &Fault) -> Self {
        match fault {
            Fault::Unreadable(cause) => Self {
                errors: Some(vec![Invalid::new("", cause.clone(), String::new())]),
                ..Self::coded(cause, "VALIDATION_ERROR")
            },
            _ => Self::coded(fault.to_string(), fault.code()),
        }
    }
}

impl Invalid {
    fn new(path: &str, msg: String, value: String) -> Self {
        Self { r#type: "field".into(), value, msg, path: path.into(), location: "body".into() }
    }
}

pub fn bad_request(message: impl Into<String>) -> Refused {
    Problem::new(message).with_status(StatusCode::BAD_REQUEST)
}

impl From<Checks> for Refused {
    fn from(checks: Checks) -> Self {
        let invalid = |error: FieldError| Invalid::new(error.field, error.message, error.value);
        let errors = Some(checks.0.into_iter().map(invalid).collect());
        Problem { errors, ..Problem::coded("Validation error", "VALIDATION_ERROR") }
            .with_status(StatusCode::BAD_REQUEST)
    }
}

impl From<Denied> for Refused {
    fn from(denied: Denied) -> Self {
        match denied {
            Denied::SecondStep(token) => second_step::required(&token),
            Denied::Unapproved => Fault::Unapproved.into(),
            Denied::OneStep => Fault::TwoStepRequired.into(),
            Denied::WrongCredentials { is_legacy, has_signed_in } => Problem {
                is_legacy_user: Some(is_legacy),
                has_logged_in_before: Some(has_signed_in),
                ..Problem::coded("Invalid credentials", "AUTH_INVALID_CREDENTIALS")
            }
            .with_status(StatusCode::UNAUTHORIZED),
            Denied::Deactivated => deactivated().with_status(StatusCode::UNAUTHORIZED),
            Denied::Unverified(_) => Problem::coded(
                "Your email address has not been verified. A verification code has been sent to \
                 your email address.",
                "AUTH_EMAIL_NOT_VERIFIED",
            )
            .with_status(StatusCode::FORBIDDEN),
        }
    }
}

pub fn deactivated() -> Problem {
    Problem::coded("Account has been deactivated", "AUTH_ACCOUNT_DEACTIVATED")
}

pub fn authentication_required() -> Refused {
    Problem::new("Authentication required").with_status(StatusCode::UNAUTHORIZED)
}

/// The words for a refresh that failed.
pub fn not_refreshed(rejected: Rejected) -> Refused {
    let (message, code) = match rejected {
        Rejected::OneStep => return Fault::TwoStepRequired.into(),
        Rejected::Malformed => ("Invalid token format", "AUTH_INVALID_TOKEN_FORMAT"),
        Rejected::Unknown | Rejected::Gone | Rejected::WrongCsrf => {
            ("No active session found. Please log in again.", "AUTH_SESSION_NOT_FOUND")
        }
        Rejected::Revoked => {
            ("Your session has been revoked. Please log in again.", "AUTH_SESSION_REVOKED")
        }
        Rejected::Stale | Rejected::SessionExpired => {
            ("Your session has expired. Please log in again.", "AUTH_REFRESH_EXPIRED")
        }
        Rejected::Deactivated => {
            ("User account issue. Please log in again.", "AUTH_USER_NOT_FOUND")
        }
    };
    let requires_logout = (rejected != Rejected::Malformed).then_some(true);
    Problem { requires_logout, ..Problem::coded(message, code) }
        .with_status(StatusCode::UNAUTHORIZED)
}

pub fn refused(status: StatusCode, message: impl Into<String>, code: &str) -> Refused {
    Problem::coded(message, code).with_status(status)
}

pub fn unverified() -> Refused {
    refused(StatusCode::FORBIDDEN, "Verify your email address first", "AUTH_EMAIL_NOT_VERIFIED")
}

pub fn last_way_in() -> Refused {
    refused(StatusCode::CONFLICT, "That is the only way to sign in", "LAST_SIGN_IN_METHOD")
}

impl From<Lapsed> for Refused {
    fn from(lapsed: Lapsed) -> Self {
        match lapsed {
            Lapsed::SignedOut(_) => authentication_required(),
            Lapsed::OneStep => Fault::TwoStepRequired.into(),
            Lapsed::NotRecent => {
                let message = "Confirm who you are, or log in again, to make this change";
                refused(StatusCode::FORBIDDEN, message, "AUTH_RECENT_LOGIN_REQUIRED")
            }
        }
    }
}
