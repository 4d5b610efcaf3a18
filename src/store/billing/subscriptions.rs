//! Our copy of each user's subscription at Stripe.

use sqlx::FromRow;

use crate::domain::{Percent, Timestamp, UserId};
use crate::store::accounts::users;
use crate::store::{Conn, Result, Tx};

#[derive(Clone, PartialEq, FromRow)]
pub struct State {
    pub plan_id: i64,
    pub stripe_customer_id: String,
    pub stripe_subscription_id: String,
    pub status: String,
    pub period_start: Option<Timestamp>,
    pub period_end: Option<Timestamp>,
    pub trial_start: Option<Timestamp>,
    pub trial_end: Option<Timestamp>,
    pub cancel_at: Option<Timestamp>,
    pub canceled_at: Option<Timestamp>,
    pub paused: i64,
    pub resumes_at: Option<Timestamp>,
    #[sqlx(flatten)]
    pub local_price: LocalPrice,
}

/// Empty unless the subscription is billed in another currency than its plan's default.
#[derive(Clone, Default, PartialEq, FromRow)]
pub struct LocalPrice {
    pub local_currency: Option<String>,
    pub local_amount: Option<i64>,
}

#[derive(Clone, Default, FromRow)]
pub struct Reduction {
    pub stripe_discount_id: Option<String>,
    pub percent_off: Option<Percent>,
    pub amount_off: Option<i64>,
    pub discount_ends_at: Option<Timestamp>,
}

#[derive(Clone, FromRow)]
pub struct Subscription {
    pub id: i64,
    #[sqlx(flatten)]
    pub state: State,
    #[sqlx(flatten)]
    pub reduction: Reduction,
    pub created_at: Timestamp,
    pub updated_at: Option<Timestamp>,
}

/// When a sync of the user last ran to its end.
pub async fn asked_at(conn: &mut Conn, user: UserId) -> Result<Option<Timestamp>> {
    sql!("SELECT stripe_asked_at FROM users WHERE id = $1", user).value(conn).await
}

pub async fn mark_asked(tx: &mut Tx, user: UserId, now: Timestamp) -> Result<()> {
    sql!("UPDATE users SET stripe_asked_at = $2 WHERE id = $1", user, now).run(tx).await
}

pub async fn forget_asking(tx: &mut Tx, user: UserId) -> Result<()> {
    sql!("UPDATE users SET stripe_asked_at = NULL WHERE id = $1", user).run(tx).await
}

pub async fn of_user(conn: &mut Conn, user: UserId) -> Result<Option<Subscription>> {
    sql!("SELECT * FROM subscriptions WHERE user_id = $1", user).optional(conn).await
}

pub async fn save(
    tx: &mut Tx,
    user: UserId,
    state: &State,
    (created_at, updated_at): (Timestamp, Option<Timestamp>),
    now: Timestamp,
) -> Result<Subscription> {
    users::mark_billed(tx, user, now).await?;
    sql!(
        "INSERT INTO subscriptions (user_id, plan_id, stripe_customer_id, stripe_subscription_id,
            status, period_start, period_end, trial_start, trial_end, cancel_at, canceled_at, paused,
            resumes_at, created_at, updated_at, migrated_at, synced_at, local_currency, local_amount)
         VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14, $15, $16, $16, $17, $18)
         ON CONFLICT (user_id) DO UPDATE SET plan_id = $2, stripe_customer_id = $3,
            stripe_subscription_id = $4, status = $5, period_start = $6, period_end = $7,
            trial_start = $8, trial_end = $9, cancel_at = $10, canceled_at = $11, paused = $12,
            resumes_at = $13, created_at = $14, updated_at = $15, synced_at = $16,
            local_currency = $17, local_amount = $18
         RETURNING *",
        user,
        state.plan_id,
        &state.stripe_customer_id,
        &state.stripe_subscription_id,
        &state.status,
        state.period_start,
        state.period_end,
        state.trial_start,
        state.trial_end,
        state.cancel_at,
        state.canceled_at,
        state.paused,
        state.resumes_at,
        created_at,
        updated_at,
        now,
        &state.local_price.local_currency,
        state.local_price.local_amount,
    )
    .one(tx)
    .await
}

pub async fn set_reduction(tx: &mut Tx, user: UserId, reduction: &Reduction) -> Result<()> {
    sql!(
        "UPDATE subscriptions
         SET stripe_discount_id = $2, percent_off = $3, amount_off = $4, discount_ends_at = $5
         WHERE user_id = $1",
        user,
        &reduction.stripe_discount_id,
        reduction.percent_off,
        reduction.amount_off,
        reduction.discount_ends_at,
    )
    .run(tx)
    .await
}
