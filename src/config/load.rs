//! Reads the settings, and refuses those that cannot work.

use std::cell::RefCell;
use std::io::ErrorKind;
use std::path::Path;

use anyhow::{Context, Result, anyhow, bail, ensure};
use config::{Config, ConfigError, Environment, File, FileFormat, Map};
use serde::Deserialize;

use super::fault::PREFIX;
use super::reader::Reader;
use super::{FileLimit, Settings};
use crate::domain::{Name, NewPassword};

const DEFAULT_FILE: &str = "vestibule.toml";

impl Settings {
    /// Parses the text of a settings file, ignoring the environment.
    pub fn from_toml(text: &str) -> Result<Self> {
        Self::merge(text, Map::new())
    }

    /// Reads `file`, or else `vestibule.toml` if there is one, and then the environment.
    pub(crate) fn load(file: Option<&Path>) -> Result<Self> {
        let path = file.unwrap_or(Path::new(DEFAULT_FILE));
        let bytes = match FileLimit::SETTINGS.read(path) {
            Err(error) if error.kind() == ErrorKind::NotFound && file.is_none() => Vec::new(),
            read => read.with_context(|| format!("cannot read {}", path.display()))?,
        };
        // Decoding follows a byte-order mark, which Windows editors write.
        let (text, _, malformed) = encoding_rs::UTF_8.decode(&bytes);
        ensure!(!malformed && !text.contains('\0'), "save {} as UTF-8", path.display());
        Self::merge(&text, variables()?)
    }

    fn merge(text: &str, variables: Map<String, String>) -> Result<Self> {
        let merged = Config::builder()
            .add_source(File::from_str(text, FileFormat::Toml))
            .add_source(Environment::default().separator("__").source(Some(variables)))
            .build()
            .map_err(explain)?;
        let doubts = RefCell::default();
        let mut settings = Self::deserialize(Reader::new(merged.cache, &doubts))?;
        settings.doubts = doubts.into_inner();
        settings.check()?;
        Ok(settings)
    }

    fn check(&self) -> Result<()> {
        if let Some(url) = &self.database_url {
            let schemes = ["sqlite:", "postgres://", "postgresql://"];
            ensure!(
                schemes.iter().any(|scheme| url.expose().starts_with(scheme)),
                "setting `database_url`: it must start with postgres:// or sqlite:"
            );
        }
        match &self.secret_key {
            Some(key) if key.expose().trim().len() < 32 => bail!(
                "setting `secret_key`: use at least 32 characters, as from `openssl rand -hex 32`"
            ),
            None if self.uses_postgres() => bail!(
                "setting `secret_key` is required with PostgreSQL, so that all nodes share it; \
                 make one with `openssl rand -hex 32`, or to move from SQLite use the text of \
                 secret.key in the data folder"
            ),
            _ => {}
        }
        for (name, keys) in [
            ("service_keys", &*self.service_keys),
            ("metrics_token", self.metrics_token.as_slice()),
        ] {
            ensure!(
                keys.iter().all(|key| key.expose().len() >= 32),
                "setting `{name}`: use at least 32 characters, as from `openssl rand -hex 32`"
            );
        }
        if let Some(domain) = &self.cookie_domain {
            let host = format!(".{}", self.site().public.url().host_str().unwrap_or_default());
            ensure!(
                host.ends_with(&format!(".{}", domain.trim_start_matches('.').to_lowercase())),
                "setting `cookie_domain`: browsers take it only if the host of `public_url` is \
                 that domain or under it"
            );
        }
        ensure!(
            usize::from(self.password.min_length) <= 100.min(NewPassword::MAX),
            "setting `password.min_length`: use at most 100"
        );
        for (name, span) in [
            ("sessions.page_idle", Some(self.sessions.page_idle)),
            ("sessions.page_max_age", Some(self.sessions.page_max_age)),
            ("sessions.api_max_age", self.sessions.api_max_age),
            ("sessions.recent", Some(self.sessions.recent)),
            ("http.header_timeout", Some(self.http.header_timeout)),
            ("http.body_timeout", Some(self.http.body_timeout)),
        ] {
            ensure!(span.is_none_or(|span| !span.0.is_zero()), "setting `{name}`: use more than 0");
        }
        Name::parse(&self.brand.name, Name::MAX)
            .map_err(|fault| anyhow!("setting `brand.name` {fault}"))?;
        Ok(())
    }
}

/// The `VESTIBULE_*` variables without their prefix. An empty one counts as unset.
fn variables() -> Result<Map<String, String>> {
    let mut found = Map::new();
    for (name, value) in std::env::vars_os() {
        let Some(key) = name.to_str().and_then(|name| name.strip_prefix(PREFIX)) else { continue };
        let value = value.to_str().with_context(|| format!("{PREFIX}{key} is not valid UTF-8"))?;
        if key != "CONFIG" && !value.is_empty() {
            found.insert(key.to_owned(), value.to_owned());
        }
    }
    Ok(found)
}

fn explain(error: ConfigError) -> anyhow::Error {
    match error {
        ConfigError::FileParse { cause, .. } => {
            // The parser quotes the faulty line, which may hold a secret.
            let cause = cause.to_string();
            let lines: Vec<_> = cause.lines().filter(|line| !line.contains(" |")).collect();
            anyhow!("the settings file is not valid TOML: {}", lines.join(": "))
        }
        other => anyhow!("settings: {other}"),
    }
}
