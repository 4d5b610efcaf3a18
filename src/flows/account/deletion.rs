//! Deleting an account.

use crate::domain::Event;
use crate::flows::double_click::JustDone;
use crate::flows::error::or_refuse;
use crate::flows::identities::links;
use crate::flows::sessions::{self, Confirmed, Lapsed};
use crate::flows::{App, Caller, Outcome, Result, contests, legacy, organizations};
use crate::mail::letters;
use crate::store::users::{self, User};
use crate::store::{Tx, proofs};

const JUST_DELETED: JustDone<()> = JustDone::new("account deleted");

pub async fn delete(app: &App, caller: &Caller, confirmed: &Confirmed) -> Outcome<(), Lapsed> {
    let (mut tx, user) = match confirmed.lock(app, caller).await? {
        Err(Lapsed::SignedOut(_)) if has_just_deleted(app, caller).await? => return Ok(Ok(())),
        locked => or_refuse!(locked),
    };
    caller.audit(app, &mut tx, None, Event::Deleted, Some(&user.uuid.to_string())).await?;
    sessions::end_as_holder(app, &mut tx, &user).await?;
    if user.is_verified() {
        app.queue_mail(&mut tx, &user.email, letters::account_deleted()).await?;
    } else {
        // What is still open may be meant for the address's real owner.
        proofs::leave_to_address(&mut tx, user.id).await?;
    }
    erase(app, &mut tx, user).await?;
    JUST_DELETED.note(app, &mut tx, caller, &[], None, &()).await?;
    Ok(Ok(tx.commit().await?))
}

/// Whether this browser, which has no session, deleted its account a moment ago.
pub async fn has_just_deleted(app: &App, caller: &Caller) -> Result<bool> {
    Ok(JUST_DELETED.recall(app, &mut *app.db.read().await?, caller, &[]).await?.is_some())
}

/// Deletes a locked user, and everything that is theirs.
pub async fn erase(app: &App, tx: &mut Tx, mut user: User) -> Result<()> {
    links::detach(app, tx, user.id, None).await?;
    organizations::leave(tx, &mut user).await?;
    contests::outlive(app, tx, &user).await?;
    // Anyone can make and delete unverified accounts without end, so those leave nothing behind.
    let was_imported =
        user.legacy_user_id.is_some() || users::sign_up_channel(tx, user.id).await?.is_none();
    if user.is_verified() || was_imported {
        legacy::bury(app, tx, &user).await?;
    }
    Ok(users::delete(tx, user.id).await?)
}
