//! Passkeys for mobile apps. Options and credentials are in WebAuthn's own JSON form.

use serde_json::Value;

use super::bearer::{confirmed, mutating_principal, reader};
use super::problem;
use super::wire::SignedIn;
use super::{Refused, billing};
use crate::domain::Name;
use crate::flows::account::factors::{self, passkeys};
use crate::flows::admission::Denied;
use crate::flows::journeys::passkey;
use crate::flows::records::factors::passkeys as held;
use crate::web::api::prelude::*;

pub fn endpoints() -> [Endpoint; 7] {
    let own = |endpoint: Endpoint| endpoint.secured().limit(Limit::None);
    [
        Endpoint::bare::<LoginOptions, _>("Begin signing in with a passkey").limit(Limit::None),
        Endpoint::of::<PasskeyLogin, _>("Sign in with a passkey"),
        own(Endpoint::bare::<RegisterOptions, _>("Begin adding a passkey. Needs `x-csrf-token`")),
        own(Endpoint::of::<AddPasskey, _>("Add a passkey. Needs `x-csrf-token`").created()),
        own(Endpoint::bare::<ListPasskeys, _>("List the user's passkeys").get()),
        own(Endpoint::of::<RenamePasskey, _>("Rename a passkey. Needs `x-csrf-token`")),
        own(Endpoint::of::<RemovePasskey, _>("Remove a passkey. Needs `x-csrf-token`")),
    ]
}

#[derive(Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Options {
    /// To pass to the platform's credential API.
    public_key: Value,
    /// To send back with the credential, within ten minutes.
    state: String,
}

impl From<held::Ceremony> for Options {
    fn from(ceremony: held::Ceremony) -> Self {
        Self { public_key: ceremony.options, state: ceremony.state }
    }
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct Answer {
    state: Field,
    #[serde(default)]
    #[schema(required, value_type = Object)]
    credential: Value,
}

impl Answer {
    fn parts(&self) -> (&str, &Value) {
        (self.state.text().unwrap_or_default(), &self.credential)
    }
}

#[server(prefix = "/api/auth", endpoint = "passkeys/login/options", input = Json, output = Json)]
pub async fn login_options() -> Result<Options, Refused> {
    let call = Call::current()?;
    Ok(passkey::begin_sign_in(&call.app, &call.caller).await?.into())
}

#[server(prefix = "/api/auth", endpoint = "passkeys/login", input = Json, output = Json)]
pub async fn passkey_login(#[server(flatten)] body: Answer) -> Result<SignedIn, Refused> {
    let call = Call::current()?;
    match passkey::sign_in(&call.app, &call.caller, body.parts()).await? {
        Err(Denied::WrongCredentials { .. }) => Err(problem::refused(
            StatusCode::UNAUTHORIZED,
            "The passkey was not accepted",
            "PASSKEY_INVALID",
        )),
        admission => Ok(SignedIn::new(&call, admission?).await?),
    }
}

#[server(prefix = "/api/auth", endpoint = "passkeys/register/options", input = Json, output = Json)]
pub async fn register_options() -> Result<Options, Refused> {
    let call = Call::current()?;
    Ok(passkeys::begin_registration(&call.app, &confirmed(&call).await?).await??.into())
}

#[derive(Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Passkey {
    id: String,
    name: String,
    created_at: String,
    last_used_at: Option<String>,
}

impl From<held::Passkey> for Passkey {
    fn from(passkey: held::Passkey) -> Self {
        let (created_at, last_used_at) =
            (passkey.created_at.to_iso_seconds(), billing::date(passkey.last_used_at));
        Self { id: passkey.id, name: passkey.name, created_at, last_used_at }
    }
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct NamedAnswer {
    name: Field,
    #[serde(flatten)]
    #[schema(inline)]
    answer: Answer,
}

fn name(field: &Field) -> Result<Name, Checks> {
    Checks::run(|checks| checks.name("name", field, "Name", Name::MAX))
}

#[server(prefix = "/api/auth", endpoint = "passkeys/register", input = Json, output = Json)]
pub async fn add_passkey(#[server(flatten)] body: NamedAnswer) -> Result<Passkey, Refused> {
    let call = Call::current()?;
    let (confirmed, name) = (confirmed(&call).await?, name(&body.name)?);
    Ok(passkeys::register(&call.app, &call.caller, &confirmed, &name, body.answer.parts())
        .await??
        .into())
}

#[derive(Serialize, Deserialize, ToSchema)]
pub struct Passkeys {
    passkeys: Vec<Passkey>,
}

#[server(prefix = "/api/auth", endpoint = "passkeys", input = Json, output = Json)]
pub async fn list_passkeys() -> Result<Passkeys, Refused> {
    let call = Call::current()?;
    let principal = reader(&call).await?;
    let held = held::list(&call.app, principal.user.id).await?;
    Ok(Passkeys { passkeys: held.into_iter().map(Into::into).collect() })
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct Renaming {
    id: Field,
    name: Field,
}

#[server(prefix = "/api/auth", endpoint = "passkeys/rename", input = Json, output = Json)]
pub async fn rename_passkey(#[server(flatten)] body: Renaming) -> Result<Passkey, Refused> {
    let call = Call::current()?;
    let (principal, name) = (mutating_principal(&call).await?, name(&body.name)?);
    Ok(passkeys::rename(&call.app, &principal, body.id.text().unwrap_or_default(), &name)
        .await??
        .into())
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct Removal {
    id: Field,
}

#[server(prefix = "/api/auth", endpoint = "passkeys/remove", input = Json, output = Json)]
pub async fn remove_passkey(#[server(flatten)] body: Removal) -> Result<Message, Refused> {
    let call = Call::current()?;
    let confirmed = confirmed(&call).await?;
    passkeys::remove(&call.app, &call.caller, &confirmed, body.id.text().unwrap_or_default())
        .await??;
    Ok("Passkey removed".into())
}

impl From<factors::Refusal> for Refused {
    fn from(refusal: factors::Refusal) -> Self {
        use factors::Refusal::{BadCredential, LastWayIn, Moot, TooMany, Unverified, WrongCode};
        let (status, message, code) = match refusal {
            factors::Refusal::Lapsed(lapsed) => return lapsed.into(),
            Unverified => return problem::unverified(),
            LastWayIn => return problem::last_way_in(),
            Moot => (StatusCode::NOT_FOUND, "There is no such passkey", "PASSKEY_NOT_FOUND"),
            WrongCode | BadCredential => {
                (StatusCode::BAD_REQUEST, "The passkey was not accepted", "PASSKEY_INVALID")
            }
            TooMany => {
                (StatusCode::CONFLICT, "Remove a passkey before adding another", "PASSKEY_LIMIT")
            }
        };
        problem::refused(status, message, code)
    }
}
