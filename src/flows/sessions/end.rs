//! Ends sessions.

use super::{Offered, Principal};
use crate::domain::{Digest, Event, PublicId, UserId};
use crate::flows::{App, Caller, Outcome, Result};
use crate::store::sessions::{self, Which};
use crate::store::{Found, Tx, handoffs, proofs, users};

/// Ends the session that a token was issued for, even if an opaque token has expired since.
pub async fn sign_out(app: &App, caller: &Caller, offered: &Offered) -> Result<()> {
    let Ok((sid, _)) = offered.read(app, caller.policy).await? else {
        return Ok(());
    };
    let found = Found::read(&mut *app.db.read().await?, sid).await?;
    if let Ok(found) = super::check::live(found, caller.policy.channel, app.now()) {
        end(app, caller, found.user.id, Which::Session(sid)).await?;
    }
    Ok(())
}

pub enum NotEnded {
    NoSuchSession,
    NotTheirs,
}

/// Ends a session that the user picked from their list.
pub async fn end_chosen(
    app: &App,
    caller: &Caller,
    principal: &Principal,
    sid: PublicId,
) -> Outcome<(), NotEnded> {
    if end(app, caller, principal.user.id, Which::Session(sid)).await? {
        return Ok(Ok(()));
    }
    Ok(Err(match Found::read(&mut *app.db.read().await?, sid).await? {
        Some(found) if found.user.id != principal.user.id => NotEnded::NotTheirs,
        _ => NotEnded::NoSuchSession,
    }))
}

/// Ends some of a user's sessions, and tells whether there were any.
pub async fn end(app: &App, caller: &Caller, user: UserId, which: Which) -> Result<bool> {
    let mut tx = app.db.begin().await?;
    users::lock(&mut tx, user).await?;
    let ended = revoke(app, &mut tx, user, which).await? > 0;
    if ended {
        let event = match which {
            Which::All => Event::SignedOutEverywhere,
            Which::Session(_) | Which::Device(_) => Event::SignedOut,
        };
        caller.audit(app, &mut tx, user, event, None).await?;
    }
    tx.commit().await?;
    Ok(ended)
}

/// Ends every session, every half-done sign-in, and every code and link but the one being used.
pub async fn end_everything(
    app: &App,
    tx: &mut Tx,
    user: UserId,
    using: Option<&Digest>,
) -> Result<()> {
    revoke(app, tx, user, Which::All).await?;
    Ok(proofs::delete_all(tx, user, using).await?)
}

/// Ends sessions of a locked user, and tells how many. With all of them go the sign-ins that are
/// half done, which would otherwise become sessions.
pub async fn revoke(app: &App, tx: &mut Tx, user: UserId, which: Which) -> Result<u64> {
    if let Which::All = which {
        handoffs::delete_all(tx, user).await?;
    }
    Ok(sessions::revoke(tx, user, which, app.now()).await?)
}
