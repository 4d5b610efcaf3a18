//! Signing in by password or magic link, refreshing, and signing out.

use super::Refused;
use super::wire::{self, SignedIn};
use crate::domain::{Purpose, Secret};
use crate::flows::journeys::{Ties, sign_in};
use crate::flows::records::sessions::{self, Offered, Rejected};
use crate::web::api::prelude::*;

#[server(prefix = "/api/v1/auth", endpoint = "login", input = Json, output = Json)]
pub async fn login(#[server(flatten)] body: Credentials) -> Result<SignedIn, Refused> {
    let call = Call::current()?;
    let (account, password) = Checks::run(|checks| body.check(checks))?;
    Ok(sign_in::with_password(&call.app, &call.caller, &account, &password, None).await??.into())
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct RefreshToken {
    refresh_token: Field,
}

impl RefreshToken {
    fn check(&self) -> Result<Offered, Checks> {
        Checks::run(|checks| checks.required("refreshToken", &self.refresh_token, "refreshToken"))
            .map(|token| Offered::Refresh(Secret::new(token)))
    }
}

#[server(prefix = "/api/v1/auth", endpoint = "refresh", input = Json, output = Json)]
pub async fn refresh(#[server(flatten)] body: RefreshToken) -> Result<SignedIn, Refused> {
    let call = Call::current()?;
    let refreshed = sessions::refresh(&call.app, &call.caller, &body.check()?).await?;
    let message = "The refresh token was not found, was already used, or has expired";
    refreshed.map(Into::into).map_err(|rejected| match rejected {
        Rejected::OneStep => Fault::TwoStepRequired.into(),
        _ => wire::unauthorized(message, "INVALID_REFRESH_TOKEN"),
    })
}

#[server(prefix = "/api/v1/auth", endpoint = "logout", input = Json, output = Json)]
pub async fn logout(#[server(flatten)] body: RefreshToken) -> Result<(), Refused> {
    let call = Call::current()?;
    Ok(sessions::sign_out(&call.app, &call.caller, &body.check()?).await?)
}

#[server(prefix = "/api/v1/auth", endpoint = "magic-link", input = Json, output = Json)]
pub async fn magic_link(#[server(flatten)] body: Address) -> Result<Message, Refused> {
    Call::current()?.request_proof(Purpose::MagicLink, &body.check()?, None).await?;
    Ok("Magic link sent if that email is registered.".into())
}

#[server(prefix = "/api/v1/auth", endpoint = "magic-link/verify", input = Json, output = Json)]
pub async fn verify_magic_link(#[server(flatten)] body: MailedLink) -> Result<SignedIn, Refused> {
    let call = Call::current()?;
    let link = Checks::run(|checks| body.check(checks)).map_err(wire::bad_request)?;
    let ties = Ties::default();
    let arrival =
        crate::flows::journeys::magic_link::sign_in(&call.app, &call.caller, &link, &ties)
            .await??;
    Ok(arrival.admission?.into())
}

#[server(prefix = "/api/v1/auth", endpoint = "mfa/verify", input = Json, output = Json)]
pub async fn verify_mfa(#[server(flatten)] body: SecondStep) -> Result<SignedIn, Refused> {
    let call = Call::current()?;
    let grant = body.complete::<wire::Problem>(&call).await?;
    Ok(grant.into())
}
