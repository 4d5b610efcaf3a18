//! An app behind each real proxy, with the configuration that docs/protecting.md gives.

mod app;
mod compose;
mod site;

use site::{FRIEND, Proxy, Site};
use tokio::io::{AsyncBufReadExt, AsyncWriteExt, BufReader};
use tokio::net::TcpStream;

use super::*;

/// Makes each function a test for each proxy.
macro_rules! behind_each {
    ($($test:ident),+ $(,)?) => {
        behind_each!(@ nginx Nginx $($test)+);
        behind_each!(@ old_caddy OldCaddy $($test)+);
        behind_each!(@ caddy Caddy $($test)+);
        behind_each!(@ traefik Traefik $($test)+);
    };
    (@ $module:ident $proxy:ident $($test:ident)+) => {
        mod $module {
            $(#[tokio::test]
            async fn $test() {
                super::$test(super::Site::start(super::Proxy::$proxy).await).await;
            })+
        }
    };
}

behind_each!(
    a_visitor_signs_in_and_comes_back_to_the_page_they_wanted,
    made_up_identity_headers_never_reach_the_app,
    a_large_post_arrives_whole_unless_another_origin_sent_it,
    a_websocket_opens_unless_another_origin_asks,
    a_client_can_neither_open_another_tunnel_nor_have_our_headers_dropped,
    only_a_preflight_from_an_allowed_origin_passes_without_a_user,
    the_app_stays_shut_while_the_database_fails,
);

async fn a_visitor_signs_in_and_comes_back_to_the_page_they_wanted(site: Site) {
    site.server.verified_user(ADA).await;
    let browser = site.server.browser().with_header("accept", "text/html");
    let long = [format!("/?q={}", "x".repeat(6900)), format!("/?{}", "=&".repeat(1150))];
    let too_long = format!("/?{}", "=&".repeat(1200));

    let arriving = ["/reports/a%20b?year=2&sort=new", &long[0], &long[1]].map(|path| (path, path));
    for (wanted, reached) in arriving.into_iter().chain([(&*too_long, "/")]) {
        let sign_in = browser.follow(&browser.get(&site.at(wanted)).await.assert_status(302)).await;
        let signed_in = browser.fill(&sign_in, &[("email", ADA), ("password", PASSWORD)]).await;

        browser.follow(&signed_in.assert_redirect(&site.at(reached))).await.assert_contains(ADA);
        browser.submit("/logout", &[]).await;
    }
}

/// Sends each of our headers, in each spelling that an app server might take for it.
fn pretender(server: &TestServer) -> Client {
    let names = ["user-id", "email", "name", "groups", "organization", "role", "subscription"];
    let spellings = ["x-vestibule-", "x_vestibule_", "x-vestibule_", "x.vestibule."];
    let names = names.iter().flat_map(|name| spellings.map(|start| format!("{start}{name}")));
    names.fold(server.anonymous(), |client, name| client.with_header(&name, "made-up"))
}

async fn made_up_identity_headers_never_reach_the_app(site: Site) {
    let client = pretender(&site.server);
    client.get(&site.at("/")).await.assert_status(401);
    assert_ne!(client.get(&site.at("/_vestibule")).await.status, 200);

    let ada = site.server.verified_user(ADA).await;
    let seen =
        async || client.get(&site.at("/")).bearer(&ada.token).await.json()["identity"].take();
    let email = format!("x-vestibule-email: {ADA}");
    let id = format!("x-vestibule-user-id: {}", site.server.users("uuid").await);
    let name = format!("x-vestibule-name: {}", site.server.users("display_name").await);
    let subscription = "x-vestibule-subscription: none";
    assert_eq!(seen().await, json!([email, name, subscription, id]));

    let account = site.server.signed_in_owner(ADA).await.account().await;
    let organization = format!("x-vestibule-organization: {}", account.string("/account/id"));
    let role = "x-vestibule-role: owner";
    assert_eq!(seen().await, json!([email, name, organization, role, subscription, id]));
}

async fn a_large_post_arrives_whole_unless_another_origin_sent_it(site: Site) {
    site.server.verified_user(ADA).await;
    let browser = site.server.signed_in_browser(ADA).await;
    let post =
        |length| browser.request(Method::POST, &site.at("/")).body("image/png", vec![7; length]);

    assert_eq!(post(2 << 20).header("origin", &site.url).await.json()["length"], 2 << 20);

    let foreign =
        post(5).header("origin", "http://localhost:1").header("sec-fetch-site", "same-site");
    foreign.header("x-forwarded-method", "GET").await.assert_status(403);
}

async fn a_websocket_opens_unless_another_origin_asks(site: Site) {
    site.server.verified_user(ADA).await;
    let cookie = site.server.signed_in_browser(ADA).await.cookies().get(SESSION_COOKIE).unwrap();
    let open = async |origin: &str| {
        let mut socket = BufReader::new(TcpStream::connect(site.address).await.unwrap());
        let request = format!(
            "GET /socket HTTP/1.1\r\nHost: localhost:{}\r\nOrigin: {origin}\r\n\
             Cookie: {SESSION_COOKIE}={cookie}\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n\
             Sec-WebSocket-Version: 13\r\nSec-WebSocket-Key: c2l4dGVlbiBieXRlcyEhIQ==\r\n\r\n",
            site.address.port()
        );
        socket.write_all(request.as_bytes()).await.unwrap();
        let mut head = String::new();
        while socket.read_line(&mut head).await.unwrap() > 2 {}
        (head, socket)
    };

    let (head, mut socket) = open(&site.url).await;

    assert!(head.starts_with("HTTP/1.1 101"), "{head}");
    socket.write_all(b"hello\n").await.unwrap();
    assert_eq!(socket.lines().next_line().await.unwrap().unwrap(), "hello");
    assert!(open("https://other.example").await.0.starts_with("HTTP/1.1 403"));
}

async fn a_client_can_neither_open_another_tunnel_nor_have_our_headers_dropped(site: Site) {
    let ada = site.server.verified_user(ADA).await;
    let get = |path| site.server.anonymous().get(&site.at(path)).bearer(&ada.token);

    let tunnel = get("/tunnel").header("connection", "Upgrade, HTTP2-Settings");
    tunnel.header("upgrade", "h2c").header("http2-settings", "").await.assert_status(400);

    get("/").header("connection", "X-Vestibule-Email").await.assert_contains(ADA);
}

async fn only_a_preflight_from_an_allowed_origin_passes_without_a_user(site: Site) {
    let ask = |method, origin: &str| {
        (pretender(&site.server).request(method, &site.at("/notes")).header("origin", origin))
            .header("access-control-request-method", "PUT")
    };

    let passed = json!({ "method": "OPTIONS", "identity": [], "length": 0 });
    ask(Method::OPTIONS, FRIEND).await.assert(200, passed);

    for request in [
        ask(Method::OPTIONS, "https://other.example"),
        ask(Method::OPTIONS, FRIEND).without_header("access-control-request-method"),
        ask(Method::OPTIONS, FRIEND).header("sec-websocket-key", "c2l4dGVlbiBieXRlcyEhIQ=="),
        ask(Method::GET, FRIEND).header("x-forwarded-method", "OPTIONS"),
        ask(Method::POST, FRIEND).header("x-original-method", "OPTIONS"),
    ] {
        request.await.assert_status(401);
    }
}

async fn the_app_stays_shut_while_the_database_fails(site: Site) {
    let ada = site.server.verified_user(ADA).await;
    site.server.db.execute("ALTER TABLE users RENAME TO users_away").await;

    let reply = site.server.anonymous().get(&site.at("/")).bearer(&ada.token).await;

    assert!([500, 503].contains(&reply.status), "{reply:?}");
}
