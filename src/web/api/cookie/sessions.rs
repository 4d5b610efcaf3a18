//! Signing in and out, and refreshing.

use super::rules::Device;
use super::wire::{self, Done, WithUser};
use super::{Refused, jar};
use crate::flows::journeys::sign_in;
use crate::flows::records::sessions::{self, Offered, Rejected, Which};
use crate::web::api::prelude::*;

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct DeviceCredentials {
    #[serde(flatten)]
    #[schema(inline)]
    credentials: Credentials,
    #[serde(flatten)]
    #[schema(inline)]
    device: Device,
}

#[server(prefix = "/auth", endpoint = "login", input = Json, output = Json)]
pub async fn login(#[server(flatten)] body: DeviceCredentials) -> Result<WithUser, Refused> {
    let call = Call::current()?;
    let ((account, password), caller) = Checks::run(|checks| {
        body.credentials.check(checks).zip(body.device.caller(&call, checks))
    })?;
    let grant = sign_in::with_password(&call.app, &caller, &account, &password, None).await??;
    jar::keep(&call, &grant)?;
    Ok(WithUser::new("Login successful", grant.user))
}

/// A failure clears no cookie: another tab may just have set good ones.
#[server(prefix = "/auth", endpoint = "get-access-token", input = Json, output = Json)]
pub async fn get_access_token(#[server(flatten)] body: Device) -> Result<Done, Refused> {
    let call = Call::current()?;
    body.id()?;
    let invalid =
        || wire::refused("Refresh token invalid, please login again.", "REFRESH_TOKEN_EXPIRED");
    let token = jar::refresh_token(&call.app, &call.headers).await?.ok_or_else(invalid)?;
    match sessions::refresh(&call.app, &call.caller, &Offered::Refresh(token)).await? {
        Ok(grant) => jar::keep(&call, &grant)?,
        Err(Rejected::Malformed | Rejected::Unknown | Rejected::Stale) => return Err(invalid()),
        Err(ended) => return Err(ended.into()),
    }
    Ok("Access token generated successfully".into())
}

#[server(prefix = "/auth", endpoint = "logout", input = Json, output = Json)]
pub async fn logout(#[server(flatten)] body: Device) -> Result<Done, Refused> {
    log_out(&body, false).await
}

#[server(prefix = "/auth", endpoint = "logoutAll", input = Json, output = Json)]
pub async fn logout_all(#[server(flatten)] body: Device) -> Result<Done, Refused> {
    log_out(&body, true).await
}

async fn log_out(body: &Device, everywhere: bool) -> Result<Done, Refused> {
    let call = Call::current()?;
    let principal = jar::leaver(&call).await?;
    body.id()?;
    let which = if everywhere { Which::All } else { Which::Session(principal.session.sid) };
    sessions::end(&call.app, &call.caller, principal.user.id, which).await?;
    jar::clear(&call)?;
    Ok("Logout successful!".into())
}

#[server(prefix = "/auth", endpoint = "mfa/verify", input = Json, output = Json)]
pub async fn verify_mfa(#[server(flatten)] body: SecondStep) -> Result<WithUser, Refused> {
    let call = Call::current()?;
    let grant = body.complete::<wire::Problem>(&call).await?;
    jar::keep(&call, &grant)?;
    Ok(WithUser::new("Login successful", grant.user))
}
