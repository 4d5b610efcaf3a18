//! Promotions, and who has redeemed them.

use serde::{Deserialize, Serialize};
use sqlx::FromRow;

use crate::domain::{Percent, Timestamp, UserId};
use crate::store::accounts::users;
use crate::store::{Conn, Result, Tx};

/// Its fields are part of the format of an export.
#[derive(Clone, Default, FromRow, Serialize, Deserialize)]
pub struct Offer {
    pub name: String,
    pub code: Option<String>,
    pub import_key: Option<String>,
    pub shopify_order_id: Option<i64>,
    pub percent_off: Option<Percent>,
    pub trial_days: Option<i64>,
    pub stripe_coupon_id: Option<String>,
    pub duration_days: Option<i64>,
    pub valid_until: Option<Timestamp>,
}

#[derive(Clone, FromRow)]
pub struct Promotion {
    pub id: i64,
    #[sqlx(flatten)]
    pub offer: Offer,
}

#[derive(Clone, FromRow)]
pub struct Redemption {
    #[sqlx(flatten)]
    pub promotion: Promotion,
    pub applied_at: Timestamp,
}

/// Adds a promotion, unless another has its code, import key or Shopify order.
pub async fn insert(tx: &mut Tx, offer: &Offer, now: Timestamp) -> Result<Option<Promotion>> {
    sql!(
        "INSERT INTO promotions (name, code, import_key, shopify_order_id, percent_off, trial_days,
            stripe_coupon_id, duration_days, valid_until, created_at)
         VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10) ON CONFLICT DO NOTHING RETURNING *",
        &offer.name,
        &offer.code,
        &offer.import_key,
        offer.shopify_order_id,
        offer.percent_off,
        offer.trial_days,
        &offer.stripe_coupon_id,
        offer.duration_days,
        offer.valid_until,
        now,
    )
    .optional(tx)
    .await
}

/// The promotion that has this offer's code, import key or Shopify order.
pub async fn find_like(conn: &mut Conn, offer: &Offer) -> Result<Option<Promotion>> {
    let text =
        "SELECT * FROM promotions WHERE code = $1 OR import_key = $2 OR shopify_order_id = $3";
    sql!(text, &offer.code, &offer.import_key, offer.shopify_order_id).optional(conn).await
}

pub async fn find(conn: &mut Conn, id: i64) -> Result<Option<Promotion>> {
    sql!("SELECT * FROM promotions WHERE id = $1", id).optional(conn).await
}

pub async fn all(conn: &mut Conn) -> Result<Vec<Promotion>> {
    sql!("SELECT * FROM promotions ORDER BY id").all(conn).await
}

/// Gives a user a promotion, on their subscription if they have one. False if they had it.
pub async fn redeem(tx: &mut Tx, user: UserId, promotion: i64, at: Timestamp) -> Result<bool> {
    users::mark_billed(tx, user, at).await?;
    let text = "INSERT INTO redemptions (user_id, promotion_id, subscription_id, applied_at)
        VALUES ($1, $2, (SELECT id FROM subscriptions WHERE user_id = $1), $3) ON CONFLICT DO NOTHING";
    sql!(text, user, promotion, at).changes(tx).await
}

/// Newest first.
pub async fn redeemed_by(conn: &mut Conn, user: UserId) -> Result<Vec<Redemption>> {
    let text = "SELECT promotions.*, applied_at
        FROM redemptions JOIN promotions ON promotions.id = promotion_id
        WHERE user_id = $1 ORDER BY applied_at DESC, promotion_id DESC";
    sql!(text, user).all(conn).await
}

pub async fn is_held_by(conn: &mut Conn, promotion: i64, user: UserId) -> Result<bool> {
    let text = "SELECT applied_at FROM redemptions WHERE promotion_id = $1 AND user_id = $2";
    sql!(text, promotion, user).finds(conn).await
}

pub async fn has_order(conn: &mut Conn, order: i64) -> Result<bool> {
    sql!("SELECT id FROM promotions WHERE shopify_order_id = $1", order).finds(conn).await
}

/// Links a user's redemptions to their subscription, and those that give a discount to Stripe's.
pub async fn backfill(
    tx: &mut Tx,
    user: UserId,
    subscription: i64,
    discount: Option<&str>,
) -> Result<()> {
    let text = "UPDATE redemptions SET subscription_id = $2
        WHERE user_id = $1 AND subscription_id IS NULL";
    sql!(text, user, subscription).run(tx).await?;
    let text = "UPDATE redemptions SET stripe_discount_id = $2
        WHERE user_id = $1 AND stripe_discount_id IS NULL AND promotion_id IN
           (SELECT id FROM promotions WHERE percent_off IS NOT NULL OR stripe_coupon_id IS NOT NULL)";
    sql!(text, user, discount).run(tx).await
}
