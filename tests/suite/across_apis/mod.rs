//! The pages and the four APIs together: one user, one list of sessions, no token out of place.

mod bad_input;
mod ending_sessions;
mod frontend;
mod mailed_links;
mod one_user;
mod people;
mod session_limits;
mod signing_keys;
mod slow_tabs;
mod switches;
mod token_kinds;

use crate::harness::*;

const DOORS: [Door; 5] = [Door::Pages, Door::Token, Door::Cookie, Door::Code, Door::Org];
const APIS: [Door; 4] = [Door::Token, Door::Cookie, Door::Code, Door::Org];

/// A session's credentials as bare text, which can be sent anywhere.
struct Session {
    door: Door,
    access: String,
    refresh: Option<String>,
}

impl Door {
    /// Tries a password. The device is named after the door.
    async fn login(self, server: &TestServer, email: &str, password: &str) -> Reply {
        let (client, device) = (server.browser(), server.device());
        let request = match self {
            Self::Pages => client.sign_in(email, password),
            Self::Token => client.login(email, password),
            Self::Cookie => device.login(email, password),
            Self::Code => client.code_login(email, password),
            Self::Org => client.org_login(email, password),
        };
        request.header("user-agent", format!("{self:?}Client/1.0")).await
    }

    /// Signs a verified user in with [`PASSWORD`].
    async fn enter(self, server: &TestServer, email: &str) -> Session {
        self.session_in(&self.login(server, email, PASSWORD).await)
    }

    /// The credentials that a sign-in or a refresh gave.
    fn session_in(self, reply: &Reply) -> Session {
        let cookie = |name| reply.cookie(name).expect(&reply.text).value().to_owned();
        let (access, refresh) = match self {
            Self::Pages => (cookie(SESSION_COOKIE), None),
            Self::Token => (reply.string("/token"), Some(reply.string("/refreshToken"))),
            Self::Cookie => (cookie("access_token"), Some(cookie("refresh_token"))),
            Self::Code => (reply.string("/token"), None),
            Self::Org => (reply.string("/accessToken"), Some(reply.string("/refreshToken"))),
        };
        Session { door: self, access, refresh }
    }

    /// Asks who holds `token`, as this door's access credential.
    fn identify(self, server: &TestServer, token: &str) -> Request {
        let client = server.anonymous();
        match self {
            Self::Pages => {
                client.get("/account").header("cookie", format!("{SESSION_COOKIE}={token}"))
            }
            Self::Token => client.get("/api/auth/me").bearer(token),
            Self::Cookie => {
                client.get("/user/me").header("cookie", format!("access_token={token}"))
            }
            Self::Code => client.code_verify(token),
            Self::Org => client.get("/api/v1/account").bearer(token),
        }
    }

    async fn admits(self, server: &TestServer, token: &str) -> bool {
        let reply = self.identify(server, token).await;
        let refusal = if self == Self::Pages { 303 } else { 401 };
        assert!([200, refusal].contains(&reply.status), "{reply:?}");
        reply.status == 200
    }

    /// Offers `token` as this door's refresh token, if it has such a thing.
    fn refresh(self, server: &TestServer, token: &str) -> Option<Request> {
        let (client, body) = (server.anonymous(), json!({ "refreshToken": token }));
        match self {
            Self::Pages | Self::Code => None,
            Self::Token => Some(client.post("/api/auth/refresh", body)),
            Self::Org => Some(client.org("refresh", body)),
            Self::Cookie => {
                Some(server.device().refresh().header("cookie", format!("refresh_token={token}")))
            }
        }
    }

    fn logout(self, server: &TestServer, token: &str) -> Request {
        let client = server.browser();
        match self {
            Self::Pages => {
                client.submit("/logout", &[]).header("cookie", format!("{SESSION_COOKIE}={token}"))
            }
            Self::Token | Self::Code => client.post("/api/auth/logout", json!({})).bearer(token),
            Self::Cookie => {
                let cookies = format!("access_token={token}");
                server.device().post("logout", json!({})).header("cookie", cookies)
            }
            Self::Org => client.org("logout", json!({ "refreshToken": token })),
        }
    }
}

impl Session {
    async fn assert_live(&self, server: &TestServer) {
        assert!(self.door.admits(server, &self.access).await, "{:?} is signed out", self.door);
    }

    async fn assert_ended(&self, server: &TestServer) {
        assert!(!self.door.admits(server, &self.access).await, "{:?} is signed in", self.door);
        if let Some(request) = self.refreshing(server) {
            request.await.assert_status(401);
        }
    }

    fn refreshing(&self, server: &TestServer) -> Option<Request> {
        self.door.refresh(server, self.refresh.as_ref()?)
    }
}

/// Registers a user, and leaves them with one session at each of [`DOORS`].
async fn everywhere(server: &TestServer, email: &str) -> Vec<Session> {
    let first = server.verified_user(email).await;
    first.post("/api/auth/logout", json!({})).await.assert_status(200);
    enter_all(server, email).await
}

async fn enter_all(server: &TestServer, email: &str) -> Vec<Session> {
    let mut sessions = Vec::new();
    for door in DOORS {
        sessions.push(door.enter(server, email).await);
    }
    sessions
}
