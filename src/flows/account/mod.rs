//! What a signed-in user can do to their own account.

pub mod confirmation;
mod deletion;
pub mod email;
mod export;
pub mod factors;
pub mod linking;
pub mod organizations;
mod password;

use super::records::accounts;
use super::records::sessions::{self, Principal, Rejected};
use crate::domain::{Email, Name, UserId};
use crate::flows::prelude::*;
use crate::store::plumbing::audit;
pub use crate::store::plumbing::audit::Entry;
use crate::store::sessions::devices::SignedInDevice;
pub use deletion::{Undeleted, delete, has_just_deleted};
pub use export::export;
pub use password::{Unchanged, change_password, change_password_and_stay, just_changed_to};

pub struct Overview {
    pub has_password: bool,
    pub pending_email: Option<Email>,
    pub devices: Vec<SignedInDevice>,
    pub activity: Vec<Entry>,
}

pub async fn overview(app: &App, user: UserId) -> Result<Overview> {
    let activity = audit::recent(&mut *app.db.read().await?, user, 10).await?;
    Ok(Overview {
        has_password: accounts::has_password(app, user).await?,
        pending_email: email::pending(app, user).await?,
        devices: sessions::devices(app, user).await?,
        activity,
    })
}

pub async fn rename(app: &App, principal: &Principal, name: &Name) -> Outcome<User, Rejected> {
    let (mut tx, mut user) = or_refuse!(principal.lock(app).await?);
    let is_new = user.display_name != name.as_str();
    (user.display_name, user.updated_at) = (name.as_str().into(), Some(app.now()));
    users::update(&mut tx, &user).await?;
    if is_new {
        News::of(Topic::UserUpdated, &user).announce(app, &mut tx);
    }
    tx.commit().await?;
    Ok(Ok(user))
}
