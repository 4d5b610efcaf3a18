//! The one place where a session begins.

use super::waiting;
use crate::domain::{Event, Method, PublicId, Secret, days};
use crate::flows::records::factors::authenticator;
use crate::flows::records::sessions::{Grant, Tokens, expiry, mint};
use crate::flows::records::{billing, organizations};
use crate::flows::{App, Caller, Outcome, Result};
use crate::mail::letters;
use crate::store::Tx;
use crate::store::accounts::users::{self, User};
use crate::store::sessions::{self, Session, Which, devices};

/// Why someone got no session.
pub enum Denied {
    WrongCredentials {
        is_legacy: bool,
        has_signed_in: bool,
    },
    Deactivated,
    Unverified(Box<User>),
    /// The first step is passed. This token and a code finish the sign-in.
    SecondStep(Secret),
}

/// Signs in a user whom `tx` has locked, and commits whatever the decision.
pub async fn issue(
    app: &App,
    mut tx: Tx,
    caller: &Caller,
    mut user: User,
    method: Method,
) -> Outcome<Grant, Denied> {
    let admitted =
        user.is_verified() || caller.policy.admits_unverified || method == Method::SignUp;
    if !user.is_active() || !admitted {
        let reason = if user.is_active() { "unverified" } else { "deactivated" };
        caller.audit(app, &mut tx, user.id, Event::SignInFailed, Some(reason)).await?;
        tx.commit().await?;
        let unverified = user.is_active().then(|| Denied::Unverified(Box::new(user)));
        return Ok(Err(unverified.unwrap_or(Denied::Deactivated)));
    }
    if method.is_first_step_only() && authenticator::is_on(&mut tx, user.id).await? {
        let token = waiting::begin(app, &mut tx, caller, &user).await?;
        tx.commit().await?;
        return Ok(Err(Denied::SecondStep(token)));
    }
    let (session, tokens) = start(app, &mut tx, caller, &mut user, method).await?;
    let sync = billing::sync_for_sign_in(app, &mut tx, &user).await?;
    tx.commit().await?;
    if let Some(sync) = sync {
        sync.wait(app, &mut user).await;
    }
    Ok(Ok(Grant { user, session, tokens }))
}

/// A session in place of one that the caller held until this transaction ended it.
pub async fn reissue(app: &App, tx: &mut Tx, caller: &Caller, mut user: User) -> Result<Grant> {
    let (session, tokens) = start(app, tx, caller, &mut user, Method::PasswordChange).await?;
    Ok(Grant { user, session, tokens })
}

async fn start(
    app: &App,
    tx: &mut Tx,
    caller: &Caller,
    user: &mut User,
    method: Method,
) -> Result<(Session, Tokens)> {
    let (policy, now) = (caller.policy, app.now());
    if policy.needs_organization && user.organization_id.is_none() {
        let name = user.display_name.clone();
        organizations::found(app, tx, user, &name).await?;
    }
    if let Some(device) = caller.device_id {
        sessions::revoke(tx, user.id, Which::Device(device), now).await?;
    }
    if let Some(browser) = &caller.browser {
        devices::remember_browser(tx, user.id, &browser.digest(), now + days(365)).await?;
    }
    if method != Method::SignUp {
        user.last_login_at = Some(now);
        users::set_last_login(tx, user.id, Some(now)).await?;
    }
    let mut session = Session {
        sid: PublicId::random(),
        channel: policy.channel,
        started_at: now,
        confirmed_at: now,
        last_active_at: now,
        expires_at: expiry(app, policy, now, now),
    };
    let tokens = mint(app, tx, policy, user, &mut session).await?;
    let device = caller.device();
    sessions::insert(tx, user.id, &session, &device, &tokens.hashes()).await?;
    if policy.alerts_on_sign_in && method != Method::SignUp {
        let (site, address) = (app.site.public.as_str(), caller.address.to_string());
        // The client words its own name, and an unverified address may be a stranger's.
        let name = device.device_name.as_deref().filter(|_| user.is_verified());
        let alert = letters::sign_in_alert(site, name, &address, now);
        app.notify(tx, user, alert.greeting(user.name_in_mail())).await?;
    }
    caller.audit(app, tx, user.id, Event::SignedIn, Some(method.as_str())).await?;
    Ok((session, tokens))
}
