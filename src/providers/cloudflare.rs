//! Cloudflare Access, which vouches for each request that it lets through.

use jsonwebtoken::Algorithm;

use super::Failure;
use super::key_set::KeySet;
use super::signed_token::{self, Expected};
use crate::config::Settings;
use crate::domain::Timestamp;
use crate::outbound::Outbound;

pub struct Access {
    issuer: String,
    audience: String,
    keys: KeySet,
    http: Outbound,
}

impl Access {
    /// None unless the settings turn it on.
    pub fn new(settings: &Settings) -> Option<Self> {
        let access = settings.cloudflare_access.as_ref()?;
        let issuer = match access.team_domain.trim().trim_end_matches('/') {
            url if url.contains("://") => url.to_owned(),
            domain if domain.contains('.') => format!("https://{domain}"),
            team => format!("https://{team}.cloudflareaccess.com"),
        };
        let http = Outbound::new(settings.http.provider_timeout.0);
        Some(Self { issuer, audience: access.audience.clone(), keys: KeySet::default(), http })
    }

    pub async fn check(&self, assertion: &str, now: Timestamp) -> Result<(), Failure> {
        let expected = Expected {
            keys: &self.keys,
            keys_url: &format!("{}/cdn-cgi/access/certs", self.issuer),
            algorithms: &[Algorithm::RS256],
            issuers: std::slice::from_ref(&self.issuer),
            audiences: &[&self.audience],
        };
        signed_token::verify(&self.http, assertion, expected, now).await.map(drop)
    }
}
