//! `/login`, `/logout`, and the life of a browser's session.

use super::*;

#[tokio::test]
async fn a_visitor_is_led_through_sign_in_to_the_account_page() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;
    let browser = server.browser();
    browser.get("/").await.assert_redirect("/login");

    let form = browser.follow(&browser.get("/account").await).await;
    let reply =
        browser.fill(&form, &[("email", " ADA@Example.com "), ("password", PASSWORD)]).await;

    browser.follow(&reply.assert_redirect("/account")).await.assert_contains(ADA);
}

#[tokio::test]
async fn a_wrong_password_and_an_unknown_address_get_the_same_page() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;

    let known = server.browser().sign_in(ADA, NEW_PASSWORD).await.assert_status(400);
    let unknown = server.browser().sign_in(BOB, NEW_PASSWORD).await.assert_status(400);

    assert_eq!(known.text.replace("ada%", "bob%").replace(ADA, BOB), unknown.text);
    let error = known.field_error("password").unwrap();
    assert!(error.starts_with("That email address and password do not match."), "{error}");
    assert_eq!(known.input("email").unwrap()["value"], ADA);
    assert!(!known.text.contains(NEW_PASSWORD) && known.cookie(SESSION_COOKIE).is_none());
}

#[tokio::test]
async fn an_unverified_user_finishes_signing_in_with_a_new_code() {
    let server = TestServer::start().await;
    server.unverified_user(ADA).await;
    server.mail_to(ADA).await;
    let browser = server.browser();

    let page = browser.follow(&browser.sign_in(ADA, PASSWORD).await).await;
    assert!(!browser.is_signed_in().await);

    browser.fill(&page, &[("code", &server.mail_to(ADA).await.code())]).await;
    assert!(browser.is_signed_in().await);
}

#[tokio::test]
async fn a_deactivated_user_is_signed_out_and_told_why() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;
    let browser = server.signed_in_browser(ADA).await;

    server.deactivate(ADA).await;

    assert!(!browser.is_signed_in().await);
    browser.sign_in(ADA, PASSWORD).await.assert_status(403).assert_contains("deactivated");
}

#[tokio::test]
async fn signing_out_ends_the_session_and_not_just_the_cookie() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;
    let (browser, other) =
        (server.signed_in_browser(ADA).await, server.signed_in_browser(ADA).await);
    let copied = browser.cookies().get(SESSION_COOKIE).unwrap();

    let reply = browser.submit("/logout", &[]).await;

    browser.follow(&reply).await.assert_contains("You have signed out.");
    assert_eq!(browser.cookies().get(SESSION_COOKIE), None);
    browser.cookies().set(&format!("{SESSION_COOKIE}={copied}"));
    assert!(!browser.is_signed_in().await);
    assert!(other.is_signed_in().await);
}

#[tokio::test]
async fn a_link_to_logout_signs_no_one_out() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;
    let browser = server.signed_in_browser(ADA).await;

    browser.get("/logout").await;

    assert!(browser.is_signed_in().await);
}

#[tokio::test]
async fn signing_in_never_adopts_the_cookie_that_the_browser_had() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;
    server.verified_user(BOB).await;
    let (planter, browser) = (server.signed_in_browser(BOB).await, server.browser());

    for planted in
        ["A".repeat(22), "garbage".into(), planter.cookies().get(SESSION_COOKIE).unwrap()]
    {
        browser.cookies().set(&format!("{SESSION_COOKIE}={planted}"));
        browser.sign_in(ADA, PASSWORD).await.assert_redirect("/account");
        assert_ne!(browser.cookies().get(SESSION_COOKIE).unwrap(), planted);
        browser.get("/account").await.assert_contains(ADA);
    }
    assert!(!planter.is_signed_in().await);
}

#[tokio::test]
async fn a_form_left_open_for_weeks_and_over_a_restart_still_works() {
    let mut server = TestServer::start().await;
    server.verified_user(ADA).await;
    let form = server.browser().get("/login").await;
    server.advance(days(40));
    server.restart().await;

    let reply = server.browser().fill(&form, &[("email", ADA), ("password", PASSWORD)]).await;

    reply.assert_redirect("/account");
}

#[tokio::test]
async fn an_idle_session_ends_and_a_used_one_slides_for_ninety_days() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;
    let (idle, used) = (server.signed_in_browser(ADA).await, server.signed_in_browser(ADA).await);
    let cookie = used.cookies().get(SESSION_COOKIE).unwrap();

    for _ in 0..4 {
        server.advance(days(22));
        assert!(used.is_signed_in().await);
    }
    assert!(!idle.is_signed_in().await);

    server.advance(days(2));
    used.cookies().set(&format!("{SESSION_COOKIE}={cookie}"));
    assert!(!used.is_signed_in().await);
}

#[tokio::test]
async fn another_apps_odd_cookie_on_the_same_host_signs_no_one_out() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;
    let browser = server.signed_in_browser(ADA).await;
    let ours = browser.cookies().get(SESSION_COOKIE).unwrap();

    let cookies = format!("nameless; city=Zürich; cart={{\"a\": 1}}; {SESSION_COOKIE}={ours}");

    browser.get("/account").header("cookie", cookies).await.assert_status(200);
}

#[tokio::test]
async fn a_form_that_cannot_be_read_gets_a_page_that_says_why() {
    let server = TestServer::start().await;
    let post = || server.browser().request(Method::POST, "/login");

    let huge = "x".repeat(65 * 1024);
    server.browser().sign_in(ADA, &huge).await.assert_status(413).assert_contains("64 KiB");
    post().json(json!({ "email": ADA })).await.assert_status(415).assert_contains("Content-Type");
    for body in [&b""[..], b"email=%ff%00&password=%", b"\xff&&=="] {
        let page = post().body("application/x-www-form-urlencoded", body).await;
        assert!(page.assert_status(400).field_error("email").is_some());
    }
}
