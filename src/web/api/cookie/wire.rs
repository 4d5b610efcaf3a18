//! The Cookie API's replies and errors.

use super::Refused;
use crate::flows::Policy;
use crate::flows::account::Undeleted;
use crate::flows::admission::Denied;
use crate::flows::records::accounts;
use crate::flows::records::sessions::{Lapsed, Rejected};
use crate::web::api::prelude::*;
use crate::web::api::second_step::{self, StepBody};

#[derive(Serialize, Deserialize, ToSchema)]
pub struct Done {
    success: bool,
    message: String,
}

impl From<&str> for Done {
    fn from(message: &str) -> Self {
        Self { success: true, message: message.into() }
    }
}

#[derive(Serialize, Deserialize, ToSchema)]
pub struct WithUser {
    success: bool,
    message: String,
    #[schema(inline)]
    data: UserData,
}

#[derive(Serialize, Deserialize, ToSchema)]
struct UserData {
    user: User,
}

#[derive(Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
#[schema(as = cookie::User)]
struct User {
    id: String,
    name: String,
    email: String,
    email_verified: bool,
    created_at: String,
    updated_at: String,
}

impl WithUser {
    pub fn new(message: &str, user: accounts::User) -> Self {
        let user = User {
            id: user.uuid.to_string(),
            email_verified: user.is_verified(),
            name: user.display_name,
            email: user.email.to_string(),
            created_at: user.created_at.to_iso_millis(),
            updated_at: user.updated_at.unwrap_or(user.created_at).to_iso_millis(),
        };
        Self { success: true, message: message.into(), data: UserData { user } }
    }
}

#[derive(Debug, Default, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Problem {
    success: bool,
    message: String,
    r#type: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    details: Option<Vec<FieldProblem>>,
    /// Comes with `MFA_REQUIRED`, for `mfa/verify`.
    #[serde(skip_serializing_if = "Option::is_none")]
    mfa_token: Option<String>,
}

impl Problem {
    pub fn new(message: impl Into<String>, kind: &str) -> Self {
        Self { message: message.into(), r#type: kind.into(), ..Self::default() }
    }
}

impl StepBody for Problem {
    fn step(message: &str, code: &str, mfa_token: Option<String>) -> Self {
        Self { mfa_token, ..Self::new(message, code) }
    }
}

impl ErrorBody for Problem {
    const POLICY: &'static Policy = &super::POLICY;
    const USES_COOKIES: bool = true;

    fn word(fault: &Fault) -> Self {
        match fault {
            Fault::Limited(_) => {
                Self::new("Too many requests, please wait before retrying!", "TOO_MANY_REQUESTS")
            }
            Fault::Unavailable | Fault::Internal => Self::new(fault.to_string(), "APP_ERROR"),
            _ if fault.is_about_access() => Self::new(fault.to_string(), fault.code()),
            _ => Self::new(fault.to_string(), "BAD_REQUEST"),
        }
    }
}

pub fn bad_request(message: &str, kind: &str) -> Refused {
    Problem::new(message, kind).with_status(StatusCode::BAD_REQUEST)
}

pub fn refused(message: &str, kind: &str) -> Refused {
    Problem::new(message, kind).with_status(StatusCode::UNAUTHORIZED)
}

fn unauthorized() -> Refused {
    refused("Unauthorized", "UNAUTHORIZED")
}

pub fn wrong_credentials() -> Refused {
    refused("Invalid Credentials", "INVALID_CREDENTIALS")
}

impl From<Checks> for Refused {
    fn from(checks: Checks) -> Self {
        let details = Some(checks.into_problems());
        Problem { details, ..Problem::new("Validation failed", "VALIDATION_ERROR") }
            .with_status(StatusCode::BAD_REQUEST)
    }
}

impl From<Denied> for Refused {
    fn from(denied: Denied) -> Self {
        match denied {
            Denied::SecondStep(token) => second_step::required(&token),
            Denied::Unapproved => Fault::Unapproved.into(),
            Denied::OneStep => Fault::TwoStepRequired.into(),
            Denied::WrongCredentials { .. } | Denied::Deactivated | Denied::Unverified(_) => {
                wrong_credentials()
            }
        }
    }
}

impl From<Lapsed> for Refused {
    fn from(lapsed: Lapsed) -> Self {
        match lapsed {
            Lapsed::SignedOut(rejected) => rejected.into(),
            Lapsed::NotRecent => unauthorized(),
            Lapsed::OneStep => Fault::TwoStepRequired.into(),
        }
    }
}

impl From<Undeleted> for Refused {
    fn from(undeleted: Undeleted) -> Self {
        match undeleted {
            Undeleted::Lapsed(lapsed) => lapsed.into(),
            Undeleted::LastOwner(last) => {
                Problem::new(last.to_owner(), "LAST_OWNER").with_status(StatusCode::CONFLICT)
            }
        }
    }
}

impl From<Rejected> for Refused {
    fn from(rejected: Rejected) -> Self {
        match rejected {
            Rejected::Malformed | Rejected::Unknown | Rejected::WrongCsrf => unauthorized(),
            Rejected::OneStep => Fault::TwoStepRequired.into(),
            Rejected::Stale => refused(
                "Access token expired. Use refresh token to continue.",
                "ACCESS_TOKEN_EXPIRED",
            ),
            Rejected::Gone
            | Rejected::Revoked
            | Rejected::SessionExpired
            | Rejected::Deactivated => {
                refused("Session revoked or expired. Please login again.", "REFRESH_TOKEN_EXPIRED")
            }
        }
    }
}
