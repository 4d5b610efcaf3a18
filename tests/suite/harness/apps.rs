//! Clients of the Cookie, Code and Org APIs, and users who are signed in through them.

use reqwest::Method;
use serde_json::{Value, json};

use super::client::{Client, Request};
use super::people::PASSWORD;
use super::reply::Reply;
use super::server::TestServer;
use super::smtp::Mail;

/// A browser that runs a client of the Cookie API.
#[derive(Clone)]
pub struct Device {
    pub id: String,
    pub browser: Client,
}

impl Device {
    /// Posts to `/auth/<route>`, and adds the `device` field.
    pub fn post(&self, route: &str, mut body: Value) -> Request {
        body["device"] = json!(self.id);
        self.browser.post(&format!("/auth/{route}"), body)
    }

    pub fn signup(&self, email: &str, password: &str) -> Request {
        self.post("signup", json!({ "name": "Ada", "email": email, "password": password }))
    }

    pub fn login(&self, email: &str, password: &str) -> Request {
        self.post("login", json!({ "email": email, "password": password }))
    }

    pub fn refresh(&self) -> Request {
        self.post("get-access-token", json!({}))
    }

    pub fn me(&self) -> Request {
        self.browser.get("/user/me")
    }

    pub async fn sessions(&self) -> Vec<Value> {
        let reply = self.browser.get(&format!("/user/sessions?device={}", self.id)).await;
        reply.assert_status(200).json()["data"]["sessions"].as_array().unwrap().clone()
    }

    pub fn revoke(&self, id: &str) -> Request {
        self.browser.request(Method::DELETE, "/user/sessions").json(json!({ "tokenId": id }))
    }

    pub fn access_token(&self) -> String {
        self.browser.cookies().get("access_token").expect("an access cookie")
    }

    pub fn refresh_token(&self) -> String {
        self.browser.cookies().get("refresh_token").expect("a refresh cookie")
    }
}

/// A session on the Org API.
#[derive(Clone)]
pub struct Owner {
    pub access_token: String,
    pub refresh_token: String,
    client: Client,
}

impl Owner {
    /// The holder of the tokens in `reply`.
    #[track_caller]
    pub fn new(client: &Client, reply: &Reply) -> Self {
        Self {
            access_token: reply.string("/accessToken"),
            refresh_token: reply.string("/refreshToken"),
            client: client.clone(),
        }
    }

    /// The same session, on the node of `client`.
    pub fn at(&self, client: &Client) -> Self {
        Self { client: client.clone(), ..self.clone() }
    }

    /// `route` is a method and what follows `/api/v1/`.
    pub fn call(&self, route: &str) -> Request {
        let (method, path) = route.split_once(' ').unwrap();
        self.client
            .request(method.parse().unwrap(), &format!("/api/v1/{path}"))
            .bearer(&self.access_token)
    }

    pub fn account(&self) -> Request {
        self.call("GET account")
    }

    pub fn refresh(&self) -> Request {
        self.client.org("refresh", json!({ "refreshToken": self.refresh_token }))
    }

    pub async fn refreshed(&self) -> Self {
        Self::new(&self.client, &self.refresh().await)
    }

    pub fn logout(&self) -> Request {
        self.client.org("logout", json!({ "refreshToken": self.refresh_token }))
    }
}

/// The Org API's ways in.
impl Client {
    /// Posts to `/api/v1/auth/<route>`.
    pub fn org(&self, route: &str, body: Value) -> Request {
        self.post(&format!("/api/v1/auth/{route}"), body)
    }

    pub fn org_register(&self, email: &str, password: &str) -> Request {
        let body = json!({
            "accountName": "Acme Corp", "firstName": "Ada", "lastName": "King",
            "email": email, "password": password,
        });
        self.org("register", body)
    }

    pub fn org_login(&self, email: &str, password: &str) -> Request {
        self.org("login", json!({ "email": email, "password": password }))
    }
}

/// The Code API's ways in.
impl Client {
    pub fn request_code(&self, email: &str) -> Request {
        self.post("/api/auth/request-code", json!({ "email": email }))
    }

    /// Registers with [`PASSWORD`].
    pub fn code_register(&self, username: &str, email: &str, code: &str) -> Request {
        let body = json!({
            "username": username, "email": email, "password": PASSWORD, "registrationCode": code,
        });
        self.post("/api/auth/register", body)
    }

    pub fn code_login(&self, username: &str, password: &str) -> Request {
        self.post("/api/auth/login", json!({ "username": username, "password": password }))
    }

    pub fn code_verify(&self, token: &str) -> Request {
        self.get("/api/auth/verify").bearer(token)
    }
}

impl Mail {
    /// The last part of the link, which a frontend sends to its API.
    pub fn token(&self) -> String {
        self.link().rsplit('/').next().unwrap().into()
    }
}

impl TestServer {
    /// A new device, on which no one is signed in.
    pub fn device(&self) -> Device {
        Device { id: uuid::Uuid::new_v4().to_string(), browser: self.browser() }
    }

    /// Signs up through the Cookie API. The verification mail is left unread.
    pub async fn cookie_user(&self, email: &str) -> Device {
        let device = self.device();
        device.signup(email, PASSWORD).await.assert_status(201);
        device
    }

    /// A further Cookie API session of a user who exists.
    pub async fn signed_in_device(&self, email: &str) -> Device {
        let device = self.device();
        device.login(email, PASSWORD).await.assert_status(200);
        device
    }

    /// Asks for a registration code, and reads it.
    pub async fn registration_code(&self, email: &str) -> String {
        self.anonymous().request_code(email).await.assert_status(200);
        self.mail_about(email, "registration code").await.code()
    }

    /// Registers through the Code API, and gives the JWT.
    pub async fn code_user(&self, username: &str, email: &str) -> String {
        let code = self.registration_code(email).await;
        let registered = self.anonymous().code_register(username, email, &code).await;
        registered.assert_status(201).string("/token")
    }

    /// Registers and verifies through the Org API.
    pub async fn org_user(&self, email: &str) -> Owner {
        let client = self.anonymous();
        client.org_register(email, PASSWORD).await.assert_status(201);
        let token = self.mail_about(email, "Verify").await.token();
        Owner::new(&client, &client.org("verify-email", json!({ "token": token })).await)
    }

    /// A further Org API session of a user who exists.
    pub async fn signed_in_owner(&self, email: &str) -> Owner {
        let client = self.anonymous();
        Owner::new(&client, &client.org_login(email, PASSWORD).await)
    }
}
