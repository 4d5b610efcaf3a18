//! Each event on its way to one webhook endpoint, and what became of it.

use sqlx::FromRow;

use crate::domain::{PublicId, Timestamp, Topic, days};
use crate::store::engine::batch;
use crate::store::{Conn, Result, Tx};

const KEPT_UNDELIVERED: std::time::Duration = days(30);
const KEPT_DELIVERED: std::time::Duration = days(7);

pub struct Message {
    pub id: String,
    pub topic: Topic,
    pub body: String,
}

#[derive(FromRow)]
pub struct Delivery {
    pub id: i64,
    pub message_id: String,
    pub topic: Topic,
    pub body: String,
    pub attempts: i64,
    /// None once it has been delivered or given up.
    pub due_at: Option<Timestamp>,
    pub delivered_at: Option<Timestamp>,
    pub last_result: Option<String>,
    pub created_at: Timestamp,
    pub queued_at: Timestamp,
}

#[derive(Clone, Copy)]
pub enum Status {
    Delivered,
    Waiting,
    Failed,
}

impl Status {
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Delivered => "delivered",
            Self::Waiting => "waiting",
            Self::Failed => "failed",
        }
    }
}

impl Delivery {
    pub fn status(&self) -> Status {
        match (self.delivered_at, self.due_at) {
            (Some(_), _) => Status::Delivered,
            (None, Some(_)) => Status::Waiting,
            (None, None) => Status::Failed,
        }
    }
}

/// Each is an endpoint and a message.
pub async fn put(tx: &mut Tx, all: &[(PublicId, &Message)], now: Timestamp) -> Result<()> {
    let template = "INSERT INTO deliveries (endpoint, message_id, topic, body, attempts, due_at,
        created_at, queued_at, expires_at) VALUES ..";
    batch::run(tx, template, all, |row, (endpoint, message)| {
        row.bind(*endpoint).bind(&message.id).bind(message.topic).bind(&message.body);
        row.bind(0_i64).bind(now).bind(now).bind(now).bind(now + KEPT_UNDELIVERED);
    })
    .await
}

/// Since when the delivery that has waited longest for an attempt has been due, or will be.
pub async fn first_due(conn: &mut Conn, endpoint: PublicId) -> Result<Option<Timestamp>> {
    let text = "SELECT due_at FROM deliveries WHERE endpoint = $1 AND due_at IS NOT NULL
        ORDER BY due_at, id LIMIT 1";
    sql!(text, endpoint).value(conn).await
}

/// How the last attempt ended, of the delivery that waits for the latest retry.
pub async fn next_retry_cause(conn: &mut Conn, endpoint: PublicId) -> Result<Option<String>> {
    let text = "SELECT last_result FROM deliveries WHERE endpoint = $1 AND due_at IS NOT NULL
        ORDER BY due_at DESC, id DESC LIMIT 1";
    sql!(text, endpoint).value(conn).await
}

/// Takes some that are due, for this node alone until `end`.
pub async fn lease(
    tx: &mut Tx,
    endpoint: PublicId,
    most: i64,
    now: Timestamp,
    end: Timestamp,
) -> Result<Vec<Delivery>> {
    let text = "UPDATE deliveries SET due_at = $4, attempts = attempts + 1 WHERE due_at <= $3 AND id IN (
            SELECT id FROM deliveries WHERE endpoint = $1 AND due_at <= $3 ORDER BY due_at, id LIMIT $2
        ) RETURNING *";
    sql!(text, endpoint, most, now, end).all(tx).await
}

pub async fn mark_delivered(
    tx: &mut Tx,
    leased: &Delivery,
    result: &str,
    now: Timestamp,
) -> Result<()> {
    let text =
        "UPDATE deliveries SET due_at = NULL, delivered_at = $4, last_result = $3, expires_at = $5
        WHERE id = $1 AND queued_at = $2";
    sql!(text, leased.id, leased.queued_at, result, now, now + KEPT_DELIVERED).run(tx).await
}

/// With no `retry`, it is given up. Nothing changes if the lease has been lost.
pub async fn mark_failed(
    tx: &mut Tx,
    leased: &Delivery,
    result: &str,
    retry: Option<Timestamp>,
) -> Result<()> {
    let text = "UPDATE deliveries SET due_at = $4, last_result = $3 WHERE id = $1 AND due_at = $2";
    sql!(text, leased.id, leased.due_at, result, retry).run(tx).await
}

pub async fn has_delivered_since(
    conn: &mut Conn,
    endpoint: PublicId,
    since: Timestamp,
) -> Result<bool> {
    let text = "SELECT id FROM deliveries WHERE endpoint = $1 AND delivered_at >= $2 ORDER BY id DESC LIMIT 1";
    sql!(text, endpoint, since).finds(conn).await
}

/// Cuts every wait for a retry short.
pub async fn make_due(tx: &mut Tx, endpoint: PublicId, now: Timestamp) -> Result<()> {
    sql!("UPDATE deliveries SET due_at = $2 WHERE endpoint = $1 AND due_at > $2", endpoint, now)
        .run(tx)
        .await
}

macro_rules! queue_again {
    ($condition:literal) => {
        concat!(
            "UPDATE deliveries SET attempts = 0, delivered_at = NULL, last_result = NULL, due_at = $2, queued_at = $2,
                expires_at = $3 WHERE endpoint = $1 AND ",
            $condition
        )
    };
}

/// False if the endpoint has no such delivery.
pub async fn replay(tx: &mut Tx, endpoint: PublicId, id: i64, now: Timestamp) -> Result<bool> {
    sql!(queue_again!("id = $4"), endpoint, now, now + KEPT_UNDELIVERED, id).changes(tx).await
}

pub async fn replay_undelivered(tx: &mut Tx, endpoint: PublicId, now: Timestamp) -> Result<()> {
    sql!(queue_again!("delivered_at IS NULL"), endpoint, now, now + KEPT_UNDELIVERED).run(tx).await
}

/// Newest first.
pub async fn of_endpoint(
    conn: &mut Conn,
    endpoint: PublicId,
    before: i64,
    limit: i64,
) -> Result<Vec<Delivery>> {
    // With `=`, PostgreSQL would read by id, through every other endpoint's rows.
    let text =
        "SELECT * FROM deliveries WHERE endpoint BETWEEN $1 AND $1 AND (endpoint, id) < ($1, $2)
        ORDER BY endpoint DESC, id DESC LIMIT $3";
    sql!(text, endpoint, before, limit).all(conn).await
}
