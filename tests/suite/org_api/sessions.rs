//! Signing in, refreshing and signing out.

use futures_util::future::join_all;

use super::*;

fn not_refreshed() -> Value {
    let message = "The refresh token was not found, was already used, or has expired";
    problem(message, "INVALID_REFRESH_TOKEN")
}

#[tokio::test]
async fn signing_in_gives_a_pair_of_tokens_and_updates_the_last_login() {
    let server = TestServer::start().await;
    let before = server.org_user(ADA).await.account().await.string("/user/lastLoginAt");
    server.advance(minutes(1));

    let reply = server.anonymous().org_login(ADA, PASSWORD).await.assert_shape(200, signed_in());

    assert!(reply.string("/user/lastLoginAt") > before);
    let claims = jwt::claims(&reply.string("/accessToken"));
    assert_eq!(claims["accountId"], reply.string("/user/accountId"));
    assert_eq!(claims["sub"], reply.string("/user/id"));
    assert_eq!(claims["role"], "owner");
}

#[tokio::test]
async fn every_refused_sign_in_is_a_401_and_says_why_only_after_the_right_password() {
    let server = TestServer::start().await;
    let client = server.anonymous();
    let wrong = || problem("Invalid email or password", "INVALID_CREDENTIALS");
    client.org_login(ADA, PASSWORD).await.assert(401, wrong());

    client.org_register(ADA, PASSWORD).await.assert_status(201);
    let unverified = problem("Please verify your email before logging in", "EMAIL_NOT_VERIFIED");
    client.org_login(ADA, PASSWORD).await.assert(401, unverified);
    client.org_login(ADA, "x").await.assert(401, wrong());

    server.deactivate(ADA).await;
    let deactivated = problem("This account has been deactivated", "ACCOUNT_DEACTIVATED");
    client.org_login(ADA, PASSWORD).await.assert(401, deactivated);
    client.org_login(ADA, "x").await.assert(401, wrong());

    client.org_login(ADA, "").await.assert(422, invalid("password", "Password is required"));
}

#[tokio::test]
async fn the_jwt_lasts_fifteen_minutes() {
    let server = TestServer::start().await;
    let ada = server.org_user(ADA).await;
    assert_eq!(jwt::lifetime(&ada.access_token), 900);

    server.advance(minutes(13));
    ada.account().await.assert_status(200);
    server.advance(minutes(2));
    ada.account().await.assert_status(401);
    ada.refreshed().await.account().await.assert_status(200);
}

#[tokio::test]
async fn each_refresh_token_lasts_thirty_days() {
    let server = TestServer::start().await;
    let mut ada = server.org_user(ADA).await;
    for _ in 0..2 {
        server.advance(days(30) - minutes(5));
        ada = ada.refreshed().await;
    }

    server.advance(days(30));

    ada.refresh().await.assert(401, not_refreshed());
}

#[tokio::test]
async fn of_tabs_that_refresh_at_once_one_wins_and_its_pair_lives() {
    let server = TestServer::with("sessions.refresh_grace = '5m'").await;
    let ada = server.org_user(ADA).await;

    let mut replies = join_all((0..5).map(|_| ada.refresh().into_future())).await;

    replies.sort_by_key(|reply| reply.status);
    let winner = Owner::new(&server.anonymous(), &replies.remove(0).assert_shape(200, signed_in()));
    for loser in replies {
        loser.assert(401, not_refreshed());
    }
    winner.account().await.assert_status(200);
    winner.refresh().await.assert_status(200);
}

#[tokio::test]
async fn a_replay_after_the_grace_ends_that_session_alone() {
    let server = TestServer::start().await;
    let (old, other) = (server.org_user(ADA).await, server.signed_in_owner(ADA).await);
    let new = old.refreshed().await;
    server.advance(seconds(10));

    old.refresh().await.assert(401, not_refreshed());

    new.account().await.assert_status(401);
    new.refresh().await.assert(401, not_refreshed());
    other.account().await.assert_status(200);
}

#[tokio::test]
async fn an_unknown_or_missing_refresh_token_is_refused() {
    let server = TestServer::start().await;
    let client = server.anonymous();

    for token in ["short".to_owned(), "A".repeat(88)] {
        client.org("refresh", json!({ "refreshToken": token })).await.assert(401, not_refreshed());
    }
    for route in ["refresh", "logout"] {
        let missing = invalid("refreshToken", "refreshToken is required");
        client.org(route, json!({})).await.assert(422, missing);
    }
}

#[tokio::test]
async fn signing_out_ends_both_tokens_of_one_session_and_can_be_repeated() {
    let server = TestServer::start().await;
    let (ada, other) = (server.org_user(ADA).await, server.signed_in_owner(ADA).await);

    assert_eq!(ada.logout().await.assert_status(204).text, "");

    ada.account().await.assert_status(401);
    ada.refresh().await.assert(401, not_refreshed());
    ada.logout().await.assert_status(204);
    other.account().await.assert_status(200);
}

#[tokio::test]
async fn sixty_posts_stop_a_client_but_not_its_refresh_or_sign_out() {
    let server = TestServer::start().await;
    let ada = server.org_user(ADA).await;
    server.advance(minutes(5));
    let guess = || server.anonymous().org("refresh", json!({ "refreshToken": "guess" }));
    for _ in 0..60 {
        guess().await.assert_status(401);
    }

    let limited = problem("Too many requests, please try again later.", "RATE_LIMIT_EXCEEDED");
    guess().await.assert(429, limited.clone());
    server.anonymous().org_login(ADA, PASSWORD).await.assert(429, limited);
    ada.refreshed().await.logout().await.assert_status(204);
}
