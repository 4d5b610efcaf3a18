//! Changing one's passkeys and two-step sign-in.

pub mod passkeys;
pub mod two_step;

use crate::flows::prelude::*;
use crate::flows::records::apps;
use crate::flows::records::factors::Factors;
use crate::flows::records::sessions::{Confirmed, Lapsed, needs_two_steps};

/// Why a user's factors were not changed.
#[derive(Clone, Copy)]
pub enum Refusal {
    Lapsed(Lapsed),
    Unverified,
    /// Two-step sign-in is already on or off, or there is no such passkey.
    Moot,
    WrongCode,
    BadCredential,
    TooMany,
    LastWayIn,
}

impl From<Lapsed> for Refusal {
    fn from(lapsed: Lapsed) -> Self {
        Self::Lapsed(lapsed)
    }
}

/// An unverified account owns nothing, so it gets no factors.
fn may_have_factors(user: &User) -> Result<(), Refusal> {
    if user.is_verified() { Ok(()) } else { Err(Refusal::Unverified) }
}

/// Every change of factors begins here.
async fn begin_change(
    app: &App,
    caller: &Caller,
    confirmed: &Confirmed,
) -> Outcome<(Tx, User), Refusal> {
    let is_relied_on = apps::current(app).await?.all.iter().any(|it| it.terms.require_two_step);
    let (mut tx, user) = or_refuse!(confirmed.lock(app, caller).await?);
    or_refuse!(may_have_factors(&user));
    // Or a stolen password could add a factor of its own, and pass with that.
    if (is_relied_on || needs_two_steps(app, &user))
        && confirmed.session().two_step_at.is_none()
        && Factors::of(app, &mut tx, user.id).await?.any()
    {
        return Ok(Err(Lapsed::OneStep.into()));
    }
    Ok(Ok((tx, user)))
}
