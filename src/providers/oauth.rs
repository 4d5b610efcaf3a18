//! The authorization code flow.

use std::borrow::Cow;

use oauth2::basic::{
    BasicErrorResponse, BasicRevocationErrorResponse, BasicTokenIntrospectionResponse,
    BasicTokenType,
};
use oauth2::{
    AuthUrl, AuthorizationCode, ClientId, ClientSecret, CsrfToken, PkceCodeChallenge,
    PkceCodeVerifier, RedirectUrl, RequestTokenError, Scope, StandardRevocableToken,
    StandardTokenResponse, TokenResponse, TokenUrl,
};
use serde::{Deserialize, Serialize};

use super::{AppleGrant, Client, Failure, Platform, Profile, Provider, github};
use crate::domain::{AuthType, Secret, Timestamp};
use crate::outbound::Unreachable;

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
            .add_scope(Scope::new(scopes.into()));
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
        let mut profile =
            self.check_id_token(&id_token, request.platform, request.nonce, now).await?;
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
        let mut oauth = OAuthClient::new(ClientId::new(client.id.into()))
            .set_token_uri(TokenUrl::new(endpoints.token.clone()).map_err(unusable)?);
        if !endpoints.wants_basic_auth {
            oauth = oauth.set_auth_type(oauth2::AuthType::RequestBody);
        }
        if let Some(secret) = self.client_secret(client.id, client.secret, now)? {
            oauth = oauth.set_client_secret(ClientSecret::new(secret.expose().into()));
        }
        let mut call = oauth.exchange_code(AuthorizationCode::new(request.code.expose().into()));
        // Apple's native sheet authorizes without a redirect, so its exchange must name none.
        if !(self.kind == AuthType::Apple && request.platform == Platform::Ios && client.is_native)
        {
            let uri = RedirectUrl::new(request.redirect_uri.into());
            call = call.set_redirect_uri(Cow::Owned(
                uri.map_err(|_| Failure::BadCode("bad redirect URI".into()))?,
            ));
        }
        if let Some(verifier) = request.verifier {
            call = call.set_pkce_verifier(PkceCodeVerifier::new(verifier.expose().into()));
        }
        let http = std::sync::Arc::clone(&self.http);
        let send = move |request| {
            let http = std::sync::Arc::clone(&http);
            async move {
                let reply = http.send(request).await?;
                let is_down = reply.status().is_server_error() || reply.status().as_u16() == 429;
                if is_down {
                    Err(Unreachable(format!("it answered {}", reply.status())))
                } else {
                    Ok(reply)
                }
            }
        };
        call.request_async(&send).await.map_err(classify)
    }
}

fn classify(error: RequestTokenError<Unreachable, BasicErrorResponse>) -> Failure {
    let refusal = match error {
        RequestTokenError::Request(error) => return error.into(),
        RequestTokenError::ServerResponse(refusal) => Some(refusal),
        // GitHub refuses with status 200.
        RequestTokenError::Parse(_, body) => serde_json::from_slice(&body).ok(),
        RequestTokenError::Other(_) => None,
    };
    match refusal.map(|refusal: BasicErrorResponse| refusal.error().to_string()) {
        Some(error) if ["invalid_client", "incorrect_client_credentials"].contains(&&*error) => {
            Failure::Unavailable("it does not accept our client id and secret".into())
        }
        Some(error) => Failure::BadCode(format!("{error:?}")),
        None => Failure::Unavailable("its reply is not an OAuth reply".into()),
    }
}

fn unusable(error: url::ParseError) -> Failure {
    Failure::Unavailable(format!("one of its URLs is unusable: {error}"))
}
