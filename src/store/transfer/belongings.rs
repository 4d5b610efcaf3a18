//! What other tables hold of a user: read for a range of users, and written back.

use serde::{Deserialize, Serialize};
use sqlx::FromRow;

use crate::domain::{Email, Timestamp, UserId};
use crate::store::accounts::legacy::Filed;
use crate::store::billing::promotions::Offer;
use crate::store::engine::batch;
use crate::store::{Conn, Result, Tx};

/// The users whose ids lie between these two, inclusive.
pub type Range = (UserId, UserId);

#[derive(FromRow)]
pub struct Owned<T> {
    pub owner: UserId,
    #[sqlx(flatten)]
    pub item: T,
}

#[derive(FromRow, Serialize, Deserialize)]
pub struct Identity {
    pub provider: String,
    pub subject: String,
    pub email: Option<Email>,
    pub created_at: Timestamp,
}

#[derive(FromRow, Serialize, Deserialize)]
pub struct Grant {
    #[sqlx(flatten)]
    #[serde(flatten)]
    pub offer: Offer,
    pub applied_at: Timestamp,
}

#[derive(FromRow, Serialize, Deserialize)]
pub struct Customer {
    pub stripe_customer_id: String,
    pub bound_at: Timestamp,
}

/// Bound records, and those that wait under a user's address.
pub async fn legacy_records(conn: &mut Conn, (first, last): Range) -> Result<Vec<Owned<Filed>>> {
    let text = "SELECT user_id AS owner, l.* FROM legacy_users l WHERE user_id BETWEEN $1 AND $2
        UNION ALL
        SELECT u.id, l.* FROM users u CROSS JOIN legacy_users l
        WHERE u.id BETWEEN $1 AND $2 AND u.legacy_user_id IS NULL
           AND l.email = u.email AND l.user_id IS NULL";
    sql!(text, first, last).all(conn).await
}

pub async fn identities(conn: &mut Conn, (first, last): Range) -> Result<Vec<Owned<Identity>>> {
    let text = "SELECT user_id AS owner, provider, subject, email, created_at FROM identities
        WHERE user_id BETWEEN $1 AND $2 ORDER BY provider, subject";
    sql!(text, first, last).all(conn).await
}

/// A promotion that nothing else names gets an import key, so that its holders share it again.
pub async fn grants(conn: &mut Conn, (first, last): Range) -> Result<Vec<Owned<Grant>>> {
    sql!(
        "SELECT user_id AS owner, applied_at, name, code, shopify_order_id, percent_off, trial_days,
            stripe_coupon_id, duration_days, valid_until,
            CASE WHEN code IS NULL AND shopify_order_id IS NULL AND import_key IS NULL
                THEN 'export ' || id || ' ' || created_at ELSE import_key END AS import_key
         FROM redemptions JOIN promotions ON id = promotion_id
         WHERE user_id BETWEEN $1 AND $2 ORDER BY applied_at, id",
        first,
        last,
    )
    .all(conn)
    .await
}

pub async fn customers(conn: &mut Conn, (first, last): Range) -> Result<Vec<Owned<Customer>>> {
    let text = "SELECT user_id AS owner, stripe_customer_id, bound_at FROM stripe_customers
        WHERE user_id BETWEEN $1 AND $2 ORDER BY stripe_customer_id";
    sql!(text, first, last).all(conn).await
}

pub async fn insert_identities(tx: &mut Tx, identities: &[(UserId, &Identity)]) -> Result<()> {
    let template =
        "INSERT INTO identities (user_id, provider, subject, email, created_at) VALUES ..";
    batch::run(tx, template, identities, |row, (user, identity)| {
        row.bind(user).bind(&identity.provider).bind(&identity.subject);
        row.bind(&identity.email).bind(identity.created_at);
    })
    .await
}

/// Each is a user, a promotion and when it was applied.
pub async fn insert_redemptions(tx: &mut Tx, rows: &[(UserId, i64, Timestamp)]) -> Result<()> {
    let template = "INSERT INTO redemptions (user_id, promotion_id, applied_at) VALUES ..
        ON CONFLICT DO NOTHING";
    batch::run(tx, template, rows, |row, (user, promotion, at)| {
        row.bind(user).bind(promotion).bind(at);
    })
    .await
}

pub async fn insert_customers(tx: &mut Tx, customers: &[(UserId, &Customer)]) -> Result<()> {
    let template = "INSERT INTO stripe_customers (user_id, stripe_customer_id, bound_at) VALUES ..";
    batch::run(tx, template, customers, |row, (user, customer)| {
        row.bind(user).bind(&customer.stripe_customer_id).bind(customer.bound_at);
    })
    .await
}
