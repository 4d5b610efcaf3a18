//! The pages and the Token API are two doors to the same users and sessions.

use crate::harness::*;

#[tokio::test]
async fn a_reset_through_the_api_ends_the_sessions_of_both() {
    let server = TestServer::start().await;
    let (app, browser) = (server.verified_user(ADA).await, server.signed_in_browser(ADA).await);
    let bystander = server.verified_user(BOB).await;

    server.reset_password(ADA, NEW_PASSWORD).await;

    app.me().await.assert_status(401);
    app.refresh().await.assert_status(401);
    assert!(!browser.is_signed_in().await);
    bystander.me().await.assert_status(200);
    browser.sign_in(ADA, NEW_PASSWORD).await.assert_redirect("/account");
}

#[tokio::test]
async fn a_reset_on_the_pages_ends_the_sessions_of_both() {
    let server = TestServer::start().await;
    let (app, laptop) = (server.verified_user(ADA).await, server.signed_in_browser(ADA).await);

    let phone = server.browser();
    phone.submit("/forgot-password", &[("email", ADA)]).await.assert_status(303);
    let page = phone.get(&server.mail_to(ADA).await.link()).await;
    phone.fill(&page, &[("password", NEW_PASSWORD)]).await.assert_status(303);

    app.me().await.assert_status(401);
    app.refresh().await.assert_status(401);
    assert!(!laptop.is_signed_in().await);
    assert!(phone.is_signed_in().await);
    server.anonymous().login(ADA, NEW_PASSWORD).await.assert_status(200);
}

#[tokio::test]
async fn a_browser_cookie_is_no_bearer_token_nor_the_reverse() {
    let server = TestServer::start().await;
    let (app, browser) = (server.verified_user(ADA).await, server.signed_in_browser(ADA).await);

    let cookie = browser.cookies().get(SESSION_COOKIE).unwrap();
    browser.get("/api/auth/me").await.assert_status(401);
    browser.get("/api/auth/me").bearer(&cookie).await.assert_status(401);
    browser.post("/api/auth/refresh", json!({})).bearer(&cookie).await.assert_status(401);

    let other = server.browser();
    other.cookies().set(&format!("{SESSION_COOKIE}={}", app.token));
    assert!(!other.is_signed_in().await);
}

#[tokio::test]
async fn a_sign_out_on_one_node_holds_at_once_on_another() {
    let server = TestServer::start().await;
    let other = server.second_node().await;
    let ada = server.verified_user(ADA).await;
    let elsewhere = || other.anonymous().get("/api/auth/me").bearer(&ada.token);
    elsewhere().await.assert_status(200);

    ada.post("/api/auth/logout", json!({})).await.assert_status(200);

    elsewhere().await.assert_status(401);
}

#[tokio::test]
async fn the_binary_serves_the_same_users_as_the_library() {
    let mut server = TestServer::binary(Installation::new("").await).await;
    let ada = server.verified_user(ADA).await;

    server.restart().await;

    ada.me().await.assert_status(200);
}
