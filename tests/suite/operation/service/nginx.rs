//! An app behind a real nginx, with the configuration that docs/protecting.md gives.

use axum::Json;
use axum::http::HeaderMap;
use tokio::net::{TcpListener, TcpSocket, TcpStream};
use tokio::process::{Child, Command};

use super::*;

const MANUAL: &str = include_str!("../../../../docs/protecting.md");

struct Site {
    /// The origin that nginx serves.
    url: String,
    server: TestServer,
    _nginx: Child,
}

impl Site {
    async fn start() -> Self {
        // Bound but not listening, this keeps the port from other tests and lets nginx have it.
        let reserved = TcpSocket::new_v4().unwrap();
        reserved.set_reuseaddr(true).unwrap();
        reserved.bind(([127, 0, 0, 1], 0).into()).unwrap();
        let address = reserved.local_addr().unwrap();
        let url = format!("http://localhost:{}", address.port());
        let server = TestServer::with(&format!("allowed_origins = {url:?}")).await;

        let documented = MANUAL.split_once("```nginx\n").unwrap().1.split_once("```").unwrap().0;
        let site = documented
            .replace("127.0.0.1:3000/", &format!("{}/", server.address()))
            .replace("127.0.0.1:8000;", &format!("{};", serve_app().await))
            .replace("127.0.0.1:8080;", &format!("{address};"));
        let folders = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"];
        let folders = folders.map(|kind| format!("{kind}_temp_path {kind};")).concat();
        let whole = format!(
            "daemon off; master_process off; pid nginx.pid; error_log stderr;
             events {{}} http {{ access_log off; {folders} {site} }}"
        );
        std::fs::write(server.folder().join("nginx.conf"), whole).unwrap();

        let mut nginx = Command::new("nginx");
        nginx.args(["-e", "stderr", "-c", "nginx.conf", "-p"]).arg(server.folder());
        nginx.env("PATH", std::env::var("PATH").unwrap() + ":/usr/sbin");
        nginx.kill_on_drop(true);
        let nginx = nginx.spawn().expect("nginx is missing; run scripts/install-test-tools");
        eventually("nginx to listen", async || TcpStream::connect(address).await.ok()).await;
        Self { url, server, _nginx: nginx }
    }

    fn at(&self, path: &str) -> String {
        format!("{}{path}", self.url)
    }
}

/// Starts an app that answers with what it was sent, and gives its address.
async fn serve_app() -> String {
    let echo = async |headers: HeaderMap, body: String| {
        let ours = headers.iter().filter(|(name, _)| name.as_str().contains("vestibule"));
        let mut ours: Vec<_> =
            ours.map(|(name, value)| format!("{name}: {}", value.to_str().unwrap())).collect();
        ours.sort();
        Json(json!({ "identity": ours, "body": body }))
    };
    let socket = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let address = socket.local_addr().unwrap().to_string();
    tokio::spawn(axum::serve(socket, axum::Router::new().fallback(echo)).into_future());
    address
}

#[tokio::test]
async fn a_visitor_signs_in_and_comes_back_to_the_page_they_wanted() {
    let site = Site::start().await;
    site.server.verified_user(ADA).await;
    let browser = site.server.browser().with_header("accept", "text/html");
    let wanted = site.at("/reports/a%20b?year=2&sort=new");

    let sign_in = browser.follow(&browser.get(&wanted).await.assert_status(302)).await;
    browser
        .fill(&sign_in, &[("email", ADA), ("password", PASSWORD)])
        .await
        .assert_redirect(&wanted);
    browser.get(&wanted).await.assert_status(200).assert_contains(ADA);

    browser.submit("/logout", &[]).await;
    browser.get(&wanted).await.assert_status(302);
}

#[tokio::test]
async fn the_longest_return_address_fits_in_nginxs_buffer() {
    let site = Site::start().await;
    let wanted = site.at(&format!("/?{}", "=&".repeat(1000)));

    let reply = site.server.anonymous().get(&wanted).header("accept", "text/html").await;

    assert!(reply.assert_status(302).location().contains("?next="));
}

#[tokio::test]
async fn made_up_identity_headers_never_reach_the_app() {
    let site = Site::start().await;
    let names = ["user-id", "email", "organization", "role", "subscription"];
    let client = names.iter().fold(site.server.anonymous(), |client, name| {
        let client = client.with_header(&format!("x-vestibule-{name}"), "made-up");
        client.with_header(&format!("x_vestibule_{name}"), "made-up")
    });
    client.get(&site.at("/")).await.assert_status(401);
    client.get(&site.at("/_vestibule")).await.assert_status(404);

    let ada = site.server.verified_user(ADA).await;
    let seen =
        async || client.get(&site.at("/")).bearer(&ada.token).await.json()["identity"].take();
    let email = format!("x-vestibule-email: {ADA}");
    let id = format!("x-vestibule-user-id: {}", site.server.users("uuid").await);
    let subscription = "x-vestibule-subscription: none";
    assert_eq!(seen().await, json!([email, subscription, id]));

    let account = site.server.signed_in_owner(ADA).await.account().await;
    let organization = format!("x-vestibule-organization: {}", account.string("/account/id"));
    let role = "x-vestibule-role: owner";
    assert_eq!(seen().await, json!([email, organization, role, subscription, id]));
}

#[tokio::test]
async fn a_post_arrives_whole_unless_another_origin_sent_it() {
    let site = Site::start().await;
    site.server.verified_user(ADA).await;
    let browser = site.server.signed_in_browser(ADA).await;
    let post = || browser.submit(&site.at("/notes"), &[("text", "hello")]);

    assert_eq!(post().header("origin", &site.url).await.string("/body"), "text=hello");

    let foreign =
        post().header("origin", "http://localhost:1").header("sec-fetch-site", "same-site");
    foreign.header("x-forwarded-method", "GET").await.assert_status(403);
}

#[tokio::test]
async fn the_app_stays_shut_while_the_database_fails() {
    let site = Site::start().await;
    let ada = site.server.verified_user(ADA).await;
    site.server.db.execute("ALTER TABLE users RENAME TO users_away").await;

    site.server.anonymous().get(&site.at("/")).bearer(&ada.token).await.assert_status(500);
}
