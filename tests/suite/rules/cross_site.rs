//! What keeps other sites out: origin checks, CORS, cookie attributes and security headers.

use tower_cookies::cookie::SameSite;

use crate::harness::*;

const ALLOWED: &str = "allowed_origins = ['https://app.example']";

#[tokio::test]
async fn a_form_from_another_site_changes_nothing() {
    let server = TestServer::with(ALLOWED).await;
    server.verified_user(ADA).await;
    let browser = server.signed_in_browser(ADA).await;
    let typed = [("name", "Bob"), ("email", BOB), ("password", PASSWORD)];

    for headers in [
        &[("sec-fetch-site", "cross-site"), ("origin", "https://other.example")][..],
        &[("sec-fetch-site", "same-site"), ("origin", "http://sibling.localhost")],
        &[("sec-fetch-site", "cross-site")],
        &[("origin", "https://app.example.other.example")],
        &[("origin", "null")],
    ] {
        for path in ["/logout", "/login", "/register", "/forgot-password", "/reset-password"] {
            let bare = browser.submit(path, &typed).without_header("sec-fetch-site");
            let request = (headers.iter())
                .fold(bare.without_header("origin"), |r, (name, value)| r.header(name, value));
            request.await.assert_status(403).assert_contains("sent from another site");
        }
    }

    assert!(browser.is_signed_in().await);
    assert_eq!(server.db.count("users").await, 1);
}

#[tokio::test]
async fn a_form_passes_from_an_allowed_origin_an_old_browser_or_no_browser() {
    let server = TestServer::with(ALLOWED).await;
    server.verified_user(ADA).await;
    let sign_in = || server.anonymous().sign_in(ADA, PASSWORD);

    let allowed = sign_in().header("sec-fetch-site", "cross-site");
    allowed.header("origin", "https://app.example").await.assert_redirect("/account");
    sign_in().header("origin", server.public_url()).await.assert_redirect("/account");
    sign_in().await.assert_redirect("/account");
}

#[tokio::test]
async fn cors_opens_the_api_to_allowed_origins_alone() {
    let server = TestServer::with(ALLOWED).await;
    let at = |origin| server.anonymous().with_header("origin", origin);
    let preflight = |origin| {
        let request = at(origin).request(Method::OPTIONS, "/api/auth/verify-password");
        (request.header("access-control-request-method", "POST"))
            .header("access-control-request-headers", "cf-access-client-id,x-csrf-token")
    };
    const ALLOW: &str = "access-control-allow-origin";

    let reply = preflight("https://app.example").await;
    assert_eq!(reply.header(ALLOW), Some("https://app.example"));
    assert_eq!(
        reply.header("access-control-allow-headers"),
        Some("cf-access-client-id,x-csrf-token")
    );
    let refusal = at("https://app.example").login(ADA, PASSWORD).await.assert_status(401);
    assert_eq!(refusal.header(ALLOW), Some("https://app.example"));

    assert_eq!(preflight("https://other.example").await.header(ALLOW), None);
    assert_eq!(at("https://other.example").login(ADA, PASSWORD).await.header(ALLOW), None);
}

#[tokio::test]
async fn cookies_are_secure_over_https_and_not_over_http() {
    for (settings, prefix, secure) in
        [("", "", false), ("public_url = 'https://id.example'", "__Host-", true)]
    {
        let server = TestServer::with(settings).await;
        server.verified_user(ADA).await;
        let signed_in = server.browser().sign_in(ADA, PASSWORD).await;
        let signed_up = server.browser().sign_up(BOB, PASSWORD).await;

        for (reply, name) in
            [(&signed_in, "session"), (&signed_in, "browser"), (&signed_up, "sign_up")]
        {
            let cookie = reply.cookie(&format!("{prefix}vestibule_{name}")).expect(name);
            assert_eq!(cookie.secure().is_some(), secure, "{cookie}");
            assert_eq!((cookie.http_only(), cookie.same_site()), (Some(true), Some(SameSite::Lax)));
            assert_eq!((cookie.path(), cookie.domain()), (Some("/"), None));
        }
        assert_eq!(signed_in.header("strict-transport-security").is_some(), secure);
    }
}

#[tokio::test]
async fn no_reply_may_be_framed_sniffed_or_stored() {
    let server = TestServer::start().await;
    let (app, browser) = (server.verified_user(ADA).await, server.signed_in_browser(ADA).await);

    for reply in [
        server.browser().get("/login").await,
        browser.get("/account").await,
        browser.get("/nothing").await,
        app.me().await,
        server.anonymous().login("", "").await,
    ] {
        let policy = reply.header("content-security-policy").unwrap();
        assert!(policy.contains("default-src 'none'") && policy.contains("frame-ancestors 'none'"));
        assert!(!policy.contains("unsafe") && !policy.contains('*'));
        assert_eq!(reply.header("x-frame-options"), Some("DENY"));
        assert_eq!(reply.header("x-content-type-options"), Some("nosniff"));
        assert_eq!(reply.header("referrer-policy"), Some("same-origin"));
        assert_eq!(reply.header("cache-control"), Some("no-store"));
    }
}

#[tokio::test]
async fn a_packaged_apps_origin_can_be_listed() {
    let server =
        TestServer::with("allowed_origins = 'Capacitor://localhost/, tauri://localhost'").await;
    server.verified_user(ADA).await;
    let browser = server.signed_in_browser(ADA).await;

    for (origin, is_allowed) in
        [("capacitor://localhost", true), ("tauri://localhost", true), ("ionic://localhost", false)]
    {
        let reply = server.anonymous().login(ADA, PASSWORD).header("origin", origin).await;
        assert_eq!(reply.header("access-control-allow-origin"), is_allowed.then_some(origin));
        let next = format!("{origin}/home");
        let onward = browser.get(&format!("/login?next={next}")).await;
        onward.assert_redirect(if is_allowed { &next } else { "/account" });
    }
}

#[test]
fn what_is_no_origin_cannot_be_listed() {
    for text in [
        "null",
        "file://",
        "javascript://x",
        "app://*",
        "app://host/path",
        "localhost:3000",
        "htps://a",
    ] {
        let refusal = vestibule::Settings::from_toml(&format!("allowed_origins = '{text}'"));
        assert!(format!("{:#}", refusal.err().expect(text)).contains("`allowed_origins`"));
    }
    assert!(vestibule::Settings::from_toml("public_url = 'capacitor://localhost'").is_err());
}

#[tokio::test]
async fn forms_may_post_only_to_us_unless_they_lead_on_to_a_destination() {
    let server = TestServer::with(ALLOWED).await;

    for (next, is_bound) in
        [("", true), ("https://other.example", true), ("https://app.example", false)]
    {
        let page = server.browser().get(&format!("/login?next={next}")).await;
        let policy = page.header("content-security-policy").unwrap();
        assert!(policy.starts_with("default-src 'none';"), "{policy}");
        assert_eq!(policy.contains("form-action"), is_bound, "{policy}");
    }
}
