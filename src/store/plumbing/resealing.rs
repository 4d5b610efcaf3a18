//! All that hangs on the master key, for when it is replaced.

use sqlx::{Any, AssertSqlSafe, Encode, FromRow};

use crate::domain::{Sealed, Timestamp};
use crate::store::engine::batch;
use crate::store::engine::statement::Column;
use crate::store::{Conn, Result, Tx};

/// A column whose values are sealed again. The key finds a row quickly, and need not be unique.
pub struct Kept<K> {
    table: &'static str,
    key: &'static str,
    column: &'static str,
    key_type: std::marker::PhantomData<K>,
}

pub const SEEDS: Kept<i64> = Kept::of("authenticators", "user_id", "sealed_seed");
pub const PROVIDER_GRANTS: Kept<i64> = Kept::of("identities", "user_id", "sealed_grant");
pub const APP_SECRETS: Kept<String> = Kept::of("apps", "name", "sealed_secret");
pub const CLIENT_SECRETS: Kept<String> = Kept::of("clients", "id", "sealed_secret");
pub const WEBHOOK_SECRETS: Kept<String> = Kept::of("webhooks", "name", "sealed_secrets");
pub const WORK: Kept<i64> = Kept::of("queue", "id", "sealed_work");

impl<K> Kept<K> {
    const fn of(table: &'static str, key: &'static str, column: &'static str) -> Self {
        Self { table, key, column, key_type: std::marker::PhantomData }
    }
}

impl<K: Column + for<'q> Encode<'q, Any>> Kept<K> {
    pub async fn all(&self, tx: &mut Tx) -> Result<Vec<(K, Sealed)>> {
        let Self { table, key, column, .. } = self;
        let text = format!("SELECT {key}, {column} FROM {table} WHERE {column} IS NOT NULL");
        sql!(AssertSqlSafe(text)).all(tx).await
    }

    /// With no `new` value, the row is deleted.
    pub async fn replace(
        &self,
        tx: &mut Tx,
        (id, old): (K, Sealed),
        new: Option<Sealed>,
    ) -> Result<()> {
        let Self { table, key, column, .. } = self;
        let change = match new {
            Some(_) => format!("UPDATE {table} SET {column} = $3"),
            None => format!("DELETE FROM {table}"),
        };
        let text = format!("{change} WHERE {key} = $1 AND {column} = $2");
        sql!(AssertSqlSafe(text), id, old, new).run(tx).await
    }
}

/// Waits for every other transaction to end, and holds off new ones: each begins by reading this
/// table. SQLite has one writer in any case.
pub async fn stand_alone(tx: &mut Tx) -> Result<()> {
    if batch::is_sqlite(tx) {
        return Ok(());
    }
    sql!("LOCK TABLE installation IN ACCESS EXCLUSIVE MODE").run(tx).await
}

/// Deletes what the old key could forge, or what is found by a hash under it.
pub async fn drop_the_rest(tx: &mut Tx) -> Result<()> {
    let tables = "sessions known_browsers proofs member_invitations handoffs rate_limits \
        recovery_codes signing_keys";
    for table in tables.split(' ') {
        sql!(AssertSqlSafe(format!("DELETE FROM {table}"))).run(tx).await?;
    }
    Ok(())
}

#[derive(FromRow)]
pub struct Losses {
    pub sessions: i64,
    pub invitations: i64,
    pub other_proofs: i64,
    pub users_with_recovery_codes: i64,
}

pub async fn losses(conn: &mut Conn, now: Timestamp) -> Result<Losses> {
    let text = "SELECT (SELECT COUNT(*) FROM sessions WHERE expires_at > $1) AS sessions,
        COUNT(*) FILTER (WHERE purpose = 'invitation')
            + (SELECT COUNT(*) FROM member_invitations WHERE expires_at > $1) AS invitations,
        COUNT(*) FILTER (WHERE purpose <> 'invitation') AS other_proofs,
        (SELECT COUNT(DISTINCT user_id) FROM recovery_codes) AS users_with_recovery_codes
        FROM proofs WHERE used_at IS NULL AND expires_at > $1";
    sql!(text, now).one(conn).await
}
