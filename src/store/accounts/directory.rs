//! Finding users among many. Each statement is spelled for its filter, so that an index serves it.

use std::iter::once;

use sqlx::{AssertSqlSafe, FromRow};

use super::users::{User, user_columns};
use crate::domain::{GroupName, Metadata, Timestamp, UserId, UserStatus};
use crate::store::engine::batch;
use crate::store::{Conn, Result, Tx};

const COLUMNS: &str = concat!(user_columns!(), ", metadata");

#[derive(Clone, Default)]
pub struct Filter {
    pub group: Option<GroupName>,
    pub status: Option<UserStatus>,
    /// Only those who are not in `user_words`.
    pub is_unindexed: bool,
}

#[derive(FromRow)]
pub struct Listed {
    #[sqlx(flatten)]
    pub user: User,
    pub metadata: Option<Metadata>,
}

/// Most users are active, so that status says nothing of where to look.
fn narrow(status: Option<UserStatus>) -> Option<UserStatus> {
    status.filter(|it| *it != UserStatus::Active)
}

impl Filter {
    pub fn admits(&self, user: &User) -> bool {
        self.group.as_ref().is_none_or(|group| user.groups.has(group))
            && self.status.is_none_or(|status| status == user.status())
    }

    /// What follows FROM, with the group as `$1`, and the column that holds the user's id.
    fn source(&self) -> (String, &'static str) {
        let all = self.conditions();
        if self.is_unindexed {
            // The CASE keeps the planner from the other indexes, which are far larger.
            (format!("users WHERE indexed_at IS NULL AND CASE WHEN {all} THEN 1 END = 1"), "id")
        } else if self.group.is_some() && narrow(self.status).is_none() {
            let members = "memberships m CROSS JOIN users WHERE id = m.user_id AND group_name = $1";
            (format!("{members} AND {}", self.status()), "m.user_id")
        } else {
            (format!("users WHERE {all}"), "id")
        }
    }

    fn conditions(&self) -> String {
        let member =
            " AND EXISTS (SELECT 1 FROM memberships m WHERE group_name = $1 AND m.user_id = id)";
        let member = if self.group.is_some() { member } else { "" };
        format!("{}{member}", self.status())
    }

    fn status(&self) -> &'static str {
        match self.status {
            None => "1 = 1",
            Some(UserStatus::Deactivated) => "deactivated_at IS NOT NULL",
            Some(UserStatus::Unverified) => "verified_at IS NULL AND deactivated_at IS NULL",
            Some(UserStatus::Waiting) => "waiting_since IS NOT NULL AND deactivated_at IS NULL",
            Some(UserStatus::Active) => {
                "verified_at IS NOT NULL AND waiting_since IS NULL AND deactivated_at IS NULL"
            }
        }
    }
}

pub async fn has_unindexed_beyond(conn: &mut Conn, count: i64) -> Result<bool> {
    let text = "SELECT id FROM users WHERE indexed_at IS NULL ORDER BY id LIMIT 1 OFFSET $1";
    sql!(text, count).finds(conn).await
}

/// Reads users in the order of their ids until enough have `part` in their address or name.
pub async fn scan(
    conn: &mut Conn,
    (filter, part): (&Filter, &str),
    (after, is_newest_first): (Option<UserId>, bool),
    limit: i64,
) -> Result<Vec<Listed>> {
    let ((source, id), is_sqlite) = (filter.source(), batch::is_sqlite(conn));
    let holds = match is_sqlite {
        _ if part.is_empty() => "",
        true => " AND email || ' ' || display_name GLOB '*' || $2 || '*'",
        false => " AND email || ' ' || display_name ~ $2",
    };
    let (beyond, order, start) =
        if is_newest_first { ("<", "DESC", i64::MAX) } else { (">", "", 0) };
    let text = format!(
        "SELECT {COLUMNS} FROM {source}{holds} AND {id} {beyond} $3 ORDER BY {id} {order} LIMIT $4"
    );
    let after = after.unwrap_or(UserId(start));
    sql!(AssertSqlSafe(text), &filter.group, in_any_case(part, is_sqlite), after, limit)
        .all(conn)
        .await
}

/// A pattern for GLOB or `~`. Neither database can be relied on to know the case of `É`.
fn in_any_case(part: &str, is_sqlite: bool) -> String {
    let piece = |c: char| match c {
        _ if c.is_lowercase() || c.is_uppercase() => {
            let one =
                |other: String| if other.chars().count() == 1 { other } else { String::new() };
            format!("[{c}{}{}]", one(c.to_lowercase().collect()), one(c.to_uppercase().collect()))
        }
        '*' | '?' | '[' if is_sqlite => format!("[{c}]"),
        _ if c.is_ascii_punctuation() && !is_sqlite => format!("\\{c}"),
        _ => c.into(),
    };
    part.chars().map(piece).collect()
}

#[derive(FromRow)]
pub struct Hit {
    pub word: String,
    /// None where the entry may be out of date.
    pub indexed_at: Option<Timestamp>,
    #[sqlx(flatten)]
    pub listed: Listed,
}

/// The entries of `user_words` that begin with `start`, in their order. Some may not pass the
/// filter: a condition on the user would lead PostgreSQL away from the index.
pub async fn by_word(
    conn: &mut Conn,
    (filter, start): (&Filter, &str),
    (word, id): (&str, UserId),
    limit: i64,
) -> Result<Vec<Hit>> {
    let text = format!(
        "SELECT word, indexed_at, {COLUMNS} FROM (
            SELECT word, user_id FROM user_words WHERE in_group = $1 AND in_status = $6
                AND (word, user_id) > ($2, $3) AND word < $4 ORDER BY word, user_id LIMIT $5
         ) w CROSS JOIN users WHERE id = w.user_id ORDER BY word, w.user_id"
    );
    let group = filter.group.as_ref().map_or("", GroupName::as_str);
    let end = format!("{start}{}", char::MAX);
    let status = narrow(filter.status).map_or("", UserStatus::as_str);
    sql!(AssertSqlSafe(text), group, word.max(start), id, end, limit, status).all(conn).await
}

/// Locks some users whose words are missing or out of date, and drops those words.
pub async fn take_unindexed(tx: &mut Tx, most: i64, now: Timestamp) -> Result<Vec<User>> {
    let text = concat!(
        "UPDATE users SET indexed_at = $2 WHERE indexed_at IS NULL
         AND id IN (SELECT id FROM users WHERE indexed_at IS NULL ORDER BY id LIMIT $1) RETURNING ",
        user_columns!()
    );
    let taken: Vec<User> = sql!(text, most, now).all(tx).await?;
    let template = "DELETE FROM user_words WHERE user_id IN (..)";
    batch::run(tx, template, &taken, |row, user| _ = row.bind(user.id)).await?;
    Ok(taken)
}

/// Enters each word under every filter that finds its user.
pub async fn add_words(tx: &mut Tx, words: &[(String, &User)]) -> Result<()> {
    let mut rows = Vec::new();
    for (word, user) in words {
        let statuses = once("").chain(narrow(Some(user.status())).map(UserStatus::as_str));
        for status in statuses {
            let groups = once("").chain(user.groups.iter());
            rows.extend(groups.map(|group| (group, status, word, user.id)));
        }
    }
    let template = "INSERT INTO user_words (in_group, in_status, word, user_id) VALUES ..";
    batch::run(tx, template, &rows, |row, (group, status, word, id)| {
        row.bind(*group).bind(*status).bind(*word).bind(id);
    })
    .await
}

pub async fn has_words(conn: &mut Conn) -> Result<bool> {
    sql!("SELECT user_id FROM user_words LIMIT 1").finds(conn).await
}
