//! `POST /api/auth/verify-password`, and the CSRF token that it needs.

use super::*;

const VERIFY: &str = "/api/auth/verify-password";

fn right() -> Value {
    json!({ "password": PASSWORD })
}

#[tokio::test]
async fn only_the_right_password_is_verified_and_a_wrong_one_ends_nothing() {
    let server = TestServer::start().await;
    let ada = server.verified_user(ADA).await;

    ada.post(VERIFY, json!({})).await.assert(400, message("Password is required"));
    let wrong = json!({ "password": NEW_PASSWORD });
    ada.post(VERIFY, wrong).await.assert(401, message("Invalid password"));
    ada.post(VERIFY, right()).await.assert(200, message("Password verified successfully"));
}

#[tokio::test]
async fn it_needs_a_session() {
    let server = TestServer::start().await;
    let ada = server.verified_user(ADA).await;

    let reply = ada.post(VERIFY, right()).without_header("authorization").await;

    reply.assert(401, message("Authentication required"));
}

#[tokio::test]
async fn it_needs_the_csrf_token_of_the_same_session() {
    let server = TestServer::start().await;
    let (phone, tablet) = (server.verified_user(ADA).await, server.logged_in(ADA).await);
    let refused = || coded("Invalid CSRF token", "CSRF_TOKEN_INVALID");

    phone.post(VERIFY, right()).without_header("x-csrf-token").await.assert(403, refused());
    for csrf in ["", "wrong", &tablet.csrf_token, &phone.token] {
        phone.post(VERIFY, right()).header("x-csrf-token", csrf).await.assert(403, refused());
    }
}

#[tokio::test]
async fn the_previous_csrf_token_works_until_the_new_one_is_used() {
    let server = TestServer::start().await;
    let old = server.verified_user(ADA).await;
    let new = old.refreshed().await;
    let with_old_csrf = || new.post(VERIFY, right()).header("x-csrf-token", &old.csrf_token);

    with_old_csrf().await.assert_status(200);
    with_old_csrf().await.assert_status(200);
    new.post(VERIFY, right()).await.assert_status(200);
    with_old_csrf().await.assert_status(403);
}

#[tokio::test]
async fn a_deactivated_account_is_forbidden() {
    let server = TestServer::start().await;
    let ada = server.verified_user(ADA).await;
    server.deactivate(ADA).await;

    let reply = ada.post(VERIFY, right()).await.assert_status(403);

    assert_eq!(reply.string("/message"), "Account has been deactivated");
}

#[tokio::test]
async fn a_google_account_has_no_password_to_verify() {
    let server = TestServer::start().await;
    let ada = server.verified_user(ADA).await;
    server.db.execute("UPDATE users SET password_hash = NULL, auth_type = 'GOOG'").await;

    let unavailable = message("Password verification is not available for Google accounts");
    ada.post(VERIFY, right()).await.assert(400, unavailable);
    server.anonymous().login(ADA, PASSWORD).await.assert_status(401);
}

#[tokio::test]
async fn a_session_is_no_way_around_the_limit_on_wrong_passwords() {
    let server = TestServer::start().await;
    let ada = server.verified_user(ADA).await;

    for guess in 0..10 {
        ada.post(VERIFY, json!({ "password": format!("guess {guess}") })).await.assert_status(401);
    }

    ada.post(VERIFY, right()).await.assert_status(429);
}
