//! The checks that an OpenID Connect ID token must pass, beyond those on any signed token.

use jsonwebtoken::Algorithm::{ES256, ES384, EdDSA, PS256, RS256, RS384, RS512};
use serde_json::Value;

use super::signed_token::{self, Expected};
use super::{Failure, Platform, Profile, Provider};
use crate::domain::{AuthType, Secret, Timestamp};

impl Provider {
    pub async fn check_id_token(
        &self,
        token: &Secret,
        platform: Platform,
        nonce: Option<&Secret>,
        now: Timestamp,
    ) -> Result<Profile, Failure> {
        Profile::from_claims(self, &self.id_claims(token, platform, nonce, now).await?)
    }

    pub(super) async fn id_claims(
        &self,
        token: &Secret,
        platform: Platform,
        nonce: Option<&Secret>,
        now: Timestamp,
    ) -> Result<Value, Failure> {
        // Google addresses a native app's token to the web client when the app asks it to.
        let platforms = match self.kind {
            AuthType::Google => &[Platform::Web, Platform::Ios, Platform::Android][..],
            _ => &[platform],
        };
        let audiences: Vec<_> =
            platforms.iter().filter_map(|p| Some(self.client(*p).ok()?.id)).collect();
        let expected = self.expected(&audiences).await?;
        let claims = signed_token::verify(&self.http, token.expose(), expected, now).await?;
        if let Some(party) = claims["azp"].as_str().filter(|_| self.kind == AuthType::OpenId)
            && !audiences.contains(&party)
        {
            return Err(Failure::BadToken("it was issued to another client".into()));
        }
        if let Some(nonce) = nonce {
            let hashed = self.client(platform)?.hashed_nonce.then(|| hex::encode(nonce.sha256()));
            if claims["nonce"].as_str() != Some(hashed.as_deref().unwrap_or(nonce.expose())) {
                return Err(Failure::BadToken("its nonce is not this sign-in's".into()));
            }
        }
        Ok(claims)
    }

    /// What all that this provider signs must match.
    pub(super) async fn expected<'a>(
        &'a self,
        audiences: &'a [&'a str],
    ) -> Result<Expected<'a>, Failure> {
        let endpoints = self.endpoints().await?;
        Ok(Expected {
            keys: &self.keys,
            keys_url: &endpoints.jwks,
            algorithms: match self.kind {
                AuthType::OpenId => &[RS256, RS384, RS512, PS256, ES256, ES384, EdDSA],
                _ => &[RS256],
            },
            issuers: &endpoints.issuers,
            audiences,
        })
    }
}
