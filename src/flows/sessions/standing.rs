//! Whether a credential is its session's current one, or was replaced and may still be forgiven.

use crate::domain::{Digest, Timestamp};
use crate::flows::{App, Refresh, Replay};
use crate::store::Found;
use crate::store::sessions::Rotation;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Standing {
    Current,
    /// Replaced by the last refresh, and still within the grace.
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

pub fn of_refresh(
    app: &App,
    terms: Refresh,
    found: &Found,
    offered: &Digest,
    now: Timestamp,
) -> Standing {
    let forgiven = match terms.replay {
        Replay::SameSuccessor => in_extended_grace(app, &found.rotation, now),
        Replay::Refused => in_grace(app, &found.rotation, now),
    };
    if found.hashes.refresh_hash.as_ref() == Some(offered) {
        Standing::Current
    } else if forgiven && found.rotation.prior_refresh_hash.as_ref() == Some(offered) {
        Standing::JustReplaced
    } else {
        Standing::Replaced
    }
}

fn in_grace(app: &App, rotation: &Rotation, now: Timestamp) -> bool {
    rotation.rotated_at.is_some_and(|at| now.since(at) < app.settings.sessions.refresh_grace.0)
}

/// The grace, and beyond it the time until the new pair is first used: its reply may be lost.
fn in_extended_grace(app: &App, rotation: &Rotation, now: Timestamp) -> bool {
    let unused = rotation.successor_used_at.is_none();
    in_grace(app, rotation, now) || (unused && !app.settings.sessions.refresh_grace.0.is_zero())
}
