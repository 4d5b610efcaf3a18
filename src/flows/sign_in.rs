//! Signing in with a password.

use super::error::or_refuse;
use super::proofs::{self, Note};
use super::sessions::{self, Denied, Grant};
use super::throttle::Throttle;
use super::{App, Caller, Outcome, Result, limits};
use crate::crypto::Verdict;
use crate::domain::{Email, Event, LoginName, Method, Password, PasswordHash, Purpose};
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
    let (mut tx, user) = or_refuse!(checked.ok_or(wrong));
    if !user.is_verified()
        && user.is_active()
        && caller.policy.resends_verification
        && limits::MAILS.on(app, user.email.as_str()).allows(&mut tx).await?
    {
        let note = Note { next, ..Note::default() };
        proofs::send(app, &mut tx, caller, Purpose::Verify, (&user).into(), &note).await?;
    }
    sessions::issue(app, tx, caller, user, Method::Password).await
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

/// Checks a password under the limits on failures. If it is right, locks the user.
pub(super) async fn check_password(
    app: &App,
    caller: &Caller,
    subject: &str,
    found: Option<WithPassword>,
    password: &Password,
) -> Result<Option<(Tx, User)>> {
    let id = found.as_ref().map(|found| found.user.id);
    let mut hash = found.and_then(|found| found.password_hash);
    let throttle = Throttle::new(app, caller, subject, id).await?;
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
                throttle.succeed(&mut tx).await?;
                return Ok(Some((tx, locked.user)));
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
