//! Which events webhook endpoints are told of, and in what words. Nothing secret is ever among them.

use std::collections::HashMap;

use futures_util::future::BoxFuture;
use serde_json::{Value, json};

use super::Actor;
use crate::config::TopicPattern;
use crate::domain::{Event, OrganizationRef, PublicId, Role, Timestamp, Topic, UserId};
use crate::flows::plumbing::App;
use crate::store::accounts::users::{self, User};
use crate::store::plumbing::deliveries::{self, Message};
use crate::store::plumbing::webhooks;
use crate::store::{self, LastWrite, Tx};

pub struct News<'a> {
    pub topic: Topic,
    pub user: Option<&'a User>,
    /// What `data` has besides the user.
    pub more: Value,
}

impl<'a> News<'a> {
    pub fn of(topic: Topic, user: &'a User) -> Self {
        Self { topic, user: Some(user), more: json!({}) }
    }

    pub fn of_organization(topic: Topic, of: OrganizationRef<'_>) -> Self {
        Self {
            topic,
            user: None,
            more: json!({ "organization": { "id": of.id, "name": of.name } }),
        }
    }

    pub fn of_member(topic: Topic, of: OrganizationRef<'_>, user: &'a User, role: Role) -> Self {
        let mut news = Self { user: Some(user), ..Self::of_organization(topic, of) };
        news.more["role"] = json!(role);
        news
    }

    /// Has it queued, as the transaction commits, for each endpoint that takes it.
    pub fn announce(self, app: &App, tx: &mut Tx) {
        if app.mutes_webhooks {
            return;
        }
        let item = (self.topic, self.user.map(|user| user.id), self.more);
        tx.defer(|all: &mut Bulletin| {
            all.at = Some(app.now());
            all.users.extend(self.user.map(|user| (user.id, user.clone())));
            // A user's items stand together, so this need not look far.
            if !all.items.iter().rev().take_while(|it| it.1 == item.1).any(|it| *it == item) {
                all.items.push(item);
            }
        });
    }

    pub fn message(&self, at: Timestamp) -> Message {
        let mut data = self.more.clone();
        if let Some(user) = self.user {
            data["user"] = json!({
                "id": user.uuid,
                "email": user.email,
                "name": user.display_name,
                "status": user.status(),
                "groups": user.groups.iter().collect::<Vec<_>>(),
            });
        }
        let body = json!({ "type": self.topic, "timestamp": at.to_iso_millis(), "data": data });
        let id = format!("msg_{}", hex::encode(PublicId::random().as_bytes()));
        Message { id, topic: self.topic, body: body.to_string() }
    }
}

/// The news of one transaction. It is worded last, so that none shows a user half changed.
#[derive(Default)]
struct Bulletin {
    items: Vec<(Topic, Option<UserId>, Value)>,
    /// As they were last seen, which is all that is left of one who is deleted.
    users: HashMap<UserId, User>,
    at: Option<Timestamp>,
}

impl LastWrite for Bulletin {
    fn write(self: Box<Self>, tx: &mut Tx) -> BoxFuture<'_, store::Result<()>> {
        Box::pin(self.queue(tx))
    }
}

impl Bulletin {
    async fn queue(mut self, tx: &mut Tx) -> store::Result<()> {
        let endpoints = webhooks::all(tx).await?;
        let takers =
            |topic| endpoints.iter().filter(move |it| TopicPattern::any_takes(&it.events, topic));
        self.items.retain(|(topic, ..)| takers(*topic).next().is_some());
        let Some(at) = self.at.filter(|_| !self.items.is_empty()) else { return Ok(()) };
        let ids: Vec<_> = self.users.keys().copied().collect();
        self.users.extend(users::find_all(tx, &ids).await?.into_iter().map(|user| (user.id, user)));
        let (mut messages, mut rows) = (Vec::new(), Vec::new());
        for (topic, id, more) in self.items {
            messages.push(
                News { topic, user: id.and_then(|id| self.users.get(&id)), more }.message(at),
            );
        }
        for message in &messages {
            rows.extend(takers(message.topic).map(|to| (to.id, message)));
        }
        deliveries::put(tx, &rows, at).await
    }
}

pub fn announce(app: &App, tx: &mut Tx, event: Event<'_>, actor: Actor<'_>, user: Option<&User>) {
    if let Some(news) = about_organization(event, user) {
        return news.announce(app, tx);
    }
    let mut tell = |topic, more| News { topic, user, more }.announce(app, tx);
    match (event, actor) {
        (Event::SignedUp, _) => {
            tell(Topic::UserCreated, json!({}));
            if user.is_some_and(User::is_verified) {
                tell(Topic::UserVerified, json!({}));
            }
        }
        (Event::EmailVerified, _) => tell(Topic::UserVerified, json!({})),
        (Event::Deactivated, _) => tell(Topic::UserDeactivated, json!({})),
        (
            Event::EmailChanged { .. }
            | Event::Renamed
            | Event::MetadataChanged
            | Event::TypeChanged { .. }
            | Event::Approved
            | Event::Activated
            | Event::UpdatedByImport { .. },
            _,
        ) => tell(Topic::UserUpdated, json!({})),
        (Event::SignedIn { method }, Actor::Visitor(caller)) => {
            tell(
                Topic::SessionCreated,
                json!({ "session": { "method": method, "channel": caller.policy.channel } }),
            );
        }
        (Event::GroupJoined { group }, _) => {
            tell(Topic::GroupMemberAdded, json!({ "group": { "name": group } }))
        }
        (Event::GroupLeft { group }, _) => {
            tell(Topic::GroupMemberRemoved, json!({ "group": { "name": group } }))
        }
        (Event::GroupDeleted { group }, _) => {
            tell(Topic::GroupDeleted, json!({ "group": { "name": group } }))
        }
        _ => {}
    }
}

fn about_organization<'a>(event: Event<'_>, user: Option<&'a User>) -> Option<News<'a>> {
    let member = |topic, of, role| Some(News::of_member(topic, of, user?, role));
    let whole = |topic, of| Some(News::of_organization(topic, of));
    match event {
        Event::OrganizationCreated { of } => whole(Topic::OrganizationCreated, of),
        Event::OrganizationRenamed { of } => whole(Topic::OrganizationUpdated, of),
        Event::OrganizationDeleted { of } => whole(Topic::OrganizationDeleted, of),
        Event::MemberJoined { of, role } => member(Topic::OrganizationMemberAdded, of, role),
        Event::RoleChanged { of, role } => member(Topic::OrganizationMemberUpdated, of, role),
        Event::MemberLeft { of, role } => member(Topic::OrganizationMemberRemoved, of, role),
        _ => None,
    }
}
