//! Deletes rows that have had their time.

use crate::domain::Timestamp;
use crate::store::{Result, Tx};

/// One kind of row that lapses. Each run deletes a batch, so that no writer waits long.
#[derive(Clone, Copy)]
pub struct Sweep {
    table: &'static str,
    key: &'static str,
    time: &'static str,
}

pub const SESSIONS: Sweep = Sweep::of("sessions", "sid", "expires_at");
pub const BROWSERS: Sweep = Sweep::of("known_browsers", "user_id, browser_hash", "expires_at");
pub const PROOFS: Sweep = Sweep::of("proofs", "link_hash", "expires_at");
pub const INVITATIONS: Sweep = Sweep::of("member_invitations", "id", "expires_at");
pub const RATE_LIMITS: Sweep = Sweep::of("rate_limits", "rule, subject_hash, client", "expires_at");
pub const SIGNING_KEYS: Sweep = Sweep::of("signing_keys", "id", "retired_at");
pub const HANDOFFS: Sweep = Sweep::of("handoffs", "key_hash", "expires_at");
pub const CLIENTS: Sweep = Sweep::of("clients", "id", "expires_at");
pub const FAILED_WORK: Sweep = Sweep::of("queue", "id", "failed_at");
pub const DELIVERIES: Sweep = Sweep::of("deliveries", "id", "expires_at");
pub const AUDIT_EVENTS: Sweep = Sweep::of("audit_events", "id", "created_at");

impl Sweep {
    const fn of(table: &'static str, key: &'static str, time: &'static str) -> Self {
        Self { table, key, time }
    }

    /// Deletes a batch of rows that lapsed before `cutoff`, and tells how many.
    pub async fn run(self, tx: &mut Tx, cutoff: Timestamp) -> Result<u64> {
        let Self { table, key, time } = self;
        let batch = format!("SELECT {key} FROM {table} WHERE {time} < $1 LIMIT 500");
        let text = format!("DELETE FROM {table} WHERE {time} < $1 AND ({key}) IN ({batch})");
        sql!(sqlx::AssertSqlSafe(text), cutoff).count(tx).await
    }
}
