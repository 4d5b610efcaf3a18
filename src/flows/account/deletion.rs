//! Deleting an account.

use crate::flows::prelude::*;
use crate::flows::records::accounts;
use crate::flows::records::organizations::LastOwner;
use crate::flows::records::sessions::{self, Confirmed, Lapsed};
use crate::store::accounts::proofs;

const JUST_DELETED: JustDone<()> = JustDone::new("account deleted");

pub enum Undeleted {
    Lapsed(Lapsed),
    LastOwner(LastOwner),
}

pub async fn delete(app: &App, caller: &Caller, confirmed: &Confirmed) -> Outcome<(), Undeleted> {
    let (mut tx, user) = match confirmed.lock(app, caller).await? {
        Err(Lapsed::SignedOut(_)) if has_just_deleted(app, caller).await? => return Ok(Ok(())),
        locked => or_refuse!(locked.map_err(Undeleted::Lapsed)),
    };
    Event::Deleted.emit(app, &mut tx, caller, &user).await?;
    sessions::end_as_holder(app, &mut tx, &user).await?;
    if !user.is_verified() {
        // What is still open may be meant for the address's real owner.
        proofs::leave_to_address(&mut tx, user.id).await?;
    }
    or_refuse!(accounts::erase(app, &mut tx, user).await?.map_err(Undeleted::LastOwner));
    JUST_DELETED.note(app, &mut tx, caller, &[], None, &()).await?;
    Ok(Ok(tx.commit().await?))
}

/// Whether this browser, which has no session, deleted its account a moment ago.
pub async fn has_just_deleted(app: &App, caller: &Caller) -> Result<bool> {
    Ok(JUST_DELETED.recall(app, &mut *app.db.read().await?, caller, &[]).await?.is_some())
}
