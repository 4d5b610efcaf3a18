//! Who belongs to which organization, and as what.

use sqlx::FromRow;

use super::Organization;
use crate::domain::{PublicId, Role, Timestamp, UserId};
use crate::store::accounts::users::{User, user_columns};
use crate::store::{Conn, Result, Tx};

/// A user, as an organization sees them.
#[derive(Clone, FromRow)]
pub struct Member {
    pub member_id: i64,
    #[sqlx(flatten)]
    pub user: User,
    pub role: Role,
    pub joined_at: Timestamp,
}

/// An organization, as one of its members sees it.
#[derive(Clone, FromRow)]
pub struct Membership {
    #[sqlx(flatten)]
    pub organization: Organization,
    pub role: Role,
    pub joined_at: Timestamp,
}

macro_rules! members_where {
    ($rest:literal) => {
        concat!(
            "SELECT member_id, role, joined_at, ",
            user_columns!(),
            " FROM members JOIN users ON users.id = user_id WHERE organization_id = $1 AND ",
            $rest
        )
    };
}

pub async fn find(conn: &mut Conn, of: PublicId, user: PublicId) -> Result<Option<Member>> {
    sql!(members_where!("uuid = $2"), of, user).optional(conn).await
}

pub async fn page(conn: &mut Conn, of: PublicId, after: UserId, limit: i64) -> Result<Vec<Member>> {
    sql!(members_where!("user_id > $2 ORDER BY user_id LIMIT $3"), of, after, limit).all(conn).await
}

pub async fn owners(conn: &mut Conn, of: PublicId) -> Result<Vec<Member>> {
    sql!(members_where!("role = 'owner' ORDER BY user_id"), of).all(conn).await
}

pub async fn has_others(conn: &mut Conn, of: PublicId, than: UserId) -> Result<bool> {
    let text = "SELECT user_id FROM members WHERE organization_id = $1 AND user_id <> $2 LIMIT 1";
    sql!(text, of, than).finds(conn).await
}

macro_rules! memberships {
    ($rest:literal) => {
        concat!(
            "SELECT o.*, balance, role, joined_at
             FROM members m JOIN organizations o ON o.id = m.organization_id
                JOIN credit_ledgers l ON l.organization_id = o.id
             WHERE user_id = $1 ",
            $rest
        )
    };
}

/// The oldest first.
pub async fn of_user(conn: &mut Conn, user: UserId) -> Result<Vec<Membership>> {
    sql!(memberships!("ORDER BY member_id"), user).all(conn).await
}

/// The one that the user last switched to, or else their oldest.
pub async fn preferred(conn: &mut Conn, user: UserId) -> Result<Option<Membership>> {
    let text = memberships!(
        "ORDER BY member_id = (SELECT COALESCE(chosen_member_id, 0) FROM users WHERE id = $1) DESC,
            member_id LIMIT 1"
    );
    sql!(text, user).optional(conn).await
}

pub async fn prefer(tx: &mut Tx, user: UserId, member_id: i64) -> Result<()> {
    sql!("UPDATE users SET chosen_member_id = $2 WHERE id = $1", user, member_id).run(tx).await
}

/// Makes a membership the active one of a session, and of the user's later ones.
pub async fn choose(tx: &mut Tx, member: &Member, sid: PublicId) -> Result<()> {
    prefer(tx, member.user.id, member.member_id).await?;
    let text = "UPDATE sessions SET active_member_id = $2 WHERE sid = $1";
    sql!(text, sid, member.member_id).run(tx).await
}

/// Tells the new member's id.
pub async fn insert(
    tx: &mut Tx,
    of: PublicId,
    user: UserId,
    role: Role,
    now: Timestamp,
) -> Result<i64> {
    let text = "INSERT INTO members (organization_id, user_id, role, joined_at)
        VALUES ($1, $2, $3, $4) RETURNING member_id";
    Ok(sql!(text, of, user, role, now).one::<(i64,)>(tx).await?.0)
}

pub async fn set_role(tx: &mut Tx, member: &Member) -> Result<()> {
    let text = "UPDATE members SET role = $2 WHERE member_id = $1";
    sql!(text, member.member_id, member.role).run(tx).await
}

pub async fn delete(tx: &mut Tx, member: &Member) -> Result<()> {
    sql!("DELETE FROM members WHERE member_id = $1", member.member_id).run(tx).await
}
