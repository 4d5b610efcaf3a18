//! Records from the system that users were imported from, and the tombstones of deleted users.

use serde::{Deserialize, Serialize};
use sqlx::FromRow;

use super::users::User;
use crate::domain::{Digest, Email, Percent, Timestamp, UserId};
use crate::store::engine::batch;
use crate::store::{Conn, Result, Tx};

#[derive(Clone, FromRow, Serialize, Deserialize)]
pub struct Record {
    pub source_id: Option<String>,
    pub email: Email,
    pub username: Option<String>,
    pub group_name: Option<String>,
    pub percent_off: Option<Percent>,
    pub exempt_from: Option<Timestamp>,
    pub exempt_until: Option<Timestamp>,
    pub imported_at: Timestamp,
}

/// Where a stored record stands.
#[derive(FromRow)]
pub struct Filed {
    #[sqlx(flatten)]
    pub record: Record,
    pub user_id: Option<UserId>,
    #[sqlx(flatten)]
    pub trace: Trace,
}

/// What a later import must know of the earlier ones. It is part of the format of an export.
#[derive(Clone, Default, PartialEq, FromRow, Serialize, Deserialize)]
pub struct Trace {
    pub brought: Option<String>,
    pub taken_over: Option<i64>,
}

impl Trace {
    pub fn of(brought: String) -> Self {
        Self { brought: Some(brought), taken_over: None }
    }

    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }
}

/// A user who has a `legacyUserId`, and the record that it came from.
#[derive(FromRow)]
pub struct Numbered {
    pub id: UserId,
    pub email: Email,
    pub number: i64,
    pub source_id: Option<String>,
    pub imported_at: Option<Timestamp>,
}

/// Adds records, each bound to its user or else waiting.
pub async fn insert(tx: &mut Tx, records: &[(Option<UserId>, &Record, Trace)]) -> Result<()> {
    let template = "INSERT INTO legacy_users (user_id, source_id, email, username, group_name,
        percent_off, exempt_from, exempt_until, imported_at, brought, taken_over) VALUES ..";
    batch::run(tx, template, records, |row, (user, record, trace)| {
        row.bind(user).bind(&record.source_id).bind(&record.email).bind(&record.username);
        row.bind(&record.group_name).bind(record.percent_off);
        row.bind(record.exempt_from).bind(record.exempt_until).bind(record.imported_at);
        row.bind(&trace.brought).bind(trace.taken_over);
    })
    .await
}

pub async fn update(
    tx: &mut Tx,
    user: UserId,
    record: &Record,
    brought: &str,
    is_taken_over: bool,
) -> Result<()> {
    sql!(
        "UPDATE legacy_users SET email = $2, username = $3, group_name = $4, percent_off = $5,
            exempt_from = $6, exempt_until = $7, brought = $8, taken_over = $9 WHERE user_id = $1",
        user,
        &record.email,
        &record.username,
        &record.group_name,
        record.percent_off,
        record.exempt_from,
        record.exempt_until,
        brought,
        is_taken_over.then_some(1_i64),
    )
    .run(tx)
    .await
}

/// Keeps every later import from giving the user a way in.
pub async fn take_over(tx: &mut Tx, user: UserId) -> Result<()> {
    sql!("UPDATE legacy_users SET taken_over = 1 WHERE user_id = $1", user).run(tx).await
}

pub async fn by_email(conn: &mut Conn, emails: &[&Email]) -> Result<Vec<Filed>> {
    batch::with_keys(conn, "SELECT * FROM legacy_users WHERE email IN (..)", emails).await
}

pub async fn by_source_id(conn: &mut Conn, ids: &[&String]) -> Result<Vec<Filed>> {
    batch::with_keys(conn, "SELECT * FROM legacy_users WHERE source_id IN (..)", ids).await
}

/// Which of these old addresses belong to an active user, and that user's address now.
pub async fn active_users(conn: &mut Conn, emails: &[&Email]) -> Result<Vec<(Email, Email)>> {
    let template = "SELECT r.email, u.email FROM legacy_users r JOIN users u ON u.id = r.user_id
        WHERE u.deactivated_at IS NULL AND r.email IN (..)";
    batch::with_keys(conn, template, emails).await
}

pub async fn of_user(conn: &mut Conn, user: UserId) -> Result<Option<Filed>> {
    sql!("SELECT * FROM legacy_users WHERE user_id = $1", user).optional(conn).await
}

pub async fn is_waiting(conn: &mut Conn, email: &Email) -> Result<bool> {
    sql!("SELECT id FROM legacy_users WHERE email = $1 AND user_id IS NULL", email)
        .finds(conn)
        .await
}

pub async fn delete_waiting(tx: &mut Tx, email: &Email) -> Result<()> {
    sql!("DELETE FROM legacy_users WHERE email = $1 AND user_id IS NULL", email).run(tx).await
}

/// Binds the record that waits under a user's address, if there is one.
pub async fn bind_waiting(tx: &mut Tx, user: &User) -> Result<Option<Record>> {
    let text = "UPDATE legacy_users SET user_id = $1, taken_over = 1
        WHERE email = $2 AND user_id IS NULL RETURNING *";
    sql!(text, user.id, &user.email).optional(tx).await
}

/// Writes back what a locked user has taken from their record.
pub async fn update_user(tx: &mut Tx, user: &User) -> Result<()> {
    let text =
        "UPDATE users SET legacy_user_id = $2, exempt_from = $3, exempt_until = $4 WHERE id = $1";
    sql!(text, user.id, user.legacy_user_id, user.exempt_from, user.exempt_until).run(tx).await
}

/// Lets these users' own ids stand in for legacy ids.
pub async fn number_by_own_id(tx: &mut Tx, users: &[UserId]) -> Result<()> {
    let template = "UPDATE users SET legacy_user_id = id WHERE id IN (..)";
    batch::with_keys::<_, ()>(tx, template, users).await.map(drop)
}

macro_rules! numbered {
    ($condition:literal) => {
        concat!(
            "SELECT u.id, u.email, u.legacy_user_id AS number, r.source_id, r.imported_at
             FROM users u LEFT JOIN legacy_users r ON r.user_id = u.id WHERE u.legacy_user_id ",
            $condition
        )
    };
}

/// This reads every user: the number has no index.
pub async fn holders_of_number(conn: &mut Conn, number: i64) -> Result<Vec<Numbered>> {
    sql!(numbered!("= $1"), number).all(conn).await
}

/// All who hold some of the numbers that more than one user holds.
pub async fn holders_of_shared_numbers(conn: &mut Conn) -> Result<Vec<Numbered>> {
    let statement = sql!(numbered!(
        "IN (SELECT legacy_user_id FROM users WHERE legacy_user_id IS NOT NULL
             GROUP BY legacy_user_id HAVING COUNT(*) > 1 ORDER BY legacy_user_id LIMIT 5000)"
    ));
    statement.all(conn).await
}

pub async fn lowest_number(conn: &mut Conn) -> Result<i64> {
    let lowest = sql!("SELECT COALESCE(MIN(legacy_user_id), 0) FROM users").value(conn).await?;
    Ok(lowest.unwrap_or(0))
}

pub async fn set_number(tx: &mut Tx, user: UserId, number: i64) -> Result<()> {
    sql!("UPDATE users SET legacy_user_id = $2 WHERE id = $1", user, number).run(tx).await
}

pub async fn add_tombstone(tx: &mut Tx, name: &Digest) -> Result<()> {
    sql!("INSERT INTO tombstones (name_hash) VALUES ($1) ON CONFLICT DO NOTHING", name)
        .run(tx)
        .await
}

/// Which of these have a tombstone.
pub async fn tombstones(conn: &mut Conn, names: &[Digest]) -> Result<Vec<(String,)>> {
    batch::with_keys(conn, "SELECT name_hash FROM tombstones WHERE name_hash IN (..)", names).await
}
