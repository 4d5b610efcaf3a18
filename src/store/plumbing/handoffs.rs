//! Short-lived values that one request leaves for another.

use crate::domain::{Digest, Sealed, Timestamp, UserId};
use crate::store::{Conn, Result, Tx};

pub async fn put(
    tx: &mut Tx,
    key: &Digest,
    user: Option<UserId>,
    value: &Sealed,
    until: Timestamp,
) -> Result<()> {
    sql!(
        "INSERT INTO handoffs (key_hash, user_id, sealed_value, expires_at) VALUES ($1, $2, $3, $4)
         ON CONFLICT (key_hash) DO UPDATE SET sealed_value = $3, expires_at = $4",
        key,
        user,
        value,
        until,
    )
    .run(tx)
    .await
}

pub async fn peek(conn: &mut Conn, key: &Digest, now: Timestamp) -> Result<Option<Sealed>> {
    sql!("SELECT sealed_value FROM handoffs WHERE key_hash = $1 AND expires_at > $2", key, now)
        .value(conn)
        .await
}

pub async fn delete_all(tx: &mut Tx, user: UserId) -> Result<()> {
    sql!("DELETE FROM handoffs WHERE user_id = $1", user).run(tx).await
}

/// Gives a value to one caller only.
pub async fn take(tx: &mut Tx, key: &Digest, now: Timestamp) -> Result<Option<Sealed>> {
    let text =
        "DELETE FROM handoffs WHERE key_hash = $1 AND expires_at > $2 RETURNING sealed_value";
    sql!(text, key, now).value(tx).await
}
