//! The audit trail.

use sqlx::{AssertSqlSafe, FromRow};

use crate::domain::{Channel, Email, EventKind, PublicId, Timestamp, UserId};
use crate::store::engine::batch;
use crate::store::{Conn, Result, Tx};

#[derive(FromRow)]
pub struct Entry {
    pub user_id: Option<UserId>,
    pub event: EventKind,
    pub detail: Option<String>,
    /// None for a visitor. Else an admin's or a member's UUID, `key:` and a key's name, `cli` or
    /// `server`.
    pub actor: Option<String>,
    /// The UUID of the user whom it concerned, once they are deleted.
    pub subject: Option<PublicId>,
    pub organization_id: Option<PublicId>,
    /// None for the operator's commands.
    pub channel: Option<Channel>,
    pub address: Option<String>,
    pub device_name: Option<String>,
    pub created_at: Timestamp,
}

macro_rules! insert_into {
    () => {
        "INSERT INTO audit_events (user_id, event, detail, channel, address, device_name,
            created_at, actor, subject, organization_id)"
    };
}

pub async fn insert(tx: &mut Tx, entry: &Entry) -> Result<()> {
    let text = concat!(insert_into!(), " VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10)");
    let Entry { user_id, event, detail, channel, address, device_name, actor, subject, .. } = entry;
    let (at, of) = (entry.created_at, entry.organization_id);
    sql!(text, user_id, event, detail, channel, address, device_name, at, actor, subject, of)
        .run(tx)
        .await
}

pub async fn insert_all(tx: &mut Tx, entries: &[Entry]) -> Result<()> {
    batch::run(tx, concat!(insert_into!(), " VALUES .."), entries, |row, it| {
        row.bind(it.user_id).bind(it.event).bind(&it.detail).bind(it.channel).bind(&it.address);
        row.bind(&it.device_name).bind(it.created_at).bind(&it.actor).bind(it.subject);
        row.bind(it.organization_id);
    })
    .await
}

/// A user's newest events, as that user may see them: without the whereabouts of an admin.
pub async fn recent(conn: &mut Conn, user: UserId, limit: i64) -> Result<Vec<Entry>> {
    let text = "SELECT * FROM audit_events WHERE user_id = $1 ORDER BY id DESC LIMIT $2";
    let mut entries: Vec<Entry> = sql!(text, user, limit).all(conn).await?;
    for entry in entries.iter_mut().filter(|entry| entry.actor.is_some()) {
        (entry.address, entry.device_name) = (None, None);
    }
    Ok(entries)
}

/// Deletes a user's events, apart from the operator's.
pub async fn delete_visits(tx: &mut Tx, user: UserId) -> Result<()> {
    sql!("DELETE FROM audit_events WHERE user_id = $1 AND actor IS NULL", user).run(tx).await
}

/// Before a user is deleted: what was done to them, or by them as an admin, stays under their UUID
/// alone.
pub async fn outlive(tx: &mut Tx, user: UserId, uuid: PublicId) -> Result<()> {
    let text = "UPDATE audit_events SET user_id = NULL, subject = $2
        WHERE user_id = $1 AND actor IS NOT NULL";
    sql!(text, user, uuid).run(tx).await?;
    let text = "UPDATE audit_events SET address = NULL, device_name = NULL WHERE actor = $1";
    sql!(text, uuid).run(tx).await
}

/// Before a user leaves an address: the events of its invitations name them in its place.
pub async fn adopt_invitations(tx: &mut Tx, user: UserId, address: &Email) -> Result<()> {
    // The `LIKE` is the condition of the index by address, and the `+ 0` keeps the one by user out.
    let text = "UPDATE audit_events SET user_id = $1, detail = NULL
        WHERE detail = $2 AND detail LIKE '%@%' AND user_id + 0 IS NULL";
    sql!(text, user, address).run(tx).await
}

#[derive(Clone, Default)]
pub struct Filter {
    pub user: Option<UserId>,
    /// A user who has been deleted.
    pub subject: Option<PublicId>,
    pub actor: Option<String>,
    pub event: Option<EventKind>,
    pub since: Option<Timestamp>,
    /// Only what is before this time and id.
    pub before: Option<(Timestamp, i64)>,
}

#[derive(FromRow)]
pub struct Listed {
    pub id: i64,
    #[sqlx(flatten)]
    pub entry: Entry,
    /// Of the user whom it concerns, deleted or not.
    pub uuid: Option<PublicId>,
    /// The user's address as it is now, and the admin's.
    pub email: Option<Email>,
    pub actor_email: Option<Email>,
}

/// The newest events that pass a filter.
pub async fn search(conn: &mut Conn, filter: &Filter, limit: i64) -> Result<Vec<Listed>> {
    let Filter { user, subject, actor, event, since, before } = filter;
    // An index serves only a condition that is spelled out. One user has few events, so theirs are
    // read first, whatever else is asked: the `+ 0` keeps the indexes by time out of it.
    let is_of_one = user.is_some() || subject.is_some();
    let at = if is_of_one { "created_at + 0" } else { "created_at" };
    let narrow = |column: &str| if is_of_one { format!("{column} || ''") } else { column.into() };
    let conditions = [
        user.map(|_| "user_id = $1".into()),
        subject.map(|_| "subject = $2".into()),
        actor.as_ref().map(|_| narrow("actor") + " = $3"),
        event.map(|_| narrow("event") + " = $4"),
        since.map(|_| format!("{at} >= $5")),
        before.map(|_| format!("({at}, id) < ($6, $7)")),
    ];
    let conditions: String =
        conditions.into_iter().flatten().map(|it| format!(" AND {it}")).collect();
    let text = format!(
        "SELECT a.*, COALESCE(u.uuid, a.subject) AS uuid, u.email, admin.email AS actor_email
         FROM (SELECT * FROM audit_events WHERE 1 = 1{conditions}
               ORDER BY {at} DESC, id DESC LIMIT $8) AS a
         LEFT JOIN users u ON u.id = a.user_id LEFT JOIN users admin ON admin.uuid = a.actor
         ORDER BY a.created_at DESC, a.id DESC"
    );
    let (time, id) = before.unzip();
    sql!(AssertSqlSafe(text), user, subject, actor, event, since, time, id, limit).all(conn).await
}
