//! What only Apple needs: a client secret minted from a key, and revoking its tokens.

use anyhow::{Context, Result};
use jsonwebtoken::{Algorithm, EncodingKey, Header};
use oauth2::http::Request;
use serde::{Deserialize, Serialize};
use serde_json::json;

use super::{Failure, Provider, token_reply};
use crate::config::{BaseUrl, FileLimit, ProviderSettings};
use crate::domain::{AuthType, Secret, Timestamp, minutes};

/// Apple's refresh token, and the client that it was given to.
#[derive(Clone, Serialize, Deserialize)]
pub struct AppleGrant {
    pub(super) client_id: String,
    pub(super) refresh_token: Secret,
}

pub struct Key {
    team_id: String,
    key_id: String,
    key: EncodingKey,
}

impl Key {
    pub fn new(table: &ProviderSettings) -> Result<Option<Self>> {
        let pem = match (&table.private_key, &table.private_key_file) {
            // A variable often holds the line breaks as `\n`.
            (Some(pem), _) => pem.expose().replace("\\n", "\n"),
            (None, Some(path)) => {
                let read = FileLimit::KEY.read(path);
                let bytes = read.with_context(|| format!("cannot read {}", path.display()))?;
                String::from_utf8_lossy(&bytes).into_owned()
            }
            (None, None) => return Ok(None),
        };
        let invalid = "it must be the .p8 key that Apple gave you";
        let key = Self {
            team_id: table.team_id.clone().context("`apple.team_id` must be set with it")?,
            key_id: table.key_id.clone().context("`apple.key_id` must be set with it")?,
            key: EncodingKey::from_ec_pem(pem.as_bytes()).context(invalid)?,
        };
        key.mint("", Timestamp(0)).context(invalid)?;
        Ok(Some(key))
    }

    /// A new secret for every call, so that none ever expires in service.
    fn mint(&self, client_id: &str, now: Timestamp) -> jsonwebtoken::errors::Result<Secret> {
        let header = Header { kid: Some(self.key_id.clone()), ..Header::new(Algorithm::ES256) };
        let claims = json!({
            "iss": self.team_id,
            "sub": client_id,
            "aud": "https://appleid.apple.com",
            "iat": now.seconds(),
            "exp": (now + minutes(10)).seconds(),
        });
        jsonwebtoken::encode(&header, &claims, &self.key).map(Secret::new)
    }
}

impl Provider {
    /// The secret for a client: minted where there is a key, else the one in the settings.
    pub(super) fn client_secret(
        &self,
        id: &str,
        own: Option<&Secret>,
        now: Timestamp,
    ) -> Result<Option<Secret>, Failure> {
        match &self.apple_key {
            Some(key) => {
                key.mint(id, now).map(Some).map_err(|error| Failure::Unavailable(error.to_string()))
            }
            None if self.kind == AuthType::Apple => {
                Ok(own.or(self.settings.client_secret.as_ref()).cloned())
            }
            None => Ok(own.cloned()),
        }
    }

    /// The oauth2 crate revokes only over https, which would rule out a local stand-in.
    pub async fn revoke(&self, grant: &AppleGrant, now: Timestamp) -> Result<(), Failure> {
        let mut apps = self.settings.apps().filter(|app| app.client_id == grant.client_id);
        let own = apps.find_map(|app| app.client_secret.as_ref());
        let secret = self.client_secret(&grant.client_id, own, now)?;
        let secret = secret.as_ref().map_or("", Secret::expose);
        let form = url::form_urlencoded::Serializer::new(String::new())
            .append_pair("client_id", &grant.client_id)
            .append_pair("client_secret", secret)
            .append_pair("token", grant.refresh_token.expose())
            .append_pair("token_type_hint", "refresh_token")
            .finish();
        let url = self
            .settings
            .revoke_url
            .as_ref()
            .map_or("https://appleid.apple.com/auth/revoke", BaseUrl::as_str);
        let request =
            Request::post(url).header("content-type", "application/x-www-form-urlencoded");
        let request = request
            .body(form.into_bytes())
            .map_err(|error| Failure::Unavailable(error.to_string()))?;
        let reply = self.http.send(request).await?;
        if reply.status().is_success() {
            return Ok(());
        }
        let why = token_reply::rejection(&reply, &[secret, grant.refresh_token.expose()]);
        Err(Failure::Unavailable(why.to_string()))
    }
}
