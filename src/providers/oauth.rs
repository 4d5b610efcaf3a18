//! The authorization code flow.

use std::borrow::Cow;
use std::sync::Arc;

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use oauth2::basic::{
    BasicErrorResponse, BasicRevocationErrorResponse, BasicTokenIntrospectionResponse,
    BasicTokenType,
};
use oauth2::http::header::{AUTHORIZATION, HeaderValue};
use oauth2::{
    AuthUrl, AuthorizationCode, ClientId, ClientSecret, CsrfToken, HttpRequest, PkceCodeChallenge,
    PkceCodeVerifier, RedirectUrl, RequestTokenError, Scope, StandardRevocableToken,
    StandardTokenResponse, TokenResponse, TokenUrl,
};
use serde::{Deserialize, Serialize};

use super::client_auth::Method;
use super::token_reply::{self, Rejection};
use super::{AppleGrant, Client, Failure, Platform, Profile, Provider, github};
use crate::domain::{AuthType, Secret, Timestamp};

#[derive(Debug, Serialize, Deserialize)]
struct IdToken {
    id_token: Option<Secret>,
}

impl oauth2::ExtraTokenFields for IdToken {}

type Tokens = StandardTokenResponse<IdToken, BasicTokenType>;
type OAuthClient = oauth2::Client<
    BasicErrorResponse,
    Tokens,
    BasicTokenIntrospectionResponse,
    StandardRevocableToken,
    BasicRevocationErrorResponse,
>;

pub struct Authorization<'a> {
    pub redirect_uri: &'a str,
    pub state: &'a str,
    pub nonce: Option<&'a Secret>,
    pub verifier: Option<&'a Secret>,
}

pub struct Exchange<'a> {
    pub platform: Platform,
    pub code: &'a Secret,
    pub redirect_uri: &'a str,
    pub nonce: Option<&'a Secret>,
    pub verifier: Option<&'a Secret>,
}

impl Provider {
    /// Apple does not advertise PKCE.
    pub fn has_pkce(&self) -> bool {
        self.kind != AuthType::Apple
    }

    pub async fn authorize_url(&self, request: Authorization<'_>) -> Result<String, Failure> {
        let scopes = match self.kind {
            AuthType::Apple => "name email",
            AuthType::GitHub => "read:user user:email",
            _ => "openid email profile",
        };
        let client = OAuthClient::new(ClientId::new(self.client(Platform::Web)?.id.into()))
            .set_auth_uri(
                AuthUrl::new(self.endpoints().await?.authorize.clone()).map_err(unusable)?,
            )
            .set_redirect_uri(RedirectUrl::new(request.redirect_uri.into()).map_err(unusable)?);
        let mut url = client
            .authorize_url(|| CsrfToken::new(request.state.into()))
            .add_scope(Scope::new(scopes.into()))
            .add_scopes(self.settings.scopes.iter().cloned().map(Scope::new));
        if let Some(nonce) = request.nonce.filter(|_| self.kind != AuthType::GitHub) {
            url = url.add_extra_param("nonce", nonce.expose());
        }
        if let Some(verifier) = request.verifier {
            let verifier = PkceCodeVerifier::new(verifier.expose().into());
            url = url.set_pkce_challenge(PkceCodeChallenge::from_code_verifier_sha256(&verifier));
        }
        if self.kind == AuthType::Apple {
            url = url.add_extra_param("response_mode", "form_post");
        }
        let (mut url, _) = url.url();
        // Apple does not read `+` as a space.
        url.set_query(url.query().map(|query| query.replace('+', "%20")).as_deref());
        Ok(url.into())
    }

    /// Trades a code for the person's profile, and the ID token if the provider has them.
    pub async fn exchange(
        &self,
        request: &Exchange<'_>,
        now: Timestamp,
    ) -> Result<(Profile, Option<Secret>), Failure> {
        let client = self.client(request.platform)?;
        let tokens = self.request_tokens(&client, request, now).await?;
        if self.kind == AuthType::GitHub {
            return Ok((github::profile(self, tokens.access_token().secret()).await?, None));
        }
        let id_token = tokens.extra_fields().id_token.clone();
        let id_token = id_token.ok_or_else(|| Failure::BadToken("there is no ID token".into()))?;
        let claims = self.id_claims(&id_token, request.platform, request.nonce, now).await?;
        let mut profile =
            self.complete_profile(claims, tokens.access_token().secret(), now).await?;
        profile.grant =
            tokens.refresh_token().filter(|_| self.kind == AuthType::Apple).map(|token| {
                AppleGrant {
                    client_id: client.id.into(),
                    refresh_token: Secret::new(token.secret()),
                }
            });
        Ok((profile, Some(id_token)))
    }

    async fn request_tokens(
        &self,
        client: &Client<'_>,
        request: &Exchange<'_>,
        now: Timestamp,
    ) -> Result<Tokens, Failure> {
        let endpoints = self.endpoints().await?;
        let url = TokenUrl::new(endpoints.token.clone()).map_err(unusable)?;
        let secret = self.client_secret(client.id, client.secret, now)?;
        let methods = match &secret {
            Some(secret) if self.kind == AuthType::OpenId => {
                endpoints.client_auth.and_others(client.id, secret.expose())
            }
            _ => vec![Method::Body],
        };
        let call = |method| self.call(&url, client, secret.as_ref(), method, request);
        Ok(self.client_auth.attempt(methods, call).await?)
    }

    async fn call(
        &self,
        url: &TokenUrl,
        client: &Client<'_>,
        secret: Option<&Secret>,
        method: Method,
        request: &Exchange<'_>,
    ) -> Result<Tokens, Rejection> {
        let mut oauth =
            OAuthClient::new(ClientId::new(client.id.into())).set_token_uri(url.clone());
        if method == Method::Body {
            oauth = oauth.set_auth_type(oauth2::AuthType::RequestBody);
        }
        if let Some(secret) = secret {
            oauth = oauth.set_client_secret(ClientSecret::new(secret.expose().into()));
        }
        let mut call = oauth.exchange_code(AuthorizationCode::new(request.code.expose().into()));
        // Apple's native sheet authorizes without a redirect, so its exchange must name none.
        if !(self.kind == AuthType::Apple && request.platform == Platform::Ios && client.is_native)
        {
            let uri = RedirectUrl::new(request.redirect_uri.into());
            let uri = uri.map_err(|_| Rejection::Request("bad redirect URI".into()))?;
            call = call.set_redirect_uri(Cow::Owned(uri));
        }
        if let Some(verifier) = request.verifier {
            call = call.set_pkce_verifier(PkceCodeVerifier::new(verifier.expose().into()));
        }
        let unencoded = secret.filter(|_| method == Method::UnencodedBasic);
        let unencoded = unencoded.and_then(|secret| basic(client.id, secret));
        let secrets: Vec<_> =
            [secret, Some(request.code), request.verifier].into_iter().flatten().cloned().collect();
        let http = Arc::clone(&self.http);
        let send = move |mut request: HttpRequest| {
            if let Some(value) = &unencoded {
                request.headers_mut().insert(AUTHORIZATION, value.clone());
            }
            let (http, secrets) = (Arc::clone(&http), secrets.clone());
            async move {
                let header = request.headers().get(AUTHORIZATION).cloned();
                let reply = http.send(request).await?;
                let sent = header.as_ref().and_then(|header| header.to_str().ok());
                let sent = sent.and_then(|header| header.strip_prefix("Basic "));
                let secrets: Vec<_> =
                    sent.into_iter().chain(secrets.iter().map(Secret::expose)).collect();
                token_reply::tidy(&reply, &secrets)
            }
        };
        call.request_async(&send).await.map_err(|error| match error {
            RequestTokenError::Request(rejection) => rejection,
            _ => Rejection::Outage("its reply is not an OAuth reply".into()),
        })
    }
}

fn basic(id: &str, secret: &Secret) -> Option<HeaderValue> {
    let pair = BASE64_STANDARD.encode(format!("{id}:{}", secret.expose()));
    format!("Basic {pair}").try_into().ok()
}

fn unusable(error: url::ParseError) -> Failure {
    Failure::Unavailable(format!("one of its URLs is unusable: {error}"))
}
