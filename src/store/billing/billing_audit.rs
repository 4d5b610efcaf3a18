//! What each sync with Stripe found.

use sqlx::FromRow;

use crate::domain::{Email, SyncStatus, Timestamp, UserId};
use crate::store::{Conn, Result, Tx};

#[derive(FromRow)]
pub struct Finding {
    pub status: SyncStatus,
    pub detail: String,
    pub stripe_customer_id: Option<String>,
    pub stripe_subscription_id: Option<String>,
}

#[derive(FromRow)]
pub struct Entry {
    pub email: Email,
    #[sqlx(flatten)]
    pub finding: Finding,
    pub created_at: Timestamp,
}

/// Every sign-in syncs, so a finding that only repeats the last outcome, or an open call for
/// review, adds no row.
pub async fn record(tx: &mut Tx, user: UserId, finding: &Finding, now: Timestamp) -> Result<()> {
    sql!(
        "INSERT INTO billing_audit (user_id, status, detail, stripe_customer_id, stripe_subscription_id, created_at)
         SELECT $1, $2, $3, $4, $5, $6 WHERE NOT EXISTS (
            SELECT 1 FROM billing_audit
            WHERE user_id = $1 AND status = $2 AND detail = $3 AND settled_at IS NULL
                AND COALESCE(stripe_subscription_id, '') = COALESCE($5, '')
                AND (status = 'REVW'
                    OR id = (SELECT MAX(id) FROM billing_audit WHERE user_id = $1 AND status <> 'REVW')))",
        user,
        finding.status,
        &finding.detail,
        &finding.stripe_customer_id,
        &finding.stripe_subscription_id,
        now,
    )
    .run(tx)
    .await
}

/// Closes a user's calls for review, except those with either of these details.
pub async fn settle(
    tx: &mut Tx,
    user: UserId,
    except: [Option<&str>; 2],
    now: Timestamp,
) -> Result<()> {
    let text = "UPDATE billing_audit SET settled_at = $4
        WHERE user_id = $1 AND status = 'REVW' AND settled_at IS NULL
           AND detail NOT IN (COALESCE($2, ''), COALESCE($3, ''))";
    sql!(text, user, except[0], except[1], now).run(tx).await
}

/// Newest first: everything, or else the calls for review and the failures that still stand.
pub async fn list(conn: &mut Conn, everything: bool, limit: i64) -> Result<Vec<Entry>> {
    let text = "SELECT email, a.* FROM billing_audit a JOIN users ON users.id = a.user_id
        WHERE $1 = 1 OR (status = 'REVW' AND settled_at IS NULL) OR (status = 'FAIL' AND a.id =
           (SELECT MAX(id) FROM billing_audit WHERE user_id = a.user_id AND status <> 'REVW'))
        ORDER BY a.id DESC LIMIT $2";
    sql!(text, i64::from(everything), limit).all(conn).await
}
