//! Signing in and out, refreshing, and asking who is signed in.

use axum::http::header::AUTHORIZATION;

use super::Refused;
use super::bearer::reader;
use super::problem::{self, Problem};
use super::wire::{SignedIn, User};
use crate::domain::Secret;
use crate::flows::journeys::sign_in;
use crate::flows::records::accounts;
use crate::flows::records::sessions::{self, Offered, Rejected};
use crate::web::api::prelude::*;

#[server(prefix = "/api/auth", endpoint = "login", input = Json, output = Json)]
pub async fn login(#[server(flatten)] body: Credentials) -> Result<SignedIn, Refused> {
    let call = Call::current()?;
    let (account, password) = Checks::run(|checks| body.check(checks))?;
    let grant =
        sign_in::with_password(&call.app, &call.caller, &account, &password, None).await??;
    Ok(SignedIn::new(&call, grant).await?)
}

#[derive(Serialize, Deserialize, ToSchema)]
pub struct LoggedOut {
    success: bool,
    message: String,
}

#[server(prefix = "/api/auth", endpoint = "logout", input = Json, output = Json)]
pub async fn logout() -> Result<LoggedOut, Refused> {
    let call = Call::current()?;
    if let Some(token) = call.bearer() {
        sessions::sign_out(&call.app, &call.caller, &Offered::Either(token)).await?;
    }
    Ok(LoggedOut { success: true, message: "Logged out successfully".into() })
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Renewal {
    /// Takes priority over a token in the Authorization header.
    #[serde(default)]
    refresh_token: Field,
}

#[server(prefix = "/api/auth", endpoint = "refresh", input = Json, output = Json)]
pub async fn refresh(#[server(flatten)] body: Renewal) -> Result<SignedIn, Refused> {
    let call = Call::current()?;
    let offered = match (body.refresh_token.text(), call.bearer()) {
        (Some(""), Some(token)) => Offered::Either(token),
        (Some(""), None) if !call.headers.contains_key(AUTHORIZATION) => {
            let problem = Problem::coded("No token provided", "AUTH_NO_TOKEN");
            return Err(problem.with_status(StatusCode::UNAUTHORIZED));
        }
        (Some("") | None, _) => return Err(problem::not_refreshed(Rejected::Malformed)),
        (Some(token), _) => Offered::Refresh(Secret::new(token)),
    };
    let refreshed = sessions::refresh(&call.app, &call.caller, &offered).await?;
    Ok(SignedIn::new(&call, refreshed.map_err(problem::not_refreshed)?).await?)
}

#[derive(Serialize, Deserialize, ToSchema)]
pub struct Current {
    user: User,
}

impl Current {
    pub async fn load(call: &Call, user: accounts::User) -> Result<Self, Fault> {
        Ok(Self { user: User::load(call, user).await? })
    }
}

#[server(prefix = "/api/auth", endpoint = "me", input = Json, output = Json)]
pub async fn me() -> Result<Current, Refused> {
    let call = Call::current()?;
    Ok(Current::load(&call, reader(&call).await?.user).await?)
}

#[server(prefix = "/api/auth", endpoint = "mfa/verify", input = Json, output = Json)]
pub async fn verify_mfa(#[server(flatten)] body: SecondStep) -> Result<SignedIn, Refused> {
    let call = Call::current()?;
    let grant = body.complete::<Problem>(&call).await?;
    Ok(SignedIn::new(&call, grant).await?)
}
