//! The identities at providers that are linked to an account.

use super::groups;
use crate::domain::UserId;
use crate::flows::plumbing::queue::Task;
use crate::flows::prelude::*;
use crate::providers::Profile;
use crate::store::accounts::identities;
pub use crate::store::accounts::identities::Identity;

pub(in crate::flows) const GRANT_CONTEXT: &str = "provider grant";

pub async fn list(app: &App, user: UserId) -> Result<Vec<Identity>> {
    Ok(identities::of_user(&mut *app.db.read().await?, user).await?)
}

/// Gives a locked user the identity, and the groups that go with it. False if
/// another account has it.
pub(in crate::flows) async fn attach(
    app: &App,
    tx: &mut Tx,
    caller: &Caller,
    user: &mut User,
    profile: &Profile,
    is_further: bool,
) -> Result<bool> {
    let is_new = identities::owner(tx, &profile.provider, &profile.subject).await?.is_none();
    let identity = Identity {
        provider: profile.provider.clone(),
        subject: profile.subject.clone(),
        user_id: user.id,
        email: profile.email.clone(),
        sealed_grant: profile
            .grant
            .as_ref()
            .map(|grant| app.vault.seal(GRANT_CONTEXT, grant))
            .transpose()?,
        created_at: app.now(),
        relay_off_at: None,
        relay_on_at: None,
        used_at: Some(app.now()),
    };
    if !identities::save(tx, &identity).await? {
        return Ok(false);
    }
    if is_new {
        let event = Event::ProviderLinked { provider: &profile.provider, is_further };
        event.emit(app, tx, caller, &*user).await?;
    }
    // An unverified account owns nothing, and its identities may yet be dropped.
    for (group, is_member) in &profile.groups {
        if !is_member {
            groups::leave(app, tx, caller.into(), user, group).await?;
        } else if user.is_verified() {
            groups::join_if_possible(app, tx, caller.into(), user, (group, None)).await?;
        }
    }
    Ok(true)
}

/// Drops a user's identities at one provider or at all, and has Apple revoke its tokens.
pub(in crate::flows) async fn detach(
    app: &App,
    tx: &mut Tx,
    user: UserId,
    provider: Option<&str>,
) -> Result<()> {
    for identity in identities::delete(tx, user, provider).await? {
        if let Some(sealed) = identity.sealed_grant {
            Task::RevokeApple(app.vault.open(GRANT_CONTEXT, &sealed)?).queue(app, tx).await?;
        }
    }
    Ok(())
}
