//! The Code API's replies and errors.

use super::Refused;
use crate::domain::Timestamp;
use crate::flows::Policy;
use crate::flows::admission::Denied;
use crate::flows::records::accounts;
use crate::flows::records::billing::{self, Access};
use crate::flows::records::sessions::Grant;
use crate::web::api::prelude::*;
use crate::web::api::second_step::{self, StepBody};

#[derive(Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
#[schema(as = code::User)]
pub struct User {
    id: String,
    username: String,
    email: String,
    first_name: Option<String>,
    last_name: Option<String>,
    trial_start_date: Option<String>,
    trial_end_date: Option<String>,
    /// `TRIAL`, `EXPIRED` or `ACTIVE`.
    subscription_status: String,
}

impl User {
    pub async fn load(call: &Call, user: accounts::User) -> Result<Self, Fault> {
        let status = match billing::standing(&call.app, &user).await?.access {
            Access::Subscription | Access::Exemption => "ACTIVE",
            Access::Trial => "TRIAL",
            Access::None => "EXPIRED",
        };
        Ok(Self {
            id: user.uuid.to_string(),
            username: user.login_name.unwrap_or(user.display_name),
            email: user.email.to_string(),
            first_name: user.first_name,
            last_name: user.last_name,
            trial_start_date: user.trial_starts_at.map(Timestamp::to_iso_millis),
            trial_end_date: user.trial_ends_at.map(Timestamp::to_iso_millis),
            subscription_status: status.into(),
        })
    }
}

#[derive(Serialize, Deserialize, ToSchema)]
pub struct SignedIn {
    message: String,
    user: User,
    token: String,
}

impl SignedIn {
    pub async fn new(call: &Call, message: &str, grant: Grant) -> Result<Self, Fault> {
        let token = grant.tokens.access.expose().into();
        Ok(Self { message: message.into(), user: User::load(call, grant.user).await?, token })
    }
}

#[derive(Debug, Default, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Problem {
    #[serde(skip_serializing_if = "Option::is_none")]
    valid: Option<bool>,
    message: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    field: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    errors: Option<Vec<FieldProblem>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    code: Option<String>,
    /// Comes with `MFA_REQUIRED`, for `mfa/verify`.
    #[serde(skip_serializing_if = "Option::is_none")]
    mfa_token: Option<String>,
}

impl Problem {
    fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), ..Self::default() }
    }
}

impl StepBody for Problem {
    fn step(message: &str, code: &str, mfa_token: Option<String>) -> Self {
        Self { code: Some(code.into()), mfa_token, ..Self::new(message) }
    }
}

impl ErrorBody for Problem {
    const POLICY: &'static Policy = &super::POLICY;

    fn word(fault: &Fault) -> Self {
        let code = fault.is_about_access().then(|| fault.code().into());
        let message = match fault {
            Fault::Limited(_) => {
                "Too many authentication attempts from this IP, please try again later.".into()
            }
            other => other.to_string(),
        };
        Self { code, ..Self::new(message) }
    }
}

impl From<Checks> for Refused {
    fn from(checks: Checks) -> Self {
        let message = format!("Validation failed: {}", checks.summary());
        Problem { errors: Some(checks.into_problems()), ..Problem::new(message) }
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

pub fn wrong_credentials() -> Refused {
    Problem::new("Invalid username or password").with_status(StatusCode::UNAUTHORIZED)
}

pub fn wrong_code() -> Refused {
    let message = "Invalid or expired registration code. Please get your personalized code using \
                   your email address.";
    Problem { field: Some("registrationCode".into()), ..Problem::new(message) }
        .with_status(StatusCode::BAD_REQUEST)
}

pub fn taken() -> Refused {
    Problem::new("User already exists").with_status(StatusCode::BAD_REQUEST)
}

pub fn wrong_token() -> Refused {
    Problem { valid: Some(false), ..Problem::new("Invalid or expired token") }
        .with_status(StatusCode::UNAUTHORIZED)
}
