//! The second step of a sign-in, which every API takes alike and words in its own shape.

use axum::http::StatusCode;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::call::Call;
use super::fields::{Checks, Field};
use super::refusal::{ErrorBody, Refusal};
use crate::domain::{Code, Secret};
use crate::flows::admission::Denied;
use crate::flows::journeys::second_step::{self, Refusal as Refused};
use crate::flows::records::sessions::Grant;

/// An error shape that can carry the second step's outcomes.
pub trait StepBody: ErrorBody {
    fn step(message: &str, code: &str, mfa_token: Option<String>) -> Self;
}

/// The refusal of a sign-in that needs its second step.
pub fn required<B: StepBody>(token: &Secret) -> Refusal<B> {
    let message = "Enter the code from your authenticator app, or a recovery code";
    B::step(message, "MFA_REQUIRED", Some(token.expose().into()))
        .with_status(StatusCode::UNAUTHORIZED)
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct SecondStep {
    /// From the reply that said `MFA_REQUIRED`.
    mfa_token: Field,
    /// An authenticator code or a recovery code.
    code: Field,
}

impl SecondStep {
    pub const SUMMARY: &str = "Finish a sign-in with an authenticator or recovery code";

    pub async fn complete<B: StepBody>(&self, call: &Call) -> Result<Grant, Refusal<B>>
    where
        Refusal<B>: From<Checks> + From<Denied>,
    {
        let (token, code) = Checks::run(|checks| {
            checks
                .required("mfaToken", &self.mfa_token, "mfaToken")
                .zip(checks.required("code", &self.code, "code"))
        })?;
        let (token, code) = (Secret::new(token), Code::typed(&code));
        let (message, code) =
            match second_step::complete(&call.app, &call.caller, &token, &code).await? {
                Ok(grant) => return Ok(grant),
                Err(Refused::Denied(denied)) => return Err(denied.into()),
                Err(Refused::WrongCode) => ("Invalid code", "MFA_INVALID_CODE"),
                Err(Refused::StartAgain) => {
                    ("This sign-in has expired. Please log in again.", "MFA_TOKEN_INVALID")
                }
            };
        Err(B::step(message, code, None).with_status(StatusCode::UNAUTHORIZED))
    }
}
