//! A PostgreSQL URL and the `PG*` variables, read as libpq reads them. sqlx passes over much of
//! what they say about TLS.

mod unheeded;

use std::path::PathBuf;

use anyhow::{Context, Result};
use url::Url;

use super::Doubt;
use crate::domain::Secret;

const MODE_KEYS: &[&str] = &["sslmode", "ssl-mode"];
const ROOT_KEYS: &[&str] = &["sslrootcert", "ssl-root-cert", "ssl-ca"];
const MODES: &str = "disable, allow, prefer, require, verify-ca, verify-full";

/// From the weakest to the strongest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum SslMode {
    Disable,
    Allow,
    Prefer,
    Require,
    VerifyCa,
    VerifyFull,
}

impl SslMode {
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Disable => "disable",
            Self::Allow => "allow",
            Self::Prefer => "prefer",
            Self::Require => "require",
            Self::VerifyCa => "verify-ca",
            Self::VerifyFull => "verify-full",
        }
    }

    fn parse(text: &str) -> Option<Self> {
        use SslMode::*;
        let all = [Disable, Allow, Prefer, Require, VerifyCa, VerifyFull];
        all.into_iter().find(|mode| mode.as_str().eq_ignore_ascii_case(text))
    }
}

/// What `sslrootcert` says.
pub enum Roots {
    Unset,
    System,
    File(PathBuf),
    /// sqlx takes the certificates themselves in `PGSSLROOTCERT`.
    Inline(String),
}

impl Roots {
    /// libpq checks a certificate whenever it has roots to check it by, whatever the mode.
    pub fn are_given(&self) -> bool {
        match self {
            Self::Unset => false,
            Self::File(path) => path.exists(),
            Self::System | Self::Inline(_) => true,
        }
    }
}

pub struct PostgresUrl {
    pub url: Url,
    pub mode: SslMode,
    pub roots: Roots,
}

impl PostgresUrl {
    pub fn parse(text: &Secret) -> Result<Self> {
        let url = Url::parse(text.expose()).context(
            "setting `database_url` is not a valid URL; name one host, and percent-encode \
             characters such as / and # in the password",
        )?;
        let in_url = last_value(&url, ROOT_KEYS).filter(|text| !text.is_empty());
        let roots = match in_url.or_else(|| variable("PGSSLROOTCERT")) {
            None => Roots::Unset,
            Some(text) if text == "system" => Roots::System,
            Some(text) if text.trim_start().starts_with("-----BEGIN") => Roots::Inline(text),
            Some(path) => Roots::File(path.into()),
        };
        let mode = match (written_mode(&url)?, &roots) {
            (Some(SslMode::Disable), _) => SslMode::Disable,
            // Anyone can get a public authority's signature, so only the name proves anything.
            (_, Roots::System) => SslMode::VerifyFull,
            (written, _) => written.unwrap_or(SslMode::Prefer),
        };
        Ok(Self { url, mode, roots })
    }

    /// All that was asked for and cannot be honoured.
    pub(super) fn doubts(&self) -> Vec<Doubt> {
        unheeded::doubts(&self.url).into_iter().chain(self.doubt_about_roots()).collect()
    }

    fn doubt_about_roots(&self) -> Option<Doubt> {
        use SslMode::*;
        let mode = self.mode.as_str();
        let (reading, remedy) = match (self.mode, &self.roots) {
            (Allow | Prefer | Require, Roots::File(path)) if !path.exists() => (
                format!(
                    "`sslrootcert` names {}, which does not exist, so the server's certificate is \
                     not checked",
                    path.display()
                ),
                "Name the file of the server's CA, and set `sslmode=verify-full`.",
            ),
            (Disable | VerifyFull, _) | (Allow | Prefer | Require, Roots::Unset) => return None,
            (Allow | Prefer, _) => (
                format!(
                    "with `sslmode={mode}`, a server that `sslrootcert` does not vouch for is \
                     still used, without TLS"
                ),
                "Set `sslmode=verify-full`.",
            ),
            (Require | VerifyCa, _) => (
                format!(
                    "with `sslmode={mode}`, a public authority's certificate for any name passes, \
                     whatever `sslrootcert` holds"
                ),
                "Set `sslmode=verify-full`, which checks the name too.",
            ),
        };
        Some(Doubt { reading: format!("setting `database_url`: {reading}"), remedy })
    }
}

fn written_mode(url: &Url) -> Result<Option<SslMode>> {
    if let Some(text) = last_value(url, MODE_KEYS) {
        let mode = SslMode::parse(&text);
        return mode
            .map(Some)
            .context(format!("setting `database_url`: `sslmode` is one of {MODES}"));
    }
    // Older ways to say `require`.
    let says = |key, value| last_value(url, &[key]).is_some_and(|found| found == value);
    let is_required = says("ssl", "true")
        || says("requiressl", "1")
        || variable("PGREQUIRESSL").is_some_and(|value| value == "1");
    let in_variable = variable("PGSSLMODE").and_then(|text| SslMode::parse(&text));
    Ok(in_variable.max(is_required.then_some(SslMode::Require)))
}

fn last_value(url: &Url, keys: &[&str]) -> Option<String> {
    let pairs = url.query_pairs().filter(|(key, _)| keys.contains(&&**key));
    pairs.last().map(|(_, value)| value.into_owned())
}

fn variable(name: &str) -> Option<String> {
    std::env::var(name).ok().filter(|value| !value.is_empty())
}
