//! Apps: their rules, and how they sign people in.

use std::collections::BTreeMap;
use std::str::FromStr;
use std::time::Duration;

use anyhow::{Result, bail};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use url::Url;

use super::site::BaseUrl;
use super::span::Span;
use super::values::List;
use crate::domain::{Algorithm, AppName, ClientId, Digest, GrantType, GroupName, Name};
use crate::domain::{PathPattern, PlainPath, RedirectUri, ScopeName, Secret, TokenType};
use crate::domain::{days, minutes};

/// An app's table in the settings. The commands store the same, so a new field needs a default.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct AppTerms {
    pub title: Option<String>,
    pub url: Option<BaseUrl>,
    /// Members of any of these may enter. None lets every verified user in.
    pub groups: Option<List<GroupName>>,
    pub require_two_step: bool,
    pub require_subscription: bool,
    pub public_paths: List<PathPattern>,

    pub client_id: Option<ClientId>,
    /// None makes a public client. It is stored apart from the rest, sealed.
    #[serde(skip_serializing, deserialize_with = "ClientSecret::from_setting")]
    pub secret: Option<ClientSecret>,
    pub redirect_uris: List<RedirectUri>,
    pub post_logout_redirect_uris: List<RedirectUri>,
    pub backchannel_logout_uri: Option<String>,
    pub grants: List<GrantType>,
    /// None allows the standard ones.
    pub scopes: Option<List<ScopeName>>,
    /// Of the operator's apps, those that may get tokens for this one. None lets any.
    pub clients: Option<List<AppName>>,
    pub require_pkce: bool,
    pub algorithm: Algorithm,
    pub access_token_type: TokenType,
    pub access_token_lifetime: Span,
    pub id_token_lifetime: Span,
    /// How long a grant lasts without a refresh.
    pub refresh_token_lifetime: Span,
}

impl Default for AppTerms {
    fn default() -> Self {
        Self {
            title: None,
            url: None,
            groups: None,
            require_two_step: false,
            require_subscription: false,
            public_paths: List::default(),
            client_id: None,
            secret: None,
            redirect_uris: List::default(),
            post_logout_redirect_uris: List::default(),
            backchannel_logout_uri: None,
            grants: List(vec![GrantType::Code, GrantType::Refresh]),
            scopes: None,
            clients: None,
            require_pkce: false,
            algorithm: Algorithm::default(),
            access_token_type: TokenType::default(),
            access_token_lifetime: Span(minutes(15)),
            id_token_lifetime: Span(minutes(15)),
            refresh_token_lifetime: Span(days(30)),
        }
    }
}

impl AppTerms {
    /// Whether it can use the OpenID endpoints, as against only standing behind a proxy.
    pub fn is_client(&self) -> bool {
        let needs_no_uri = |grant| matches!(grant, &GrantType::Device | &GrantType::Credentials);
        self.secret.is_some()
            || !self.redirect_uris.is_empty()
            || self.grants.iter().any(needs_no_uri)
    }

    pub fn client_id<'a>(&'a self, name: &'a AppName) -> &'a str {
        self.client_id.as_ref().map_or(name.as_str(), ClientId::as_str)
    }

    /// Whether it asks more of a user than a verified address.
    pub fn has_rules(&self) -> bool {
        self.groups.is_some() || self.require_two_step || self.require_subscription
    }

    /// Sets a field by its name in the settings. Null gives it its default.
    pub fn set(&mut self, field: &str, value: Value) -> Result<(), String> {
        let (mut all, defaults) = (json!(self), json!(Self::default()));
        let default = defaults.get(field).ok_or("an app has no such field")?;
        all[field] = if value.is_null() { default.clone() } else { value };
        let changed = serde_json::from_value(all).map_err(|error| error.to_string())?;
        *self = Self { secret: self.secret.take(), ..changed };
        Ok(())
    }

    /// The field that cannot be right, and why.
    pub fn fault(&self, name: &AppName) -> Option<(&'static str, String)> {
        if let Some(Err(fault)) = self.title.as_ref().map(|title| Name::parse(title, Name::MAX)) {
            return Some(("title", format!("it {fault}")));
        }
        if let Some(Err(why)) = self.is_client().then(|| self.client_id(name).parse::<ClientId>()) {
            return Some(("client_id", why));
        }
        let is_callable =
            |uri: &String| uri.parse::<RedirectUri>().is_ok_and(|uri| !uri.is_native());
        // A retired signing key is kept for a day longer than this.
        let fits_a_jwt = |span: Span| (Duration::from_secs(1)..=days(7)).contains(&span.0);
        let faults = [
            (
                self.groups.as_ref().is_some_and(|groups| groups.is_empty()),
                ("groups", "name a group, or leave this out to admit every user"),
            ),
            (
                self.url.as_ref().is_some_and(|url| PlainPath::parse(url.url().path()).is_none()),
                ("url", "write its path with no //, ; or encoded slash"),
            ),
            (
                self.grants.contains(&GrantType::Credentials) && self.secret.is_none(),
                ("grants", "`client_credentials` is only for an app with a secret"),
            ),
            (
                !self.backchannel_logout_uri.iter().all(is_callable),
                ("backchannel_logout_uri", "write it in full, like https://app.example.com/logout"),
            ),
            (!fits_a_jwt(self.access_token_lifetime), ("access_token_lifetime", "use 1s to 7d")),
            (!fits_a_jwt(self.id_token_lifetime), ("id_token_lifetime", "use 1s to 7d")),
            (
                self.refresh_token_lifetime.0.is_zero(),
                ("refresh_token_lifetime", "use more than 0"),
            ),
        ];
        faults.into_iter().find(|(is_so, _)| *is_so).map(|(_, (field, why))| (field, why.into()))
    }
}

pub(super) fn check(apps: &BTreeMap<AppName, AppTerms>) -> Result<()> {
    let mut ids = BTreeMap::new();
    for (name, terms) in apps {
        if let Some((field, why)) = terms.fault(name) {
            bail!("setting `apps.{name}.{field}`: {why}");
        }
        if let Some(other) = ids.insert(terms.client_id(name), name) {
            bail!("setting `apps.{name}.client_id`: `{other}` has the same; give each its own");
        }
    }
    Ok(())
}

/// What is kept of a client's secret.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ClientSecret {
    pub digest: Digest,
    /// Someone chose it, and it is short enough that guesses must be held back.
    pub is_short: bool,
}

impl ClientSecret {
    pub fn of(secret: &Secret) -> Self {
        Self { digest: secret.digest(), is_short: secret.expose().len() < 32 }
    }

    fn from_setting<'de, D: serde::Deserializer<'de>>(from: D) -> Result<Option<Self>, D::Error> {
        match Secret::deserialize(from)? {
            blank if blank.expose().trim().is_empty() => {
                Err(serde::de::Error::custom("it is empty; leave it out to make a public client"))
            }
            secret => Ok(Some(Self::of(&secret))),
        }
    }
}

#[derive(Clone, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct OAuth {
    /// Clients may present a metadata document, or register themselves.
    pub registration: bool,
    /// Documents are fetched from these although their addresses are not public.
    client_hosts: List<ClientHost>,
}

impl OAuth {
    pub fn lists_host_of(&self, url: &Url) -> bool {
        self.client_hosts.iter().any(|ClientHost { host, port }| {
            Some(&**host) == url.host_str()
                && port.is_none_or(|it| Some(it) == url.port_or_known_default())
        })
    }
}

#[derive(Clone)]
struct ClientHost {
    host: String,
    port: Option<u16>,
}

impl FromStr for ClientHost {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let url = Url::parse(&format!("http://{text}")).ok();
        let url = url.filter(|_| !text.contains(['/', '*', '@', '?', '#']));
        let port = text.rsplit_once(':').and_then(|(_, port)| port.parse().ok());
        url.and_then(|url| Some(Self { host: url.host_str()?.into(), port })).ok_or_else(|| {
            format!("`{text}` is not a host; write it like tools.internal or localhost:8443")
        })
    }
}
