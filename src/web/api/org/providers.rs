//! Signing in through a provider: one route gives its URL, and one takes the code.

use super::Refused;
use super::wire::{Problem, SignedIn};
use crate::domain::Secret;
use crate::flows::journeys::Ties;
use crate::flows::journeys::providers::trip::{self, State};
use crate::flows::journeys::providers::{self, Mode, Refusal};
use crate::providers::Failure;
use crate::web::api::prelude::*;

const PATHS: [(&str, &str); 4] = [
    ("/api/v1/auth/google", "/api/v1/auth/google/callback"),
    ("/api/v1/auth/microsoft", "/api/v1/auth/microsoft/callback"),
    ("/api/v1/auth/github", "/api/v1/auth/github/callback"),
    ("/api/v1/auth/apple", "/api/v1/auth/apple/callback"),
];

pub fn endpoints() -> impl Iterator<Item = Endpoint> {
    PATHS.into_iter().flat_map(|(start, callback)| {
        [
            Endpoint::bare::<ProviderUrl, _>("The provider's URL to send the browser to")
                .get()
                .at(start),
            Endpoint::of::<ProviderCallback, _>("Sign in or register with the provider's code")
                .at(callback),
        ]
    })
}

fn provider(call: &Call) -> &'static str {
    call.path.split('/').nth(4).unwrap_or_default()
}

#[derive(Serialize, Deserialize, ToSchema)]
pub struct Destination {
    /// Carries a `state`, which the frontend should compare when the person comes back.
    url: String,
}

#[server(prefix = "/api/v1/auth", endpoint = "provider", input = Json, output = Json)]
pub async fn provider_url() -> Result<Destination, Refused> {
    let call = Call::current()?;
    Ok(Destination {
        url: trip::begin(&call.app, &call.caller, provider(&call), None, None).await??,
    })
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct Callback {
    code: Field,
    /// Checked if it is sent.
    #[serde(default)]
    state: Field,
}

#[server(prefix = "/api/v1/auth", endpoint = "provider/callback", input = Json, output = Json)]
pub async fn provider_callback(#[server(flatten)] body: Callback) -> Result<SignedIn, Refused> {
    let call = Call::current()?;
    let (app, caller, provider) = (&*call.app, &call.caller, provider(&call));
    let code = Secret::new(Checks::run(|checks| checks.required("code", &body.code, "code"))?);
    let state = body.state.text().and_then(|text| State::open(app, caller, provider, text));
    let foreign = "The state is not one that we issued, or has expired";
    let state = state.ok_or_else(|| bad_request(foreign, "INVALID_STATE"))?;
    let profile = trip::finish(app, caller, &state, &code).await??;
    let arrival =
        providers::sign_in(app, caller, &profile, Mode::Either, &Ties::default(), None).await??;
    Ok(arrival.admission?.into())
}

fn bad_request(message: &str, code: &str) -> Refused {
    Problem::new(message, code).with_status(StatusCode::BAD_REQUEST)
}

impl From<Failure> for Refused {
    fn from(failure: Failure) -> Self {
        match failure {
            Failure::NotConfigured => Fault::ProviderNotConfigured.into(),
            Failure::Unavailable(_) => Fault::ProviderUnavailable.into(),
            Failure::BadCode(_) => bad_request("The provider refused the code", "INVALID_CODE"),
            Failure::BadToken(_) => super::wire::unauthorized(
                "The provider's ID token is not valid",
                "INVALID_ID_TOKEN",
            ),
        }
    }
}

impl From<Refusal> for Refused {
    fn from(refusal: Refusal) -> Self {
        match refusal {
            Refusal::NoAddress | Refusal::NoAccount => {
                bad_request("The provider did not share an email address", "PROVIDER_EMAIL_MISSING")
            }
            Refusal::AlreadyRegistered | Refusal::MustProve { .. } => {
                let message =
                    "Email already registered. We have mailed it how to link this provider.";
                Problem::new(message, "EMAIL_EXISTS").with_status(StatusCode::CONFLICT)
            }
        }
    }
}
