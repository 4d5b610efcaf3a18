//! Reads the audit trail.

use super::users::find;
use super::{Page, Refusal};
use crate::domain::{EventKind, PublicId, Timestamp};
use crate::flows::prelude::*;
use crate::store::plumbing::audit;
pub use crate::store::plumbing::audit::{Filter, Listed};

#[derive(Default)]
pub struct Query<'a> {
    /// An address, id or UUID. A deleted user has only the last.
    pub user: Option<&'a str>,
    /// An admin, named likewise; or `cli`; or `server`; or `key:` and a key's name.
    pub actor: Option<&'a str>,
    pub event: Option<EventKind>,
    pub since: Option<Timestamp>,
    pub until: Option<Timestamp>,
}

impl Query<'_> {
    /// A refusal comes with the name of the field that caused it.
    pub async fn resolve(&self, app: &App) -> Outcome<Filter, (&'static str, Refusal)> {
        let before = self.until.map(|time| (time, 0));
        let mut filter =
            Filter { event: self.event, since: self.since, before, ..Filter::default() };
        if let Some(reference) = self.user {
            match (find(app, reference).await?, reference.parse()) {
                (Ok(user), _) => filter.user = Some(user.id),
                (Err(_), Ok(uuid)) => filter.subject = Some(uuid),
                (Err(refusal), Err(_)) => return Ok(Err(("user", refusal))),
            }
        }
        if let Some(actor) = self.actor {
            let is_key = actor.strip_prefix("key:").is_some_and(|name| hex::decode(name).is_ok());
            filter.actor = Some(match actor.parse::<PublicId>() {
                Ok(uuid) => uuid.to_string(),
                Err(_) if is_key || matches!(actor, "cli" | "server") => actor.into(),
                Err(_) => {
                    or_refuse!(find(app, actor).await?.map_err(|it| ("actor", it))).uuid.to_string()
                }
            });
        }
        Ok(Ok(filter))
    }
}

/// Newest first.
pub async fn search(
    app: &App,
    filter: &Filter,
    after: Option<&str>,
    limit: u32,
) -> Outcome<Page<Listed>, Refusal> {
    let read = |text: &str| {
        let (time, id) = text.split_once('.')?;
        Some((Timestamp(time.parse().ok()?), id.parse().ok()?))
    };
    let after = or_refuse!(after.map(|text| read(text).ok_or(Refusal::BadCursor)).transpose());
    let filter = Filter { before: after.into_iter().chain(filter.before).min(), ..filter.clone() };
    let found = audit::search(&mut *app.db.read().await?, &filter, i64::from(limit) + 1).await?;
    Ok(Ok(Page::of(found, limit, |it| format!("{}.{}", it.entry.created_at.0, it.id))))
}
