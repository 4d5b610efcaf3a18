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
    let added = sql!(
        "INSERT INTO authenticators (user_id, sealed_seed, last_step, created_at)
         VALUES ($1, $2, $3, $4) ON CONFLICT DO NOTHING",
        user,
        seed,
        step,
        now,
    );
    Ok(added.count(tx).await? > 0)
}

/// False if a code of this step, or a later one, has been used.
pub async fn spend_step(tx: &mut Tx, user: UserId, step: i64) -> Result<bool> {
    let spent = sql!(
        "UPDATE authenticators SET last_step = $2 WHERE user_id = $1 AND last_step < $2",
        user,
        step
    );
    Ok(spent.count(tx).await? > 0)
}

/// Takes the recovery codes with it. False if there was none.
pub async fn delete(tx: &mut Tx, user: UserId) -> Result<bool> {
    Ok(sql!("DELETE FROM authenticators WHERE user_id = $1", user).count(tx).await? > 0)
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
    let spent =
        sql!("DELETE FROM recovery_codes WHERE user_id = $1 AND code_hash = $2", user, hash);
    Ok(spent.count(tx).await? > 0)
}

/// None if the user has no authenticator.
pub async fn recovery_codes_left(conn: &mut Conn, user: UserId) -> Result<Option<i64>> {
    sql!(
        "SELECT (SELECT COUNT(*) FROM recovery_codes WHERE user_id = $1) FROM authenticators
         WHERE user_id = $1",
        user,
    )
    .value(conn)
    .await
}
