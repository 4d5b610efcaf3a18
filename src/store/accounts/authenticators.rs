//! Authenticator seeds, and the recovery codes that go with them.

use crate::domain::{Digest, Sealed, Timestamp, UserId};
use crate::store::{Conn, Result, Tx};

pub async fn seed(conn: &mut Conn, user: UserId) -> Result<Option<Sealed>> {
    sql!("SELECT sealed_seed FROM authenticators WHERE user_id = $1", user).value(conn).await
}

/// False if the user has one already.
pub async fn insert(
    tx: &mut Tx,
    user: UserId,
    seed: &Sealed,
    step: i64,
    now: Timestamp,
) -> Result<bool> {
    let text = "INSERT INTO authenticators (user_id, sealed_seed, last_step, created_at)
        VALUES ($1, $2, $3, $4) ON CONFLICT DO NOTHING";
    sql!(text, user, seed, step, now).changes(tx).await
}

/// False if a code of this step, or a later one, has been used.
pub async fn spend_step(tx: &mut Tx, user: UserId, step: i64) -> Result<bool> {
    let text = "UPDATE authenticators SET last_step = $2 WHERE user_id = $1 AND last_step < $2";
    sql!(text, user, step).changes(tx).await
}

/// Takes the recovery codes with it. False if there was none.
pub async fn delete(tx: &mut Tx, user: UserId) -> Result<bool> {
    sql!("DELETE FROM authenticators WHERE user_id = $1", user).changes(tx).await
}

pub async fn replace_recovery_codes(tx: &mut Tx, user: UserId, hashes: &[Digest]) -> Result<()> {
    sql!("DELETE FROM recovery_codes WHERE user_id = $1", user).run(tx).await?;
    for hash in hashes {
        sql!("INSERT INTO recovery_codes (user_id, code_hash) VALUES ($1, $2)", user, hash)
            .run(tx)
            .await?;
    }
    Ok(())
}

pub async fn spend_recovery_code(tx: &mut Tx, user: UserId, hash: &Digest) -> Result<bool> {
    sql!("DELETE FROM recovery_codes WHERE user_id = $1 AND code_hash = $2", user, hash)
        .changes(tx)
        .await
}

/// None if the user has no authenticator.
pub async fn recovery_codes_left(conn: &mut Conn, user: UserId) -> Result<Option<i64>> {
    let text = "SELECT (SELECT COUNT(*) FROM recovery_codes WHERE user_id = $1) FROM authenticators
        WHERE user_id = $1";
    sql!(text, user).value(conn).await
}
