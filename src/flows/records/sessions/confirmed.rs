//! The right to make a sensitive change.

use super::{Principal, Rejected};
use crate::domain::PublicId;
use crate::flows::plumbing::limits;
use crate::flows::{App, Caller, Outcome, or_refuse};
use crate::store::Tx;
use crate::store::accounts::users::User;

/// A session whose sign-in is recent. Every sensitive flow takes one, and can reach the user's
/// lock only through [`Confirmed::lock`], which judges the session again. So what was true at an
/// earlier step of a change counts for nothing at its last.
pub struct Confirmed(Principal);

/// Why a session may not make a sensitive change.
#[derive(Clone, Copy)]
pub enum Lapsed {
    SignedOut(Rejected),
    NotRecent,
}

impl Confirmed {
    pub fn of(app: &App, caller: &Caller, principal: Principal) -> Result<Self, Lapsed> {
        let age = app.now().since(principal.session.confirmed_at);
        if age < app.settings.sessions.recent.0 || !caller.policy.needs_recent_sign_in {
            Ok(Self(principal))
        } else {
            Err(Lapsed::NotRecent)
        }
    }

    pub fn user(&self) -> &User {
        &self.0.user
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
