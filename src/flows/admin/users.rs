//! What the operator does to users.

use super::Refusal;
use super::authority::commit;
use crate::domain::{
    AuthType, Channel, Email, GroupName, Metadata, Name, Purpose, Secret, UserId, UserType,
};
use crate::flows::plumbing::policy;
use crate::flows::prelude::*;
use crate::flows::records::factors::{authenticator, passkeys};
use crate::flows::records::groups::join;
use crate::flows::records::joining::Welcome;
use crate::flows::records::organizations::{self, Membership};
use crate::flows::records::passwords::throttle;
use crate::flows::records::proofs::{self, Note};
use crate::flows::records::{accounts, billing, legacy, sessions};
use crate::store;
use crate::store::accounts::identities;
use crate::store::accounts::users::NewUser;
use crate::store::plumbing::handoffs;
use crate::store::sessions::Which;
use crate::store::sessions::devices::SignedInDevice;

const MIN_PASSWORD: u16 = 8;

/// The user whom `reference` names: an address, an integer id or a UUID.
pub async fn find(app: &App, reference: &str) -> Outcome<User, Refusal> {
    let mut conn = app.db.read().await?;
    let found = if let Ok(id) = reference.parse() {
        users::find(&mut conn, UserId(id)).await?
    } else if let Ok(uuid) = reference.parse() {
        users::find_by_uuid(&mut conn, uuid).await?
    } else {
        let email = reference.parse().map_err(|why| Refusal::BadReference(reference.into(), why));
        users::find_by_email(&mut conn, &or_refuse!(email)).await?
    };
    Ok(found.map(|found| found.user).ok_or_else(|| Refusal::NoSuchUser(reference.into())))
}

pub(super) async fn lock(app: &App, user: UserId) -> Outcome<(Tx, User), Refusal> {
    let mut tx = app.db.begin().await?;
    Ok(users::lock(&mut tx, user).await?.map(|user| (tx, user)).ok_or(Refusal::UserGone))
}

pub struct Profile {
    pub has_password: bool,
    pub has_two_step: bool,
    pub passkeys: usize,
    pub providers: Vec<String>,
    /// The one that their next session will start in.
    pub organization: Option<Membership>,
    pub organizations: Vec<Membership>,
    pub subscription_status: Option<String>,
    pub devices: Vec<SignedInDevice>,
    pub metadata: Metadata,
}

pub async fn metadata(app: &App, user: &User) -> Result<Metadata> {
    Ok(users::metadata(&mut *app.db.read().await?, user.id).await?)
}

pub async fn profile(app: &App, user: &User) -> Result<Profile> {
    let organization = organizations::preferred(app, user.id).await?;
    let organizations = organizations::of_user(app, user.id).await?;
    let subscription = billing::standing(app, user).await?.subscription;
    let has_two_step = authenticator::status(app, user.id).await?.is_some();
    let passkeys = passkeys::list(app, user.id).await?.len();
    let devices = sessions::devices(app, user.id).await?;
    let mut conn = app.db.read().await?;
    let found = users::find(&mut conn, user.id).await?;
    let linked = identities::of_user(&mut conn, user.id).await?;
    Ok(Profile {
        has_password: found.is_some_and(|found| found.password_hash.is_some()),
        has_two_step,
        passkeys,
        providers: linked.into_iter().map(|identity| identity.provider).collect(),
        organization,
        organizations,
        subscription_status: subscription.map(|current| current.record.state.status),
        devices,
        metadata: users::metadata(&mut conn, user.id).await?,
    })
}

/// The user is verified on the operator's word: an unverified account would own nothing.
pub async fn create(
    app: &App,
    by: Actor<'_>,
    email: &Email,
    name: Option<Name>,
    user_type: Option<UserType>,
    password: Option<&Secret>,
    groups: &[GroupName],
) -> Outcome<User, Refusal> {
    let hash = match password {
        Some(typed) => {
            let least = MIN_PASSWORD.max(app.settings.password.min_length);
            let password = policy::new_password(app, typed.expose(), least.into()).await;
            Some(app.hasher.hash(&or_refuse!(password.map_err(Refusal::WeakPassword))).await?)
        }
        None => None,
    };
    let new = NewUser {
        email,
        names: &name.unwrap_or_else(|| Name::of_address(email)).into(),
        password_hash: hash.as_ref(),
        user_type: user_type.unwrap_or(app.settings.default_user_type),
        auth_type: AuthType::Email,
        channel: None,
    };
    let mut tx = app.db.begin().await?;
    let added = users::insert(&mut tx, new, app.now()).await?;
    let mut user = or_refuse!(added.ok_or_else(|| Refusal::AddressTaken(email.clone())));
    user.verified_at = Some(app.now());
    user.updated_at = user.verified_at;
    users::update(&mut tx, &user).await?;
    legacy::claim(app, &mut tx, &mut user).await?;
    Event::SignedUp.emit(app, &mut tx, by, &user).await?;
    Welcome::to_address(app, &mut tx, email).await?.extend(app, &mut tx, by, &mut user).await?;
    // In one order, so that two changes lock them alike.
    for group in std::collections::BTreeSet::from_iter(groups) {
        or_refuse!(join(app, &mut tx, by, &mut user, (group, None)).await?);
    }
    Ok(commit(app, tx, by).await?.map(|()| user))
}

pub async fn approve(app: &App, by: Actor<'_>, user: &User) -> Outcome<User, Refusal> {
    let (tx, mut user) = or_refuse!(lock(app, user.id).await?);
    if user.waiting_since.take().is_none() {
        return Ok(Err(Refusal::NotWaiting(user.email)));
    } else if !user.is_active() {
        return Ok(Err(Refusal::Deactivated(user.email)));
    }
    save(app, by, tx, user, Event::Approved).await
}

pub async fn set_type(
    app: &App,
    by: Actor<'_>,
    user: &User,
    user_type: UserType,
) -> Outcome<User, Refusal> {
    let (tx, mut user) = or_refuse!(lock(app, user.id).await?);
    if user.user_type == user_type {
        return Ok(Ok(user));
    }
    user.user_type = user_type;
    save(app, by, tx, user, Event::TypeChanged { to: user_type }).await
}

/// Ends every session, and tells how many there were.
pub async fn sign_out(app: &App, by: Actor<'_>, user: &User) -> Outcome<u64, Refusal> {
    let (mut tx, user) = or_refuse!(lock(app, user.id).await?);
    let ended = sessions::revoke(app, &mut tx, user.id, Which::All).await?;
    Event::SignedOutEverywhere.emit(app, &mut tx, by, &user).await?;
    Ok(commit(app, tx, by).await?.map(|()| ended))
}

/// Forgets the wrong passwords and codes that hold an account back.
pub async fn unlock(app: &App, by: Actor<'_>, user: &User) -> Outcome<User, Refusal> {
    let (mut tx, user) = or_refuse!(lock(app, user.id).await?);
    throttle::lift(app, &mut tx, &user).await?;
    authenticator::forgive_guesses(app, &mut tx, &user).await?;
    limits::WRONG_CODES.on(app, user.email.as_str()).clear(&mut tx).await?;
    Event::Unlocked.emit(app, &mut tx, by, &user).await?;
    Ok(commit(app, tx, by).await?.map(|()| user))
}

/// The code and the link go to the user alone. Strangers cannot use up this mail's allowance.
pub async fn send_reset(app: &App, by: Actor<'_>, user: &User) -> Outcome<User, Refusal> {
    let (mut tx, user) = or_refuse!(lock(app, user.id).await?);
    if !user.is_active() {
        return Ok(Err(Refusal::Deactivated(user.email)));
    }
    limits::MAILS.of(app, &user).hit(&mut tx).await?;
    let (to, note) = ((&user).into(), Note::default());
    proofs::send_uncounted(app, &mut tx, Channel::Pages, Purpose::Reset, to, &note).await?;
    Event::ResetSent.emit(app, &mut tx, by, &user).await?;
    Ok(commit(app, tx, by).await?.map(|()| user))
}

/// For someone who is locked out: removes their authenticator, recovery codes and passkeys.
pub async fn reset_factors(app: &App, by: Actor<'_>, user: &User) -> Outcome<User, Refusal> {
    let (mut tx, user) = or_refuse!(lock(app, user.id).await?);
    let had_authenticator = authenticator::forget(app, &mut tx, &user).await?;
    let had_passkeys = store::accounts::passkeys::delete(&mut tx, user.id, None).await? > 0;
    if !had_authenticator && !had_passkeys {
        return Ok(Err(Refusal::NoFactors(user.email)));
    }
    handoffs::delete_all(&mut tx, user.id).await?;
    save(app, by, tx, user, Event::FactorsReset).await
}

pub async fn delete(app: &App, by: Actor<'_>, user: &User) -> Outcome<(), Refusal> {
    let (mut tx, user) = or_refuse!(lock(app, user.id).await?);
    sessions::end_everything(app, &mut tx, &user, None).await?;
    Event::Deleted.emit(app, &mut tx, by, &user).await?;
    or_refuse!(accounts::erase(app, &mut tx, user).await?.map_err(organizations::Refusal::from));
    commit(app, tx, by).await
}

async fn save(
    app: &App,
    by: Actor<'_>,
    mut tx: Tx,
    mut user: User,
    event: Event<'_>,
) -> Outcome<User, Refusal> {
    user.updated_at = Some(app.now());
    users::update(&mut tx, &user).await?;
    event.emit(app, &mut tx, by, &user).await?;
    Ok(commit(app, tx, by).await?.map(|()| user))
}
