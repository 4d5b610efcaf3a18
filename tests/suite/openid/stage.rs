//! A server with apps, and Ada signed in to it.

use std::ops::Deref;

use jsonwebtoken::jwk::JwkSet;
use jsonwebtoken::{DecodingKey, Validation};

use super::*;

pub const SECRET: &str = "the-secret-of-every-app-in-these-tests";
pub const CALLBACK: &str = "https://wiki.example.org/callback";
pub const FAREWELL: &str = "https://wiki.example.org/bye";
pub const LOOPBACK: &str = "http://127.0.0.1:4100/callback";
/// The URL of the app `api`.
pub const API: &str = "https://api.example.org/mcp";
pub const OPEN_TO_STRANGERS: &str = "oauth.registration = true";

pub struct Stage {
    pub server: TestServer,
    pub browser: Client,
    /// It has a secret.
    pub wiki: Party,
    /// It is public, and may use the device flow.
    pub tool: Party,
    /// It only takes tokens.
    pub api: Party,
}

/// The three apps, and `more`.
pub fn settings(more: &str) -> String {
    format!(
        "apps.wiki.title = 'Wiki'
        apps.wiki.secret = '{SECRET}'
        apps.wiki.redirect_uris = ['{CALLBACK}']
        apps.wiki.post_logout_redirect_uris = ['{FAREWELL}']
        apps.tool.redirect_uris = ['{LOOPBACK}']
        apps.tool.grants = ['authorization_code', 'refresh_token', 'device_code']
        apps.api.url = '{API}'
        apps.api.secret = '{SECRET}'
        apps.api.scopes = ['files:read', 'files:write']\n{more}"
    )
}

impl Stage {
    pub async fn start() -> Self {
        Self::with("").await
    }

    pub async fn with(more: &str) -> Self {
        Self::on(TestServer::with(&settings(more)).await).await
    }

    /// For a test that reads the log.
    pub async fn binary(more: &str) -> Self {
        Self::on(TestServer::binary(Installation::new(&settings(more)).await).await).await
    }

    async fn on(server: TestServer) -> Self {
        server.verified_user(ADA).await;
        let browser = server.signed_in_browser(ADA).await;
        let party = |id, secret, uri| Party::new(&server, id, secret, uri);
        let (wiki, api) = (party("wiki", Some(SECRET), CALLBACK), party("api", Some(SECRET), ""));
        Self { tool: party("tool", None, LOOPBACK), wiki, api, browser, server }
    }

    /// The wiki, once for each response mode.
    pub fn modes(&self) -> [Party; 2] {
        ["query", "form_post"].map(|mode| Party { mode, ..self.wiki.clone() })
    }

    /// Ada signs in to the wiki.
    pub async fn grant(&self, more: Fields<'_>) -> Tokens {
        self.wiki.sign_in(&self.browser, more).await
    }

    /// Makes an app with `vestibule app create`.
    pub async fn create(&self, name: &str, uri: &str, flags: &str) -> Party {
        let command = format!("app create {name} --redirect-uri {uri} {flags}");
        let made = self.json_of(command.trim()).await;
        Party::new(self, made["client_id"].as_str().unwrap(), made["client_secret"].as_str(), uri)
    }

    pub fn register(&self, metadata: Value) -> Request {
        self.anonymous().post("/oauth/register", metadata)
    }

    /// A public client that has registered itself.
    pub async fn stranger(&self, uri: &str) -> Party {
        let metadata = json!({ "client_name": "Agent", "redirect_uris": [uri], "token_endpoint_auth_method": "none" });
        Party::new(self, &self.register(metadata).await.string("/client_id"), None, uri)
    }

    /// Presses the yes or the no of a question.
    pub fn answer(&self, page: &Reply, answer: &str) -> Request {
        let session = &page.input("session").unwrap_or_else(|| panic!("{page:?}"))["value"];
        self.browser.submit(
            &page.elements("form")[0]["action"],
            &[("session", session), ("answer", answer)],
        )
    }

    /// Ada lets a client in, whose request leads to a question.
    pub async fn allow(&self, party: &Party, more: Fields<'_>) -> Tokens {
        let page = self.browser.get(&party.url(more)).await;
        party.finish(&self.answer(&page, "yes").await).await
    }

    pub async fn discovery(&self) -> Value {
        self.anonymous().get("/.well-known/openid-configuration").await.assert_status(200).json()
    }

    /// A token's claims, checked as another service would: from the published keys alone.
    pub async fn verified(&self, token: &str, audience: &str) -> Value {
        let keys = self.anonymous().get(self.discovery().await["jwks_uri"].as_str().unwrap()).await;
        let keys: JwkSet = serde_json::from_value(keys.json()).unwrap();
        let header = jsonwebtoken::decode_header(token).unwrap();
        let key = DecodingKey::from_jwk(keys.find(&header.kid.unwrap()).unwrap()).unwrap();
        let mut validation = Validation::new(header.alg);
        validation.set_audience(&[audience]);
        validation.set_issuer(&[self.public_url()]);
        jsonwebtoken::decode(token, &key, &validation).unwrap().claims
    }

    pub fn userinfo(&self, tokens: &Tokens) -> Request {
        self.anonymous().get("/oauth/userinfo").bearer(&tokens.access())
    }

    /// None of a grant's tokens works, in any way.
    pub async fn assert_ended(&self, party: &Party, tokens: &Tokens) {
        self.userinfo(tokens).await.assert_error(401, "invalid_token");
        party.refresh(tokens, &[]).await.assert_error(400, "invalid_grant");
        if party.secret.is_some() {
            for token in [tokens.access(), tokens.refresh()] {
                assert_eq!(party.introspect(&token).await, json!({ "active": false }));
            }
        }
    }
}

impl Deref for Stage {
    type Target = TestServer;

    fn deref(&self) -> &TestServer {
        &self.server
    }
}
