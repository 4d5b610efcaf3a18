//! Asks Pwned Passwords, or a service like it, whether a password has been in a breach. It is told
//! only the first five hex digits of the password's SHA-1.

use std::time::Duration;

use oauth2::http::Request;
use ring::digest::{SHA1_FOR_LEGACY_USE_ONLY, digest};

use crate::config::Passwords;
use crate::domain::Password;
use crate::outbound::{Outbound, Unreachable};

/// Someone is waiting for their form.
const PATIENCE: Duration = Duration::from_millis(1500);

pub struct Breaches {
    url: String,
    http: Outbound,
}

impl Breaches {
    pub fn new(settings: &Passwords) -> Option<Self> {
        let url = settings
            .breach_url
            .as_ref()
            .map_or("https://api.pwnedpasswords.com", |url| url.as_str());
        settings.breach_check.then(|| Self { url: url.into(), http: Outbound::new(PATIENCE) })
    }

    /// An outage must not keep anyone from signing up, so it lets the password pass.
    pub async fn lists(&self, password: &Password) -> bool {
        self.ask(password).await.unwrap_or_else(|error| {
            tracing::warn!(%error, "a password was taken without the breach check");
            false
        })
    }

    pub async fn ask(&self, password: &Password) -> Result<bool, Unreachable> {
        let hash =
            hex::encode_upper(digest(&SHA1_FOR_LEGACY_USE_ONLY, password.normalized().as_bytes()));
        let (prefix, suffix) = hash.split_at(5);
        let request =
            Request::get(format!("{}/range/{prefix}", self.url)).header("add-padding", "true");
        let request = request.body(Vec::new()).map_err(|error| Unreachable(error.to_string()))?;
        let reply = self.http.send(request).await?;
        if !reply.status().is_success() {
            return Err(Unreachable(format!("it answered {}", reply.status())));
        }
        let (text, mut is_listed) = (String::from_utf8_lossy(reply.body()), false);
        if text.trim().is_empty() {
            return Err(Unreachable("its reply is empty".into()));
        }
        for line in text.split_whitespace() {
            let entry = line
                .split_once(':')
                .and_then(|(hash, count)| Some((hash, count.parse::<u64>().ok()?)));
            let (listed, count) =
                entry.ok_or(Unreachable("its reply is not a list of hashes".into()))?;
            // A count of 0 is padding.
            is_listed |= count > 0 && listed.eq_ignore_ascii_case(suffix);
        }
        Ok(is_listed)
    }
}
