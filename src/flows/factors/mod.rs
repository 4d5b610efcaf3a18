//! Passkeys and two-step sign-in.

pub mod authenticator;
pub mod passkeys;
mod relying_party;
pub mod second_step;

use super::account::confirmation;
use super::error::or_refuse;
use super::sessions::{Principal, Rejected};
use super::{App, Caller, Outcome, Result};
use crate::domain::Event;
use crate::mail::letters;
use crate::store::Tx;
use crate::store::users::User;
pub(super) use relying_party::relying_party;

/// Why a user's factors were not changed.
#[derive(Clone, Copy)]
pub enum Refusal {
    SignedOut,
    Unverified,
    NotRecent,
    /// Two-step sign-in is already on or off, or there is no such passkey.
    Moot,
    WrongCode,
    BadCredential,
    TooMany,
    LastWayIn,
}

impl From<Rejected> for Refusal {
    fn from(_: Rejected) -> Self {
        Self::SignedOut
    }
}

fn may_change(app: &App, principal: &Principal) -> Result<(), Refusal> {
    if !principal.user.is_verified() {
        Err(Refusal::Unverified)
    } else if !confirmation::is_recent(app, principal) {
        Err(Refusal::NotRecent)
    } else {
        Ok(())
    }
}

/// Every change of factors begins here, and ends in [`announce`].
async fn begin_change(app: &App, principal: &Principal) -> Outcome<(Tx, User), Refusal> {
    or_refuse!(may_change(app, principal));
    Ok(principal.lock(app).await?.map_err(Refusal::from))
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
