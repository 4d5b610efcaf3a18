//! The user of a request's bearer token.

use super::Refused;
use super::problem;
use crate::domain::Secret;
use crate::flows::records::sessions::{self, Confirmed, Principal, Rejected};
use crate::web::api::prelude::*;

/// The signed-in user, for a request that changes nothing.
pub async fn reader(call: &Call) -> Result<Principal, Refused> {
    call.bearer_principal().await?.ok_or_else(problem::authentication_required)
}

/// The signed-in user, for a request that needs the CSRF token as well.
pub async fn mutating_principal(call: &Call) -> Result<Principal, Refused> {
    let token = call.bearer().ok_or_else(problem::authentication_required)?;
    let csrf = call.headers.get("x-csrf-token").and_then(|value| value.to_str().ok());
    let csrf = csrf.map(Secret::new);
    let checked =
        sessions::authenticate_with_csrf(&call.app, call.caller.policy, &token, csrf.as_ref());
    checked.await?.map_err(|rejected| match rejected {
        Rejected::WrongCsrf => {
            problem::refused(StatusCode::FORBIDDEN, "Invalid CSRF token", "CSRF_TOKEN_INVALID")
        }
        Rejected::Deactivated => problem::deactivated().with_status(StatusCode::FORBIDDEN),
        Rejected::OneStep => Fault::TwoStepRequired.into(),
        _ => problem::authentication_required(),
    })
}

/// The signed-in user, for a sensitive change.
pub async fn confirmed(call: &Call) -> Result<Confirmed, Refused> {
    Ok(Confirmed::of(&call.app, &call.caller, mutating_principal(call).await?)?)
}
