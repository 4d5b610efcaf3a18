//! Checks a password, under the limits on guessing.

pub(in crate::flows) mod throttle;

use crate::crypto::Verdict;
use crate::domain::{AuthType, Email, Obstacle, Password, PasswordHash};
use crate::flows::prelude::*;
use crate::store::accounts::users::WithPassword;
use throttle::Throttle;

pub enum Unconfirmed {
    WrongPassword,
    /// The account has none. This is how it was made.
    NoPassword(AuthType),
}

/// Checks a signed-in user's password, under the same limits as a sign-in.
pub async fn confirm(
    app: &App,
    caller: &Caller,
    user: &User,
    password: &Password,
) -> Outcome<(), Unconfirmed> {
    let found = users::find(&mut *app.db.read().await?, user.id).await?;
    if found.as_ref().is_some_and(|found| found.password_hash.is_none()) {
        return Ok(Err(Unconfirmed::NoPassword(user.auth_type)));
    }
    limits::PASSWORD_HASHES.of(app, user).from(caller).admit().await?;
    let is_right = is_password_of(app, caller, &user.email, found, password).await?;
    Ok(if is_right { Ok(()) } else { Err(Unconfirmed::WrongPassword) })
}

/// Checks an account's password outside a sign-in, under the same limits.
pub(in crate::flows) async fn is_password_of(
    app: &App,
    caller: &Caller,
    email: &Email,
    found: Option<WithPassword>,
    password: &Password,
) -> Result<bool> {
    let checked = check(app, caller, email.as_str(), found, password).await?;
    let Some(RightPassword { mut tx, throttle, .. }) = checked else { return Ok(false) };
    throttle.succeed(&mut tx).await?;
    tx.commit().await?;
    Ok(true)
}

/// The locked user whose password it is, and the limits that have yet to hear of it.
pub(in crate::flows) struct RightPassword<'a> {
    pub tx: Tx,
    pub user: User,
    pub throttle: Throttle<'a>,
}

pub(in crate::flows) async fn check<'a>(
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
                    users::replace_hash(&mut tx, locked.user.id, Some(&ours)).await?;
                }
                return Ok(Some(RightPassword { tx, user: locked.user, throttle }));
            }
            (_, locked) => {
                throttle.fail(&mut tx).await?;
                let user = locked.as_ref().map(|locked| &locked.user);
                Event::SignInFailed { at: Obstacle::Password }
                    .emit(app, &mut tx, caller, user)
                    .await?;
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
