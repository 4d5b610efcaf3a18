//! Groups and their members. Each change of a membership also writes `users.group_names`.

use sqlx::FromRow;

use crate::domain::{GroupName, Groups, Timestamp, UserId};
use crate::store::accounts::users::{User, user_columns};
use crate::store::{Conn, Result, Tx};

#[derive(FromRow)]
pub struct Group {
    pub name: GroupName,
    pub members: i64,
}

/// False if it exists.
pub async fn insert(tx: &mut Tx, name: &GroupName, now: Timestamp) -> Result<bool> {
    let text = "INSERT INTO user_groups (name, created_at) VALUES ($1, $2) ON CONFLICT DO NOTHING";
    sql!(text, name, now).changes(tx).await
}

/// Keeps a group from being deleted or joined by others, and tells when it was made.
pub async fn lock(tx: &mut Tx, name: &GroupName) -> Result<Option<Timestamp>> {
    let text =
        "UPDATE user_groups SET created_at = created_at WHERE name = $1 RETURNING created_at";
    sql!(text, name).value(tx).await
}

/// Deletes a locked group.
pub async fn delete(tx: &mut Tx, name: &GroupName) -> Result<()> {
    let text = "UPDATE users
        SET group_names = TRIM(REPLACE(',' || group_names || ',', ',' || $1 || ',', ','), ',')
        WHERE id IN (SELECT user_id FROM memberships WHERE group_name = $1)";
    sql!(text, name).run(tx).await?;
    sql!("DELETE FROM user_words WHERE in_group = $1", name).run(tx).await?;
    sql!("DELETE FROM user_groups WHERE name = $1", name).run(tx).await
}

pub async fn names(conn: &mut Conn) -> Result<Vec<GroupName>> {
    sql!("SELECT name FROM user_groups").values(conn).await
}

/// Each group, and when it was made.
pub async fn ages(conn: &mut Conn) -> Result<Vec<(GroupName, Timestamp)>> {
    sql!("SELECT name, created_at FROM user_groups").all(conn).await
}

/// No group's members are counted beyond `most`.
pub async fn all(conn: &mut Conn, most: i64) -> Result<Vec<Group>> {
    // With `=`, PostgreSQL takes every group to be large, and reads the whole table for a small one.
    let text = "SELECT name, (SELECT COUNT(*) FROM (SELECT 1 FROM memberships
            WHERE group_name BETWEEN name AND name ORDER BY group_name, user_id LIMIT $1
        ) AS counted) AS members
        FROM user_groups ORDER BY name";
    sql!(text, most).all(conn).await
}

pub async fn members(conn: &mut Conn, name: &GroupName) -> Result<Vec<User>> {
    let text = concat!(
        "SELECT ",
        user_columns!(),
        " FROM memberships JOIN users ON id = user_id WHERE group_name = $1 ORDER BY id"
    );
    sql!(text, name).all(conn).await
}

/// The admins who can sign in.
pub async fn acting_admins(conn: &mut Conn) -> Result<Vec<User>> {
    let mut admins = members(conn, &GroupName::admins()).await?;
    admins.retain(User::is_admitted);
    Ok(admins)
}

/// Puts a locked user, whose groups are `own`, in a locked group.
pub async fn add(tx: &mut Tx, user: UserId, own: &mut Groups, name: &GroupName) -> Result<()> {
    let text = "INSERT INTO memberships (group_name, user_id) VALUES ($1, $2)";
    sql!(text, name, user).run(tx).await?;
    *own = Groups::of(own.iter().chain([name.as_str()]));
    set_names(tx, user, own).await
}

pub async fn remove(tx: &mut Tx, user: UserId, own: &mut Groups, name: &GroupName) -> Result<()> {
    let text = "DELETE FROM memberships WHERE group_name = $1 AND user_id = $2";
    sql!(text, name, user).run(tx).await?;
    *own = Groups::of(own.iter().filter(|kept| *kept != name.as_str()));
    set_names(tx, user, own).await
}

async fn set_names(tx: &mut Tx, user: UserId, own: &Groups) -> Result<()> {
    let text = "UPDATE users SET group_names = $2, indexed_at = NULL WHERE id = $1";
    sql!(text, user, own).run(tx).await
}
