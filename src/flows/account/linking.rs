//! Linking a provider to one's account, and unlinking it.

use serde::{Deserialize, Serialize};

use crate::domain::UserId;
use crate::flows::prelude::*;
use crate::flows::records::sessions::{Confirmed, Lapsed};
use crate::flows::records::{accounts, groups, links};
use crate::providers::Profile;
use crate::store::accounts::identities;

pub enum Refusal {
    Lapsed(Lapsed),
    /// An unverified account owns nothing, and so gets no further way in.
    Unverified,
    /// The identity signs in to another account.
    Taken,
    LastWayIn,
}

impl From<Lapsed> for Refusal {
    fn from(lapsed: Lapsed) -> Self {
        Self::Lapsed(lapsed)
    }
}

/// A profile that waits, sealed in the browser, until this very user has signed in.
#[derive(Serialize, Deserialize)]
pub struct Pending(pub UserId, pub Profile);

impl Pending {
    pub fn for_user(self, user: UserId) -> Option<Profile> {
        (self.0 == user).then_some(self.1)
    }
}

pub async fn link(
    app: &App,
    caller: &Caller,
    confirmed: &Confirmed,
    profile: &Profile,
) -> Outcome<(), Refusal> {
    let (mut tx, mut user) = or_refuse!(confirmed.lock(app, caller).await?);
    if !user.is_verified() {
        return Ok(Err(Refusal::Unverified));
    } else if !links::attach(app, &mut tx, caller, &mut user, profile, true).await? {
        return Ok(Err(Refusal::Taken));
    }
    Ok(Ok(tx.commit().await?))
}

pub async fn unlink(
    app: &App,
    caller: &Caller,
    confirmed: &Confirmed,
    provider: &str,
) -> Outcome<(), Refusal> {
    let (mut tx, mut user) = or_refuse!(confirmed.lock(app, caller).await?);
    if !identities::of_user(&mut tx, user.id).await?.iter().any(|found| found.provider == provider)
    {
        return Ok(Ok(()));
    }
    links::detach(app, &mut tx, user.id, Some(provider)).await?;
    if !accounts::has_way_in(app, &mut tx, user.id).await? {
        return Ok(Err(Refusal::LastWayIn));
    }
    // The provider could no longer take back the groups that it decides.
    for group in app.settings.oidc.get(provider).into_iter().flat_map(|own| own.groups.keys()) {
        groups::leave(app, &mut tx, caller.into(), &mut user, group).await?;
    }
    Event::ProviderUnlinked { provider }.emit(app, &mut tx, caller, &user).await?;
    Ok(Ok(tx.commit().await?))
}
