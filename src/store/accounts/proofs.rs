//! Mailed links and codes.

use sqlx::FromRow;

use crate::domain::{Digest, Email, Purpose, Sealed, Timestamp, UserId};
use crate::store::{Conn, Result, Tx};

#[derive(FromRow)]
pub struct Proof {
    pub link_hash: Digest,
    pub purpose: Purpose,
    pub email: Email,
    pub user_id: Option<UserId>,
    pub code_hash: Digest,
    pub guesses: i64,
    pub sealed_note: Sealed,
    pub created_at: Timestamp,
    pub code_expires_at: Timestamp,
    pub expires_at: Timestamp,
    pub used_at: Option<Timestamp>,
    pub used_by_hash: Option<Digest>,
}

pub async fn insert(tx: &mut Tx, proof: &Proof) -> Result<()> {
    sql!(
        "INSERT INTO proofs (link_hash, purpose, email, user_id, code_hash, guesses, sealed_note,
                             created_at, code_expires_at, expires_at)
         VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10)",
        &proof.link_hash,
        proof.purpose,
        &proof.email,
        proof.user_id,
        &proof.code_hash,
        proof.guesses,
        &proof.sealed_note,
        proof.created_at,
        proof.code_expires_at,
        proof.expires_at,
    )
    .run(tx)
    .await
}

pub async fn find(conn: &mut Conn, purpose: Purpose, link: &Digest) -> Result<Option<Proof>> {
    sql!("SELECT * FROM proofs WHERE link_hash = $1 AND purpose = $2", link, purpose)
        .optional(conn)
        .await
}

/// Locks and reads what was mailed to an address on behalf of `user`, and of no user.
pub async fn lock_for(
    tx: &mut Tx,
    purpose: Purpose,
    email: &Email,
    user: Option<UserId>,
) -> Result<Vec<Proof>> {
    let text = "UPDATE proofs SET guesses = guesses
        WHERE email = $1 AND purpose = $2 AND (user_id IS NULL OR user_id = $3) RETURNING *";
    sql!(text, email, purpose, user).all(tx).await
}

pub async fn count_guess(tx: &mut Tx, link: &Digest) -> Result<()> {
    sql!("UPDATE proofs SET guesses = guesses + 1 WHERE link_hash = $1", link).run(tx).await
}

/// Marks a proof as used, and deletes the others that were mailed for the same thing.
pub async fn spend(tx: &mut Tx, proof: &Proof, by: Option<&Digest>, now: Timestamp) -> Result<()> {
    let text = "DELETE FROM proofs WHERE email = $1 AND purpose = $2 AND link_hash <> $3";
    sql!(text, &proof.email, proof.purpose, &proof.link_hash).run(tx).await?;
    let text = "UPDATE proofs SET used_at = $2, used_by_hash = $3 WHERE link_hash = $1";
    sql!(text, &proof.link_hash, now, by).run(tx).await
}

/// Deletes a user's proofs, and those of their address that are no user's, but for the one being
/// used.
pub async fn delete_all(
    tx: &mut Tx,
    user: UserId,
    email: &Email,
    except: Option<&Digest>,
) -> Result<()> {
    let text = "DELETE FROM proofs WHERE (user_id = $1 OR (email = $2 AND user_id IS NULL))
           AND link_hash <> COALESCE($3, '')";
    sql!(text, user, email, except).run(tx).await
}

pub async fn of_user(conn: &mut Conn, user: UserId) -> Result<Vec<Proof>> {
    sql!("SELECT * FROM proofs WHERE user_id = $1", user).all(conn).await
}

pub async fn delete(tx: &mut Tx, link: &Digest) -> Result<()> {
    sql!("DELETE FROM proofs WHERE link_hash = $1", link).run(tx).await
}

/// Makes a user's open proofs no user's, so that they outlive the account.
pub async fn leave_to_address(tx: &mut Tx, user: UserId) -> Result<()> {
    sql!("UPDATE proofs SET user_id = NULL WHERE user_id = $1 AND used_at IS NULL", user)
        .run(tx)
        .await
}

pub async fn delete_open(tx: &mut Tx, email: &Email, purpose: Purpose) -> Result<()> {
    sql!("DELETE FROM proofs WHERE email = $1 AND purpose = $2 AND used_at IS NULL", email, purpose)
        .run(tx)
        .await
}

pub async fn delete_for_other_addresses(
    tx: &mut Tx,
    user: UserId,
    purpose: Purpose,
    email: &Email,
) -> Result<()> {
    let text = "DELETE FROM proofs WHERE user_id = $1 AND purpose = $2 AND email <> $3";
    sql!(text, user, purpose, email).run(tx).await
}

/// The address that a user's open proof was mailed to.
pub async fn pending_address(
    conn: &mut Conn,
    user: UserId,
    purpose: Purpose,
    now: Timestamp,
) -> Result<Option<Email>> {
    let text = "SELECT email FROM proofs
        WHERE user_id = $1 AND purpose = $2 AND used_at IS NULL AND expires_at > $3";
    sql!(text, user, purpose, now).value(conn).await
}

/// What has been mailed to an address for a purpose, and has not run out.
pub async fn sent_to(
    conn: &mut Conn,
    purpose: Purpose,
    email: &Email,
    now: Timestamp,
) -> Result<Vec<Proof>> {
    let text = "SELECT * FROM proofs WHERE email = $1 AND purpose = $2 AND expires_at > $3";
    sql!(text, email, purpose, now).all(conn).await
}

pub async fn all_open(conn: &mut Conn, purpose: Purpose, now: Timestamp) -> Result<Vec<Proof>> {
    let text = "SELECT * FROM proofs WHERE purpose = $1 AND used_at IS NULL AND expires_at > $2
        ORDER BY created_at";
    sql!(text, purpose, now).all(conn).await
}
