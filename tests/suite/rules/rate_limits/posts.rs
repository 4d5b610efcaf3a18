//! The limit on a client's anonymous posts.

use super::*;

#[tokio::test]
async fn sixty_anonymous_posts_stop_a_client_on_every_node_but_spare_its_sessions() {
    let server = TestServer::start().await;
    let (app, browser) = (server.verified_user(ADA).await, server.signed_in_browser(ADA).await);
    server.advance(minutes(5));
    use_up_posts(&server.anonymous()).await;

    assert!(is_limited(&server.second_node().await.anonymous()).await);
    server.browser().sign_up(BOB, PASSWORD).await.assert_status(429);
    let bad_refresh = server.anonymous().post("/api/auth/refresh", json!({ "refreshToken": "x" }));
    bad_refresh.await.assert_status(429);
    app.refreshed().await.me().await.assert_status(200);
    browser.submit("/logout", &[]).await.assert_status(303);
    browser.get("/login").await.assert_status(200);

    server.advance(minutes(5));
    assert!(!is_limited(&server.anonymous()).await);
}

#[tokio::test]
async fn valid_refreshes_do_not_count() {
    let server = TestServer::start().await;
    let mut ada = server.verified_user(ADA).await;

    for _ in 0..61 {
        ada = ada.refreshed().await;
    }

    assert!(!is_limited(&server.anonymous()).await);
}

#[tokio::test]
async fn a_session_lifts_the_limit_on_posts_only_for_its_own_account() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;
    let browser = server.signed_in_browser(ADA).await;
    server.advance(minutes(5));
    use_up_posts(&server.anonymous()).await;

    browser.sign_in(BOB, "a guess").await.assert_status(429);
    browser.sign_up(BOB, PASSWORD).await.assert_status(429);
    browser.submit("/forgot-password", &[("email", BOB)]).await.assert_status(429);

    browser.submit("/account", &[("name", "Ada King")]).await.assert_status(303);
    browser.submit("/logout", &[]).await.assert_status(303);
}

#[tokio::test]
async fn the_operator_can_turn_the_limits_off() {
    let server = TestServer::without_rate_limits().await;

    use_up_posts(&server.anonymous()).await;

    fail_to_sign_in(&server.anonymous(), ADA, 11).await;
}
