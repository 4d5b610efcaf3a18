//! The server and outside services on which a release's data is both made and opened.

use std::ops::Deref;

use super::cast::SSO_ISSUER;
use crate::billing;
use crate::billing::stand_in::{Condition, StandIn};
use crate::harness::*;
use crate::providers::stage::Stage;
use crate::providers::stand_in::SECRET;

/// JWTs, passkeys and mailed links are tied to it. Clients reach the real port all the same.
const PUBLIC_URL: &str = "http://localhost:3000";
/// For PostgreSQL. With SQLite, the server makes a key file.
const MASTER_KEY: &str = "the-master-key-of-the-pinned-releases";
pub const STRIPE_DOWN: Condition = Condition::Answering(503, "{}");

pub struct Scene {
    pub stage: Stage,
    /// Down at first, so that no sync can make up for a stored row that was lost.
    pub stripe: StandIn,
}

impl Scene {
    pub async fn on(installation: Installation, more_settings: &str) -> Self {
        let stripe = StandIn::start();
        stripe.set(STRIPE_DOWN);
        // The grace is long enough for a loaded machine.
        let mut settings = format!(
            "public_url = '{PUBLIC_URL}'
             frontend_url = '{PUBLIC_URL}'
             trusted_proxies = ['127.0.0.1']
             sessions.refresh_grace = '5m'
             oauth.registration = true
             oidc.sso.issuer = '{SSO_ISSUER}'
             oidc.sso.authorize_url = '{{url}}/authorize'
             oidc.sso.token_url = '{{url}}/token'
             oidc.sso.jwks_url = '{{url}}/keys'
             oidc.sso.client_id = 'sso-web'
             oidc.sso.client_secret = '{SECRET}'
             oidc.sso.trust_email = true
             {more_settings}\n"
        );
        settings += &billing::settings(&stripe.url, "2s");
        if installation.settings().contains("database_url") {
            settings += &format!("secret_key = '{MASTER_KEY}'");
        }
        Self { stage: Stage::on(installation, &settings).await, stripe }
    }

    pub async fn turn_rate_limits_on(&mut self) {
        let settings = self.settings();
        let (off, on) = ("rate_limits.enabled = false", "rate_limits.enabled = true");
        assert!(settings.contains(off));
        self.configure(&settings.replace(off, on));
        self.stage.server.restart().await;
    }

    /// A browser with the cookies that [`cookies_of`] wrote down.
    #[track_caller]
    pub fn browser_with(&self, cookies: &Value) -> Client {
        let browser = self.browser();
        for line in cookies.as_array().expect("a list of cookies") {
            browser.cookies().set(text(line));
        }
        browser
    }

    #[track_caller]
    pub fn device_with(&self, held: &Value) -> Device {
        Device { id: text(&held["id"]).into(), browser: self.browser_with(&held["cookies"]) }
    }

    /// A GET with a bearer token.
    #[track_caller]
    pub fn get_as(&self, token: &Value, path: &str) -> Request {
        self.anonymous().get(path).bearer(text(token))
    }

    /// Asks the Token API whose session this is.
    #[track_caller]
    pub fn me(&self, session: &Value) -> Request {
        self.get_as(&session["token"], "/api/auth/me")
    }
}

impl Deref for Scene {
    type Target = Stage;

    fn deref(&self) -> &Stage {
        &self.stage
    }
}

/// An installation on SQLite, whichever database the suite runs on.
pub async fn on_sqlite() -> Installation {
    Installation::new("").await.without("database_url").without("secret_key")
}

pub fn cookies_of(browser: &Client) -> Value {
    json!(browser.cookies().lines())
}

#[track_caller]
pub fn text(value: &Value) -> &str {
    value.as_str().expect("text")
}
