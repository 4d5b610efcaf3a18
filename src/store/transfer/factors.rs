//! Users' authenticators and passkeys, read and written as they are stored: sealed or hashed.

use serde::{Deserialize, Serialize};
use sqlx::FromRow;

use super::belongings::{Owned, Range};
use crate::domain::{Timestamp, UserId};
use crate::store::accounts::passkeys::Passkey;
use crate::store::engine::batch;
use crate::store::{Conn, Result, Tx};

#[derive(FromRow, Serialize, Deserialize)]
pub struct Authenticator {
    pub sealed_seed: String,
    pub last_step: i64,
    pub created_at: Timestamp,
}

#[derive(FromRow, Serialize, Deserialize)]
#[serde(transparent)]
pub struct RecoveryCode {
    code_hash: String,
}

pub async fn authenticators(
    conn: &mut Conn,
    (first, last): Range,
) -> Result<Vec<Owned<Authenticator>>> {
    let text = "SELECT user_id AS owner, a.* FROM authenticators a WHERE user_id BETWEEN $1 AND $2";
    sql!(text, first, last).all(conn).await
}

pub async fn recovery_codes(
    conn: &mut Conn,
    (first, last): Range,
) -> Result<Vec<Owned<RecoveryCode>>> {
    sql!(
        "SELECT user_id AS owner, code_hash FROM recovery_codes WHERE user_id BETWEEN $1 AND $2
         ORDER BY code_hash",
        first,
        last,
    )
    .all(conn)
    .await
}

pub async fn passkeys(conn: &mut Conn, (first, last): Range) -> Result<Vec<Owned<Passkey>>> {
    let text = "SELECT user_id AS owner, p.* FROM passkeys p WHERE user_id BETWEEN $1 AND $2
        ORDER BY created_at, id";
    sql!(text, first, last).all(conn).await
}

pub async fn has_passkey(conn: &mut Conn, id: &str) -> Result<bool> {
    sql!("SELECT created_at FROM passkeys WHERE id = $1", id).finds(conn).await
}

pub async fn insert_authenticators(tx: &mut Tx, rows: &[(UserId, &Authenticator)]) -> Result<()> {
    let template =
        "INSERT INTO authenticators (user_id, sealed_seed, last_step, created_at) VALUES ..";
    batch::run(tx, template, rows, |row, (user, own)| {
        row.bind(user).bind(&own.sealed_seed).bind(own.last_step).bind(own.created_at);
    })
    .await
}

pub async fn insert_recovery_codes(tx: &mut Tx, rows: &[(UserId, &RecoveryCode)]) -> Result<()> {
    let template =
        "INSERT INTO recovery_codes (user_id, code_hash) VALUES .. ON CONFLICT DO NOTHING";
    batch::run(tx, template, rows, |row, (user, code)| _ = row.bind(user).bind(&code.code_hash))
        .await
}

pub async fn insert_passkeys(tx: &mut Tx, rows: &[(UserId, &Passkey)]) -> Result<()> {
    let template =
        "INSERT INTO passkeys (user_id, id, name, credential, created_at, last_used_at) VALUES ..";
    batch::run(tx, template, rows, |row, (user, passkey)| {
        row.bind(user).bind(&passkey.id).bind(&passkey.name).bind(&passkey.credential);
        row.bind(passkey.created_at).bind(passkey.last_used_at);
    })
    .await
}
