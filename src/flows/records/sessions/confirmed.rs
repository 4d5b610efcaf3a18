//! The right to make a sensitive change.

use super::{Principal, Rejected};
use crate::domain::PublicId;
use crate::flows::prelude::*;
use crate::store::sessions::Session;

/// A session whose sign-in is recent. Every sensitive flow takes one, and can reach the user's
/// lock only through [`Confirmed::lock`], which judges the session again. So what was true at an
/// earlier step of a change counts for nothing at its last.
pub struct Confirmed(Principal);

/// Why a session may not make a sensitive change.
#[derive(Clone, Copy)]
pub enum Lapsed {
    SignedOut(Rejected),
    NotRecent,
    /// The change needs a session that has passed a second step.
    OneStep,
}

impl Confirmed {
    pub fn of(app: &App, caller: &Caller, principal: Principal) -> Result<Self, Lapsed> {
        let is_recent = |at| app.now().since(at) < app.settings.sessions.recent.0;
        let proved_at = principal.session.undoubted_at();
        if proved_at.is_some_and(is_recent) || !caller.policy.needs_recent_sign_in {
            Ok(Self(principal))
        } else {
            Err(Lapsed::NotRecent)
        }
    }

    pub fn user(&self) -> &User {
        &self.0.user
    }

    pub(in crate::flows) fn session(&self) -> &Session {
        &self.0.session
    }

    pub fn sid(&self) -> PublicId {
        self.0.session.sid
    }

    pub(in crate::flows) async fn lock(
        &self,
        app: &App,
        caller: &Caller,
    ) -> Outcome<(Tx, User), Lapsed> {
        let (mut tx, current) = or_refuse!(self.0.lock_anew(app).await?.map_err(Lapsed::SignedOut));
        let Self(Principal { user, .. }) = or_refuse!(Self::of(app, caller, current));
        limits::SENSITIVE_CHANGES.of(app, &user).from(caller).hit(&mut tx).await?;
        Ok(Ok((tx, user)))
    }
}
