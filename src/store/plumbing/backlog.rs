//! How much queued work there is.

use sqlx::FromRow;

use crate::store::{Conn, Result};

#[derive(FromRow)]
pub struct Backlog {
    pub waiting_mail: i64,
    pub failed_mail: i64,
    pub tasks: i64,
}

pub async fn count(conn: &mut Conn) -> Result<Backlog> {
    sql!(
        "SELECT COUNT(*) - COUNT(failed_at) AS waiting_mail, COUNT(failed_at) AS failed_mail,
            (SELECT COUNT(*) FROM tasks) AS tasks
         FROM outbox"
    )
    .one(conn)
    .await
}
