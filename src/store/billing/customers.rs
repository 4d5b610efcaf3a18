//! Which Stripe customer is which user. A customer binds once, for good.

use crate::domain::{Timestamp, UserId};
use crate::store::{Conn, Result, Tx};

/// Binds a customer to a user, unless it has ever been bound.
pub async fn bind(tx: &mut Tx, customer: &str, user: UserId, now: Timestamp) -> Result<()> {
    sql!(
        "INSERT INTO stripe_customers (stripe_customer_id, user_id, bound_at) VALUES ($1, $2, $3)
         ON CONFLICT DO NOTHING",
        customer,
        user,
        now,
    )
    .run(tx)
    .await
}

pub async fn of_user(conn: &mut Conn, user: UserId) -> Result<Vec<String>> {
    let text = "SELECT stripe_customer_id FROM stripe_customers WHERE user_id = $1";
    sql!(text, user).values(conn).await
}

/// None if the customer was never bound, and `Some(None)` if its user has been deleted.
pub async fn binding(conn: &mut Conn, customer: &str) -> Result<Option<Option<UserId>>> {
    let row = sql!("SELECT user_id FROM stripe_customers WHERE stripe_customer_id = $1", customer)
        .optional(conn)
        .await?;
    Ok(row.map(|(user,)| user))
}
