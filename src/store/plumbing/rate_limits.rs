//! Counters that all nodes share.

use sqlx::FromRow;

use crate::domain::{Digest, Timestamp};
use crate::store::{Conn, Result, Tx};

pub struct Key {
    pub rule: &'static str,
    pub subject: Digest,
    pub client: String,
}

#[derive(FromRow)]
pub struct Count {
    pub hits: i64,
    pub expires_at: Timestamp,
}

/// Counts a hit. The count lapses at `until` if this hit starts it, or if `extend` is set.
pub async fn hit(
    tx: &mut Tx,
    key: &Key,
    now: Timestamp,
    until: Timestamp,
    extend: bool,
) -> Result<Count> {
    let text = "INSERT INTO rate_limits AS r (rule, subject_hash, client, hits, expires_at)
        VALUES ($1, $2, $3, 1, $5)
        ON CONFLICT (rule, subject_hash, client) DO UPDATE SET
           hits = CASE WHEN r.expires_at <= $4 THEN 1 ELSE r.hits + 1 END,
           expires_at = CASE WHEN r.expires_at <= $4 OR $6 = 1 THEN $5 ELSE r.expires_at END
        RETURNING hits, expires_at";
    sql!(text, key.rule, &key.subject, &key.client, now, until, i64::from(extend)).one(tx).await
}

pub async fn peek(conn: &mut Conn, key: &Key, now: Timestamp) -> Result<Option<Count>> {
    let text = "SELECT hits, expires_at FROM rate_limits
        WHERE rule = $1 AND subject_hash = $2 AND client = $3 AND expires_at > $4";
    sql!(text, key.rule, &key.subject, &key.client, now).optional(conn).await
}

/// Forgets a subject's count: for the key's client, or for all if it names none.
pub async fn clear(tx: &mut Tx, key: &Key) -> Result<()> {
    let text = "DELETE FROM rate_limits WHERE rule = $1 AND subject_hash = $2 AND ($3 = '' OR client = $3)";
    sql!(text, key.rule, &key.subject, &key.client).run(tx).await
}
