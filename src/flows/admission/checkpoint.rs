//! A proxy or a backend asks about a request: which app it is for, and who is behind it.

use std::sync::Arc;

use url::Url;

use super::gate::{self, Verdict};
use super::{bearer, entry};
use crate::domain::{Channel, PlainPath, Secret};
use crate::flows::plumbing::apps::{Apps, Protected, Unplaced};
use crate::flows::prelude::*;
use crate::flows::records::apps;
use crate::flows::records::sessions::{self, Held};

#[derive(Default)]
pub struct Question<'a> {
    /// The app, if the asker names it.
    pub app: Option<&'a str>,
    /// Each thing that the proxy says of the request's address. A client may have made one up.
    pub places: Vec<Place<'a>>,
}

pub struct Place<'a> {
    /// The scheme and the host. None if they cannot be read.
    pub origin: Option<Url>,
    /// The path and the query, as they were sent.
    pub target: Option<&'a str>,
}

pub enum Credential {
    /// An access credential under one of these policies, or an OAuth token for the app itself.
    Token(&'static [&'static Policy], Secret),
    /// The app's own cookie, for a session under this policy.
    AppCookie(&'static Policy, Secret),
}

pub struct Ruling {
    pub apps: Arc<Apps>,
    pub target: Option<Arc<Protected>>,
    /// The path is open to everyone.
    pub is_public: bool,
    /// The first credential of a verified user, and what the gate says of it.
    pub holder: Option<(Credential, Held, Verdict)>,
}

impl Ruling {
    /// Whether the operator has ever made a group or an app.
    pub fn has_rules(&self) -> bool {
        self.apps.revision.is_some() || !self.apps.all.is_empty()
    }
}

/// It costs one read: the session's lookup also tells whether the apps in memory are current.
pub async fn ask(
    app: &App,
    question: &Question<'_>,
    credentials: impl Fn(Option<&Protected>) -> Vec<Credential>,
) -> Outcome<Ruling, Unplaced> {
    let mut apps = app.apps.get();
    loop {
        let target = question.target(&apps);
        let presumed = target.as_ref().ok().and_then(Option::as_deref);
        let held = identify(app, credentials(presumed), presumed).await?;
        let current = match &held {
            Some((_, held)) => apps::as_of(app, held.access_revision).await?,
            None => apps::current(app).await?,
        };
        if current.revision != apps.revision {
            apps = current;
            continue;
        }
        let target = or_refuse!(target);
        let mut holder = None;
        if let Some((credential, held)) = held {
            let verdict = gate::decide(app, &held.principal, target.as_deref()).await?;
            holder = Some((credential, held, verdict));
        }
        let is_public = target.as_ref().is_some_and(|target| question.is_public_in(target));
        return Ok(Ok(Ruling { apps, target, is_public, holder }));
    }
}

impl Question<'_> {
    fn target(&self, apps: &Apps) -> Result<Option<Arc<Protected>>, Unplaced> {
        if let Some(name) = self.app {
            return apps.named(name).map(Some).ok_or(Unplaced);
        }
        let mut found: Option<Arc<Protected>> = None;
        for place in self.places.iter().filter(|_| !apps.all.is_empty()) {
            let origin = place.origin.as_ref().ok_or(Unplaced)?;
            match (apps.at(origin, place.path().as_ref())?, &found) {
                (Some(one), Some(other)) if one.name != other.name => return Err(Unplaced),
                (placed, _) => found = found.or(placed),
            }
        }
        Ok(found)
    }

    fn is_public_in(&self, target: &Protected) -> bool {
        let patterns = &target.terms.public_paths;
        let is_public = |place: &Place<'_>| {
            place.path().is_some_and(|path| patterns.iter().any(|pattern| pattern.matches(&path)))
        };
        !patterns.is_empty() && !self.places.is_empty() && self.places.iter().all(is_public)
    }
}

impl Place<'_> {
    fn path(&self) -> Option<PlainPath> {
        PlainPath::parse(self.target?)
    }
}

async fn identify(
    app: &App,
    credentials: Vec<Credential>,
    target: Option<&Protected>,
) -> Result<Option<(Credential, Held)>> {
    let is_on = |channel| channel == Channel::Pages || app.settings.apis.contains(&channel);
    for credential in credentials {
        let mut held = None;
        match &credential {
            Credential::Token(policies, token) => {
                for policy in policies.iter().filter(|policy| is_on(policy.channel)) {
                    if held.is_none() {
                        held = sessions::identify(app, policy, token).await?;
                    }
                }
                if let Some(target) = target.filter(|_| held.is_none())
                    && let Some(bearer) = bearer::check(app, token).await?
                    && bearer.opens(target)
                {
                    held = Some(Held { scopes: Some(bearer.claims.scope), ..bearer.held });
                }
            }
            Credential::AppCookie(policy, value) => {
                if let Some(sid) = target.and_then(|target| entry::session_of(app, target, value)) {
                    held = sessions::identify_session(app, policy, sid).await?;
                }
            }
        }
        if let Some(held) = held.filter(|held| held.principal.user.is_verified()) {
            return Ok(Some((credential, held)));
        }
    }
    Ok(None)
}
