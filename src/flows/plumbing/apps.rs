//! The apps that Vestibule protects, as this node last read them.

use std::sync::{Arc, PoisonError, RwLock};

use url::Url;

use crate::config::{AppTerms, BaseUrl, Settings, Site};
use crate::domain::{AppName, PlainPath, PublicId};

pub struct Protected {
    pub name: AppName,
    /// None for an app from the settings.
    pub id: Option<PublicId>,
    /// What its grants know it by. It is another once the app has been made again, or has another
    /// client id, or has gained or lost its secret.
    pub key: String,
    pub terms: AppTerms,
    /// The session cookie cannot reach its host, so it is given a cookie of its own.
    pub has_own_cookie: bool,
}

impl Protected {
    pub fn title(&self) -> &str {
        self.terms.title.as_deref().unwrap_or(self.name.as_str())
    }

    pub fn client_id(&self) -> &str {
        self.terms.client_id(&self.name)
    }

    pub fn origin(&self) -> Option<&str> {
        self.terms.url.as_ref().map(BaseUrl::origin)
    }

    /// Whether `url` has this app's host and port. A proxy behind another may mistake the scheme.
    pub fn is_at(&self, url: &Url) -> bool {
        self.has_host_of(url)
            && self.url().is_some_and(|own| {
                own.port() == url.port() || own.port_or_known_default() == url.port()
            })
    }

    fn has_host_of(&self, url: &Url) -> bool {
        let [own, other] =
            [self.url(), Some(url)].map(|url| Some(url?.host_str()?.trim_end_matches('.')));
        own == other
    }

    fn url(&self) -> Option<&Url> {
        self.terms.url.as_ref().map(BaseUrl::url)
    }
}

/// A request is for an app that does not exist, or could be for either of two.
pub struct Unplaced;

pub struct Apps {
    pub(in crate::flows) revision: Option<PublicId>,
    pub all: Vec<Arc<Protected>>,
}

impl Apps {
    /// An app in the settings hides a stored one of its name.
    pub(in crate::flows) fn new(
        settings: &Settings,
        site: &Site,
        revision: Option<PublicId>,
        mut stored: Vec<(AppName, Option<PublicId>, AppTerms)>,
    ) -> Self {
        stored.retain(|(name, ..)| !settings.apps.contains_key(name));
        stored
            .extend(settings.apps.iter().map(|(name, terms)| (name.clone(), None, terms.clone())));
        stored.sort_by(|one, other| one.0.cmp(&other.0));
        let all = stored.into_iter().map(|(name, id, terms)| {
            let is_out_of_reach = |url: &BaseUrl| !settings.session_reaches(site, url.url());
            let has_own_cookie = terms.url.as_ref().is_some_and(is_out_of_reach);
            let own = id.map_or_else(|| name.to_string(), |id| id.to_string());
            let kind = if terms.secret.is_some() { "confidential" } else { "public" };
            let key = format!("{own} {kind} {}", terms.client_id(&name));
            Arc::new(Protected { name, id, key, terms, has_own_cookie })
        });
        Self { revision, all: all.collect() }
    }

    pub fn named(&self, name: &str) -> Option<Arc<Protected>> {
        self.all.iter().find(|app| app.name.as_str() == name).cloned()
    }

    /// One from the settings goes before a stored one with the same client id. None may have
    /// another's URL as its id, since its tokens would be for that app.
    pub fn client(&self, id: &str) -> Option<Arc<Protected>> {
        let found = self.all.iter().filter(|app| app.terms.is_client() && app.client_id() == id);
        let found = found.min_by_key(|app| app.id)?;
        self.resource(id).is_none_or(|app| app.name == found.name).then(|| found.clone())
    }

    /// The one app that has this `url`, but for the case of scheme and host, and a final slash.
    pub fn resource(&self, url: &str) -> Option<Arc<Protected>> {
        let url = BaseUrl::try_from(url.to_owned()).ok()?;
        let has_it = |app: &&Arc<Protected>| {
            app.terms.url.as_ref().is_some_and(|own| own.as_str() == url.as_str())
        };
        let mut found = self.all.iter().filter(has_it);
        found.next().filter(|_| found.next().is_none()).cloned()
    }

    /// The app that a URL belongs to, if any. `path` is its path, unless that is not plain.
    pub fn at(
        &self,
        url: &Url,
        path: Option<&PlainPath>,
    ) -> Result<Option<Arc<Protected>>, Unplaced> {
        let mut found: Vec<_> = self.all.iter().filter(|app| app.has_host_of(url)).collect();
        // Proxies route by the host alone, so a made-up port must not shake its rules off.
        if found.iter().any(|app| app.is_at(url)) {
            found.retain(|app| app.is_at(url));
        }
        if found.len() < 2 {
            return Ok(found.pop().cloned());
        }
        let depth = |app: &Protected| {
            let own = app.url()?.path().trim_end_matches('/');
            path?.is_under(&PlainPath::parse(&format!("{own}/"))?).then_some(own.len())
        };
        found.sort_by_key(|app| std::cmp::Reverse(depth(app)));
        if depth(found[0]) > depth(found[1]) { Ok(Some(found[0].clone())) } else { Err(Unplaced) }
    }

    /// `text` as a safe redirect target, which may be on an app's origin too.
    pub fn destination(&self, site: &Site, text: &str) -> Option<String> {
        site.destination_or(text, |origin| self.all.iter().any(|app| app.origin() == Some(origin)))
    }
}

/// Good for showing. A decision first checks the revision against the database's.
pub struct LastKnown(RwLock<Arc<Apps>>);

impl LastKnown {
    pub(super) fn new(apps: Apps) -> Self {
        Self(RwLock::new(apps.into()))
    }

    pub fn get(&self) -> Arc<Apps> {
        self.0.read().unwrap_or_else(PoisonError::into_inner).clone()
    }

    pub(in crate::flows) fn set(&self, apps: Arc<Apps>) {
        *self.0.write().unwrap_or_else(PoisonError::into_inner) = apps;
    }
}
