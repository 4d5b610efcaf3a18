//! Showing again who one is, before a sensitive change.

use super::{Refused, mutating_principal, refused, wrong_code, wrong_password};
use crate::domain::{Code, Password};
use crate::flows::account::confirmation::{self, Refusal as Why};
use crate::web::api::prelude::*;

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Confirmation {
    #[serde(default)]
    password: Field,
    /// In place of the password, for a user who has none: the code that `confirm/send` mails.
    #[serde(default)]
    verification_code: Field,
    /// With two-step sign-in: an authenticator code or a recovery code.
    #[serde(default)]
    code: Field,
}

#[server(prefix = "/api/auth", endpoint = "confirm", input = Json, output = Json)]
pub async fn confirm(#[server(flatten)] body: Confirmation) -> Result<Message, Refused> {
    let call = Call::current()?;
    let (app, caller, principal) = (&call.app, &call.caller, mutating_principal(&call).await?);
    let (password, mailed, second) = Checks::run(|checks| body.check(checks))?;
    let has_second = second.is_some();
    let (confirmed, wrong) = match mailed {
        Some(code) => {
            (confirmation::by_code(app, caller, &principal, code, second).await?, wrong_code())
        }
        None => (
            confirmation::by_password(app, caller, &principal, &password, second).await?,
            wrong_password(),
        ),
    };
    match confirmed {
        Ok(()) => Ok("Confirmed".into()),
        Err(Why::FirstStep) => Err(wrong),
        Err(Why::SecondStep) if has_second => Err(super::two_step::wrong_code()),
        Err(Why::SecondStep) => {
            let message = "Enter the code from your authenticator app, or a recovery code";
            Err(refused(StatusCode::BAD_REQUEST, message, "MFA_CODE_REQUIRED"))
        }
    }
}

impl Confirmation {
    fn check(&self, checks: &mut Checks) -> Option<(Password, Option<Code>, Option<Code>)> {
        let code = |text: &str| Ok((!text.is_empty()).then(|| Code::typed(text)));
        let mailed = checks.rule("verificationCode", &self.verification_code, code);
        let second = checks.rule("code", &self.code, code);
        let password = checks.rule("password", &self.password, |text| match (text, &mailed) {
            ("", Some(None)) => Err("Password or verificationCode is required".into()),
            _ => Ok(Password::new(text)),
        });
        Some((password?, mailed?, second?))
    }
}

#[server(prefix = "/api/auth", endpoint = "confirm/send", input = Json, output = Json)]
pub async fn send_confirmation() -> Result<Message, Refused> {
    let call = Call::current()?;
    match confirmation::send_code(&call.app, &call.caller, &mutating_principal(&call).await?)
        .await?
    {
        true => Ok("A verification code has been sent to your email address".into()),
        false => Err(refused(
            StatusCode::CONFLICT,
            "Confirm with your password",
            "AUTH_PASSWORD_REQUIRED",
        )),
    }
}
