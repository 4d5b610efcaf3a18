//! Changing the password, which signs every device out.

use crate::domain::{Event, NewPassword, Password};
use crate::flows::admission::reissue;
use crate::flows::plumbing::{JustDone, limits};
use crate::flows::records::sessions::{self, Confirmed, Grant, Lapsed, Principal, Tokens};
use crate::flows::{App, Caller, Outcome, Result, or_refuse};
use crate::mail::letters;
use crate::store::Tx;
use crate::store::accounts::users::{self, User};

const JUST_CHANGED: JustDone<Tokens> = JustDone::new("password changed");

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
) -> Outcome<Grant, Lapsed> {
    let (mut tx, user) = match apply(app, caller, confirmed, password).await? {
        Err(lapsed @ Lapsed::SignedOut(_)) => {
            return Ok(just_changed_to(app, caller, password.as_password()).await?.ok_or(lapsed));
        }
        applied => or_refuse!(applied),
    };
    let grant = reissue(app, &mut tx, caller, user).await?;
    let typed = password.as_password().normalized();
    JUST_CHANGED.note(app, &mut tx, caller, &[&typed], Some(grant.user.id), &grant.tokens).await?;
    tx.commit().await?;
    Ok(Ok(grant))
}

/// The session that this browser was given for setting this very password a moment ago, if it
/// still lives. The first half of a double click ends the session that the second comes with.
pub async fn just_changed_to(
    app: &App,
    caller: &Caller,
    password: &Password,
) -> Result<Option<Grant>> {
    let typed = password.normalized();
    let noted = JUST_CHANGED.recall(app, &mut *app.db.read().await?, caller, &[&typed]).await?;
    let Some(tokens) = noted else { return Ok(None) };
    let held = sessions::authenticate(app, caller.policy, &tokens.access).await?.ok();
    Ok(held.map(|Principal { user, session }| Grant { user, session, tokens }))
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
