//! Invitations to an organization. An address has one at most from each.

use sqlx::FromRow;

use crate::domain::{Digest, Email, PublicId, Role, Timestamp, UserId};
use crate::store::{Conn, Result, Tx};

#[derive(Clone, FromRow)]
pub struct Invitation {
    pub id: PublicId,
    pub organization_id: PublicId,
    pub organization_name: String,
    pub email: Email,
    pub role: Role,
    /// The member who sent it. Like the two after it, none for the operator's.
    pub sender_id: Option<i64>,
    pub sender_name: Option<String>,
    pub sender_email: Option<Email>,
    pub sent_at: Timestamp,
    pub expires_at: Timestamp,
}

/// Those that have not run out by `$1`.
macro_rules! open_where {
    ($rest:literal) => {
        concat!(
            "SELECT i.*, o.name AS organization_name, u.display_name AS sender_name,
                u.email AS sender_email
             FROM member_invitations i JOIN organizations o ON o.id = i.organization_id
                LEFT JOIN members m ON m.member_id = sender_id LEFT JOIN users u ON u.id = m.user_id
             WHERE expires_at > $1 AND ",
            $rest
        )
    };
}

pub async fn find(conn: &mut Conn, id: PublicId, now: Timestamp) -> Result<Option<Invitation>> {
    sql!(open_where!("i.id = $2"), now, id).optional(conn).await
}

pub async fn by_link(conn: &mut Conn, link: &Digest, now: Timestamp) -> Result<Option<Invitation>> {
    sql!(open_where!("link_hash = $2"), now, link).optional(conn).await
}

pub async fn sent_to(conn: &mut Conn, email: &Email, now: Timestamp) -> Result<Vec<Invitation>> {
    sql!(open_where!("i.email = $2 ORDER BY sent_at"), now, email).all(conn).await
}

pub async fn all_of(conn: &mut Conn, of: PublicId, now: Timestamp) -> Result<Vec<Invitation>> {
    sql!(open_where!("i.organization_id = $2 ORDER BY i.email"), now, of).all(conn).await
}

/// It takes the place of any other that the address has from the organization.
pub async fn put(tx: &mut Tx, new: &Invitation, link: &Digest) -> Result<()> {
    let Invitation { id, organization_id, email, role, sender_id, sent_at, expires_at, .. } = new;
    delete(tx, *organization_id, email).await?;
    let text = "INSERT INTO member_invitations (id, organization_id, email, role, link_hash,
        sender_id, sent_at, expires_at) VALUES ($1, $2, $3, $4, $5, $6, $7, $8)";
    sql!(text, id, organization_id, email, role, link, sender_id, sent_at, expires_at).run(tx).await
}

pub async fn delete(tx: &mut Tx, of: PublicId, email: &Email) -> Result<()> {
    let text = "DELETE FROM member_invitations WHERE organization_id = $1 AND email = $2";
    sql!(text, of, email).run(tx).await
}

pub async fn delete_sent_to(tx: &mut Tx, email: &Email) -> Result<()> {
    sql!("DELETE FROM member_invitations WHERE email = $1", email).run(tx).await
}

pub async fn delete_sent_by(tx: &mut Tx, member: i64, role: Role) -> Result<()> {
    let text = "DELETE FROM member_invitations WHERE sender_id = $1 AND role = $2";
    sql!(text, member, role).run(tx).await
}

pub async fn delete_all_sent_by(tx: &mut Tx, user: UserId) -> Result<()> {
    let text = "DELETE FROM member_invitations
        WHERE sender_id IN (SELECT member_id FROM members WHERE user_id = $1)";
    sql!(text, user).run(tx).await
}
