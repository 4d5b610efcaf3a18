//! An account moves to another address.

use super::joining::Welcome;
use super::{accounts, billing, contests, legacy};
use crate::domain::{Digest, Email};
use crate::flows::prelude::*;
use crate::store::accounts::proofs;
use crate::store::plumbing::audit;

/// Frees an address for a move, and gives what awaits there. None if it is someone's.
pub async fn vacate(app: &App, tx: &mut Tx, email: &Email) -> Result<Option<Welcome>> {
    let welcome = Welcome::to_address(app, tx, email).await?;
    match users::lock_by_email(tx, email).await? {
        Some(holder) if holder.is_verified() || !holder.is_active() => Ok(None),
        // Nobody registered this one on a whim: it is a customer who has yet to come back.
        Some(holder) if holder.legacy_user_id.is_some() => Ok(None),
        // An unverified account owns nothing, not even its address.
        Some(holder) => Ok(accounts::erase(app, tx, holder).await?.ok().map(|()| welcome)),
        None => Ok(Some(welcome)),
    }
}

/// Moves a locked, verified user, and ends their open proofs but for the one they are `using`.
pub async fn move_to(
    app: &App,
    tx: &mut Tx,
    by: Actor<'_>,
    user: &mut User,
    (email, welcome): (Email, Welcome),
    using: Option<&Digest>,
) -> Result<()> {
    let old = std::mem::replace(&mut user.email, email);
    user.updated_at = Some(app.now());
    users::update(tx, user).await?;
    legacy::claim(app, tx, user).await?;
    welcome.extend(app, tx, by, user).await?;
    contests::settle(app, tx, &user.email).await?;
    billing::queue_sync(app, tx, user).await?;
    audit::adopt_invitations(tx, user.id, &old).await?;
    proofs::delete_all(tx, user.id, &user.email, using).await?;
    Event::EmailChanged { from: &old }.emit(app, tx, by, &*user).await
}
