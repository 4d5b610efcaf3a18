//! Registering an organization, verifying its owner, and resetting a password.

use super::Refused;
use super::wire::{self, Problem, SignedIn, User};
use crate::domain::{Name, Purpose};
use crate::flows::journeys::sign_up::{self, Applicant, Taken};
use crate::flows::journeys::{Ties, reset, verification};
use crate::flows::records::accounts::Names;
use crate::flows::records::organizations;
use crate::flows::records::sessions::Principal;
use crate::web::api::prelude::*;

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Registration {
    account_name: Field,
    first_name: Field,
    last_name: Field,
    #[schema(value_type = String, format = "email")]
    email: Field,
    password: Field,
}

impl Registration {
    async fn check(&self, call: &Call) -> Result<(Applicant, Name), Checks> {
        let judged = call.new_password(&self.password).await;
        Checks::run(|checks| {
            let organization =
                checks.name("accountName", &self.account_name, "accountName", Name::MAX);
            let first = checks.name("firstName", &self.first_name, "firstName", Name::MAX_PART);
            let last = checks.name("lastName", &self.last_name, "lastName", Name::MAX_PART);
            let email = checks.email(&self.email);
            let password = checks.rule("password", &self.password, |_| judged);
            let names = Names::of_parts(Some(first?), Some(last?))?;
            Some((Applicant { email: email?, password: password?, names }, organization?))
        })
    }
}

#[derive(Serialize, Deserialize, ToSchema)]
#[schema(as = org::Organization)]
pub struct Organization {
    id: String,
    name: String,
}

#[derive(Serialize, Deserialize, ToSchema)]
pub struct Registered {
    message: String,
    user: User,
    account: Organization,
}

#[server(prefix = "/api/v1/auth", endpoint = "register", input = Json, output = Json)]
pub async fn register(#[server(flatten)] body: Registration) -> Result<Registered, Refused> {
    let call = Call::current()?;
    let (applicant, name) = body.check(&call).await?;
    let owner = sign_up::with_organization(&call.app, &call.caller, applicant, &name).await?;
    let (user, own) = owner.map_err(|Taken| {
        Problem::new("Email already registered", "EMAIL_EXISTS").with_status(StatusCode::CONFLICT)
    })?;
    Ok(Registered {
        message: "Account created. Please check your email to verify your account.".into(),
        user: User::new(user, Some(own.organization.id), Some(own.role)),
        account: Organization { id: own.organization.id.to_string(), name: own.organization.name },
    })
}

#[server(prefix = "/api/v1/auth", endpoint = "verify-email", input = Json, output = Json)]
pub async fn verify_email(#[server(flatten)] body: MailedLink) -> Result<SignedIn, Refused> {
    let call = Call::current()?;
    let link = Checks::run(|checks| body.check(checks)).map_err(wire::bad_request)?;
    let arrival = verification::verify_and_sign_in(&call.app, &call.caller, &link).await??;
    Ok(arrival.admission?.into())
}

#[server(prefix = "/api/v1/auth", endpoint = "resend-verification", input = Json, output = Json)]
pub async fn resend_verification(#[server(flatten)] body: Address) -> Result<Message, Refused> {
    Call::current()?.request_proof(Purpose::Verify, &body.check()?, None).await?;
    Ok("Verification email sent if account exists.".into())
}

#[server(prefix = "/api/v1/auth", endpoint = "forgot-password", input = Json, output = Json)]
pub async fn forgot_password(#[server(flatten)] body: Address) -> Result<Message, Refused> {
    Call::current()?.request_proof(Purpose::Reset, &body.check()?, None).await?;
    Ok("If that email is registered you will receive a reset link shortly.".into())
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Reset {
    #[serde(flatten)]
    #[schema(inline)]
    link: MailedLink,
    new_password: Field,
}

#[server(prefix = "/api/v1/auth", endpoint = "reset-password", input = Json, output = Json)]
pub async fn reset_password(#[server(flatten)] body: Reset) -> Result<Message, Refused> {
    let call = Call::current()?;
    let judged = call.new_password(&body.new_password).await;
    let checked = Checks::run(|checks| {
        let link = body.link.check(checks);
        link.zip(checks.rule("newPassword", &body.new_password, |_| judged))
    });
    let (link, password) = checked.map_err(wire::bad_request)?;
    reset::reset(&call.app, &call.caller, &link, &password, &Ties::default()).await??;
    Ok("Password updated. You can now log in.".into())
}

#[derive(Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Standing {
    user: User,
    account: Organization,
    credit_balance: i64,
}

#[server(prefix = "/api/v1", endpoint = "account", input = Json, output = Json)]
pub async fn account() -> Result<Standing, Refused> {
    let call = Call::current()?;
    let Principal { user, session } = call.bearer_principal().await?.ok_or_else(wire::no_token)?;
    // Someone who has left their last organization gets a new one at their next refresh.
    let organization =
        organizations::active(&call.app, &session).await?.ok_or_else(wire::no_token)?;
    Ok(Standing {
        user: User::new(user, session.organization_id, session.role),
        account: Organization { id: organization.id.to_string(), name: organization.name },
        credit_balance: organization.balance,
    })
}
