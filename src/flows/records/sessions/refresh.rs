//! Rotates a session's credentials, and notices when a replaced one comes back.

use super::claims::Use;
use super::credentials::{self, Mint, Offered, Tokens};
use super::standing::{self, Standing};
use super::{Grant, Rejected, check};
use crate::domain::{PublicId, Secret, UserId};
use crate::flows::prelude::*;
use crate::flows::records::organizations;
use crate::flows::{Replay, Theft};
use crate::store::sessions::{Found, Which, rotations};

const CONTEXT: &str = "successor";

/// An access token is taken in place of a refresh token only while it is live.
pub async fn refresh(app: &App, caller: &Caller, offered: &Offered) -> Outcome<Grant, Rejected> {
    let policy = caller.policy;
    let (sid, usage) = or_refuse!(offered.read(app, policy).await?);
    let mut tx = app.db.begin().await?;
    let found = Found::lock(&mut tx, sid).await?;
    let found = or_refuse!(check::live(app, found, policy.channel));
    renew(app, tx, caller, found, (usage, offered.token()), policy).await
}

/// Refreshes a live session whose user `tx` has locked, and commits.
pub async fn renew(
    app: &App,
    mut tx: Tx,
    caller: &Caller,
    found: Found,
    (usage, token): (Use, &Secret),
    mint: &impl Mint,
) -> Outcome<Grant, Rejected> {
    let terms = or_refuse!(caller.policy.refresh.ok_or(Rejected::Unknown));
    let mut found = or_refuse!(check::in_enough_steps(app, found));
    let standing = standing::for_refresh(app, &mut tx, terms, &found, usage, token).await?;
    let tokens = match (standing, terms.replay, usage) {
        (Standing::Current, ..) => rotate(app, &mut tx, caller, mint, &mut found).await?,
        (Standing::JustReplaced, Replay::SameSuccessor, _) => {
            repeat(app, &mut tx, mint, &mut found).await?
        }
        (Standing::JustReplaced, Replay::Refused, _) | (Standing::Replaced, _, Use::Access) => {
            return Ok(Err(Rejected::Stale));
        }
        (Standing::Replaced, _, Use::Refresh) => {
            let which = match terms.theft {
                Theft::EndsSession => Which::Session(found.session.sid),
                Theft::EndsAllSessions => Which::All,
            };
            super::revoke(app, &mut tx, found.user.id, which).await?;
            Event::TokenReused.emit(app, &mut tx, caller, &found.user).await?;
            tx.commit().await?;
            return Ok(Err(Rejected::Revoked));
        }
    };
    tx.commit().await?;
    Ok(Ok(Grant { user: found.user, session: found.session, tokens }))
}

/// The user whose session a refresh token could renew. Nothing is rotated or ended.
pub async fn refresher(app: &App, policy: &Policy, token: &Secret) -> Outcome<UserId, Rejected> {
    let terms = or_refuse!(policy.refresh.ok_or(Rejected::Unknown));
    let sid = or_refuse!(credentials::read(app, policy, Use::Refresh, token).await?);
    let mut conn = app.db.read().await?;
    let found = or_refuse!(check::live(app, Found::read(&mut conn, sid).await?, policy.channel));
    Ok(match standing::for_refresh(app, &mut conn, terms, &found, Use::Refresh, token).await? {
        Standing::Current | Standing::JustReplaced => Ok(found.user.id),
        Standing::Replaced => Err(Rejected::Stale),
    })
}

/// New tokens for a live session whose user `tx` has locked, since the old ones say what is no
/// longer so.
pub async fn replace_tokens(
    app: &App,
    tx: &mut Tx,
    caller: &Caller,
    sid: PublicId,
) -> Result<Grant> {
    let mut found = Found::read(tx, sid).await?.ok_or(crate::store::Error::RowNotFound)?;
    let tokens = rotate(app, tx, caller, caller.policy, &mut found).await?;
    Ok(Grant { user: found.user, session: found.session, tokens })
}

async fn rotate(
    app: &App,
    tx: &mut Tx,
    caller: &Caller,
    mint: &impl Mint,
    found: &mut Found,
) -> Result<Tokens> {
    if caller.policy.needs_organization {
        // Its user may have left their last one.
        organizations::seat(app, tx, caller, &found.user, &mut found.session).await?;
    }
    standing::keep_forgiving(app, tx, found).await?;
    let session = &mut found.session;
    (session.last_active_at, session.expires_at) = (app.now(), mint.expiry(app, session));
    let tokens = mint.mint(app, tx, &found.user, session).await?;
    rotations::rotate(tx, session, &tokens.hashes(), &app.vault.seal(CONTEXT, &tokens)?).await?;
    Ok(tokens)
}

/// The reply that the last refresh gave, with a new access token if that one has lapsed since,
/// or would outlast the session.
async fn repeat(app: &App, tx: &mut Tx, mint: &impl Mint, found: &mut Found) -> Result<Tokens> {
    let sid = found.session.sid;
    let sealed = rotations::successor(tx, sid).await?.ok_or(crate::store::Error::RowNotFound)?;
    let tokens: Tokens = app.vault.open(CONTEXT, &sealed)?;
    if app.now() < tokens.access_expires_at && tokens.access_expires_at <= found.session.expires_at
    {
        return Ok(Tokens { issued_at: app.now(), ..tokens });
    }
    let fresh = mint.mint(app, tx, &found.user, &mut found.session).await?;
    let tokens = Tokens { refresh: tokens.refresh, csrf: tokens.csrf, ..fresh };
    rotations::renew_successor(tx, sid, &tokens.hashes(), &app.vault.seal(CONTEXT, &tokens)?)
        .await?;
    Ok(tokens)
}
