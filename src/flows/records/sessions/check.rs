//! Judges an access credential against its session's row, on every request.

use serde::{Deserialize, Serialize};

use super::claims::{self, Use};
use super::credentials::{self, Grant};
use super::standing::{self, Standing};
use super::{Rejected, lifetime};
use crate::domain::{Channel, PublicId, Scopes, Secret, Timestamp, hours};
use crate::flows::Format;
use crate::flows::prelude::*;
use crate::store::sessions::{self, Found, Session, rotations};

/// A signed-in user, and the session that says so.
#[derive(Clone, Serialize, Deserialize)]
pub struct Principal {
    pub user: User,
    pub session: Session,
}

pub async fn authenticate(
    app: &App,
    policy: &Policy,
    token: &Secret,
) -> Outcome<Principal, Rejected> {
    let found = or_refuse!(check(app, policy, token).await?);
    Ok(in_enough_steps(app, found).map(Principal::from))
}

/// Signing out is open to a session that owes a second step, too.
pub async fn authenticate_to_leave(
    app: &App,
    policy: &Policy,
    token: &Secret,
) -> Outcome<Principal, Rejected> {
    Ok(check(app, policy, token).await?.map(Principal::from))
}

/// A live credential, as one read found it.
pub struct Held {
    pub principal: Principal,
    /// When the credential stops working, unless it is revoked first.
    pub expires_at: Timestamp,
    pub access_revision: Option<PublicId>,
    /// Set for a grant to an app.
    pub client_key: Option<String>,
    /// Set where its holder may be told only so much of the user.
    pub scopes: Option<Scopes>,
}

impl Held {
    fn until(expiry: Timestamp, mut found: Found) -> Self {
        let (expires_at, access_revision) =
            (expiry.min(found.session.expires_at), found.access_revision);
        Self {
            client_key: found.client_key.take(),
            scopes: None,
            principal: found.into(),
            expires_at,
            access_revision,
        }
    }
}

/// For a token that may belong to any channel: its holder under this one.
pub async fn identify(app: &App, policy: &Policy, token: &Secret) -> Result<Option<Held>> {
    let claimed_expiry = claims::claimed_expiry(policy, token);
    let could_be_ours = match policy.access {
        Format::Jwt => claimed_expiry.is_some(),
        Format::Opaque | Format::BrowserCookie => !token.expose().contains('.'),
    };
    if !could_be_ours {
        return Ok(None);
    }
    Ok(check(app, policy, token).await?.ok().map(|found| {
        let prior = found
            .rotation
            .prior_access_expires_at
            .filter(|_| found.hashes.access_hash != token.digest());
        Held::until(claimed_expiry.or(prior).unwrap_or(found.hashes.access_expires_at), found)
    }))
}

/// For a credential that has proved which session it stands for.
pub async fn identify_session(app: &App, policy: &Policy, sid: PublicId) -> Result<Option<Held>> {
    let Ok(mut found) = live(app, app.lookups.find(sid).await?, policy.channel) else {
        return Ok(None);
    };
    app.activity.note(sid, found.user.id, app.now());
    slide(app, policy, &mut found.session, app.now()).await?;
    Ok(Some(Held::until(found.session.expires_at, found)))
}

/// An API has no page on which to make up for a missing step.
pub(super) fn in_enough_steps(app: &App, found: Found) -> Result<Found, Rejected> {
    let is_short =
        found.session.channel != Channel::Pages && owes_step(app, &found.user, &found.session);
    if is_short { Err(Rejected::OneStep) } else { Ok(found) }
}

fn owes_step(app: &App, user: &User, session: &Session) -> bool {
    session.two_step_at.is_none() && needs_two_steps(app, user)
}

/// An unverified account can have no factor, and passes nowhere.
pub fn needs_two_steps(app: &App, user: &User) -> bool {
    user.is_verified() && app.settings.two_step.is_required_of(&user.groups)
}

/// The previous CSRF token works until the new one is used, because clients that refresh after
/// a 401 retry with the old one.
pub async fn authenticate_with_csrf(
    app: &App,
    policy: &Policy,
    token: &Secret,
    csrf: Option<&Secret>,
) -> Outcome<Principal, Rejected> {
    let found = or_refuse!(check(app, policy, token).await?);
    let found = or_refuse!(in_enough_steps(app, found));
    let offered = or_refuse!(csrf.map(Secret::digest).ok_or(Rejected::WrongCsrf));
    let prior = found.rotation.prior_csrf_hash.as_ref();
    if found.hashes.csrf_hash.as_ref() != Some(&offered) {
        or_refuse!(prior.filter(|prior| **prior == offered).ok_or(Rejected::WrongCsrf));
    } else if prior.is_some() {
        let mut tx = app.db.begin().await?;
        rotations::forget_prior_csrf(&mut tx, found.session.sid, &offered).await?;
        tx.commit().await?;
    }
    Ok(Ok(found.into()))
}

async fn check(app: &App, policy: &Policy, token: &Secret) -> Outcome<Found, Rejected> {
    let is_jwt = policy.access == Format::Jwt;
    let sid = or_refuse!(match is_jwt {
        true => claims::claimed_sid(token),
        false => credentials::read(app, policy, Use::Access, token).await?,
    });
    let found = app.lookups.find(sid).await?;
    let now = app.now();
    let standing =
        found.as_ref().map(|found| standing::of_access(app, found, &token.digest(), now));
    // A JWT whose hash is in the row is the very one we signed. Any other must show its signature,
    // and is then good until it expires, as its holder expects.
    if is_jwt && standing != Some(Standing::Current) {
        or_refuse!(credentials::read(app, policy, Use::Access, token).await?);
    }
    let mut found = or_refuse!(live(app, found, policy.channel));
    match standing {
        Some(Standing::Current) => note_first_use(app, &found, now).await?,
        Some(Standing::Replaced) if !is_jwt => return Ok(Err(Rejected::Stale)),
        _ => {}
    }
    app.activity.note(sid, found.user.id, now);
    slide(app, policy, &mut found.session, now).await?;
    Ok(Ok(found))
}

impl Principal {
    /// Whether `two_step.required` holds this session back from all but passing a second step, or
    /// setting one up.
    pub fn owes_second_step(&self, app: &App) -> bool {
        owes_step(app, &self.user, &self.session)
    }

    /// Locks the user for a change, unless the session has ended since it was checked. A
    /// sensitive change takes `Confirmed::lock` instead.
    pub(in crate::flows) async fn lock(&self, app: &App) -> Outcome<(Tx, User), Rejected> {
        Ok(self.lock_anew(app).await?.map(|(tx, current)| (tx, current.user)))
    }

    /// The same, with the session as it stands under the lock.
    pub(in crate::flows) async fn lock_anew(&self, app: &App) -> Outcome<(Tx, Self), Rejected> {
        let mut tx = app.db.begin().await?;
        let found = Found::lock(&mut tx, self.session.sid).await?;
        Ok(live(app, found, self.session.channel).map(|found| (tx, found.into())))
    }
}

pub fn live(app: &App, found: Option<Found>, channel: Channel) -> Result<Found, Rejected> {
    let mut found = found.ok_or(Rejected::Gone)?;
    lifetime::bind(app, &mut found.session);
    match found {
        found if found.session.channel != channel => Err(Rejected::Unknown),
        found if !found.user.is_active() => Err(Rejected::Deactivated),
        found if found.revoked_at.is_some() => Err(Rejected::Revoked),
        found if found.session.expires_at <= app.now() => Err(Rejected::SessionExpired),
        found => Ok(found),
    }
}

async fn note_first_use(app: &App, found: &Found, now: Timestamp) -> Result<()> {
    if found.rotation.rotated_at.is_some() && found.rotation.successor_used_at.is_none() {
        let mut tx = app.db.begin().await?;
        let access = &found.hashes.access_hash;
        rotations::mark_successor_used(&mut tx, found.session.sid, access, now).await?;
        tx.commit().await?;
    }
    Ok(())
}

/// Slides a page session. It costs a write, so it is done only now and then.
async fn slide(app: &App, policy: &Policy, session: &mut Session, now: Timestamp) -> Result<()> {
    if policy.session_life.is_some() {
        return Ok(());
    }
    let expiry = lifetime::expiry(app, policy, session.started_at, now);
    if expiry.since(session.expires_at) >= hours(24).min(app.settings.sessions.page_idle.0 / 20) {
        (session.last_active_at, session.expires_at) = (now, expiry);
        app.db.write(async |tx| sessions::slide(tx, session).await).await?;
    }
    Ok(())
}

impl From<Found> for Principal {
    fn from(found: Found) -> Self {
        Self { user: found.user, session: found.session }
    }
}

impl From<Grant> for Principal {
    fn from(Grant { user, session, .. }: Grant) -> Self {
        Self { user, session }
    }
}
