//! Linking and unlinking providers.

use super::{Refused, confirmed, last_way_in, refused, unverified};
use crate::domain::Secret;
use crate::flows::account::linking::{self, Refusal as Why};
use crate::flows::journeys::providers::native;
use crate::providers::{Exchange, Failure};
use crate::web::api::prelude::*;
use crate::web::api::token::provider_words::APPLE;
use crate::web::api::token::providers::{GoogleToken, platform};

#[server(prefix = "/api/auth", endpoint = "google/link", input = Json, output = Json)]
pub async fn link_google(#[server(flatten)] body: GoogleToken) -> Result<Message, Refused> {
    let call = Call::current()?;
    let confirmed = confirmed(&call).await?;
    let profile = body.profile(&call).await?.map_err(|failure| not_vouched(failure.into()))?;
    linking::link(&call.app, &call.caller, &confirmed, &profile).await??;
    Ok("Google is linked".into())
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct AppleConsent {
    code: Field,
    nonce: Field,
    redirect_uri: Field,
    /// `web` (the default), `ios` or `android`.
    #[serde(default)]
    platform: Field,
}

#[server(prefix = "/api/auth", endpoint = "apple/link", input = Json, output = Json)]
pub async fn link_apple(#[server(flatten)] body: AppleConsent) -> Result<Message, Refused> {
    let call = Call::current()?;
    let confirmed = confirmed(&call).await?;
    let (code, nonce, uri) = Checks::run(|checks| {
        let fields =
            [("code", &body.code), ("nonce", &body.nonce), ("redirectUri", &body.redirect_uri)];
        let [code, nonce, uri] = fields.map(|(name, field)| checks.required(name, field, name));
        Some((Secret::new(code?), Secret::new(nonce?), uri?))
    })?;
    let platform = platform(&body.platform)?;
    let request =
        Exchange { platform, code: &code, redirect_uri: &uri, nonce: Some(&nonce), verifier: None };
    let (profile, _) =
        native::by_code(&call.app, "apple", &request, None).await?.map_err(not_vouched)?;
    linking::link(&call.app, &call.caller, &confirmed, &profile).await??;
    Ok("Apple is linked".into())
}

#[server(prefix = "/api/auth", endpoint = "unlink", input = Json, output = Json)]
pub async fn unlink() -> Result<Message, Refused> {
    let call = Call::current()?;
    let provider = call.segments.first().map_or("", String::as_str);
    linking::unlink(&call.app, &call.caller, &confirmed(&call).await?, provider).await??;
    Ok("The provider is not linked".into())
}

/// A sign-in answers 401 to a bad token or code, but here the session is unharmed.
fn not_vouched(refusal: native::Refusal) -> Refused {
    match refusal {
        native::Refusal::Provider(Failure::BadCode(_) | Failure::BadToken(_)) => refused(
            StatusCode::BAD_REQUEST,
            "The provider did not confirm that sign-in",
            "PROVIDER_REFUSED",
        ),
        other => APPLE.failed(other),
    }
}

impl From<Why> for Refused {
    fn from(why: Why) -> Self {
        match why {
            Why::Lapsed(lapsed) => lapsed.into(),
            Why::Unverified => unverified(),
            Why::LastWayIn => last_way_in(),
            Why::Taken => refused(
                StatusCode::CONFLICT,
                "That provider account is linked to another user",
                "PROVIDER_TAKEN",
            ),
        }
    }
}
