//! A server with every provider turned on, and a person's trips to the stand-in and back.

use std::ops::Deref;

use url::Url;

use super::stand_in::{APPLE_KEY, Condition, Consent, Fields, SECRET, StandIn};
use super::with;
use crate::harness::*;

pub const BUILT_IN: [&str; 4] = ["google", "apple", "microsoft", "github"];
pub const FORM_POST: &str = "/api/auth/apple/form-post";
pub const FRONTEND: &str = "https://app.example";
pub const TENANT: &str = "11111111-1111-4111-8111-111111111111";
pub const VERIFIER: &str = "dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk";
pub const NONCE: &str = "the-apps-nonce";

pub struct Stage {
    pub server: TestServer,
    pub issuer: Issuer,
    pub stand_in: StandIn,
}

/// What the provider sends the browser back with.
#[derive(Clone)]
pub struct Answer {
    pub redirect_uri: String,
    pub code: String,
    pub state: String,
}

impl Stage {
    pub async fn start() -> Self {
        Self::with("").await
    }

    /// A line of `settings` replaces the usual one for its key. `{url}` is the stand-in's.
    pub async fn with(settings: &str) -> Self {
        Self::on(Installation::new("").await, settings).await
    }

    /// The same, on an installation that may hold data already.
    pub async fn on(installation: Installation, settings: &str) -> Self {
        let (issuer, stand_in) = Self::prepare(&installation, settings).await;
        Self { server: TestServer::on(installation).await, issuer, stand_in }
    }

    /// With the real binary, whose log can be read.
    pub async fn binary(settings: &str) -> Self {
        let installation = Installation::new("").await;
        let (issuer, stand_in) = Self::prepare(&installation, settings).await;
        Self { server: TestServer::binary(installation).await, issuer, stand_in }
    }

    async fn prepare(installation: &Installation, settings: &str) -> (Issuer, StandIn) {
        let stand_in = StandIn::default();
        let issuer = Issuer::start("/keys", |url| stand_in.routes(url)).await;
        let key = |line: &str| line.split('=').next().unwrap().trim().to_owned();
        let usual = usual_settings();
        let kept = usual.lines().filter(|line| settings.lines().all(|own| key(own) != key(line)));
        let all = kept.chain([settings]).collect::<Vec<_>>().join("\n");
        installation.configure(&all.replace("{url}", &issuer.url));
        (issuer, stand_in)
    }

    pub fn set_condition(&self, condition: Condition) {
        self.stand_in.records().condition = condition;
    }

    /// The claims of a good ID token, changed by whatever `person` names.
    pub fn claims(&self, client_id: &str, person: &Value) -> Value {
        let (now, url) = (self.unix_time(), &self.issuer.url);
        let mut claims = json!({ "iss": url, "aud": client_id, "iat": now, "exp": now + 3600 });
        if client_id.starts_with("microsoft") {
            let tenant = person["tid"].as_str().unwrap_or(TENANT);
            let issuer = format!("{url}/{tenant}/v2.0");
            claims = with(claims, json!({ "iss": issuer, "tid": tenant, "oid": person["sub"] }));
        }
        let claims = with(claims, person.clone());
        match client_id.starts_with("apple") {
            true => with(claims, json!({ "name": null, "given_name": null, "family_name": null })),
            false => claims,
        }
    }

    pub fn id_token(&self, client_id: &str, person: &Value) -> String {
        RsaKey::FIRST.sign(&self.claims(client_id, person))
    }

    /// The code for an authorization request with this query.
    pub fn code(&self, request: Value, person: &Value) -> String {
        let request: Fields = serde_json::from_value(request).unwrap();
        let mut claims = json!({ "nonce": request.get("nonce") });
        claims.as_object_mut().unwrap().extend(person.as_object().unwrap().clone());
        let id_token = self.id_token(&request["client_id"], &claims);
        let code = uuid::Uuid::new_v4().to_string();
        let consent = Consent { request, person: person.clone(), id_token };
        self.stand_in.records().codes.insert(code.clone(), consent);
        code
    }

    /// The person agrees to the request at `url`.
    pub fn consent(&self, url: &str, person: &Value) -> Answer {
        assert!(url.starts_with(&format!("{}/authorize?", self.issuer.url)), "{url}");
        let request = query(url);
        Answer {
            code: self.code(json!(request), person),
            redirect_uri: request["redirect_uri"].clone(),
            state: request["state"].clone(),
        }
    }

    /// Presses a provider's button, and agrees there.
    pub async fn begin(&self, browser: &Client, provider: &str, person: &Value) -> Answer {
        self.consent(browser.get(&format!("/auth/{provider}/start")).await.location(), person)
    }

    pub async fn finish(&self, browser: &Client, answer: &Answer) -> Reply {
        self.come_back(browser, answer, &[("code", &answer.code)]).await
    }

    /// Brings `fields` and the state to the redirect URI, in the provider's own manner.
    pub async fn come_back(
        &self,
        browser: &Client,
        answer: &Answer,
        fields: &[(&str, &str)],
    ) -> Reply {
        let fields = [fields, &[("state", &answer.state)]].concat();
        if answer.redirect_uri.ends_with(FORM_POST) {
            return browser.get(self.apple_posts(&fields).await.location()).await;
        }
        let query = serde_urlencoded::to_string(fields).unwrap();
        browser.get(&format!("{}?{query}", answer.redirect_uri)).await
    }

    /// A cross-site POST, which carries no cookie.
    pub fn apple_posts(&self, fields: &[(&str, &str)]) -> Request {
        let post = self.anonymous().submit(FORM_POST, fields);
        post.header("origin", &self.issuer.url).header("sec-fetch-site", "cross-site")
    }

    pub async fn sign_in(&self, browser: &Client, provider: &str, person: &Value) -> Reply {
        self.finish(browser, &self.begin(browser, provider, person).await).await
    }

    /// A new browser, which has got in through the provider.
    pub async fn signed_in(&self, provider: &str, person: &Value) -> Client {
        let browser = self.browser();
        self.sign_in(&browser, provider, person).await.assert_redirect("/account");
        browser
    }

    pub async fn link(&self, browser: &Client, provider: &str, person: &Value) -> Reply {
        let leaving = browser.get(&format!("/account/link/{provider}")).await;
        self.finish(browser, &self.consent(leaving.location(), person)).await
    }

    /// Posts to `/api/auth/<route>`.
    pub fn api(&self, route: &str, body: Value) -> Request {
        self.anonymous().post(&format!("/api/auth/{route}"), body)
    }

    /// `google/login` or `google/register`, with a good token.
    pub fn google(&self, mode: &str, person: &Value) -> Request {
        let body = json!({ "googleIdToken": self.id_token("google-web", person) });
        self.api(&format!("google/{mode}"), body)
    }

    /// A good body for `apple/callback`, from the web.
    pub fn apple_body(&self, mode: &str, person: &Value) -> Value {
        let uri = format!("{}{FORM_POST}", self.public_url());
        let request = json!({ "client_id": "apple-web", "redirect_uri": uri, "nonce": NONCE });
        let code = self.code(request, person);
        json!({ "code": code, "nonce": NONCE, "redirectUri": uri, "mode": mode })
    }

    pub async fn org_consent(&self, provider: &str, person: &Value) -> Answer {
        let url = self.anonymous().get(&format!("/api/v1/auth/{provider}")).await.string("/url");
        self.consent(&url, person)
    }

    pub async fn org_sign_in(&self, provider: &str, person: &Value) -> Reply {
        let code = self.org_consent(provider, person).await.code;
        self.anonymous().org(&format!("{provider}/callback"), json!({ "code": code })).await
    }

    pub async fn assert_no_one_was_made(&self) {
        for table in ["users", "identities", "sessions", "organizations", "queue"] {
            assert_eq!(self.db.count(table).await, 0, "rows in {table}");
        }
    }
}

impl Deref for Stage {
    type Target = TestServer;

    fn deref(&self) -> &TestServer {
        &self.server
    }
}

pub fn query(url: &str) -> Fields {
    Url::parse(url).unwrap().query_pairs().into_owned().collect()
}

fn usual_settings() -> String {
    let mut settings = format!(
        "frontend_url = '{FRONTEND}'
         allowed_origins = ['{FRONTEND}', 'https://other.example']
         rate_limits.enabled = false
         http.provider_timeout = '60s'
         google.issuer = '{{url}}'
         google.ios.client_id = 'google-ios'
         google.android.client_id = 'google-android'
         apple.issuer = '{{url}}'
         apple.revoke_url = '{{url}}/revoke'
         apple.ios.client_id = 'apple-ios'
         apple.team_id = 'TEAM'
         apple.key_id = 'KEY'
         apple.private_key = {:?}
         microsoft.issuer = '{{url}}/{{tenantid}}/v2.0'
         github.api_url = '{{url}}'
         oidc.acme.issuer = '{{url}}'
         oidc.acme.label = 'Acme <SSO>'
         oidc.acme.client_id = 'acme-web'
         oidc.acme.client_secret = '{SECRET}'\n",
        APPLE_KEY.0
    );
    for name in BUILT_IN {
        settings += &format!(
            "{name}.client_id = '{name}-web'
             {name}.authorize_url = '{{url}}/authorize'
             {name}.token_url = '{{url}}/token'
             {name}.jwks_url = '{{url}}/keys'\n"
        );
        if name != "apple" {
            settings += &format!("{name}.client_secret = '{SECRET}'\n");
        }
    }
    settings
}
