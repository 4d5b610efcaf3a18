//! The keys that sign our JWTs. The newest signs; retired ones still verify.

use sqlx::FromRow;

use crate::domain::{Sealed, Timestamp};
use crate::store::{Conn, Result, Tx};

#[derive(FromRow)]
pub struct SigningKey {
    pub kid: String,
    pub public_key: String,
    pub sealed_private_key: Sealed,
}

/// Adds a key, and retires the others.
pub async fn insert(tx: &mut Tx, key: &SigningKey, now: Timestamp) -> Result<()> {
    sql!("UPDATE signing_keys SET retired_at = $1 WHERE retired_at IS NULL", now).run(tx).await?;
    let text = "INSERT INTO signing_keys (kid, public_key, sealed_private_key, created_at)
        VALUES ($1, $2, $3, $4)";
    sql!(text, &key.kid, &key.public_key, &key.sealed_private_key, now).run(tx).await
}

pub async fn newest(conn: &mut Conn) -> Result<Option<SigningKey>> {
    sql!("SELECT * FROM signing_keys ORDER BY id DESC LIMIT 1").optional(conn).await
}

pub async fn find(conn: &mut Conn, kid: &str) -> Result<Option<SigningKey>> {
    sql!("SELECT * FROM signing_keys WHERE kid = $1", kid).optional(conn).await
}

pub async fn all(conn: &mut Conn) -> Result<Vec<SigningKey>> {
    sql!("SELECT * FROM signing_keys ORDER BY id DESC").all(conn).await
}
