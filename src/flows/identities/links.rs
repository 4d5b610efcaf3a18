//! Linking providers to an account, and unlinking them.

use crate::domain::{Event, Secret, UserId};
use crate::flows::error::or_refuse;
use crate::flows::factors::second_step;
use crate::flows::handoffs::Handoff;
use crate::flows::sessions::{Confirmed, Lapsed};
use crate::flows::tasks::Task;
use crate::flows::{App, Caller, Outcome, Result, account};
use crate::mail::letters;
use crate::providers::Profile;
use crate::store::Tx;
use crate::store::identities::{self, Identity};
use crate::store::users::User;

const GRANT_CONTEXT: &str = "provider grant";
/// A new identity, under the token of the sign-in whose second step it waits for.
const DEFERRED: Handoff<Profile> = Handoff::new("deferred identity", second_step::PATIENCE);

pub enum Refusal {
    Lapsed(Lapsed),
    /// The identity signs in to another account.
    Taken,
    LastWayIn,
}

impl From<Lapsed> for Refusal {
    fn from(lapsed: Lapsed) -> Self {
        Self::Lapsed(lapsed)
    }
}

/// The provider's name for people, even if it has since left the settings.
pub fn label<'a>(app: &'a App, provider: &'a str) -> &'a str {
    app.providers.get(provider).map_or(provider, |provider| &provider.label)
}

pub async fn list(app: &App, user: UserId) -> Result<Vec<Identity>> {
    Ok(identities::of_user(&mut *app.db.read().await?, user).await?)
}

pub async fn link(
    app: &App,
    caller: &Caller,
    confirmed: &Confirmed,
    profile: &Profile,
) -> Outcome<(), Refusal> {
    let (mut tx, user) = or_refuse!(confirmed.lock(app, caller).await?);
    or_refuse!(attach(app, &mut tx, caller, &user, profile, true).await?);
    Ok(Ok(tx.commit().await?))
}

/// Gives a locked user the identity. `notify` mails the user if it is a new one.
pub(super) async fn attach(
    app: &App,
    tx: &mut Tx,
    caller: &Caller,
    user: &User,
    profile: &Profile,
    notify: bool,
) -> Outcome<(), Refusal> {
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
    };
    if !identities::save(tx, &identity).await? {
        return Ok(Err(Refusal::Taken));
    }
    if is_new {
        caller.audit(app, tx, user.id, Event::ProviderLinked, Some(&profile.provider)).await?;
    }
    if is_new && notify {
        let letter = letters::provider_changed(
            app.site.public.as_str(),
            label(app, &profile.provider),
            true,
        );
        app.queue_mail(tx, &user.email, letter).await?;
    }
    Ok(Ok(()))
}

pub(super) async fn defer(
    app: &App,
    token: &Secret,
    user: UserId,
    profile: &Profile,
) -> Result<()> {
    let mut tx = app.db.begin().await?;
    DEFERRED.put(app, &mut tx, token.expose(), Some(user), profile).await?;
    Ok(tx.commit().await?)
}

/// Gives a locked user the identity, if any, that began the sign-in which `token` stands for.
pub(in crate::flows) async fn attach_deferred(
    app: &App,
    tx: &mut Tx,
    caller: &Caller,
    user: &User,
    token: &Secret,
) -> Result<()> {
    if let Some(profile) = DEFERRED.take(app, tx, token.expose()).await? {
        // If another account has taken it meanwhile, both steps were passed all the same.
        attach(app, tx, caller, user, &profile, true).await?.ok();
    }
    Ok(())
}

pub async fn unlink(
    app: &App,
    caller: &Caller,
    confirmed: &Confirmed,
    provider: &str,
) -> Outcome<(), Refusal> {
    let (mut tx, user) = or_refuse!(confirmed.lock(app, caller).await?);
    if !identities::of_user(&mut tx, user.id).await?.iter().any(|found| found.provider == provider)
    {
        return Ok(Ok(()));
    }
    detach(app, &mut tx, user.id, Some(provider)).await?;
    if !account::has_way_in(app, &mut tx, user.id).await? {
        return Ok(Err(Refusal::LastWayIn));
    }
    caller.audit(app, &mut tx, user.id, Event::ProviderUnlinked, Some(provider)).await?;
    let letter = letters::provider_changed(app.site.public.as_str(), label(app, provider), false);
    app.queue_mail(&mut tx, &user.email, letter).await?;
    Ok(Ok(tx.commit().await?))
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
