//! Two-step sign-in, and its recovery codes.

use super::{Refused, confirmed, refused};
use crate::domain::{Code, Secret};
use crate::flows::account::factors::{Refusal as Why, two_step};
use crate::web::api::prelude::*;

#[derive(Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Offer {
    /// In base32, to type.
    secret: String,
    /// To open, or to show as a QR code.
    otpauth_url: String,
    /// To send back from this session, within 30 minutes.
    state: String,
}

#[server(prefix = "/api/auth", endpoint = "mfa/setup", input = Json, output = Json)]
pub async fn set_up_mfa() -> Result<Offer, Refused> {
    let call = Call::current()?;
    let offered = two_step::offer(&call.app, &call.caller, &confirmed(&call).await?).await?;
    let two_step::Offer { key, url, state } = offered.map_err(while_on)?;
    Ok(Offer { secret: key.expose().into(), otpauth_url: url.expose().into(), state })
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct Enrolment {
    state: Field,
    /// From the authenticator app.
    code: Field,
}

#[derive(Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct RecoveryCodes {
    /// They are in this reply alone.
    recovery_codes: Vec<String>,
}

impl From<Vec<Secret>> for RecoveryCodes {
    fn from(codes: Vec<Secret>) -> Self {
        Self { recovery_codes: codes.iter().map(|code| code.expose().into()).collect() }
    }
}

#[server(prefix = "/api/auth", endpoint = "mfa/enable", input = Json, output = Json)]
pub async fn enable_mfa(#[server(flatten)] body: Enrolment) -> Result<RecoveryCodes, Refused> {
    let call = Call::current()?;
    let confirmed = confirmed(&call).await?;
    let (state, code) = Checks::run(|checks| {
        checks
            .required("state", &body.state, "state")
            .zip(checks.required("code", &body.code, "code"))
    })?;
    let seed = two_step::offered(&call.app, &confirmed, &state).ok_or_else(|| {
        refused(
            StatusCode::BAD_REQUEST,
            "This setup has expired. Please start again.",
            "MFA_STATE_INVALID",
        )
    })?;
    let enrolled =
        two_step::enrol(&call.app, &call.caller, &confirmed, &seed, &Code::typed(&code)).await?;
    Ok(enrolled.map_err(while_on)?.into())
}

#[server(prefix = "/api/auth", endpoint = "mfa/disable", input = Json, output = Json)]
pub async fn disable_mfa() -> Result<Message, Refused> {
    let call = Call::current()?;
    match two_step::turn_off(&call.app, &call.caller, &confirmed(&call).await?).await? {
        Ok(()) | Err(Why::Moot) => Ok("Two-step sign-in is off".into()),
        Err(why) => Err(why.into()),
    }
}

#[server(prefix = "/api/auth", endpoint = "mfa/recovery-codes", input = Json, output = Json)]
pub async fn renew_recovery_codes() -> Result<RecoveryCodes, Refused> {
    let call = Call::current()?;
    match two_step::renew_recovery_codes(&call.app, &call.caller, &confirmed(&call).await?).await? {
        Err(Why::Moot) => {
            Err(refused(StatusCode::CONFLICT, "Two-step sign-in is off", "MFA_NOT_ENABLED"))
        }
        renewed => Ok(renewed?.into()),
    }
}

pub fn wrong_code() -> Refused {
    refused(StatusCode::BAD_REQUEST, "Invalid code", "MFA_INVALID_CODE")
}

fn while_on(why: Why) -> Refused {
    match why {
        Why::Moot => {
            refused(StatusCode::CONFLICT, "Two-step sign-in is on already", "MFA_ALREADY_ENABLED")
        }
        Why::WrongCode => wrong_code(),
        other => other.into(),
    }
}
