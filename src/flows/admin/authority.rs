//! Who may administer: a member of `admins` in the console, or the holder of a key on the API.

use super::Refusal;
use crate::config::{AppTerms, List};
use crate::domain::{Channel, GroupName, Secret};
use crate::flows::admission::gate::{self, Verdict};
use crate::flows::prelude::*;
use crate::flows::records::sessions::{self, Confirmed, Principal, grants};
use crate::store::access::groups;
use crate::store::plumbing::installation;

/// A row that is only ever locked last, and so can be part of no deadlock.
const TURN: &str = "console_turn";

/// The admin API starts no session, so this only names its channel.
pub static POLICY: Policy = Policy { channel: Channel::Admin, refresh: None, ..grants::POLICY };

/// A session that may see the console.
pub struct Administrator(Principal);

impl Administrator {
    /// The console is an app to the gate, and the refusal is the gate's.
    pub async fn of(app: &App, principal: Principal) -> Outcome<Self, Verdict> {
        let groups = Some(List(vec![GroupName::admins()]));
        let rules =
            AppTerms { groups, require_two_step: !app.site.is_loopback(), ..AppTerms::default() };
        Ok(match gate::decide_by(app, &principal, Some(&rules)).await? {
            Verdict::Yes { .. } => Ok(Self(principal)),
            refusal => Err(refusal),
        })
    }

    pub fn user(&self) -> &User {
        &self.0.user
    }

    /// None unless their sign-in is recent, since every change is a sensitive one.
    pub fn acting<'a>(&self, app: &App, caller: &'a Caller) -> Option<Actor<'a>> {
        let confirmed = Confirmed::of(app, caller, self.0.clone()).ok()?;
        Some(Actor::Admin { caller, uuid: self.0.user.uuid, sid: confirmed.sid() })
    }
}

/// None unless `key` is one of `admin_keys`. Its name is the start of its SHA-256.
pub fn holder_of<'a>(app: &App, caller: &'a Caller, key: &Secret) -> Option<Actor<'a>> {
    let is_known = app.settings.admin_keys.iter().any(|known| known.digest() == key.digest());
    let name = *key.sha256().as_ref().first_chunk()?;
    is_known.then_some(Actor::Key { caller, name })
}

pub async fn is_vacant(app: &App) -> Result<bool> {
    Ok(groups::acting_admins(&mut *app.db.read().await?).await?.is_empty())
}

/// The last step of every change. One from the console stands only if its admin still is one, and
/// leaves one. The lock orders two admins who remove each other.
pub(super) async fn commit(app: &App, mut tx: Tx, by: Actor<'_>) -> Outcome<(), Refusal> {
    if let Actor::Admin { caller, sid, .. } = by {
        installation::set(&mut tx, TURN, "").await?;
        // As it was before this change, which may be to the admin's own account.
        let found = sessions::live(app, app.lookups.find(sid).await?, Channel::Pages);
        let admin =
            Administrator::of(app, or_refuse!(found.map_err(|_| Refusal::NoLongerAdmin)).into())
                .await?;
        or_refuse!(admin.ok().and_then(|it| it.acting(app, caller)).ok_or(Refusal::NoLongerAdmin));
        if groups::acting_admins(&mut tx).await?.is_empty() {
            return Ok(Err(Refusal::LastAdmin));
        }
    }
    Ok(Ok(tx.commit().await?))
}
