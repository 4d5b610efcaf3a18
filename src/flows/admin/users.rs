//! What the operator does to users.

use anyhow::{Context, Result, anyhow, ensure};

use super::{audit, lock};
use crate::domain::{AuthType, Email, Event, Name, Secret, UserId, UserType};
use crate::flows::App;
use crate::flows::plumbing::policy;
use crate::flows::records::factors::{authenticator, passkeys};
use crate::flows::records::{accounts, billing, legacy, organizations, sessions};
use crate::mail::letters;
use crate::store::accounts::identities;
use crate::store::accounts::organizations::Organization;
use crate::store::accounts::users::{self, NewUser, User};
use crate::store::plumbing::handoffs;
use crate::store::sessions::Which;
use crate::store::sessions::devices::SignedInDevice;
use crate::store::{self, Tx};

const MIN_PASSWORD: u16 = 8;

/// A page of users, and whether there are more.
pub async fn list(
    app: &App,
    search: Option<&str>,
    after: i64,
    limit: u32,
) -> Result<(Vec<User>, bool)> {
    let (search, one_more) = (search.unwrap_or_default(), i64::from(limit) + 1);
    let mut found =
        users::search(&mut *app.db.read().await?, search, UserId(after), one_more).await?;
    let has_more = found.len() > limit as usize;
    found.truncate(limit as usize);
    Ok((found, has_more))
}

pub struct Profile {
    pub has_password: bool,
    pub has_two_step: bool,
    pub passkeys: usize,
    pub providers: Vec<String>,
    pub organization: Option<Organization>,
    pub subscription_status: Option<String>,
    pub devices: Vec<SignedInDevice>,
}

pub async fn profile(app: &App, user: &User) -> Result<Profile> {
    let organization = organizations::of(app, user).await?;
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
        subscription_status: subscription.map(|current| current.record.state.status),
        devices,
    })
}

/// The user is verified on the operator's word: an unverified account would own nothing.
pub async fn create(
    app: &App,
    email: &Email,
    name: Option<Name>,
    user_type: Option<UserType>,
    password: Option<&Secret>,
) -> Result<User> {
    let hash = match password {
        Some(typed) => {
            let least = MIN_PASSWORD.max(app.settings.password.min_length);
            let password = policy::new_password(&app.settings, typed.expose(), least.into())
                .map_err(|weakness| anyhow!("the password {weakness}"))?;
            Some(app.hasher.hash(&password).await?)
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
    let mut user = added.with_context(|| format!("{email} already has an account"))?;
    user.verified_at = Some(app.now());
    legacy::claim(app, &mut tx, &mut user).await?;
    save(app, tx, user, Event::SignedUp, None).await
}

pub async fn deactivate(app: &App, user: &User) -> Result<User> {
    let (mut tx, mut user) = lock(app, user.id).await?;
    if !user.is_active() {
        return Ok(user);
    }
    sessions::end_everything(app, &mut tx, &user, None).await?;
    user.deactivated_at = Some(app.now());
    save(app, tx, user, Event::Deactivated, None).await
}

pub async fn activate(app: &App, user: &User) -> Result<User> {
    let (tx, mut user) = lock(app, user.id).await?;
    if user.deactivated_at.take().is_none() {
        return Ok(user);
    }
    save(app, tx, user, Event::Activated, None).await
}

pub async fn set_type(app: &App, user: &User, user_type: UserType) -> Result<User> {
    let (tx, mut user) = lock(app, user.id).await?;
    if user.user_type == user_type {
        return Ok(user);
    }
    user.user_type = user_type;
    save(app, tx, user, Event::TypeChanged, Some(user_type.as_str())).await
}

/// Ends every session, and tells how many there were.
pub async fn sign_out(app: &App, user: &User) -> Result<u64> {
    let (mut tx, user) = lock(app, user.id).await?;
    let ended = sessions::revoke(app, &mut tx, user.id, Which::All).await?;
    audit(app, &mut tx, Some(user.id), Event::SignedOutEverywhere, None).await?;
    tx.commit().await?;
    Ok(ended)
}

/// For someone who is locked out: removes their authenticator, recovery codes and passkeys.
pub async fn reset_factors(app: &App, user: &User) -> Result<User> {
    let (mut tx, user) = lock(app, user.id).await?;
    let had_authenticator = authenticator::forget(app, &mut tx, &user).await?;
    let had_passkeys = store::accounts::passkeys::delete(&mut tx, user.id, None).await? > 0;
    ensure!(had_authenticator || had_passkeys, "{} has no authenticator or passkey", user.email);
    handoffs::delete_all(&mut tx, user.id).await?;
    let notice = letters::factors_changed(app.site.public.as_str(), Event::FactorsReset);
    app.notify(&mut tx, &user, notice).await?;
    save(app, tx, user, Event::FactorsReset, None).await
}

pub async fn delete(app: &App, user: &User) -> Result<()> {
    let (mut tx, user) = lock(app, user.id).await?;
    sessions::end_everything(app, &mut tx, &user, None).await?;
    audit(app, &mut tx, None, Event::Deleted, Some(&user.uuid.to_string())).await?;
    accounts::erase(app, &mut tx, user).await?;
    Ok(tx.commit().await?)
}

async fn save(
    app: &App,
    mut tx: Tx,
    mut user: User,
    event: Event,
    detail: Option<&str>,
) -> Result<User> {
    user.updated_at = Some(app.now());
    users::update(&mut tx, &user).await?;
    audit(app, &mut tx, Some(user.id), event, detail).await?;
    tx.commit().await?;
    Ok(user)
}
