//! Our copy of Stripe's prices.

use sqlx::FromRow;

use crate::domain::Timestamp;
use crate::store::{Conn, Result, Tx};

#[derive(Clone, PartialEq, FromRow)]
pub struct PlanTerms {
    pub stripe_price_id: String,
    pub name: String,
    pub billing_interval: Option<String>,
    pub interval_count: i64,
    pub amount: Option<i64>,
    pub currency: String,
    pub trial_days: Option<i64>,
}

#[derive(Clone, FromRow)]
pub struct Plan {
    pub id: i64,
    #[sqlx(flatten)]
    pub terms: PlanTerms,
    pub archived_at: Option<Timestamp>,
    pub created_at: Timestamp,
    pub updated_at: Option<Timestamp>,
}

pub async fn find(conn: &mut Conn, id: i64) -> Result<Plan> {
    sql!("SELECT * FROM plans WHERE id = $1", id).one(conn).await
}

pub async fn for_price(conn: &mut Conn, price: &str) -> Result<Option<Plan>> {
    sql!("SELECT * FROM plans WHERE stripe_price_id = $1", price).optional(conn).await
}

pub async fn save(
    tx: &mut Tx,
    terms: &PlanTerms,
    archived_at: Option<Timestamp>,
    now: Timestamp,
) -> Result<Plan> {
    sql!(
        "INSERT INTO plans (stripe_price_id, name, billing_interval, interval_count, amount, currency,
            trial_days, archived_at, created_at)
         VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9)
         ON CONFLICT (stripe_price_id) DO UPDATE SET name = $2, billing_interval = $3,
            interval_count = $4, amount = $5, currency = $6, trial_days = $7, archived_at = $8,
            updated_at = $9
         RETURNING *",
        &terms.stripe_price_id,
        &terms.name,
        &terms.billing_interval,
        terms.interval_count,
        terms.amount,
        &terms.currency,
        terms.trial_days,
        archived_at,
        now,
    )
    .one(tx)
    .await
}
