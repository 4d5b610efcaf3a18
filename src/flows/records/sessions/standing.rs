//! Whether a credential is its session's current one, or was replaced and may still be forgiven.

use std::time::Duration;

use super::claims::Use;
use crate::domain::{Digest, Secret, Timestamp};
use crate::flows::prelude::*;
use crate::flows::{Refresh, Replay};
use crate::store::sessions::{Found, Rotation};

/// A row remembers one refresh. When the next comes within the grace, the tokens that it pushes
/// out are kept here, each with the time at which it was replaced, for what is left of its grace.
const PUSHED_OUT: Handoff<Timestamp> = Handoff::new("replaced token", Duration::ZERO);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Standing {
    Current,
    /// Replaced, and still within the grace.
    JustReplaced,
    Replaced,
}

pub fn of_access(app: &App, found: &Found, offered: &Digest, now: Timestamp) -> Standing {
    let Found { hashes, rotation, .. } = found;
    if hashes.access_hash == *offered && now < hashes.access_expires_at {
        Standing::Current
    } else if rotation.prior_access_hash.as_ref() == Some(offered)
        && rotation.prior_access_expires_at.is_some_and(|expiry| now < expiry)
        && in_extended_grace(app, rotation, now)
    {
        Standing::JustReplaced
    } else {
        Standing::Replaced
    }
}

/// The standing of a token that is offered for a refresh.
pub async fn for_refresh(
    app: &App,
    conn: &mut Conn,
    terms: Refresh,
    found: &Found,
    usage: Use,
    token: &Secret,
) -> Result<Standing> {
    let (offered, now) = (token.digest(), app.now());
    let by_row = match usage {
        Use::Access => of_access(app, found, &offered, now),
        Use::Refresh => of_refresh(app, terms, found, &offered, now),
    };
    let is_forgiven = by_row == Standing::Replaced
        && in_grace(app, PUSHED_OUT.peek(app, conn, &offered.0).await?, now);
    Ok(if is_forgiven { Standing::JustReplaced } else { by_row })
}

/// Before a refresh: lets the tokens that the last one replaced have the rest of their grace.
pub async fn keep_forgiving(app: &App, tx: &mut Tx, found: &Found) -> Result<()> {
    let Found { user, rotation, .. } = found;
    let Some(at) = rotation.rotated_at else { return Ok(()) };
    let end = at + app.settings.sessions.refresh_grace.0;
    let access_end = end.min(rotation.prior_access_expires_at.unwrap_or(at));
    for (hash, end) in
        [(&rotation.prior_refresh_hash, end), (&rotation.prior_access_hash, access_end)]
    {
        if let Some(hash) = hash.as_ref().filter(|_| app.now() < end) {
            PUSHED_OUT.put_until(app, tx, &hash.0, Some(user.id), &at, end).await?;
        }
    }
    Ok(())
}

fn of_refresh(
    app: &App,
    terms: Refresh,
    found: &Found,
    offered: &Digest,
    now: Timestamp,
) -> Standing {
    let forgiven = match terms.replay {
        Replay::SameSuccessor => in_extended_grace(app, &found.rotation, now),
        Replay::Refused => in_grace(app, found.rotation.rotated_at, now),
    };
    if found.hashes.refresh_hash.as_ref() == Some(offered) {
        Standing::Current
    } else if forgiven && found.rotation.prior_refresh_hash.as_ref() == Some(offered) {
        Standing::JustReplaced
    } else {
        Standing::Replaced
    }
}

fn in_grace(app: &App, replaced_at: Option<Timestamp>, now: Timestamp) -> bool {
    replaced_at.is_some_and(|at| now.since(at) < app.settings.sessions.refresh_grace.0)
}

/// The grace, and beyond it the time until the new pair is first used: its reply may be lost.
fn in_extended_grace(app: &App, rotation: &Rotation, now: Timestamp) -> bool {
    let unused = rotation.successor_used_at.is_none();
    in_grace(app, rotation.rotated_at, now)
        || (unused && !app.settings.sessions.refresh_grace.0.is_zero())
}
