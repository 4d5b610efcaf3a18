//! Signing in with a password.

use crate::domain::{Channel, Email, LoginName, Method, Password, Purpose};
use crate::flows::admission::{Denied, issue};
use crate::flows::plumbing::limits::within_limit;
use crate::flows::prelude::*;
use crate::flows::records::passwords::{self, RightPassword};
use crate::flows::records::proofs::{self, Note};
use crate::flows::records::sessions::Grant;
use crate::store::accounts::users::WithPassword;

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
    let checked = passwords::check(app, caller, &subject, found, password).await?;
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
    issue(app, tx, caller, user, Method::Password).await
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
