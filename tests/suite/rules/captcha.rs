//! The captcha, against a stand-in for Turnstile and hCaptcha.

use std::collections::HashMap;

use axum::http::StatusCode;
use axum::routing::post;
use axum::{Form, Json};

use crate::harness::*;

const HEADER: &str = "x-captcha-token";

/// Gives the settings. It takes the token `solved` from loopback, and words a refusal as the token
/// says. Under `/down` and `/odd` it misbehaves.
async fn stand_in(provider: &str, secret: &str, path: &str) -> String {
    let verify = async |Form(form): Form<HashMap<String, String>>| {
        let code = match (&*form["secret"], &*form["response"]) {
            ("right", "solved") if form["remoteip"] == "127.0.0.1" && form["sitekey"] == "site" => {
                return (StatusCode::OK, Json(json!({ "success": true })));
            }
            ("right", code @ ("timeout-or-duplicate" | "already-seen-response")) => code,
            ("right", token) if token.len() > 2048 || !token.is_ascii() => "bad-request",
            ("right", _) => "invalid-input-response",
            _ => "invalid-input-secret",
        };
        (StatusCode::BAD_REQUEST, Json(json!({ "success": false, "error-codes": [code] })))
    };
    let routes = axum::Router::new()
        .route("/verify", post(verify))
        .route("/down", post((StatusCode::BAD_GATEWAY, r#"{"success":false}"#)))
        .route("/odd", post((StatusCode::FORBIDDEN, r#"{"success":true}"#)));
    let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
    let url = format!("http://{}{path}", listener.local_addr().unwrap());
    tokio::spawn(axum::serve(listener, routes).into_future());
    format!(
        "magic_links.enabled = true
         rate_limits.enabled = false
         captcha = {{ provider = '{provider}', site_key = 'site', secret_key = '{secret}', verify_url = '{url}' }}"
    )
}

/// Each request of the APIs that mails a stranger.
fn mailing(server: &TestServer) -> [Request; 10] {
    let (client, device, ada) = (server.anonymous(), server.device(), json!({ "email": ADA }));
    [
        client.register(ADA, PASSWORD),
        client.org_register("org@example.com", PASSWORD),
        device.signup("cookie@example.com", PASSWORD),
        client.request_code("code@example.com"),
        client.request_reset(ADA),
        client.org("forgot-password", ada.clone()),
        client.org("resend-verification", ada.clone()),
        client.org("magic-link", ada.clone()),
        device.post("forgotPassword", ada.clone()),
        device.post("resendVerificationEmail", ada),
    ]
}

#[tokio::test]
async fn no_api_mails_a_stranger_without_a_good_token() {
    let server = TestServer::with(&stand_in("turnstile", "right", "/verify").await).await;

    for request in mailing(&server) {
        request.await.assert_status(400).assert_contains("CAPTCHA_REQUIRED");
    }
    for token in
        ["made-up", "timeout-or-duplicate", "already-seen-response", "é", &"x".repeat(2049)]
    {
        for request in mailing(&server) {
            request
                .header(HEADER, token)
                .await
                .assert_status(400)
                .assert_contains("CAPTCHA_FAILED");
        }
    }
    assert_eq!(server.db.count("users").await + server.db.count("proofs").await, 0);

    for request in mailing(&server) {
        let reply = request.header(HEADER, "solved").await;
        assert!(matches!(reply.status, 200 | 201), "{reply:?}");
    }
    server.device().login("cookie@example.com", PASSWORD).await.assert_status(200);
}

#[tokio::test]
async fn no_page_mails_a_stranger_without_a_good_token() {
    for (provider, field) in
        [("turnstile", "cf-turnstile-response"), ("hcaptcha", "h-captcha-response")]
    {
        let server = TestServer::with(&stand_in(provider, "right", "/verify").await).await;
        let browser = server.browser();

        for path in [
            "/register",
            "/verify-email/resend",
            "/forgot-password",
            "/reset-password/resend",
            "/magic-link",
            "/magic-link/resend",
        ] {
            let submit = |token| {
                browser.submit(
                    path,
                    &[("name", "Ada"), ("email", ADA), ("password", PASSWORD), (field, token)],
                )
            };
            let proofs = server.db.count("proofs").await;
            for (token, words) in [("", "Complete the check"), ("made-up", "did not pass")] {
                let page = submit(token).await.assert_status(400).assert_contains(words);
                page.assert_contains("data-sitekey=\"site\"").assert_contains(ADA);
            }
            assert_eq!(server.db.count("proofs").await, proofs, "{path}");

            submit("solved").await.assert_status(303);

            assert_eq!(server.db.count("proofs").await, proofs + 1, "{path}");
        }
    }
}

#[tokio::test]
async fn only_a_page_with_the_widget_lets_the_provider_in() {
    let off = TestServer::start().await;
    let on = TestServer::with(&stand_in("hcaptcha", "right", "/verify").await).await;
    let page = on.browser().get("/register").await;
    assert!(page.header("content-security-policy").unwrap().ends_with("form-action 'self'"));

    for (server, path, has_widget) in [
        (&on, "/register", true),
        (&on, "/forgot-password", true),
        (&on, "/magic-link", true),
        (&on, "/login", false),
        (&on, "/reset-password", false),
        (&off, "/register", false),
    ] {
        let page = server.browser().get(path).await;

        let policy = page.header("content-security-policy").unwrap();
        assert_eq!(
            [policy, &page.text].map(|it| it.contains("hcaptcha.com")),
            [has_widget; 2],
            "{path}"
        );
    }
}

#[tokio::test]
async fn a_wrong_key_or_an_outage_is_not_blamed_on_the_person() {
    for (secret, path, cause) in [
        ("hunter2", "/verify", "invalid-input-secret"),
        ("right", "/down", "502"),
        ("right", "/odd", "no verdict"),
    ] {
        let settings = stand_in("turnstile", secret, path).await;
        let server = TestServer::binary(Installation::new(&settings).await).await;

        for request in mailing(&server) {
            request
                .header(HEADER, "solved")
                .await
                .assert_status(503)
                .assert_contains("CAPTCHA_UNAVAILABLE");
        }
        let fields = [("email", ADA), ("cf-turnstile-response", "solved")];
        let page = server.browser().submit("/forgot-password", &fields).await;

        page.assert_status(503).assert_contains("on our side");
        let line = server.process().line_with("could not be checked").await;
        assert!(line.contains(cause) && !line.contains("hunter2"), "{line}");
        let doctor = server.run(&["doctor"]).await;
        assert!(!doctor.succeeded && doctor.stdout.contains(cause), "{}", doctor.stdout);
    }
}
