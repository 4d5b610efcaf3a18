//! What has happened to an account. A flow emits each event once, in the transaction that causes
//! it, and the audit trail and the notice mails follow from that.

mod notices;

use super::{App, Caller, Result};
use crate::domain::Event;
use crate::store::Tx;
use crate::store::accounts::users::User;
use crate::store::plumbing::audit::{self, Entry};

/// Who caused an event.
#[derive(Clone, Copy)]
pub enum Actor<'a> {
    /// Someone on the pages or an API.
    Visitor(&'a Caller),
    /// Someone at the command line.
    Operator,
}

impl<'a> From<&'a Caller> for Actor<'a> {
    fn from(caller: &'a Caller) -> Self {
        Self::Visitor(caller)
    }
}

impl Event<'_> {
    /// `user` is whom it concerns, as the event leaves them.
    pub async fn emit<'a>(
        self,
        app: &App,
        tx: &mut Tx,
        actor: impl Into<Actor<'a>>,
        user: impl Into<Option<&'a User>>,
    ) -> Result<()> {
        let (actor, user) = (actor.into(), user.into());
        let entry = self.entry(app, actor, user);
        audit::insert(tx, &entry).await?;
        let Some(user) = user else { return Ok(()) };
        notices::send(app, tx, self, actor, user, entry).await
    }

    fn entry(self, app: &App, actor: Actor<'_>, user: Option<&User>) -> Entry {
        let (event, detail) = self.kind_and_detail();
        let (channel, device) = match actor {
            Actor::Visitor(caller) => (Some(caller.policy.channel), caller.device()),
            Actor::Operator => Default::default(),
        };
        // A user's entries are deleted with them, so this one names them in its detail instead.
        let (user_id, detail) = match self {
            Self::Deleted => (None, user.map(|user| user.uuid.to_string())),
            _ => (user.map(|user| user.id), detail),
        };
        let (address, device_name) = (device.address, device.device_name);
        Entry { user_id, event, detail, channel, address, device_name, created_at: app.now() }
    }
}
