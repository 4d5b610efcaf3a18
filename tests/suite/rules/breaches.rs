//! The check for breached passwords, against a stand-in for Pwned Passwords.

use std::sync::{Arc, Mutex};

use axum::extract::Path;
use axum::http::{HeaderMap, StatusCode};
use axum::routing::get;
use ring::digest::{SHA1_FOR_LEGACY_USE_ONLY, digest};

use crate::harness::*;

const LEAKED: &str = "Leaked-Long-Ago-19!";

fn sha1(password: &str) -> String {
    hex::encode_upper(digest(&SHA1_FOR_LEGACY_USE_ONLY, password.as_bytes()))
}

/// Gives the setting for it, and what it is asked. Under `/down`, `/odd`, `/empty` and `/slow` it
/// misbehaves.
async fn stand_in(path: &str) -> (String, Arc<Mutex<Vec<String>>>) {
    let asked = Arc::new(Mutex::new(Vec::new()));
    let noted = Arc::clone(&asked);
    let range = async move |Path(prefix): Path<String>, headers: HeaderMap| {
        noted.lock().unwrap().push(format!("{prefix} {:?}", headers["add-padding"]));
        let listed =
            [(LEAKED, 3), ("password", 9), (PASSWORD, 0)].map(|(text, count)| (sha1(text), count));
        let lines = listed.iter().filter_map(|(hash, count)| {
            Some(format!("{}:{count}\r\n", hash.strip_prefix(&prefix)?))
        });
        lines.chain([format!("{}:7", "0".repeat(35))]).collect::<String>()
    };
    let routes = axum::Router::new()
        .route("/range/{prefix}", get(range))
        .route("/down/{*rest}", get(StatusCode::SERVICE_UNAVAILABLE))
        .route("/odd/{*rest}", get("<html>"))
        .route("/empty/{*rest}", get(""))
        .route("/slow/{*rest}", get(std::future::pending::<()>));
    let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
    let setting =
        format!("password.breach_url = 'http://{}{path}'", listener.local_addr().unwrap());
    tokio::spawn(axum::serve(listener, routes).into_future());
    (setting, asked)
}

#[tokio::test]
async fn no_way_of_setting_a_password_takes_one_that_is_listed() {
    const KEY: &str = "a-key-for-the-admin-api-32-letters";
    let settings =
        format!("password.breach_check = true\nadmin_keys = ['{KEY}']\n{}", stand_in("").await.0);
    let server = TestServer::with(&settings).await;
    let (client, ada) = (server.anonymous(), server.verified_user(ADA).await);
    let (browser, device) =
        (server.signed_in_browser(ADA).await, server.signed_in_device(ADA).await);
    let reset = server.reset_mail(ADA).await;
    server.json_of(&format!("user invite {BOB}")).await;
    let invitation = format!("/invitation/{}", server.mail_to(BOB).await.token());
    let by_link =
        json!({ "token": reset.token(), "newPassword": LEAKED, "confirmPassword": LEAKED });
    let by_code = json!({ "username": "bob", "email": BOB, "password": LEAKED, "registrationCode": "ABC123" });

    for request in [
        client.register(BOB, LEAKED),
        client.org_register(BOB, LEAKED),
        client.post("/api/auth/register", by_code),
        server.device().signup(BOB, LEAKED),
        server.browser().sign_up(BOB, LEAKED),
        server.browser().submit(&invitation, &[("name", "Bob"), ("password", LEAKED)]),
        client.post("/admin/api/users", json!({ "email": BOB, "password": LEAKED })).bearer(KEY),
        client.reset(ADA, &reset.code(), LEAKED),
        client.org("reset-password", by_link.clone()),
        device.post("resetPassword", by_link.clone()),
        server.browser().submit(&reset.link(), &[("password", LEAKED)]),
        device.post("changePassword", by_link.clone()),
        ada.post("/api/auth/change-password", by_link),
        browser.submit("/account/password", &[("password", LEAKED)]),
    ] {
        let reply = request.await.assert_contains("has been in a data breach");
        assert!(matches!(reply.status, 400 | 422) && !reply.text.contains(LEAKED), "{reply:?}");
    }

    assert_eq!(server.db.count("users").await, 1);
    client.reset(ADA, &reset.code(), NEW_PASSWORD).await.assert_status(200);
}

#[tokio::test]
async fn it_is_asked_only_when_it_is_on_never_at_sign_in_and_for_five_digits() {
    let (setting, asked) = stand_in("").await;
    let mut server = TestServer::with(&setting).await;
    server.anonymous().register(ADA, LEAKED).await.assert_status(201);
    assert!(server.json_of("doctor").await.to_string().contains("password.breach_check"));

    server.configure(&format!("password.breach_check = true\n{setting}"));
    server.restart().await;
    server.device().login(ADA, LEAKED).await.assert_status(200);
    // It is listed only as padding.
    server.anonymous().register(BOB, PASSWORD).await.assert_status(201);

    assert_eq!(*asked.lock().unwrap(), [format!("{} \"true\"", &sha1(PASSWORD)[..5])]);
    assert!(server.json_of("doctor").await.to_string().contains("the service answers"));
}

#[tokio::test]
async fn a_session_cannot_make_us_ask_without_end() {
    let (setting, asked) = stand_in("").await;
    let server = TestServer::with(&format!("password.breach_check = true\n{setting}")).await;
    let (ada, browser) = (server.verified_user(ADA).await, server.signed_in_browser(ADA).await);
    let change = || ada.post("/api/auth/change-password", json!({ "newPassword": LEAKED }));
    asked.lock().unwrap().clear();

    for _ in 0..60 {
        change().await.assert_status(400);
    }

    change().await.assert_status(429);
    browser.submit("/account/password", &[("password", LEAKED)]).await.assert_status(429);
    assert_eq!(asked.lock().unwrap().len(), 60);
}

#[tokio::test]
async fn an_outage_lets_the_password_pass_and_is_logged_without_its_digits() {
    for path in ["/down", "/odd", "/empty", "/slow"] {
        let settings = format!("password.breach_check = true\n{}", stand_in(path).await.0);
        let server = TestServer::binary(Installation::new(&settings).await).await;

        server.anonymous().register(ADA, LEAKED).await.assert_status(201);

        let line = server.process().line_with("without the breach check").await;
        assert!(!line.contains(&sha1(LEAKED)[..5]), "{line}");
        assert!(!server.run(&["doctor"]).await.succeeded);
    }
}
