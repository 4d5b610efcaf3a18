//! What a refresh changes in its session's row.

use super::{Hashes, Session};
use crate::domain::{Digest, PublicId, Sealed, Timestamp};
use crate::store::{Conn, Result, Tx};

/// Makes the current credentials the prior ones.
pub async fn rotate(tx: &mut Tx, session: &Session, new: &Hashes, sealed: &Sealed) -> Result<()> {
    sql!(
        "UPDATE sessions SET prior_access_hash = access_hash,
            prior_access_expires_at = access_expires_at, prior_refresh_hash = refresh_hash,
            prior_csrf_hash = csrf_hash, access_hash = $2, access_expires_at = $3,
            refresh_hash = $4, csrf_hash = $5, sealed_successor = $6, rotated_at = $7,
            successor_used_at = NULL, last_active_at = $7, expires_at = $8
         WHERE sid = $1",
        session.sid,
        &new.access_hash,
        new.access_expires_at,
        &new.refresh_hash,
        &new.csrf_hash,
        sealed,
        session.last_active_at,
        session.expires_at,
    )
    .run(tx)
    .await
}

pub async fn successor(conn: &mut Conn, sid: PublicId) -> Result<Option<Sealed>> {
    sql!("SELECT sealed_successor FROM sessions WHERE sid = $1", sid).value(conn).await
}

/// Replaces the access token of a successor that lapsed before it reached its client.
pub async fn renew_successor(
    tx: &mut Tx,
    sid: PublicId,
    new: &Hashes,
    sealed: &Sealed,
) -> Result<()> {
    let text = "UPDATE sessions SET access_hash = $2, access_expires_at = $3, sealed_successor = $4
        WHERE sid = $1";
    sql!(text, sid, &new.access_hash, new.access_expires_at, sealed).run(tx).await
}

pub async fn mark_successor_used(
    tx: &mut Tx,
    sid: PublicId,
    access: &Digest,
    now: Timestamp,
) -> Result<()> {
    let text = "UPDATE sessions SET successor_used_at = $3 WHERE sid = $1 AND access_hash = $2";
    sql!(text, sid, access, now).run(tx).await
}

pub async fn forget_prior_csrf(tx: &mut Tx, sid: PublicId, current: &Digest) -> Result<()> {
    let text = "UPDATE sessions SET prior_csrf_hash = NULL WHERE sid = $1 AND csrf_hash = $2";
    sql!(text, sid, current).run(tx).await
}
