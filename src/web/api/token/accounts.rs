//! Registering, verifying, and resetting or checking a password.

use super::Refused;
use super::bearer::mutating_principal;
use super::problem::{Problem, bad_request};
use super::wire::SignedIn;
use crate::domain::{AuthType, Code, Email, Name, Password, Purpose};
use crate::flows::journeys::sign_up::{self, Applicant, Taken};
use crate::flows::journeys::{reset, verification};
use crate::flows::records::accounts::Names;
use crate::flows::records::passwords::{self, Unconfirmed};
use crate::flows::records::proofs::{Presented, Requested, Unproved};
use crate::web::api::prelude::*;

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Registration {
    /// The display name.
    username: Field,
    #[schema(value_type = String, format = "email")]
    email: Field,
    password: Field,
    #[serde(default)]
    first_name: Field,
    #[serde(default)]
    last_name: Field,
}

impl Registration {
    async fn check(&self, call: &Call) -> Result<Applicant, Checks> {
        let judged = call.new_password(&self.password).await;
        Checks::run(|checks| {
            let display = checks.name("username", &self.username, "Username", Name::MAX);
            let email = checks.email(&self.email);
            let password = checks.rule("password", &self.password, |_| judged);
            let first = checks.name_part("firstName", &self.first_name, "First name");
            let last = checks.name_part("lastName", &self.last_name, "Last name");
            let names = Names { display: display?, first: first?, last: last? };
            Some(Applicant { email: email?, password: password?, names })
        })
    }
}

#[server(prefix = "/api/auth", endpoint = "register", input = Json, output = Json)]
pub async fn register(#[server(flatten)] body: Registration) -> Result<SignedIn, Refused> {
    let call = Call::current()?;
    let applicant = body.check(&call).await?;
    match sign_up::and_sign_in(&call.app, &call.caller, applicant).await? {
        Ok(grant) => Ok(SignedIn::new(&call, grant).await?),
        Err(Taken) => {
            Err(Problem::coded("Email address is already registered", "AUTH_EMAIL_EXISTS")
                .with_status(StatusCode::CONFLICT))
        }
    }
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct MailedCode {
    #[schema(value_type = String, format = "email")]
    email: Field,
    verification_code: Field,
}

impl MailedCode {
    fn presented(&self) -> Result<Presented, Refused> {
        let email = address(&self.email)?;
        let code = self.verification_code.given().ok_or_else(|| bad_request(WRONG_CODE))?;
        Ok(Presented::Code { email, code: Code::typed(code) })
    }
}

const WRONG_ADDRESS: &str = "Invalid email address";
const WRONG_CODE: &str = "Invalid verification code";

fn address(field: &Field) -> Result<Email, Refused> {
    field.text().and_then(|text| text.parse().ok()).ok_or_else(|| bad_request(WRONG_ADDRESS))
}

#[server(prefix = "/api/auth", endpoint = "verify-registration", input = Json, output = Json)]
pub async fn verify_registration(#[server(flatten)] body: MailedCode) -> Result<Message, Refused> {
    let call = Call::current()?;
    let (presented, ties) = (body.presented()?, call.ties().await?);
    Err(bad_request(
        match verification::verify(&call.app, &call.caller, &presented, &ties).await? {
            Ok(()) => return Ok("Email verified successfully".into()),
            Err(Unproved::UnknownAddress) => WRONG_ADDRESS,
            Err(Unproved::NoneOpen | Unproved::Deactivated) => "No verification request found",
            Err(Unproved::TooManyGuesses) => "Maximum attempts exceeded",
            Err(Unproved::Expired) => "Verification code has expired",
            Err(Unproved::Wrong) => WRONG_CODE,
        },
    ))
}

#[server(prefix = "/api/auth", endpoint = "reset-password", input = Json, output = Json)]
pub async fn reset_password(#[server(flatten)] body: Address) -> Result<Message, Refused> {
    match Call::current()?.request_proof(Purpose::Reset, &body.check()?, None).await? {
        Requested::UnknownAddress => {
            Err(Problem::new("Email address not found").with_status(StatusCode::NOT_FOUND))
        }
        Requested::OverLimit(wait) | Requested::CoolingDown(wait) => {
            Err(Fault::Limited(wait).into())
        }
        Requested::Accepted => Ok("Password reset code has been sent to your email address".into()),
    }
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Reset {
    #[serde(flatten)]
    #[schema(inline)]
    code: MailedCode,
    new_password: Field,
}

#[server(prefix = "/api/auth", endpoint = "verify-reset-password", input = Json, output = Json)]
pub async fn verify_reset_password(#[server(flatten)] body: Reset) -> Result<Message, Refused> {
    let call = Call::current()?;
    let password = call.new_password(&body.new_password).await.map_err(bad_request)?;
    let (presented, ties) = (body.code.presented()?, call.ties().await?);
    let reset = reset::reset(&call.app, &call.caller, &presented, &password, &ties).await?;
    Err(bad_request(match reset {
        Ok(()) => return Ok("Password has been successfully reset".into()),
        Err(Unproved::UnknownAddress) => WRONG_ADDRESS,
        Err(Unproved::NoneOpen | Unproved::Deactivated) => "No password reset request found",
        Err(Unproved::TooManyGuesses) => {
            "Maximum attempts exceeded. Please request a new verification code"
        }
        Err(Unproved::Expired) => "Verification code has expired. Please request a new one",
        Err(Unproved::Wrong) => WRONG_CODE,
    }))
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct CurrentPassword {
    password: Field,
}

#[server(prefix = "/api/auth", endpoint = "verify-password", input = Json, output = Json)]
pub async fn verify_password(#[server(flatten)] body: CurrentPassword) -> Result<Message, Refused> {
    let call = Call::current()?;
    let principal = mutating_principal(&call).await?;
    let password = body.password.given().ok_or_else(|| bad_request("Password is required"))?;
    match passwords::confirm(&call.app, &call.caller, &principal.user, &Password::new(password))
        .await?
    {
        Ok(()) => Ok("Password verified successfully".into()),
        Err(Unconfirmed::WrongPassword) => {
            Err(Problem::new("Invalid password").with_status(StatusCode::UNAUTHORIZED))
        }
        Err(Unconfirmed::NoPassword(auth_type)) => {
            let kind =
                if auth_type == AuthType::Email { "passwordless" } else { auth_type.label() };
            Err(bad_request(format!("Password verification is not available for {kind} accounts")))
        }
    }
}
