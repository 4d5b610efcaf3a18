//! Changing the password, which signs every device out.

use crate::domain::{Event, Method, NewPassword, Password, UserId};
use crate::flows::double_click::JustDone;
use crate::flows::error::or_refuse;
use crate::flows::sessions::{self, Confirmed, Denied, Grant, Lapsed};
use crate::flows::{App, Caller, Outcome, Result, limits};
use crate::mail::letters;
use crate::store::Tx;
use crate::store::users::{self, User};

const JUST_CHANGED: JustDone<UserId> = JustDone::new("password changed");

pub async fn change_password(
    app: &App,
    caller: &Caller,
    confirmed: &Confirmed,
    password: &NewPassword,
) -> Outcome<(), Lapsed> {
    let (tx, _) = or_refuse!(apply(app, caller, confirmed, password).await?);
    Ok(Ok(tx.commit().await?))
}

/// Like [`change_password`], and gives this device a new session.
pub async fn change_password_and_stay(
    app: &App,
    caller: &Caller,
    confirmed: &Confirmed,
    password: &NewPassword,
) -> Outcome<Result<Grant, Denied>, Lapsed> {
    let (mut tx, user) = or_refuse!(apply(app, caller, confirmed, password).await?);
    let typed = password.as_password().normalized();
    JUST_CHANGED.note(app, &mut tx, caller, &[&typed], Some(user.id), &user.id).await?;
    sessions::issue(app, tx, caller, user, Method::PasswordChange).await.map(Ok)
}

/// A session for the browser that set this very password a moment ago, and missed the reply.
pub async fn repeat_password_change(
    app: &App,
    caller: &Caller,
    password: &Password,
) -> Result<Option<Result<Grant, Denied>>> {
    let typed = password.normalized();
    let mut tx = app.db.begin().await?;
    let recall = async |tx: &mut Tx| JUST_CHANGED.recall(app, tx, caller, &[&typed]).await;
    let Some(id) = recall(&mut tx).await? else { return Ok(None) };
    // Every session may have been ended again while we waited for the lock.
    match users::lock(&mut tx, id).await?.zip(recall(&mut tx).await?) {
        Some((user, _)) => {
            sessions::issue(app, tx, caller, user, Method::PasswordChange).await.map(Some)
        }
        None => Ok(None),
    }
}

async fn apply(
    app: &App,
    caller: &Caller,
    confirmed: &Confirmed,
    password: &NewPassword,
) -> Outcome<(Tx, User), Lapsed> {
    limits::PASSWORD_HASHES.of(app, confirmed.user()).from(caller).admit().await?;
    let hash = app.hasher.hash(password).await?;
    let (mut tx, user) = or_refuse!(confirmed.lock(app, caller).await?);
    users::set_password(&mut tx, user.id, Some(&hash)).await?;
    sessions::end_as_holder(app, &mut tx, &user).await?;
    let letter = letters::password_changed(app.site.public.as_str(), false);
    app.notify(&mut tx, &user, letter).await?;
    caller.audit(app, &mut tx, user.id, Event::PasswordChanged, None).await?;
    Ok(Ok((tx, user)))
}
