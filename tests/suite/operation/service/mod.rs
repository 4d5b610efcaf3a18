//! The routes that belong to no API: for proxies, backends, tools and monitoring.

mod cookie_domain;
mod forward_auth;
mod introspection;
mod monitoring;
mod openapi;
mod proxies;

use crate::harness::*;

/// Serves as a service key, and as the metrics token.
const KEY: &str = "a-key-for-these-tests-0123456789abcdef";

/// A credential of each kind.
struct Credentials {
    pages: Client,
    token: User,
    cookie: Device,
    code: String,
    org: Owner,
}

impl Credentials {
    /// Of a user who exists.
    async fn of(server: &TestServer, email: &str) -> Self {
        Self {
            pages: server.signed_in_browser(email).await,
            token: server.logged_in(email).await,
            cookie: server.signed_in_device(email).await,
            code: server.anonymous().code_login(email, PASSWORD).await.string("/token"),
            org: server.signed_in_owner(email).await,
        }
    }

    /// Each access credential, after the name of what issued it.
    fn access(&self) -> [(&'static str, String); 5] {
        [
            ("pages", self.pages.cookies().get(SESSION_COOKIE).unwrap()),
            ("token", self.token.token.clone()),
            ("cookie", self.cookie.access_token()),
            ("code", self.code.clone()),
            ("org", self.org.access_token.clone()),
        ]
    }

    /// What we issued too, but not for access.
    fn others(&self) -> [String; 4] {
        [
            self.token.refresh_token.clone(),
            self.token.csrf_token.clone(),
            self.cookie.refresh_token(),
            self.org.refresh_token.clone(),
        ]
    }
}

impl TestServer {
    /// A column of the only user.
    async fn users(&self, column: &str) -> String {
        self.db.column(&format!("SELECT {column} FROM users")).await.remove(0)
    }
}
