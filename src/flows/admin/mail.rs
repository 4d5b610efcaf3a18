//! The mail that has not left. Its body may hold a code or a link, and is never shown.

use super::authority::commit;
use super::paging::id_before;
use super::{Page, Refusal};
use crate::domain::{Email, Timestamp};
use crate::flows::prelude::*;
use crate::mail::Mail;
use crate::store::plumbing::queue as stored;

pub struct Unsent {
    pub id: i64,
    /// With the subject. None if the row is damaged.
    pub to: Option<(Email, String)>,
    pub queued_at: Timestamp,
    pub attempts: i64,
    /// None once it has been given up.
    pub due_at: Option<Timestamp>,
    pub error: Option<String>,
}

/// Newest first.
pub async fn unsent(app: &App, after: Option<&str>, limit: u32) -> Outcome<Page<Unsent>, Refusal> {
    let before = or_refuse!(id_before(after));
    let rows =
        stored::unsent_mail(&mut *app.db.read().await?, before, i64::from(limit) + 1).await?;
    Ok(Ok(Page::of(rows, limit, |row| row.id.to_string()).map(|row| {
        let mail = app.vault.open::<Mail>(Mail::CONTEXT, &row.sealed_work).ok();
        Unsent {
            id: row.id,
            to: mail.map(|mail| (mail.to.clone(), mail.subject(&app.settings.brand.name))),
            queued_at: row.created_at,
            attempts: row.attempts,
            due_at: row.failed_at.is_none().then_some(row.due_at),
            error: row.last_error,
        }
    })))
}

pub async fn retry(app: &App, by: Actor<'_>, id: i64) -> Outcome<(), Refusal> {
    let mut tx = app.db.begin().await?;
    if !stored::retry_mail(&mut tx, id, app.now()).await? {
        return Ok(Err(Refusal::NoSuchMail));
    }
    Event::MailRetried { id }.emit(app, &mut tx, by, None).await?;
    commit(app, tx, by).await
}
