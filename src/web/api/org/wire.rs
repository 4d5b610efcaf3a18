//! The Org API's replies and errors.

use super::Refused;
use crate::domain::{PublicId, Role, Timestamp};
use crate::flows::Policy;
use crate::flows::admission::Denied;
use crate::flows::records::accounts;
use crate::flows::records::proofs::Unproved;
use crate::flows::records::sessions::Grant;
use crate::web::api::prelude::*;
use crate::web::api::second_step::{self, StepBody};

#[derive(Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
#[schema(as = org::User)]
pub struct User {
    id: String,
    account_id: String,
    first_name: String,
    last_name: String,
    email: String,
    role: String,
    is_verified: bool,
    is_active: bool,
    last_login_at: Option<String>,
    created_at: String,
}

impl User {
    pub fn new(user: accounts::User, organization: Option<PublicId>, role: Option<Role>) -> Self {
        Self {
            id: user.uuid.to_string(),
            account_id: organization.map(|id| id.to_string()).unwrap_or_default(),
            is_verified: user.is_verified(),
            is_active: user.is_active(),
            first_name: user.first_name.unwrap_or(user.display_name),
            last_name: user.last_name.unwrap_or_default(),
            email: user.email.to_string(),
            role: role.map(|role| role.to_string()).unwrap_or_default(),
            last_login_at: user.last_login_at.map(Timestamp::to_iso_millis),
            created_at: user.created_at.to_iso_millis(),
        }
    }
}

#[derive(Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct SignedIn {
    access_token: String,
    refresh_token: String,
    user: User,
}

impl From<Grant> for SignedIn {
    fn from(Grant { user, session, tokens }: Grant) -> Self {
        Self {
            access_token: tokens.access.expose().into(),
            refresh_token: tokens.refresh.map(|token| token.expose().into()).unwrap_or_default(),
            user: User::new(user, session.organization_id, session.role),
        }
    }
}

#[derive(Debug, Default, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Problem {
    message: String,
    code: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    errors: Option<Vec<FieldProblem>>,
    /// Comes with `MFA_REQUIRED`, for `mfa/verify`.
    #[serde(skip_serializing_if = "Option::is_none")]
    mfa_token: Option<String>,
}

impl Problem {
    pub fn new(message: impl Into<String>, code: &str) -> Self {
        Self { message: message.into(), code: code.into(), ..Self::default() }
    }

    pub fn invalid(checks: Checks) -> Self {
        let problem = Self::new(checks.summary(), "VALIDATION_ERROR");
        Self { errors: Some(checks.into_problems()), ..problem }
    }
}

impl StepBody for Problem {
    fn step(message: &str, code: &str, mfa_token: Option<String>) -> Self {
        Self { mfa_token, ..Self::new(message, code) }
    }
}

impl ErrorBody for Problem {
    const POLICY: &'static Policy = &super::POLICY;

    fn word(fault: &Fault) -> Self {
        Self::new(fault.to_string(), fault.code())
    }
}

pub fn unauthorized(message: &str, code: &str) -> Refused {
    Problem::new(message, code).with_status(StatusCode::UNAUTHORIZED)
}

pub fn no_token() -> Refused {
    unauthorized("A valid access token is required", "UNAUTHORIZED")
}

impl From<Checks> for Refused {
    fn from(checks: Checks) -> Self {
        Problem::invalid(checks).with_status(StatusCode::UNPROCESSABLE_ENTITY)
    }
}

/// The routes that redeem a link have no status but 400 for what is wrong with a request.
pub fn bad_request(checks: Checks) -> Refused {
    Problem::invalid(checks).with_status(StatusCode::BAD_REQUEST)
}

impl From<Unproved> for Refused {
    fn from(unproved: Unproved) -> Self {
        if unproved == Unproved::Deactivated {
            return Denied::Deactivated.into();
        }
        Problem::new("The token has expired, was already used, or was not found", "INVALID_TOKEN")
            .with_status(StatusCode::BAD_REQUEST)
    }
}

impl From<Denied> for Refused {
    fn from(denied: Denied) -> Self {
        match denied {
            Denied::SecondStep(token) => second_step::required(&token),
            Denied::Unapproved => Fault::Unapproved.into(),
            Denied::OneStep => Fault::TwoStepRequired.into(),
            Denied::WrongCredentials { .. } => {
                unauthorized("Invalid email or password", "INVALID_CREDENTIALS")
            }
            Denied::Deactivated => {
                unauthorized("This account has been deactivated", "ACCOUNT_DEACTIVATED")
            }
            Denied::Unverified(_) => {
                unauthorized("Please verify your email before logging in", "EMAIL_NOT_VERIFIED")
            }
        }
    }
}
