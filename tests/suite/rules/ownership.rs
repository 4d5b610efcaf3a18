//! Anyone can register anyone's address, so an unverified account owns nothing.
//!
//! In these tests a squatter registers Ada's address with `PASSWORD`, and she has `NEW_PASSWORD`.

use crate::harness::*;

async fn assert_keeps_nothing(server: &TestServer, squatter: &User) {
    squatter.me().await.assert_status(401);
    squatter.refresh().await.assert_status(401);
    server.anonymous().login(ADA, PASSWORD).await.assert_status(401);
}

#[tokio::test]
async fn the_owner_can_still_sign_up_on_the_pages() {
    let server = TestServer::start().await;
    let (squatter, browser) = (server.unverified_user(ADA).await, server.browser());
    server.mail_to(ADA).await;
    let typed = [("name", "The real Ada"), ("email", ADA), ("password", NEW_PASSWORD)];

    let page = browser.follow(&browser.submit("/register", &typed).await).await;
    browser.fill(&page, &[("code", &server.mail_to(ADA).await.code())]).await.assert_status(303);

    assert!(browser.is_signed_in().await);
    assert_keeps_nothing(&server, &squatter).await;
    let ada = server.anonymous().login(ADA, NEW_PASSWORD).await;
    assert_eq!(ada.string("/user/username"), "The real Ada");
}

#[tokio::test]
async fn the_owner_can_finish_that_sign_up_in_another_browser() {
    let server = TestServer::start().await;
    let (squatter, phone) = (server.unverified_user(ADA).await, server.browser());
    server.mail_to(ADA).await;
    server.browser().sign_up(ADA, NEW_PASSWORD).await;

    let link = server.mail_to(ADA).await.link();
    phone.submit(&link, &[("password", NEW_PASSWORD)]).await.assert_status(303);

    assert!(phone.is_signed_in().await);
    assert_keeps_nothing(&server, &squatter).await;
}

#[tokio::test]
async fn a_squatter_who_comes_second_gains_nothing_from_the_owners_click() {
    let server = TestServer::start().await;
    let (browser, squatter) = (server.browser(), server.browser());
    browser.sign_up(ADA, NEW_PASSWORD).await;
    server.mail_to(ADA).await;
    squatter.sign_up(ADA, PASSWORD).await.assert_status(303);

    browser.submit(&server.mail_to(ADA).await.link(), &[]).await.assert_status(303);

    assert!(!squatter.is_signed_in().await);
    server.anonymous().login(ADA, PASSWORD).await.assert_status(401);
    server.anonymous().login(ADA, NEW_PASSWORD).await.assert_status(200);
}

#[tokio::test]
async fn a_reset_verifies_the_address_drops_what_was_set_up_and_says_so() {
    let server = TestServer::start().await;
    let (squatter, browser) = (server.unverified_user(ADA).await, server.browser());
    let verification = server.mail_to(ADA).await;
    server.db.execute("UPDATE users SET login_name = 'squatter', login_key = 'squatter'").await;

    let link = server.reset_mail(ADA).await.link();
    let reply = browser.submit(&link, &[("password", NEW_PASSWORD)]).await;

    browser.follow(&reply).await.assert_contains("has been removed");
    assert!(server.mail_to(ADA).await.text.contains("has been removed"));
    assert_keeps_nothing(&server, &squatter).await;
    assert_eq!(server.db.count("users WHERE login_key IS NOT NULL").await, 0);
    server.browser().get(&verification.link()).await.assert_status(410);
    server.anonymous().login(ADA, NEW_PASSWORD).await.assert_status(200);
}

#[tokio::test]
async fn after_a_second_sign_up_verifying_by_api_drops_the_password_and_offers_a_new_one() {
    let server = TestServer::start().await;
    let (squatter, ada) = (server.unverified_user(ADA).await, server.anonymous());
    ada.register(ADA, NEW_PASSWORD).await.assert_status(409);

    ada.verify(ADA, &server.mail_to(ADA).await.code()).await.assert_status(200);

    assert_keeps_nothing(&server, &squatter).await;
    assert!(server.mail_about(ADA, "Choose a password").await.link().ends_with("/forgot-password"));
    ada.reset(ADA, &server.reset_mail(ADA).await.code(), NEW_PASSWORD).await.assert_status(200);
    ada.login(ADA, NEW_PASSWORD).await.assert_status(200);
}

#[tokio::test]
async fn a_second_sign_up_counts_even_when_the_squatter_has_used_up_the_mail() {
    let server = TestServer::start().await;
    let (squatter, code) = (server.unverified_user(ADA).await, server.mail_to(ADA).await.code());
    for _ in 0..5 {
        server.anonymous().login(ADA, PASSWORD).await.assert_status(403);
    }
    server.browser().sign_up(ADA, NEW_PASSWORD).await.assert_status(429);

    server.anonymous().verify(ADA, &code).await.assert_status(200);

    assert_keeps_nothing(&server, &squatter).await;
}

#[tokio::test]
async fn a_proof_that_comes_with_the_accounts_own_session_drops_nothing() {
    let server = TestServer::start().await;
    let (first, code) = (server.unverified_user(ADA).await, server.mail_to(ADA).await.code());
    server.anonymous().register(ADA, NEW_PASSWORD).await.assert_status(409);

    server.anonymous().verify(ADA, &code).bearer(&first.token).await.assert_status(200);

    first.me().await.assert_status(200);
    server.anonymous().login(ADA, PASSWORD).await.assert_status(200);
}

#[tokio::test]
async fn someone_elses_session_ties_a_proof_to_nothing() {
    let server = TestServer::start().await;
    let (squatter, bob) = (server.unverified_user(ADA).await, server.verified_user(BOB).await);
    server.anonymous().register(ADA, NEW_PASSWORD).await.assert_status(409);

    let code = server.mail_to(ADA).await.code();
    server.anonymous().verify(ADA, &code).bearer(&bob.token).await.assert_status(200);

    assert_keeps_nothing(&server, &squatter).await;
}

#[tokio::test]
async fn a_retried_sign_up_with_the_same_password_is_no_contest() {
    let server = TestServer::start().await;
    let (first, code) = (server.unverified_user(ADA).await, server.mail_to(ADA).await.code());
    server.anonymous().register(ADA, PASSWORD).await.assert_status(409);

    server.anonymous().verify(ADA, &code).await.assert_status(200);

    first.me().await.assert_status(200);
}

#[tokio::test]
async fn a_cookie_session_still_ties_a_proof_after_its_access_cookie_has_lapsed() {
    let server = TestServer::start().await;
    let (first, token) = (server.cookie_user(ADA).await, server.mail_to(ADA).await.token());
    server.anonymous().register(ADA, NEW_PASSWORD).await.assert_status(409);
    server.advance(hours(1));

    first.post("verifyEmail", json!({ "token": token })).await.assert_status(200);

    first.refresh().await.assert_status(200);
    server.anonymous().login(ADA, PASSWORD).await.assert_status(200);
}

#[tokio::test]
async fn a_refresh_cookie_that_was_replaced_ties_a_proof_to_nothing() {
    let server = TestServer::start().await;
    let (squatter, token) = (server.cookie_user(ADA).await, server.mail_to(ADA).await.token());
    server.anonymous().register(ADA, NEW_PASSWORD).await.assert_status(409);
    let replaced = format!("refresh_token={}", squatter.refresh_token());
    squatter.refresh().await.assert_status(200);
    squatter.me().await.assert_status(200);
    server.advance(minutes(1));

    let verify = server.anonymous().post("/auth/verifyEmail", json!({ "token": token }));
    verify.header("cookie", replaced).await.assert_status(200);

    server.anonymous().login(ADA, PASSWORD).await.assert_status(401);
}
