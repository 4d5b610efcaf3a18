//! The providers that the settings turn on.

use std::sync::Arc;

use anyhow::{Context, Result, bail, ensure};

use super::{Failure, Provider, apple, endpoints};
use crate::config::{ProviderSettings, Settings};
use crate::domain::AuthType;
use crate::outbound::Outbound;

pub struct Providers(Vec<Provider>);

impl Providers {
    pub fn new(settings: &Settings) -> Result<Self> {
        let http = Arc::new(Outbound::new(settings.http.provider_timeout.0));
        let built_in = [
            ("google", AuthType::Google, &settings.google),
            ("apple", AuthType::Apple, &settings.apple),
            ("microsoft", AuthType::Microsoft, &settings.microsoft),
            ("github", AuthType::GitHub, &settings.github),
        ];
        let mut providers = Vec::new();
        for (name, kind, table) in built_in {
            if let Some(table) = table {
                providers.push(provider(name, name, kind, table, &http)?);
            }
        }
        for (name, table) in &settings.oidc {
            let is_word = name.bytes().all(|b| b.is_ascii_alphanumeric() || b"-_".contains(&b));
            ensure!(
                is_word && built_in.iter().all(|(taken, ..)| taken != name),
                "setting `oidc.{name}`: use letters, digits, - and _, and no built-in provider's name"
            );
            providers.push(provider(
                name,
                &format!("oidc.{name}"),
                AuthType::OpenId,
                table,
                &http,
            )?);
        }
        Ok(Self(providers))
    }

    pub fn get(&self, name: &str) -> Result<&Provider, Failure> {
        self.0.iter().find(|provider| provider.name == name).ok_or(Failure::NotConfigured)
    }

    /// A provider's name for people, even if it has since left the settings.
    pub fn label<'a>(&'a self, name: &'a str) -> &'a str {
        self.get(name).map_or(name, |provider| &provider.label)
    }

    pub fn all(&self) -> &[Provider] {
        &self.0
    }

    /// Those that a browser can use.
    pub fn for_pages(&self) -> impl Iterator<Item = &Provider> {
        self.0.iter().filter(|provider| provider.settings.client_id.is_some())
    }
}

fn provider(
    name: &str,
    section: &str,
    kind: AuthType,
    table: &ProviderSettings,
    http: &Arc<Outbound>,
) -> Result<Provider> {
    if let Some(key) = table.misplaced(section.split('.').next().unwrap_or(section)) {
        bail!("setting `{section}.{key}` does not apply to this provider; remove it");
    }
    let has_client = table.client_id.is_some() || table.ios.is_some() || table.android.is_some();
    ensure!(has_client, "setting `{section}.client_id` is missing");
    let apple_key = apple::Key::new(table).context("setting `apple.private_key`")?;
    // Unlike Google's, Apple's apps have secrets: their own, or else the table's.
    let has_bare_app = table.apps().any(|app| app.client_secret.is_none());
    let needs_secret = table.client_id.is_some() || (kind == AuthType::Apple && has_bare_app);
    if needs_secret && table.client_secret.is_none() && apple_key.is_none() {
        let key = if kind == AuthType::Apple { "private_key_file" } else { "client_secret" };
        bail!("setting `{section}.{key}` is missing");
    }
    let label = match kind {
        AuthType::OpenId => table.label.as_deref().unwrap_or(name),
        built_in => built_in.label(),
    };
    Ok(Provider {
        name: name.into(),
        label: label.into(),
        kind,
        apple_key,
        endpoints: endpoints::Source::new(kind, section, table)?,
        settings: table.clone(),
        keys: Default::default(),
        client_auth: Default::default(),
        http: Arc::clone(http),
    })
}
