//! The console, the admin API and their commands.

mod api_apps;
mod api_users;
mod commands;
mod console_apps;
mod console_people;
mod credits;
mod events;
mod guards;
mod mail;
mod master_key;
mod organizations;
mod search;
mod standing;
mod webhooks;

use std::ops::Deref;

use crate::harness::*;

const ADMIN: &str = "admin@example.com";
const KEY: &str = "a-key-for-the-admin-api-32-letters";
const CALLBACK: &str = "https://wiki.example.org/callback";

/// A server with an admin key, and an admin who is signed in.
struct Office {
    server: TestServer,
    admin: Client,
}

impl Office {
    async fn start() -> Self {
        Self::with("").await
    }

    async fn with(more: &str) -> Self {
        let settings = format!("admin_keys = ['{KEY}']\nrate_limits.enabled = false\n{more}");
        let server = TestServer::with(&settings).await;
        Self { admin: appoint(&server, ADMIN).await, server }
    }

    /// `route` is a method and what follows `/admin/api/`.
    fn api(&self, route: &str) -> Request {
        call(&self.server, route)
    }

    async fn read(&self, path: &str) -> Value {
        self.api(&format!("GET {path}")).await.assert_status(200).json()
    }

    async fn create(&self, list: &str, body: Value) -> Value {
        self.api(&format!("POST {list}")).json(body).await.assert_status(201).json()
    }

    /// One field of each item, over all pages of two.
    async fn listed(&self, query: &str, field: &str) -> Vec<String> {
        let (mut found, mut after) = (Vec::new(), String::new());
        loop {
            let page = self.read(&format!("{query}&limit=2&after={after}")).await;
            let items = page["items"].as_array().unwrap().iter();
            found.extend(items.map(|it| it[field].as_str().unwrap_or_default().to_owned()));
            let Some(next) = page["next"].as_str() else { return found };
            after = encoded(next);
        }
    }

    async fn id_of(&self, email: &str) -> String {
        self.read(&format!("users/{email}")).await["id"].as_str().unwrap().into()
    }

    async fn page(&self, path: &str) -> Reply {
        self.admin.get(path).await.assert_status(200)
    }

    /// Answers yes to the question at `path`, which must name `loss`.
    async fn agree(&self, path: &str, loss: &str) -> Reply {
        self.admin.fill(&self.page(path).await.assert_contains(loss), &[]).await
    }

    /// The version that the form at `path` begins from.
    async fn version(&self, path: &str) -> String {
        self.page(path).await.input("version").unwrap()["value"].clone()
    }
}

impl Deref for Office {
    type Target = TestServer;

    fn deref(&self) -> &TestServer {
        &self.server
    }
}

fn call(server: &TestServer, route: &str) -> Request {
    let (method, path) = route.split_once(' ').unwrap();
    server.anonymous().request(method.parse().unwrap(), &format!("/admin/api/{path}")).bearer(KEY)
}

async fn appoint(server: &TestServer, email: &str) -> Client {
    server.verified_user(email).await;
    server.json_of(&format!("group add admins {email}")).await;
    server.signed_in_browser(email).await
}

fn encoded(text: &str) -> String {
    url::form_urlencoded::byte_serialize(text.as_bytes()).collect()
}
