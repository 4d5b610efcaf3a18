//! Users who have got somewhere already, each by the routes that anyone would take.

use serde_json::{Value, json};

use super::client::{Client, Request};
use super::reply::Reply;
use super::server::TestServer;

pub const ADA: &str = "ada@example.com";
pub const BOB: &str = "bob@example.com";
/// The address that Ada changes to.
pub const NEW_ADDRESS: &str = "ada@example.org";
/// Both pass the rules of every API.
pub const PASSWORD: &str = "Quiet-Harbour-42!";
pub const NEW_PASSWORD: &str = "Amber-Lantern-77!";

/// The pages' session cookie, over plain HTTP.
pub const SESSION_COOKIE: &str = "vestibule_session";

/// The pages, or one of the four APIs.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Door {
    Pages,
    Token,
    Cookie,
    Code,
    Org,
}

/// A user with a session on the Token API.
#[derive(Clone)]
pub struct User {
    pub id: i64,
    pub token: String,
    pub refresh_token: String,
    pub csrf_token: String,
    client: Client,
}

impl User {
    /// The holder of the tokens in `reply`.
    #[track_caller]
    pub fn new(client: &Client, reply: &Reply) -> Self {
        Self {
            token: reply.string("/token"),
            refresh_token: reply.string("/refreshToken"),
            csrf_token: reply.string("/csrfToken"),
            id: reply.json()["user"]["id"].as_i64().unwrap(),
            client: client.clone(),
        }
    }

    pub fn me(&self) -> Request {
        self.client.get("/api/auth/me").bearer(&self.token)
    }

    /// Posts with the access and CSRF tokens.
    pub fn post(&self, path: &str, body: Value) -> Request {
        self.client.post(path, body).bearer(&self.token).header("x-csrf-token", &self.csrf_token)
    }

    /// `route` is a method and what follows `/api/auth/`. It too has both tokens.
    pub fn call(&self, route: &str) -> Request {
        let (method, path) = route.split_once(' ').unwrap();
        let request = self.client.request(method.parse().unwrap(), &format!("/api/auth/{path}"));
        request.bearer(&self.token).header("x-csrf-token", &self.csrf_token)
    }

    pub fn refresh(&self) -> Request {
        self.client.post("/api/auth/refresh", json!({ "refreshToken": self.refresh_token }))
    }

    /// The same user, with the next set of tokens.
    pub async fn refreshed(&self) -> Self {
        Self::new(&self.client, &self.refresh().await)
    }
}

/// The Token API's ways in.
impl Client {
    pub fn register(&self, email: &str, password: &str) -> Request {
        let body = json!({ "username": "Ada", "email": email, "password": password });
        self.post("/api/auth/register", body)
    }

    pub fn login(&self, email: &str, password: &str) -> Request {
        self.post("/api/auth/login", json!({ "email": email, "password": password }))
    }

    pub fn verify(&self, email: &str, code: &str) -> Request {
        let body = json!({ "email": email, "verificationCode": code });
        self.post("/api/auth/verify-registration", body)
    }

    pub fn request_reset(&self, email: &str) -> Request {
        self.post("/api/auth/reset-password", json!({ "email": email }))
    }

    pub fn reset(&self, email: &str, code: &str, password: &str) -> Request {
        let body = json!({ "email": email, "verificationCode": code, "newPassword": password });
        self.post("/api/auth/verify-reset-password", body)
    }
}

/// The pages' ways in.
impl Client {
    pub fn sign_up(&self, email: &str, password: &str) -> Request {
        self.submit("/register", &[("name", "Ada"), ("email", email), ("password", password)])
    }

    pub fn sign_in(&self, email: &str, password: &str) -> Request {
        self.submit("/login", &[("email", email), ("password", password)])
    }

    pub async fn is_signed_in(&self) -> bool {
        let reply = self.get("/account").await;
        assert!(reply.status == 200 || reply.location().starts_with("/login"), "{reply:?}");
        reply.status == 200
    }
}

impl TestServer {
    /// Registers with [`PASSWORD`]. The verification mail is left unread.
    pub async fn unverified_user(&self, email: &str) -> User {
        let client = self.anonymous();
        User::new(&client, &client.register(email, PASSWORD).await.assert_status(201))
    }

    pub async fn verified_user(&self, email: &str) -> User {
        let user = self.unverified_user(email).await;
        let code = self.mail_about(email, "Verify").await.code();
        self.anonymous().verify(email, &code).await.assert_status(200);
        user
    }

    /// A further Token API session of a user who exists.
    pub async fn logged_in(&self, email: &str) -> User {
        let client = self.anonymous();
        User::new(&client, &client.login(email, PASSWORD).await.assert_status(200))
    }

    /// A browser in which a user who exists has signed in on the pages.
    pub async fn signed_in_browser(&self, email: &str) -> Client {
        let browser = self.browser();
        browser.sign_in(email, PASSWORD).await.assert_redirect("/account");
        browser
    }

    /// Asks for a reset, and reads its mail.
    pub async fn reset_mail(&self, email: &str) -> super::Mail {
        self.anonymous().request_reset(email).await.assert_status(200);
        self.mail_about(email, "Reset").await
    }

    /// Sets a password by a mailed code, through the Token API.
    pub async fn reset_password(&self, email: &str, password: &str) {
        let code = self.reset_mail(email).await.code();
        self.anonymous().reset(email, &code, password).await.assert_status(200);
    }

    pub async fn deactivate(&self, email: &str) {
        self.db
            .execute(&format!("UPDATE users SET deactivated_at = 1 WHERE email = '{email}'"))
            .await;
    }
}

/// A code that is certainly not `code`.
pub fn other_than(code: &str) -> &'static str {
    if code == "123456" { "654321" } else { "123456" }
}
