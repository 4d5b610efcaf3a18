//! The audit trail, and the mail that has not left.

use super::wire::{Page, Paging, Refused, Sent, bad, shape};
use crate::domain::Timestamp;
use crate::flows::admin::mail::{self, Unsent};
use crate::flows::admin::trail::{self, Listed, Query};
use crate::web::api::prelude::*;

#[derive(Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Event {
    id: i64,
    at: String,
    kind: String,
    detail: Option<String>,
    /// Whom it concerns. A deleted user has no `email`.
    user_id: Option<String>,
    email: Option<String>,
    organization_id: Option<String>,
    /// An admin's or a member's id, `key:` and a key's name, `cli` or `server`. Null for a visitor.
    actor: Option<String>,
    channel: Option<String>,
    address: Option<String>,
    device: Option<String>,
}

impl From<Listed> for Event {
    fn from(Listed { id, entry, uuid, email, .. }: Listed) -> Self {
        Self {
            id,
            at: entry.created_at.to_iso_millis(),
            kind: entry.event.to_string(),
            detail: entry.detail,
            user_id: uuid.map(|it| it.to_string()),
            email: email.map(|it| it.to_string()),
            organization_id: entry.organization_id.map(|it| it.to_string()),
            actor: entry.actor,
            channel: entry.channel.map(|it| it.to_string()),
            address: entry.address,
            device: entry.device_name,
        }
    }
}

shape! { EventFilter, paged {
    /// A user's id or address.
    user: Option<String>,
    /// An admin's id or address, `key:` and a key's name, `cli` or `server`.
    actor: Option<String>,
    kind: Option<String>,
    /// A day or an RFC 3339 time.
    since: Option<String>,
    /// Likewise, and not included.
    until: Option<String>,
} }

#[server(prefix = "/admin/api", endpoint = "list_events", input = Json, output = Json)]
pub async fn list_events(
    #[server(flatten)] sent: Sent<EventFilter>,
) -> Result<Page<Event>, Refused> {
    let (call, sent) = (Call::current()?, sent.checked()?);
    let sent = sent.without_blanks();
    let (user, actor) = (sent.parsed::<String>("user")?, sent.parsed::<String>("actor")?);
    let (event, since, until) =
        (sent.parsed("kind")?, sent.parsed("since")?, sent.parsed("until")?);
    let query = Query { user: user.as_deref(), actor: actor.as_deref(), event, since, until };
    let filter = query.resolve(&call.app).await?.map_err(|(field, why)| bad(field, why))?;
    let (after, limit) = sent.paging()?;
    Ok(trail::search(&call.app, &filter, after, limit).await??.into())
}

#[derive(Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Mail {
    id: i64,
    to: Option<String>,
    subject: Option<String>,
    queued_at: String,
    attempts: i64,
    /// Null once it has been given up.
    next_attempt_at: Option<String>,
    error: Option<String>,
}

impl From<Unsent> for Mail {
    fn from(Unsent { id, to, queued_at, attempts, due_at, error }: Unsent) -> Self {
        let (to, subject) = to.map(|(to, subject)| (to.to_string(), subject)).unzip();
        let (queued_at, next_attempt_at) =
            (queued_at.to_iso_millis(), due_at.map(Timestamp::to_iso_millis));
        Self { id, to, subject, queued_at, attempts, next_attempt_at, error }
    }
}

#[server(prefix = "/admin/api", endpoint = "list_mail", input = Json, output = Json)]
pub async fn list_mail(#[server(flatten)] sent: Sent<Paging>) -> Result<Page<Mail>, Refused> {
    let (call, sent) = (Call::current()?, sent.checked()?);
    let (after, limit) = sent.paging()?;
    Ok(mail::unsent(&call.app, after, limit).await??.into())
}

#[server(prefix = "/admin/api", endpoint = "retry_mail", input = Json, output = Json)]
pub async fn retry_mail() -> Result<(), Refused> {
    let call = Call::current()?;
    Ok(mail::retry(&call.app, call.actor()?, call.named()?).await??)
}
