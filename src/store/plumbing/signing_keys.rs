//! The keys that sign our JWTs. The newest of an algorithm signs; retired ones still verify.

use sqlx::FromRow;

use crate::domain::{Algorithm, Sealed, Timestamp};
use crate::store::{Conn, Result, Tx};

#[derive(FromRow)]
pub struct SigningKey {
    pub kid: String,
    pub algorithm: Algorithm,
    pub public_key: String,
    pub sealed_private_key: Sealed,
}

/// Adds a key, and retires the others of its algorithm.
pub async fn insert(tx: &mut Tx, key: &SigningKey, now: Timestamp) -> Result<()> {
    let text =
        "UPDATE signing_keys SET retired_at = $2 WHERE algorithm = $1 AND retired_at IS NULL";
    sql!(text, key.algorithm, now).run(tx).await?;
    let text =
        "INSERT INTO signing_keys (kid, algorithm, public_key, sealed_private_key, created_at)
        VALUES ($1, $2, $3, $4, $5)";
    sql!(text, &key.kid, key.algorithm, &key.public_key, &key.sealed_private_key, now).run(tx).await
}

pub async fn newest(conn: &mut Conn, algorithm: Algorithm) -> Result<Option<SigningKey>> {
    let text = "SELECT * FROM signing_keys WHERE algorithm = $1 ORDER BY id DESC LIMIT 1";
    sql!(text, algorithm).optional(conn).await
}

pub async fn find(conn: &mut Conn, kid: &str) -> Result<Option<SigningKey>> {
    sql!("SELECT * FROM signing_keys WHERE kid = $1", kid).optional(conn).await
}

/// The ES256 keys come first, since a verifier may take the first that it finds.
pub async fn all(conn: &mut Conn) -> Result<Vec<SigningKey>> {
    sql!("SELECT * FROM signing_keys ORDER BY algorithm, id DESC").all(conn).await
}
