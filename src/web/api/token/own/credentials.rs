//! Changing the password and the address.

use super::{Refused, confirmed, refused, unverified, wrong_code, wrong_password};
use crate::domain::{Code, Password};
use crate::flows::account::email::{self, Refusal as Why};
use crate::flows::account::{self, Unchanged};
use crate::flows::records::proofs::Presented;
use crate::web::api::prelude::*;
use crate::web::api::token::sessions::Current;
use crate::web::api::token::wire::SignedIn;

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct PasswordChange {
    new_password: Field,
    /// Checked if it is sent. It does not take the place of `confirm`.
    #[serde(default)]
    current_password: Field,
}

#[server(prefix = "/api/auth", endpoint = "change-password", input = Json, output = Json)]
pub async fn change_password(#[server(flatten)] body: PasswordChange) -> Result<SignedIn, Refused> {
    let call = Call::current()?;
    let confirmed = confirmed(&call).await?;
    account::admit_new_password(&call.app, &confirmed).await?;
    let judged = call.new_password(&body.new_password).await;
    let (password, current) = Checks::run(|checks| {
        let password = checks.rule("newPassword", &body.new_password, |_| judged);
        let typed = |it: &Field| checks.rule("currentPassword", it, |text| Ok(Password::new(text)));
        password.zip(body.current_password.if_sent(typed))
    })?;
    match account::change_password_and_stay(&call.app, &call.caller, &confirmed, current, &password)
        .await?
    {
        Ok(grant) => Ok(SignedIn::new(&call, grant).await?),
        Err(Unchanged::WrongPassword) => Err(wrong_password()),
        Err(Unchanged::Lapsed(lapsed)) => Err(lapsed.into()),
    }
}

#[server(prefix = "/api/auth", endpoint = "change-email", input = Json, output = Json)]
pub async fn change_email(#[server(flatten)] body: Address) -> Result<Message, Refused> {
    let call = Call::current()?;
    let (confirmed, address) = (confirmed(&call).await?, body.check()?);
    email::request(&call.app, &call.caller, &confirmed, &address).await??;
    Ok("A verification code has been sent to the new address".into())
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Move {
    /// The new address.
    #[schema(value_type = String, format = "email")]
    email: Field,
    verification_code: Field,
}

#[server(prefix = "/api/auth", endpoint = "verify-change-email", input = Json, output = Json)]
pub async fn verify_change_email(#[server(flatten)] body: Move) -> Result<Current, Refused> {
    let call = Call::current()?;
    let confirmed = confirmed(&call).await?;
    let (email, code) = Checks::run(|checks| {
        let email = checks.email(&body.email);
        email.zip(checks.required("verificationCode", &body.verification_code, "Verification code"))
    })?;
    let presented = Presented::Code { email, code: Code::typed(&code) };
    let user = email::confirm(&call.app, &call.caller, &confirmed, &presented).await??;
    Ok(Current::load(&call, user).await?)
}

impl From<Why> for Refused {
    fn from(why: Why) -> Self {
        let (status, message, code) = match why {
            Why::Lapsed(lapsed) => return lapsed.into(),
            Why::Unverified => return unverified(),
            Why::Unproved => return wrong_code(),
            Why::Unchanged => {
                (StatusCode::BAD_REQUEST, "That is your address already", "AUTH_EMAIL_UNCHANGED")
            }
            Why::ForeignDomain => (
                StatusCode::FORBIDDEN,
                "Addresses at that domain cannot be used here",
                "AUTH_EMAIL_NOT_ALLOWED",
            ),
            Why::Taken => {
                (StatusCode::CONFLICT, "Email address is already registered", "AUTH_EMAIL_EXISTS")
            }
        };
        refused(status, message, code)
    }
}
