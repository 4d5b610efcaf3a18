//! What a signed-in user can do to their own account.

pub mod confirmation;
mod deletion;
pub mod email;
mod export;
mod password;

use super::error::or_refuse;
use super::sessions::{self, Principal, Rejected};
use super::{App, Outcome, Result};
use crate::domain::{Email, Name, UserId};
use crate::store::devices::SignedInDevice;
use crate::store::users::{self, User};
use crate::store::{Tx, audit, identities, passkeys};
pub(super) use deletion::erase;
pub use deletion::{delete, has_just_deleted};
pub use export::export;
pub use password::{change_password, change_password_and_stay, just_changed_to};

pub struct Overview {
    pub has_password: bool,
    pub pending_email: Option<Email>,
    pub devices: Vec<SignedInDevice>,
    pub activity: Vec<audit::Entry>,
}

pub async fn overview(app: &App, user: UserId) -> Result<Overview> {
    let activity = audit::recent(&mut *app.db.read().await?, user, 10).await?;
    Ok(Overview {
        has_password: has_password(app, user).await?,
        pending_email: email::pending(app, user).await?,
        devices: sessions::devices(app, user).await?,
        activity,
    })
}

pub async fn has_password(app: &App, user: UserId) -> Result<bool> {
    let found = users::find(&mut *app.db.read().await?, user).await?;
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
