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
use crate::store::users::User;
use crate::store::{Found, Tx};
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
    let (mut tx, user) = or_refuse!(principal.lock(app).await?);
    // Its sign-in may have ceased to count as recent while we waited for the lock.
    let found = Found::read(&mut tx, principal.session.sid).await?;
    or_refuse!(may_change(app, &or_refuse!(found.ok_or(Refusal::SignedOut)).into()));
    Ok(Ok((tx, user)))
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
