//! Passkeys.

use serde::{Deserialize, Serialize};
use sqlx::FromRow;

use crate::domain::{Timestamp, UserId};
use crate::store::{Conn, Result, Tx};

#[derive(FromRow, Serialize, Deserialize)]
pub struct Passkey {
    pub id: String,
    pub name: String,
    pub credential: String,
    pub created_at: Timestamp,
    pub last_used_at: Option<Timestamp>,
}

/// False if anyone has this credential already.
pub async fn insert(tx: &mut Tx, user: UserId, passkey: &Passkey) -> Result<bool> {
    sql!(
        "INSERT INTO passkeys (id, user_id, name, credential, created_at, last_used_at)
         VALUES ($1, $2, $3, $4, $5, $6) ON CONFLICT DO NOTHING",
        &passkey.id,
        user,
        &passkey.name,
        &passkey.credential,
        passkey.created_at,
        passkey.last_used_at,
    )
    .changes(tx)
    .await
}

pub async fn of_user(conn: &mut Conn, user: UserId) -> Result<Vec<Passkey>> {
    sql!("SELECT * FROM passkeys WHERE user_id = $1 ORDER BY created_at", user).all(conn).await
}

pub async fn update(tx: &mut Tx, passkey: &Passkey) -> Result<()> {
    let text = "UPDATE passkeys SET name = $2, credential = $3, last_used_at = $4 WHERE id = $1";
    sql!(text, &passkey.id, &passkey.name, &passkey.credential, passkey.last_used_at).run(tx).await
}

/// Deletes one of a user's passkeys, or all, and tells how many.
pub async fn delete(tx: &mut Tx, user: UserId, id: Option<&str>) -> Result<u64> {
    sql!("DELETE FROM passkeys WHERE user_id = $1 AND id = COALESCE($2, id)", user, id)
        .count(tx)
        .await
}
