//! Passkeys and two-step sign-in.

pub mod authenticator;
pub mod passkeys;
mod relying_party;
pub mod second_step;

use super::error::or_refuse;
use super::sessions::{Confirmed, Lapsed};
use super::{App, Caller, Outcome, Result};
use crate::domain::Event;
use crate::mail::letters;
use crate::store::Tx;
use crate::store::users::User;
pub(super) use relying_party::relying_party;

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

/// Every change of factors begins here, and ends in [`announce`].
async fn begin_change(
    app: &App,
    caller: &Caller,
    confirmed: &Confirmed,
) -> Outcome<(Tx, User), Refusal> {
    let (tx, user) = or_refuse!(confirmed.lock(app, caller).await?);
    Ok(may_have_factors(&user).map(|()| (tx, user)))
}

async fn announce(
    app: &App,
    tx: &mut Tx,
    caller: &Caller,
    user: &User,
    event: Event,
) -> Result<()> {
    caller.audit(app, tx, user.id, event, None).await?;
    app.notify(tx, user, letters::factors_changed(app.site.public.as_str(), event)).await
}
