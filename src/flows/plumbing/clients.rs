//! The programs that ask for tokens, and what their tokens are for.

use std::sync::Arc;
use std::time::Duration;

use super::apps::Protected;
use crate::config::AppTerms;
use crate::domain::{GrantType, Scope, Scopes};
use crate::outbound::Outbound;

#[derive(Clone)]
pub enum Client {
    Operators(Arc<Protected>),
    /// It registered itself, or showed a metadata document.
    Stranger {
        id: String,
        terms: Arc<AppTerms>,
    },
}

impl Client {
    pub fn id(&self) -> &str {
        match self {
            Self::Operators(app) => app.client_id(),
            Self::Stranger { id, .. } => id,
        }
    }

    /// What its grants know it by.
    pub fn key(&self) -> &str {
        match self {
            Self::Operators(app) => &app.key,
            Self::Stranger { id, .. } => id,
        }
    }

    pub fn terms(&self) -> &AppTerms {
        match self {
            Self::Operators(app) => &app.terms,
            Self::Stranger { terms, .. } => terms,
        }
    }

    pub fn title(&self) -> &str {
        match self {
            Self::Operators(app) => app.title(),
            Self::Stranger { id, terms } => terms.title.as_deref().unwrap_or(id),
        }
    }

    pub fn is_stranger(&self) -> bool {
        matches!(self, Self::Stranger { .. })
    }

    pub fn may(&self, grant: GrantType) -> bool {
        self.terms().grants.contains(&grant)
    }
}

/// A client, and the app that it wants tokens for if that is not itself.
#[derive(Clone)]
pub struct Audience {
    pub client: Client,
    pub resource: Option<Arc<Protected>>,
}

impl Audience {
    /// The `aud` of its access tokens.
    pub fn name(&self) -> &str {
        self.resource_url().unwrap_or(self.client.id())
    }

    pub fn resource_url(&self) -> Option<&str> {
        Some(self.resource.as_ref()?.terms.url.as_ref()?.as_str())
    }

    /// The apps whose rules a user must meet. The last is the one that the tokens open.
    pub fn apps(&self) -> impl Iterator<Item = &Arc<Protected>> {
        let own = match &self.client {
            Client::Operators(app) => Some(app),
            Client::Stranger { .. } => None,
        };
        own.into_iter().chain(&self.resource)
    }

    /// Those of the scopes that it may have. Clients ask for many that mean nothing here.
    pub fn allowed(&self, asked: &Scopes) -> Scopes {
        let own = self.client.terms();
        let opened = self.resource.as_ref().map_or(own, |app| &app.terms);
        let lists = |terms: &AppTerms, name: &str| {
            terms.scopes.as_ref().map(|listed| listed.iter().any(|it| it.0 == name))
        };
        Scopes::of(asked.iter().filter(|name| match name.parse() {
            Ok(Scope::OpenId) => true,
            Ok(Scope::Offline) if !self.client.may(GrantType::Refresh) => false,
            Ok(_) => lists(own, name).unwrap_or(true),
            Err(_) => lists(opened, name).unwrap_or(false) && lists(own, name).unwrap_or(true),
        }))
    }
}

/// The ways in which we call clients.
pub struct ClientCalls {
    pub logouts: Outbound,
    pub public_documents: Outbound,
    pub listed_documents: Outbound,
}

impl Default for ClientCalls {
    fn default() -> Self {
        let documents = || Outbound::new(Duration::from_secs(5)).with_max_reply(5 << 10);
        Self {
            logouts: Outbound::new(Duration::from_secs(10)),
            public_documents: documents().public_only(),
            listed_documents: documents(),
        }
    }
}
