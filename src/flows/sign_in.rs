//! Signing in with a password.

use super::limits::within_limit;
use super::proofs::{self, Note};
use super::sessions::{self, Denied, Grant};
use super::throttle::Throttle;
use super::{App, Caller, Outcome, Result};
use crate::crypto::Verdict;
use crate::domain::{Channel, Email, Event, LoginName, Method, Password, PasswordHash, Purpose};
use crate::store::Tx;
use crate::store::users::{self, User, WithPassword};

pub enum Account {
    Email(Email),
    LoginName(LoginName),
}

/// `next` goes into the new verification mail, if an unverified user is sent one.
pub async fn with_password(
    app: &App,
    caller: &Caller,
    account: &Account,
    password: &Password,
    next: Option<String>,
) -> Outcome<Grant, Denied> {
    let (found, subject) = find(app, account).await?;
    let revealed = found.as_ref().filter(|_| !app.settings.conceal_accounts);
    let wrong = Denied::WrongCredentials {
        is_legacy: revealed.is_some_and(|found| found.user.legacy_user_id.is_some()),
        has_signed_in: revealed.is_some_and(|found| found.user.last_login_at.is_some()),
    };
    let checked = check_password(app, caller, &subject, found, password).await?;
    let Some(RightPassword { mut tx, user, throttle }) = checked else { return Ok(Err(wrong)) };
    if !user.is_verified() && user.is_active() && caller.policy.resends_verification {
        let (to, note) = ((&user).into(), Note::of_holder(next));
        within_limit(proofs::send(app, &mut tx, caller, Purpose::Verify, to, &note).await)?;
    }
    if is_concealed(app, &mut tx, &user).await? {
        throttle.fail(&mut tx).await?;
        tx.commit().await?;
        return Ok(Err(wrong));
    }
    throttle.succeed(&mut tx).await?;
    sessions::issue(app, tx, caller, user, Method::Password).await
}

/// With `conceal_accounts`, the sign-up page does not tell whether it made an account. Its password
/// would, so until the mailbox is proved, that is taken for a wrong one.
async fn is_concealed(app: &App, tx: &mut Tx, user: &User) -> Result<bool> {
    Ok(app.settings.conceal_accounts
        && !user.is_verified()
        && users::sign_up_channel(tx, user.id).await? == Some(Channel::Pages))
}

/// The account if there is one, and the name under which its failures are counted.
async fn find(app: &App, account: &Account) -> Result<(Option<WithPassword>, String)> {
    let mut conn = app.db.read().await?;
    let (found, typed) = match account {
        Account::Email(email) => (users::find_by_email(&mut conn, email).await?, email.to_string()),
        Account::LoginName(name) => (users::find_by_login_name(&mut conn, name).await?, name.key()),
    };
    let subject = found.as_ref().map_or(typed, |found| found.user.email.to_string());
    Ok((found, subject))
}

/// Checks an account's password outside a sign-in, under the same limits.
pub(super) async fn is_password_of(
    app: &App,
    caller: &Caller,
    email: &Email,
    found: Option<WithPassword>,
    password: &Password,
) -> Result<bool> {
    let checked = check_password(app, caller, email.as_str(), found, password).await?;
    let Some(RightPassword { mut tx, throttle, .. }) = checked else { return Ok(false) };
    throttle.succeed(&mut tx).await?;
    tx.commit().await?;
    Ok(true)
}

/// The locked user whose password it is, and the limits that have yet to hear of it.
struct RightPassword<'a> {
    tx: Tx,
    user: User,
    throttle: Throttle<'a>,
}

async fn check_password<'a>(
    app: &'a App,
    caller: &Caller,
    subject: &str,
    found: Option<WithPassword>,
    password: &Password,
) -> Result<Option<RightPassword<'a>>> {
    let id = found.as_ref().map(|found| found.user.id);
    let mut hash = found.and_then(|found| found.password_hash);
    let throttle = Throttle::new(app, caller, subject, id, password).await?;
    loop {
        let verdict = app.hasher.check(password, hash.as_ref()).await?;
        let mut tx = app.db.begin().await?;
        let locked = match id {
            Some(id) => users::lock_with_password(&mut tx, id).await?,
            None => None,
        };
        // Attempts that were hashed side by side must not learn more than the limit allows.
        throttle.check(&mut tx).await?;
        match (verdict, locked) {
            // Another sign-in upgraded the hash while we worked, or a reset replaced it. Only the
            // new hash can tell which.
            (Verdict::Upgrade(_), Some(locked)) if !unchanged(&locked, hash.as_ref()) => {
                hash = locked.password_hash;
            }
            (verdict @ (Verdict::Right | Verdict::Upgrade(_)), Some(locked))
                if unchanged(&locked, hash.as_ref()) =>
            {
                if let Verdict::Upgrade(ours) = verdict {
                    users::set_password(&mut tx, locked.user.id, Some(&ours)).await?;
                }
                return Ok(Some(RightPassword { tx, user: locked.user, throttle }));
            }
            (_, locked) => {
                throttle.fail(&mut tx).await?;
                let id = locked.map(|locked| locked.user.id);
                caller.audit(app, &mut tx, id, Event::SignInFailed, Some("password")).await?;
                tx.commit().await?;
                return Ok(None);
            }
        }
    }
}

/// A reset that committed while we hashed must win.
fn unchanged(locked: &WithPassword, checked: Option<&PasswordHash>) -> bool {
    locked.password_hash.as_ref() == checked
}
