//! `refresh` and `refresh-token`: rotation, grace and theft.

use futures_util::future::join_all;

use super::*;

const REFRESH: &str = "/api/auth/refresh";
/// For tests that must stay within the grace, however slow the machine.
const LONG_GRACE: &str = "sessions.refresh_grace = '10m'";

fn ended(text: &str, code: &str) -> Value {
    json!({ "message": text, "code": code, "requiresLogout": true })
}

fn not_found() -> Value {
    ended("No active session found. Please log in again.", "AUTH_SESSION_NOT_FOUND")
}

fn revoked() -> Value {
    ended("Your session has been revoked. Please log in again.", "AUTH_SESSION_REVOKED")
}

fn expired() -> Value {
    ended("Your session has expired. Please log in again.", "AUTH_REFRESH_EXPIRED")
}

#[tokio::test]
async fn both_paths_rotate_all_three_tokens() {
    let server = TestServer::start().await;
    let mut old = server.verified_user(ADA).await;

    for path in [REFRESH, "/api/auth/refresh-token"] {
        let body = json!({ "refreshToken": old.refresh_token });
        let reply = server.anonymous().post(path, body).await.assert_status(200);
        let new = User::new(&server.anonymous(), &reply);
        assert_eq!(reply.json()["expiresIn"], 1800);
        assert_ne!(new.token, old.token);
        assert_ne!(new.refresh_token, old.refresh_token);
        assert_ne!(new.csrf_token, old.csrf_token);
        new.me().await.assert(200, json!({ "user": reply.json()["user"] }));
        old = new;
    }
}

#[tokio::test]
async fn the_header_may_hold_a_refresh_token_or_a_live_access_token() {
    let server = TestServer::start().await;
    let (phone, tablet) = (server.verified_user(ADA).await, server.logged_in(ADA).await);

    for token in [&phone.refresh_token, &tablet.token] {
        let reply = server.anonymous().request(Method::POST, REFRESH).bearer(token).await;
        User::new(&server.anonymous(), &reply).me().await.assert_status(200);
    }
}

#[tokio::test]
async fn the_body_takes_priority_over_the_header() {
    let server = TestServer::start().await;
    let (ada, bob) = (server.verified_user(ADA).await, server.verified_user(BOB).await);

    assert_eq!(ada.refresh().bearer(&bob.token).await.string("/user/email"), ADA);
    bob.post(REFRESH, json!({ "refreshToken": "x" })).await.assert_status(401);
}

#[tokio::test]
async fn an_expired_access_token_alone_is_refused_but_ends_nothing() {
    let server = TestServer::start().await;
    let ada = server.verified_user(ADA).await;
    server.advance(minutes(31));

    ada.post(REFRESH, json!({})).await.assert(401, expired());

    ada.refresh().bearer(&ada.token).await.assert_status(200);
}

#[tokio::test]
async fn a_missing_malformed_or_unknown_token_each_has_its_own_error() {
    let server = TestServer::start().await;
    let (ada, anyone) = (server.verified_user(ADA).await, server.anonymous());
    let offer = |token: Value| anyone.post(REFRESH, json!({ "refreshToken": token }));
    let malformed = || coded("Invalid token format", "AUTH_INVALID_TOKEN_FORMAT");

    let none = coded("No token provided", "AUTH_NO_TOKEN");
    anyone.request(Method::POST, REFRESH).await.assert(401, none.clone());
    offer(Value::Null).await.assert(401, none);
    offer("not a token".into()).await.assert(401, malformed());
    offer(7.into()).await.assert(401, malformed());
    offer(Value::Null).header("authorization", "Basic abc").await.assert(401, malformed());
    offer("A".repeat(64).into()).await.assert(401, not_found());
    offer(ada.token.clone().into()).await.assert(401, not_found());

    ada.refresh().await.assert_status(200);
}

#[tokio::test]
async fn a_signed_out_session_is_revoked() {
    let server = TestServer::start().await;
    let ada = server.verified_user(ADA).await;
    ada.post("/api/auth/logout", json!({})).await;

    ada.refresh().await.assert(401, revoked());
}

#[tokio::test]
async fn a_deactivated_user_cannot_refresh() {
    let server = TestServer::start().await;
    let ada = server.verified_user(ADA).await;
    server.deactivate(ADA).await;

    let issue = ended("User account issue. Please log in again.", "AUTH_USER_NOT_FOUND");
    ada.refresh().await.assert(401, issue);
}

#[tokio::test]
async fn a_session_slides_for_as_long_as_it_is_refreshed_within_six_months() {
    let server = TestServer::start().await;
    let mut ada = server.verified_user(ADA).await;

    for _ in 0..3 {
        server.advance(days(180));
        ada = ada.refreshed().await;
    }

    server.advance(days(185));
    ada.refresh().await.assert(401, expired());
}

#[tokio::test]
async fn the_operator_can_limit_a_session_however_much_it_is_used() {
    let server = TestServer::with("sessions.api_max_age = '10d'").await;
    let ada = server.verified_user(ADA).await;
    server.advance(days(9));
    let ada = ada.refreshed().await;

    server.advance(days(1));

    ada.refresh().await.assert(401, expired());
}

#[tokio::test]
async fn tabs_that_refresh_at_once_on_two_nodes_get_the_same_successor() {
    let server = TestServer::with(LONG_GRACE).await;
    let (ada, other) = (server.verified_user(ADA).await, server.second_node().await);
    let body = json!({ "refreshToken": ada.refresh_token });

    let nodes = [&server, &other].repeat(4).into_iter();
    let tabs = nodes.map(|node| node.anonymous().post(REFRESH, body.clone()).into_future());
    let replies = join_all(tabs).await;

    for field in ["/token", "/refreshToken", "/csrfToken"] {
        assert!(replies.iter().all(|reply| reply.string(field) == replies[0].string(field)));
    }
    User::new(&server.anonymous(), &replies[0]).refresh().await.assert_status(200);
}

#[tokio::test]
async fn within_the_grace_the_old_pair_works_though_the_new_one_is_in_use() {
    let server = TestServer::with(LONG_GRACE).await;
    let old = server.verified_user(ADA).await;
    let new = old.refreshed().await;
    new.me().await.assert_status(200);

    old.me().await.assert_status(200);
    assert_eq!(old.refreshed().await.refresh_token, new.refresh_token);

    server.advance(minutes(10));
    old.me().await.assert_status(401);
    new.me().await.assert_status(200);
}

#[tokio::test]
async fn a_phone_that_lost_the_reply_is_still_signed_in_minutes_or_days_later() {
    let server = TestServer::start().await;
    let old = server.verified_user(ADA).await;
    let lost = old.refreshed().await;

    server.advance(minutes(5));
    let retry = old.refresh().await;
    assert_eq!(retry.string("/token"), lost.token);
    assert!(retry.json()["expiresIn"].as_u64().unwrap() <= 1500);

    server.advance(days(2));
    let found = old.refreshed().await;
    assert_eq!(found.refresh_token, lost.refresh_token);
    found.me().await.assert_status(200);
}

#[tokio::test]
async fn reuse_after_the_grace_is_theft_and_ends_that_session_alone() {
    let server = TestServer::start().await;
    let (stolen, tablet) = (server.verified_user(ADA).await, server.logged_in(ADA).await);
    let phone = stolen.refreshed().await;
    phone.me().await.assert_status(200);
    server.advance(seconds(10));

    stolen.refresh().await.assert(401, revoked());

    phone.me().await.assert_status(401);
    phone.refresh().await.assert(401, revoked());
    tablet.refresh().await.assert_status(200);
    assert_eq!(server.db.count("audit_events WHERE event = 'token_reused'").await, 1);
}

#[tokio::test]
async fn with_no_grace_every_token_is_single_use() {
    let server = TestServer::with("sessions.refresh_grace = '0s'").await;
    let old = server.verified_user(ADA).await;
    let unused = old.refreshed().await;

    old.me().await.assert_status(401);
    old.refresh().await.assert(401, revoked());
    unused.me().await.assert_status(401);
}

#[tokio::test]
async fn with_no_grace_just_one_of_several_racing_refreshes_wins() {
    let server = TestServer::with("sessions.refresh_grace = '0s'").await;
    let ada = server.verified_user(ADA).await;

    let replies = join_all((0..4).map(|_| ada.refresh().into_future())).await;

    assert_eq!(sorted_statuses(&replies), [200, 401, 401, 401]);
}
