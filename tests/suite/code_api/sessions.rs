//! Signing in, checking the token, signing out, and the limit on posts.

use super::*;

fn logout(server: &TestServer, token: &str) -> Request {
    server.anonymous().request(Method::POST, "/api/auth/logout").bearer(token)
}

#[tokio::test]
async fn the_username_in_any_case_or_the_address_signs_in() {
    let server = TestServer::start().await;
    server.code_user("Ada", ADA).await;

    for username in ["Ada", " aDA ", ADA] {
        let reply = server.anonymous().code_login(username, PASSWORD).await;
        let expected = json!({ "message": "Login successful", "user": user(), "token": "<jwt>" });
        let token = reply.assert_shape(200, expected).string("/token");

        let verified = json!({ "valid": true, "user": user() });
        server.anonymous().code_verify(&token).await.assert_shape(200, verified);
        assert_eq!(jwt::claims(&token)["username"], "Ada");
    }
}

#[tokio::test]
async fn a_user_from_elsewhere_signs_in_by_address_alone_and_has_no_trial() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;

    server.anonymous().code_login("Ada", PASSWORD).await.assert(401, wrong_credentials());
    let reply = server.anonymous().code_login(ADA, PASSWORD).await;

    assert_eq!(reply.string("/user/subscriptionStatus"), "EXPIRED");
    assert_eq!(reply.json()["user"]["trialEndDate"], json!(null));
}

#[tokio::test]
async fn every_refused_sign_in_reads_alike() {
    let server = TestServer::start().await;
    server.code_user("ada", ADA).await;
    server.unverified_user(BOB).await;
    let client = server.anonymous();

    for (username, password) in [("ada", "x"), ("nobody", PASSWORD), ("a\0", "x"), (BOB, PASSWORD)]
    {
        client.code_login(username, password).await.assert(401, wrong_credentials());
    }
    server.deactivate(ADA).await;
    client.code_login("ada", PASSWORD).await.assert(401, wrong_credentials());

    client.code_login("", PASSWORD).await.assert(400, invalid("username", "username is required"));
    client.code_login("ada", "").await.assert(400, invalid("password", "password is required"));
}

#[tokio::test]
async fn the_token_lasts_seven_days() {
    let server = TestServer::start().await;
    let token = server.code_user("ada", ADA).await;
    assert_eq!(jwt::lifetime(&token), days(7).as_secs());

    server.advance(days(7) - minutes(5));
    server.anonymous().code_verify(&token).await.assert_status(200);
    server.advance(minutes(5));
    server.anonymous().code_verify(&token).await.assert(401, dead_token());
}

#[tokio::test]
async fn a_missing_or_garbled_token_is_not_valid() {
    let server = TestServer::start().await;

    server.anonymous().get("/api/auth/verify").await.assert(401, dead_token());
    for token in ["", "nonsense", "a.b.c"] {
        server.anonymous().code_verify(token).await.assert(401, dead_token());
    }
}

#[tokio::test]
async fn signing_out_revokes_that_token_alone_and_can_be_repeated() {
    let server = TestServer::start().await;
    let token = server.code_user("ada", ADA).await;
    let other = server.anonymous().code_login("ada", PASSWORD).await.string("/token");

    logout(&server, &token).await.assert(200, message("Logout successful"));

    server.anonymous().code_verify(&token).await.assert(401, dead_token());
    logout(&server, &token).await.assert(200, message("Logout successful"));
    server.anonymous().code_verify(&other).await.assert_status(200);
}

#[tokio::test]
async fn twenty_posts_stop_a_client_for_fifteen_minutes_but_not_its_checks_or_the_token_api() {
    let server = TestServer::start().await;
    let (client, token) = (server.anonymous(), server.code_user("ada", ADA).await);
    for _ in 0..18 {
        client.code_login("", "").await.assert_status(400);
    }

    let limited = message("Too many authentication attempts from this IP, please try again later.");
    for request in [
        client.request_code(BOB),
        client.code_register("bob", BOB, "ABC123"),
        client.code_login("ada", PASSWORD),
    ] {
        assert!(request.await.assert(429, limited.clone()).header("retry-after").is_some());
    }
    client.code_verify(&token).await.assert_status(200);
    client.login(ADA, PASSWORD).await.assert_status(200);

    server.advance(minutes(12));
    client.code_login("ada", PASSWORD).await.assert_status(429);
    server.advance(minutes(3));
    client.code_login("ada", PASSWORD).await.assert_status(200);
}
