//! What a signed-in user can do to their own account.

pub mod confirmation;
pub mod email;
mod export;

use super::error::or_refuse;
use super::identities::links;
use super::sessions::{self, Denied, Grant, Principal, Rejected};
use super::{App, Caller, Outcome, Result, legacy, organizations};
use crate::domain::{Email, Event, Method, Name, NewPassword, UserId};
use crate::mail::letters;
use crate::store::devices::SignedInDevice;
use crate::store::users::{self, User};
use crate::store::{Tx, audit, identities, passkeys, proofs};
pub use export::export;

pub struct Overview {
    pub has_password: bool,
    pub pending_email: Option<Email>,
    pub devices: Vec<SignedInDevice>,
    pub activity: Vec<audit::Entry>,
}

pub async fn overview(app: &App, principal: &Principal) -> Result<Overview> {
    let activity = audit::recent(&mut *app.db.read().await?, principal.user.id, 10).await?;
    Ok(Overview {
        has_password: has_password(app, principal).await?,
        pending_email: email::pending(app, principal).await?,
        devices: sessions::devices(app, principal).await?,
        activity,
    })
}

pub async fn has_password(app: &App, principal: &Principal) -> Result<bool> {
    let found = users::find(&mut *app.db.read().await?, principal.user.id).await?;
    Ok(found.is_some_and(|found| found.password_hash.is_some()))
}

/// Whether a locked user could still sign in. Mail is not counted: it is for recovery.
pub(super) async fn has_way_in(app: &App, tx: &mut Tx, user: UserId) -> Result<bool> {
    let has_password =
        users::find(tx, user).await?.is_some_and(|found| found.password_hash.is_some());
    let linked = identities::of_user(tx, user).await?;
    let has_passkey = app.has_passkeys() && !passkeys::of_user(tx, user).await?.is_empty();
    Ok(has_password
        || has_passkey
        || linked.iter().any(|identity| app.providers.get(&identity.provider).is_ok()))
}

pub async fn rename(app: &App, principal: &Principal, name: &Name) -> Outcome<User, Rejected> {
    let (mut tx, mut user) = or_refuse!(principal.lock(app).await?);
    (user.display_name, user.updated_at) = (name.as_str().into(), Some(app.now()));
    users::update(&mut tx, &user).await?;
    tx.commit().await?;
    Ok(Ok(user))
}

/// Sets a new password, which signs every device out.
pub async fn change_password(
    app: &App,
    caller: &Caller,
    principal: &Principal,
    password: &NewPassword,
) -> Outcome<(), Rejected> {
    let (tx, _) = or_refuse!(apply_password(app, caller, principal, password).await?);
    Ok(Ok(tx.commit().await?))
}

/// Like [`change_password`], and gives this device a new session.
pub async fn change_password_and_stay(
    app: &App,
    caller: &Caller,
    principal: &Principal,
    password: &NewPassword,
) -> Outcome<Result<Grant, Denied>, Rejected> {
    let (tx, user) = or_refuse!(apply_password(app, caller, principal, password).await?);
    sessions::issue(app, tx, caller, user, Method::PasswordChange).await.map(Ok)
}

async fn apply_password(
    app: &App,
    caller: &Caller,
    principal: &Principal,
    password: &NewPassword,
) -> Outcome<(Tx, User), Rejected> {
    let hash = app.hasher.hash(password).await?;
    let (mut tx, user) = or_refuse!(principal.lock(app).await?);
    users::set_password(&mut tx, user.id, Some(&hash)).await?;
    sessions::end_everything(app, &mut tx, user.id, None).await?;
    let letter = letters::password_changed(app.site.public.as_str(), false);
    app.notify(&mut tx, &user, letter).await?;
    caller.audit(app, &mut tx, user.id, Event::PasswordChanged, None).await?;
    Ok(Ok((tx, user)))
}

pub async fn delete(app: &App, caller: &Caller, principal: &Principal) -> Outcome<(), Rejected> {
    let (mut tx, user) = or_refuse!(principal.lock(app).await?);
    caller.audit(app, &mut tx, None, Event::Deleted, Some(&user.uuid.to_string())).await?;
    // What was mailed to an unverified address may be meant for its real owner.
    if user.is_verified() {
        proofs::delete_ownerless(&mut tx, &user.email).await?;
        app.queue_mail(&mut tx, &user.email, letters::account_deleted()).await?;
    }
    erase(app, &mut tx, user).await?;
    Ok(Ok(tx.commit().await?))
}

/// Deletes a locked user, and everything that is theirs.
pub(super) async fn erase(app: &App, tx: &mut Tx, mut user: User) -> Result<()> {
    links::detach(app, tx, user.id, None).await?;
    organizations::leave(tx, &mut user).await?;
    legacy::bury(app, tx, &user).await?;
    Ok(users::delete(tx, user.id).await?)
}
