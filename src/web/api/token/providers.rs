//! Signing in with Google or Apple, for apps that make the trip to the provider themselves.

use serde_json::Value;

use super::Refused;
use super::provider_words::{
    self as words, APPLE, GOOGLE_CALLBACK, GOOGLE_PKCE, GOOGLE_TOKEN, Route,
};
use super::wire::SignedIn;
use crate::domain::Secret;
use crate::flows::journeys::providers::{self, Mode, native};
use crate::providers::{Exchange, Failure, PersonName, Platform, Profile};
use crate::web::api::prelude::*;

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct GoogleToken {
    google_id_token: Field,
    /// `web` (the default), `ios` or `android`.
    #[serde(default)]
    platform: Field,
}

#[server(prefix = "/api/auth", endpoint = "google/login", input = Json, output = Json)]
pub async fn google_login(#[server(flatten)] body: GoogleToken) -> Result<SignedIn, Refused> {
    by_google_token(&body, Mode::Login).await
}

#[server(prefix = "/api/auth", endpoint = "google/register", input = Json, output = Json)]
pub async fn google_register(#[server(flatten)] body: GoogleToken) -> Result<SignedIn, Refused> {
    by_google_token(&body, Mode::Register).await
}

impl GoogleToken {
    pub async fn profile(&self, call: &Call) -> Result<Result<Profile, Failure>, Refused> {
        let token = Checks::run(|checks| {
            checks.required("googleIdToken", &self.google_id_token, "Google ID token")
        })?;
        Ok(native::by_id_token(&call.app, "google", &Secret::new(token), platform(&self.platform)?)
            .await)
    }
}

async fn by_google_token(body: &GoogleToken, mode: Mode) -> Result<SignedIn, Refused> {
    let call = Call::current()?;
    let profile =
        body.profile(&call).await?.map_err(|failure| GOOGLE_TOKEN.failed(failure.into()))?;
    sign_in(&call, &GOOGLE_TOKEN, &profile, mode).await
}

/// What every route that takes an authorization code needs.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Callback {
    code: Field,
    /// `login` or `register`.
    mode: Field,
    redirect_uri: Field,
    /// `web` (the default), `ios` or `android`.
    #[serde(default)]
    platform: Field,
}

/// What only some of them need.
#[derive(Default)]
struct Extras {
    verifier: Option<Secret>,
    nonce: Option<Secret>,
    id_token: Option<Secret>,
}

impl Callback {
    async fn exchange(
        &self,
        call: &Call,
        route: &Route,
        extras: Extras,
    ) -> Result<(Profile, Option<Secret>, Mode), Refused> {
        let code = required(route, &self.code)?;
        let redirect_uri = required(route, &self.redirect_uri)?;
        let mode = match required(route, &self.mode)?.expose() {
            "login" => Mode::Login,
            "register" => Mode::Register,
            _ => return Err(route.invalid_mode()),
        };
        let request = Exchange {
            platform: platform(&self.platform)?,
            code: &code,
            redirect_uri: redirect_uri.expose(),
            nonce: extras.nonce.as_ref(),
            verifier: extras.verifier.as_ref(),
        };
        let exchanged =
            native::by_code(&call.app, route.provider, &request, extras.id_token.as_ref()).await?;
        let (profile, id_token) = exchanged.map_err(|refusal| route.failed(refusal))?;
        Ok((profile, id_token, mode))
    }
}

#[derive(Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Exchanged {
    google_id_token: String,
    message: String,
}

#[server(prefix = "/api/auth", endpoint = "google/callback", input = Json, output = Json)]
pub async fn google_callback(#[server(flatten)] body: Callback) -> Result<Exchanged, Refused> {
    let (_, id_token, _) =
        body.exchange(&*Call::current()?, &GOOGLE_CALLBACK, Extras::default()).await?;
    let google_id_token = id_token.ok_or(Fault::Internal)?.expose().into();
    Ok(Exchanged { google_id_token, message: "Google authentication successful".into() })
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct PkceCallback {
    #[serde(flatten)]
    #[schema(inline)]
    callback: Callback,
    code_verifier: Field,
}

#[server(prefix = "/api/auth", endpoint = "google/callback-pkce", input = Json, output = Json)]
pub async fn google_callback_pkce(
    #[server(flatten)] body: PkceCallback,
) -> Result<SignedIn, Refused> {
    let call = Call::current()?;
    let extras = Extras {
        verifier: Some(required(&GOOGLE_PKCE, &body.code_verifier)?),
        ..Extras::default()
    };
    let (profile, _, mode) = body.callback.exchange(&call, &GOOGLE_PKCE, extras).await?;
    sign_in(&call, &GOOGLE_PKCE, &profile, mode).await
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct AppleCode {
    #[serde(flatten)]
    #[schema(inline)]
    callback: Callback,
    nonce: Field,
    #[serde(default)]
    id_token: Field,
    /// Apple's first-consent `user`, for a native app to pass the person's name on.
    #[serde(default)]
    user: Value,
}

#[server(prefix = "/api/auth", endpoint = "apple/callback", input = Json, output = Json)]
pub async fn apple_callback(#[server(flatten)] body: AppleCode) -> Result<SignedIn, Refused> {
    let call = Call::current()?;
    let id_token = body.id_token.given().map(Secret::new);
    let extras = Extras { nonce: Some(required(&APPLE, &body.nonce)?), id_token, verifier: None };
    let (mut profile, _, mode) = body.callback.exchange(&call, &APPLE, extras).await?;
    if profile.name.is_empty() {
        profile.name = PersonName::from_apple(&body.user);
    }
    sign_in(&call, &APPLE, &profile, mode).await
}

async fn sign_in(
    call: &Call,
    route: &Route,
    profile: &Profile,
    mode: Mode,
) -> Result<SignedIn, Refused> {
    let ties = call.ties().await?;
    let arrival = providers::sign_in(&call.app, &call.caller, profile, mode, &ties, None).await?;
    let grant = arrival.map_err(|refusal| route.refused(&refusal))?.admission?;
    if mode == Mode::Register {
        call.set_status(StatusCode::CREATED);
    }
    Ok(SignedIn::new(call, grant).await?)
}

fn required(route: &Route, field: &Field) -> Result<Secret, Refused> {
    field.given().map(Secret::new).ok_or_else(|| route.missing_parameters())
}

pub fn platform(field: &Field) -> Result<Platform, Refused> {
    match field.text() {
        Some("" | "web") => Ok(Platform::Web),
        Some("ios") => Ok(Platform::Ios),
        Some("android") => Ok(Platform::Android),
        _ => Err(words::invalid_platform()),
    }
}
