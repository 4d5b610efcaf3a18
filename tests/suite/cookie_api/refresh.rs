//! `POST /auth/get-access-token`

use futures_util::future::join_all;

use super::*;

fn invalid_token() -> Value {
    problem("Refresh token invalid, please login again.", "REFRESH_TOKEN_EXPIRED")
}

#[tokio::test]
async fn the_contracts_loop_refreshes_both_cookies_and_retries() {
    let server = TestServer::start().await;
    let ada = server.cookie_user(ADA).await;
    let before = ada.refresh_token();
    server.advance(minutes(28));
    ada.me().await.assert_status(200);
    server.advance(minutes(2));
    ada.me().await.assert(401, access_expired());

    let reply = ada.refresh().await.assert(200, done("Access token generated successfully"));

    assert_sets_cookies(&reply);
    assert_ne!(ada.refresh_token(), before);
    ada.me().await.assert_status(200);
}

#[tokio::test]
async fn a_missing_or_garbled_refresh_cookie_is_invalid() {
    let server = TestServer::start().await;
    let device = server.device();

    device.refresh().await.assert(401, invalid_token());
    device.browser.cookies().set("refresh_token=nonsense");
    device.refresh().await.assert(401, invalid_token());
}

#[tokio::test]
async fn a_session_slides_while_it_is_refreshed_within_seven_days() {
    let server = TestServer::start().await;
    let ada = server.cookie_user(ADA).await;
    for _ in 0..2 {
        server.advance(days(7) - minutes(5));
        ada.refresh().await.assert_status(200);
    }
    let copy = snapshot(&server, &ada);

    server.advance(days(7));

    copy.refresh().await.assert(401, invalid_token());
}

#[tokio::test]
async fn the_operators_limit_ends_a_session_however_much_it_is_used() {
    let server = TestServer::with("sessions.api_max_age = '1h'").await;
    let ada = server.cookie_user(ADA).await;
    server.advance(minutes(50));
    ada.refresh().await.assert_status(200);

    server.advance(minutes(10));

    ada.me().await.assert_status(401);
    assert_eq!(ada.refresh().await.string("/type"), "REFRESH_TOKEN_EXPIRED");
}

#[tokio::test]
async fn tabs_that_refresh_at_once_all_get_the_same_cookies() {
    let server = TestServer::start().await;
    let ada = server.cookie_user(ADA).await;

    let tabs: Vec<_> = (0..6).map(|_| ada.refresh().into_future()).collect();

    for reply in join_all(tabs).await {
        let cookie = reply.assert_status(200).cookie("refresh_token").unwrap();
        assert_eq!(cookie.value(), ada.refresh_token());
    }
    ada.me().await.assert_status(200);
    ada.refresh().await.assert_status(200);
}

#[tokio::test]
async fn a_request_in_flight_during_a_refresh_still_passes() {
    let server = TestServer::start().await;
    let ada = server.cookie_user(ADA).await;
    let in_flight = snapshot(&server, &ada);

    ada.refresh().await.assert_status(200);

    in_flight.me().await.assert_status(200);
}

#[tokio::test]
async fn a_phone_that_lost_the_reply_is_still_signed_in_minutes_or_hours_later() {
    let server = TestServer::start().await;
    let phone = server.cookie_user(ADA).await;

    for later in [minutes(5), hours(5)] {
        snapshot(&server, &phone).refresh().await.assert_status(200);
        server.advance(later);
        phone.refresh().await.assert_status(200);
        phone.me().await.assert_status(200);
    }
}

#[tokio::test]
async fn reuse_after_the_grace_ends_all_of_that_users_sessions_and_clears_no_cookie() {
    let server = TestServer::start().await;
    let (app, page) = (server.verified_user(ADA).await, server.signed_in_browser(ADA).await);
    let (laptop, phone) = (server.signed_in_device(ADA).await, server.signed_in_device(ADA).await);
    let (stolen, bob) = (snapshot(&server, &laptop), server.cookie_user(BOB).await);
    laptop.refresh().await.assert_status(200);
    laptop.me().await.assert_status(200);
    server.advance(seconds(10));

    let reply = stolen.refresh().await.assert(401, revoked());

    assert_eq!(reply.header("set-cookie"), None);
    laptop.me().await.assert(401, revoked());
    phone.me().await.assert(401, revoked());
    app.me().await.assert_status(401);
    assert!(!page.is_signed_in().await);
    bob.me().await.assert_status(200);
}

#[tokio::test]
async fn an_old_token_of_a_session_that_was_signed_out_ends_nothing_else() {
    let server = TestServer::start().await;
    let (laptop, phone) = (server.cookie_user(ADA).await, server.signed_in_device(ADA).await);
    let old = snapshot(&server, &laptop);
    laptop.refresh().await.assert_status(200);
    laptop.post("logout", json!({})).await.assert_status(200);
    server.advance(minutes(1));

    old.refresh().await.assert(401, revoked());

    phone.me().await.assert_status(200);
}

#[tokio::test]
async fn with_no_grace_a_refresh_token_is_strictly_single_use() {
    let server = TestServer::with("sessions.refresh_grace = '0s'").await;
    let ada = server.cookie_user(ADA).await;
    let old = snapshot(&server, &ada);
    ada.refresh().await.assert_status(200);

    old.refresh().await.assert(401, revoked());

    ada.me().await.assert(401, revoked());
}
