//! Changing the password, which signs every device out.

use crate::domain::{NewPassword, Password};
use crate::flows::admission::reissue;
use crate::flows::prelude::*;
use crate::flows::records::passwords;
use crate::flows::records::sessions::{self, Confirmed, Grant, Lapsed, Principal, Tokens};

const JUST_CHANGED: JustDone<Tokens> = JustDone::new("password changed");

pub enum Unchanged {
    WrongPassword,
    Lapsed(Lapsed),
}

/// Comes before a new password is judged, which may call out, where no limit on posts has counted.
pub async fn admit_new_password(app: &App, confirmed: &Confirmed) -> Result<()> {
    if app.settings.password.breach_check {
        limits::BREACH_LOOKUPS.of(app, confirmed.user()).admit().await?;
    }
    Ok(())
}

/// The `current` password is checked if it is given.
pub async fn change_password(
    app: &App,
    caller: &Caller,
    principal: Principal,
    current: Option<Password>,
    password: &NewPassword,
) -> Outcome<(), Unchanged> {
    let confirmed = or_refuse!(Confirmed::of(app, caller, principal).map_err(Unchanged::Lapsed));
    let (tx, _) = or_refuse!(apply(app, caller, &confirmed, current, password).await?);
    Ok(Ok(tx.commit().await?))
}

/// Changes the password, and gives this device a new session.
pub async fn change_password_and_stay(
    app: &App,
    caller: &Caller,
    confirmed: &Confirmed,
    current: Option<Password>,
    password: &NewPassword,
) -> Outcome<Grant, Unchanged> {
    let (mut tx, user) = match apply(app, caller, confirmed, current, password).await? {
        Err(lapsed @ Unchanged::Lapsed(Lapsed::SignedOut(_))) => {
            return Ok(just_changed_to(app, caller, password.as_password()).await?.ok_or(lapsed));
        }
        applied => or_refuse!(applied),
    };
    let grant = reissue(app, &mut tx, caller, user, confirmed.session()).await?;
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
    current: Option<Password>,
    password: &NewPassword,
) -> Outcome<(Tx, User), Unchanged> {
    if let Some(current) = current
        && passwords::confirm(app, caller, confirmed.user(), &current).await?.is_err()
    {
        return Ok(Err(Unchanged::WrongPassword));
    }
    limits::PASSWORD_HASHES.of(app, confirmed.user()).from(caller).admit().await?;
    let hash = app.hasher.hash(password).await?;
    let (mut tx, user) = or_refuse!(confirmed.lock(app, caller).await?.map_err(Unchanged::Lapsed));
    users::set_password(&mut tx, user.id, Some(&hash)).await?;
    sessions::end_as_holder(app, &mut tx, &user).await?;
    Event::PasswordChanged.emit(app, &mut tx, caller, &user).await?;
    Ok(Ok((tx, user)))
}
