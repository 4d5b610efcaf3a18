//! Signing up, verifying, and resetting or changing a password.

use super::rules::{self, Device};
use super::wire::{self, Done, Problem, WithUser};
use super::{Refused, jar};
use crate::domain::{Email, Name, Password, Purpose, minutes};
use crate::flows::account::{self, Unchanged};
use crate::flows::journeys::sign_up::{self, Applicant, Taken};
use crate::flows::journeys::{reset, verification};
use crate::flows::plumbing::limits::Rule;
use crate::flows::records::proofs::Requested;
use crate::web::api::prelude::*;

const RESET_LOCK: Rule = Rule::new("reset_lock", 1, minutes(1)).always();
const RESEND_COOLDOWN: Rule = Rule::new("resend_cooldown", 1, minutes(5)).always();

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct Registration {
    name: Field,
    #[schema(value_type = String, format = "email")]
    email: Field,
    password: Field,
    #[serde(flatten)]
    #[schema(inline)]
    device: Device,
}

#[server(prefix = "/auth", endpoint = "signup", input = Json, output = Json)]
pub async fn signup(#[server(flatten)] body: Registration) -> Result<WithUser, Refused> {
    let call = Call::current()?;
    let judged = call.new_password(&body.password).await;
    let (applicant, caller) = Checks::run(|checks| {
        let name = checks.name("name", &body.name, "Name", Name::MAX);
        let email = checks.email(&body.email);
        let password = rules::new_password(judged, checks, "password", &body.password);
        let caller = body.device.caller(&call, checks)?;
        Some((Applicant { email: email?, password: password?, names: name?.into() }, caller))
    })?;
    let grant = sign_up::and_sign_in(&call.app, &caller, applicant).await?.map_err(|Taken| {
        wire::bad_request("A user with this email already exists.", "APP_ERROR")
    })?;
    jar::keep(&call, &grant)?;
    Ok(WithUser::new("Signup successful", grant.user))
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct MailRequest {
    #[schema(value_type = String, format = "email")]
    email: Field,
    #[serde(flatten)]
    #[schema(inline)]
    device: Device,
}

impl MailRequest {
    fn check(&self) -> Result<Email, Checks> {
        Checks::run(|checks| Some(checks.email(&self.email).zip(self.device.check(checks))?.0))
    }
}

#[server(prefix = "/auth", endpoint = "forgotPassword", input = Json, output = Json)]
pub async fn forgot_password(#[server(flatten)] body: MailRequest) -> Result<Done, Refused> {
    Call::current()?.request_proof(Purpose::Reset, &body.check()?, Some(RESET_LOCK)).await?;
    Ok("Password reset email sent!".into())
}

#[server(prefix = "/auth", endpoint = "resendVerificationEmail", input = Json, output = Json)]
pub async fn resend_verification_email(
    #[server(flatten)] body: MailRequest,
) -> Result<Done, Refused> {
    let call = Call::current()?;
    match call.request_proof(Purpose::Verify, &body.check()?, Some(RESEND_COOLDOWN)).await? {
        Requested::Accepted | Requested::UnknownAddress | Requested::OverLimit(_) => {
            Ok("Verification email sent successfully!".into())
        }
        Requested::CoolingDown(wait) => {
            let minutes = wait.as_millis().div_ceil(60_000);
            let message = format!("Please wait {minutes} minutes before requesting another email.");
            Err(Refusal::reworded(&Fault::Limited(wait), Problem::new(message, "APP_ERROR")))
        }
    }
}

#[server(prefix = "/auth", endpoint = "verifyEmail", input = Json, output = Json)]
pub async fn verify_email(#[server(flatten)] body: MailedLink) -> Result<Done, Refused> {
    let call = Call::current()?;
    let link = Checks::run(|checks| body.check(checks))?;
    let ties = jar::ties(&call.app, &call.headers).await?;
    verification::verify(&call.app, &call.caller, &link, &ties)
        .await?
        .map_err(|_| wire::bad_request("Invalid Verification Token", "APP_ERROR"))?;
    Ok("Email verification successful!".into())
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Reset {
    #[serde(flatten)]
    #[schema(inline)]
    link: MailedLink,
    new_password: Field,
}

#[server(prefix = "/auth", endpoint = "resetPassword", input = Json, output = Json)]
pub async fn reset_password(#[server(flatten)] body: Reset) -> Result<Done, Refused> {
    let call = Call::current()?;
    let judged = call.new_password(&body.new_password).await;
    let (link, password) = Checks::run(|checks| {
        let link = body.link.check(checks);
        link.zip(rules::new_password(judged, checks, "newPassword", &body.new_password))
    })?;
    let ties = jar::ties(&call.app, &call.headers).await?;
    reset::reset(&call.app, &call.caller, &link, &password, &ties)
        .await?
        .map_err(|_| wire::bad_request("Invalid Reset Token", "APP_ERROR"))?;
    Ok("Password reset Successful, please login!".into())
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Change {
    new_password: Field,
    confirm_password: Field,
    /// Checked if it is sent.
    #[serde(default)]
    current_password: Field,
}

#[server(prefix = "/auth", endpoint = "changePassword", input = Json, output = Json)]
pub async fn change_password(#[server(flatten)] body: Change) -> Result<Done, Refused> {
    let call = Call::current()?;
    let principal = jar::principal(&call).await?;
    let judged = call.new_password(&body.new_password).await;
    let password = Checks::run(|checks| {
        let password = rules::new_password(judged, checks, "newPassword", &body.new_password);
        let confirmation =
            checks.required("confirmPassword", &body.confirm_password, "Confirmation");
        checks
            .rule("currentPassword", &body.current_password, |_| Ok(()))
            .and(confirmation)
            .and(password)
    })?;
    if body.confirm_password.text() != body.new_password.text() {
        return Err(wire::bad_request("Passwords do not match", "BAD_REQUEST"));
    }
    let current = body.current_password.sent().map(Password::new);
    match account::change_password(&call.app, &call.caller, principal, current, &password).await? {
        Ok(()) => jar::clear(&call)?,
        Err(Unchanged::WrongPassword) => return Err(wire::wrong_credentials()),
        Err(Unchanged::Lapsed(lapsed)) => return Err(lapsed.into()),
    }
    Ok("Password changed successfully, please login again!".into())
}
