//! Where each provider is: well known, discovered, or named in the settings.

use anyhow::{Result, bail};
use oauth2::http::Request;
use serde::Deserialize;
use serde_json::Value;
use tokio::sync::OnceCell;

use super::client_auth::Method;
use super::{Failure, Provider, key_set};
use crate::config::{BaseUrl, ProviderSettings};
use crate::domain::AuthType;

const PERSONAL_MICROSOFT_ACCOUNTS: &str = "9188040d-6c67-4c5b-b112-36a304b66dad";

#[derive(Default)]
pub struct Endpoints {
    pub issuers: Vec<String>,
    pub authorize: String,
    pub token: String,
    pub jwks: String,
    pub userinfo: Option<String>,
    /// The way of sending our secret that is tried first.
    pub client_auth: Method,
}

/// Empty until an OpenID Connect provider's first use, so that one that is down stops no start.
pub struct Source(OnceCell<Endpoints>);

impl Source {
    pub fn new(kind: AuthType, section: &str, table: &ProviderSettings) -> Result<Self> {
        let known = |issuers: &[&str], authorize: &str, token: &str, jwks: &str| Endpoints {
            issuers: issuers.iter().map(|issuer| (*issuer).into()).collect(),
            authorize: authorize.into(),
            token: token.into(),
            jwks: jwks.into(),
            ..Endpoints::default()
        };
        let defaults = match kind {
            AuthType::Google => known(
                &["https://accounts.google.com", "accounts.google.com"],
                "https://accounts.google.com/o/oauth2/v2/auth",
                "https://oauth2.googleapis.com/token",
                "https://www.googleapis.com/oauth2/v3/certs",
            ),
            AuthType::Apple => known(
                &["https://appleid.apple.com", "https://account.apple.com"],
                "https://appleid.apple.com/auth/authorize",
                "https://appleid.apple.com/auth/token",
                "https://appleid.apple.com/auth/keys",
            ),
            AuthType::GitHub => known(
                &[],
                "https://github.com/login/oauth/authorize",
                "https://github.com/login/oauth/access_token",
                "",
            ),
            AuthType::Microsoft => {
                let tenant = table.tenant.as_deref().unwrap_or("common").to_lowercase();
                let issuing = match tenant.as_str() {
                    "common" | "organizations" => "{tenantid}",
                    "consumers" => PERSONAL_MICROSOFT_ACCOUNTS,
                    id if id.parse::<uuid::Uuid>().is_ok() => id,
                    _ => bail!(
                        "setting `microsoft.tenant`: use common, organizations, consumers, or \
                         the directory (tenant) ID"
                    ),
                };
                let base = "https://login.microsoftonline.com";
                known(
                    &[&format!("{base}/{issuing}/v2.0")],
                    &format!("{base}/{tenant}/oauth2/v2.0/authorize"),
                    &format!("{base}/{tenant}/oauth2/v2.0/token"),
                    &format!("{base}/{tenant}/discovery/v2.0/keys"),
                )
            }
            AuthType::OpenId | AuthType::Email => match table {
                ProviderSettings { issuer: None, .. } => {
                    bail!("setting `{section}.issuer` is missing")
                }
                ProviderSettings {
                    authorize_url: Some(_),
                    token_url: Some(_),
                    jwks_url: Some(_),
                    ..
                } => Endpoints::default(),
                _ => return Ok(Self(OnceCell::new())),
            },
        };
        Ok(Self(overridden(defaults, table).into()))
    }
}

fn overridden(defaults: Endpoints, table: &ProviderSettings) -> Endpoints {
    let or = |url: &Option<BaseUrl>, default| url.as_ref().map_or(default, BaseUrl::as_written);
    Endpoints {
        issuers: table.issuer.clone().map_or(defaults.issuers, |issuer| vec![issuer]),
        authorize: or(&table.authorize_url, defaults.authorize),
        token: or(&table.token_url, defaults.token),
        jwks: or(&table.jwks_url, defaults.jwks),
        userinfo: table.userinfo_url.as_ref().map(BaseUrl::as_written).or(defaults.userinfo),
        ..defaults
    }
}

#[derive(Deserialize)]
struct Discovered {
    issuer: String,
    authorization_endpoint: String,
    token_endpoint: String,
    jwks_uri: String,
    #[serde(default)]
    userinfo_endpoint: Value,
    token_endpoint_auth_methods_supported: Option<Vec<String>>,
}

impl Provider {
    pub(super) async fn endpoints(&self) -> Result<&Endpoints, Failure> {
        // Not `get_or_try_init`: with the provider down, callers would time out one by one.
        match self.endpoints.0.get() {
            Some(endpoints) => Ok(endpoints),
            None => {
                let found = self.discover().await?;
                Ok(self.endpoints.0.get_or_init(|| std::future::ready(found)).await)
            }
        }
    }

    /// Whether the provider can be reached, and publishes keys if it signs.
    pub async fn probe(&self) -> Result<(), Failure> {
        let Endpoints { jwks, token, .. } = self.endpoints().await?;
        let fault = if jwks.is_empty() {
            let request = Request::get(token).body(Vec::new());
            let request = request.map_err(|error| Failure::Unavailable(error.to_string()))?;
            let status = self.http.send(request).await?.status();
            status.is_server_error().then(|| format!("it answered {status}"))
        } else {
            match key_set::fetch(&self.http, jwks).await {
                Ok((keys, _)) => keys.is_empty().then(|| "it publishes no usable key".into()),
                Err(failure) => Some(format!("its keys: {failure}")),
            }
        };
        fault.map_or(Ok(()), |fault| Err(Failure::Unavailable(fault)))
    }

    async fn discover(&self) -> Result<Endpoints, Failure> {
        let issuer = self.settings.issuer.as_deref().unwrap_or_default().trim_end_matches('/');
        let url = format!("{issuer}/.well-known/openid-configuration");
        let found: Discovered = self.http.get_json(&url, None).await?.into_body();
        if found.issuer.trim_end_matches('/') != issuer {
            return Err(Failure::Unavailable(format!("it calls itself {:?}", found.issuer)));
        }
        let methods = found.token_endpoint_auth_methods_supported.unwrap_or_default();
        // Where both are listed, the body is first: it has no encoding to disagree about.
        let takes_body = methods.iter().any(|method| method == "client_secret_post");
        let defaults = Endpoints {
            client_auth: if takes_body { Method::Body } else { Method::Basic },
            userinfo: found.userinfo_endpoint.as_str().map(Into::into),
            issuers: Vec::new(),
            authorize: found.authorization_endpoint,
            token: found.token_endpoint,
            jwks: found.jwks_uri,
        };
        Ok(Endpoints { issuers: vec![found.issuer], ..overridden(defaults, &self.settings) })
    }
}
