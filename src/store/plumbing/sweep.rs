//! Deletes rows that have had their time.

use crate::domain::Timestamp;
use crate::store::{Result, Tx};

/// One kind of row that lapses. Each run deletes a batch, so that no writer waits long.
#[derive(Clone, Copy)]
pub struct Sweep(&'static str);

macro_rules! sweep {
    ($table:literal, $key:literal, $time:literal) => {
        Sweep(concat!(
            "DELETE FROM ",
            $table,
            " WHERE ",
            $time,
            " < $1 AND (",
            $key,
            ") IN (SELECT ",
            $key,
            " FROM ",
            $table,
            " WHERE ",
            $time,
            " < $1 LIMIT 500)"
        ))
    };
}

pub const SESSIONS: Sweep = sweep!("sessions", "sid", "expires_at");
pub const BROWSERS: Sweep = sweep!("known_browsers", "user_id, browser_hash", "expires_at");
pub const PROOFS: Sweep = sweep!("proofs", "link_hash", "expires_at");
pub const RATE_LIMITS: Sweep = sweep!("rate_limits", "rule, subject_hash, client", "expires_at");
pub const SIGNING_KEYS: Sweep = sweep!("signing_keys", "id", "retired_at");
pub const HANDOFFS: Sweep = sweep!("handoffs", "key_hash", "expires_at");
pub const FAILED_MAIL: Sweep = sweep!("outbox", "id", "failed_at");
pub const AUDIT_EVENTS: Sweep = sweep!("audit_events", "id", "created_at");

impl Sweep {
    /// Deletes a batch of rows that lapsed before `cutoff`, and tells how many.
    pub async fn run(self, tx: &mut Tx, cutoff: Timestamp) -> Result<u64> {
        sql!(self.0, cutoff).count(tx).await
    }
}
