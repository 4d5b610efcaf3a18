//! Counts over the whole installation. Each reads as many rows as it counts.

use serde::{Deserialize, Serialize};
use sqlx::FromRow;

use crate::domain::{EventKind, Timestamp};
use crate::store::{Conn, Result};

#[derive(FromRow, Serialize, Deserialize)]
pub struct Totals {
    pub users: i64,
    pub active_users: i64,
    pub sessions: i64,
}

/// An active user is one who has signed in, or used a session, after `since`.
pub async fn totals(conn: &mut Conn, since: Timestamp, now: Timestamp) -> Result<Totals> {
    let text = "SELECT (SELECT COUNT(*) FROM users) AS users,
        (SELECT COUNT(*) FROM (SELECT id FROM users WHERE last_login_at >= $1
            UNION SELECT user_id FROM sessions WHERE last_active_at >= $1) AS seen) AS active_users,
        (SELECT COUNT(*) FROM sessions WHERE expires_at > $2) AS sessions";
    sql!(text, since, now).one(conn).await
}

/// How often an event happened on each day from `since` on, by the day's number.
pub async fn by_day(
    conn: &mut Conn,
    event: EventKind,
    since: Timestamp,
) -> Result<Vec<(i64, i64)>> {
    let text = "SELECT (created_at - $2) / 86400000 AS day, COUNT(*) FROM audit_events
        WHERE event = $1 AND created_at >= $2 GROUP BY 1";
    sql!(text, event, since).all(conn).await
}

pub async fn has_users_beyond(conn: &mut Conn, count: i64) -> Result<bool> {
    sql!("SELECT id FROM users LIMIT 1 OFFSET $1", count).finds(conn).await
}

pub async fn has_events_beyond(conn: &mut Conn, count: i64) -> Result<bool> {
    let text = "SELECT (SELECT MAX(id) FROM audit_events) - (SELECT MIN(id) FROM audit_events)";
    Ok(sql!(text).value(conn).await?.is_some_and(|span: i64| span > count))
}
