//! Several servers on one database.

use futures_util::future::join_all;

use crate::harness::*;

#[tokio::test]
async fn nodes_that_start_together_on_an_empty_database_both_serve() {
    let installation = std::sync::Arc::new(Installation::new("").await);

    let start = || TestServer::on(installation.clone());
    let (one, other) = tokio::join!(start(), start());

    let token = one.verified_user(ADA).await.token;
    other.anonymous().get("/api/auth/me").bearer(&token).await.assert_status(200);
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

#[tokio::test]
async fn fifty_sign_ups_at_once_on_two_nodes_all_succeed() {
    let server = TestServer::start().await;
    let other = server.second_node().await;
    let nodes = [server.anonymous(), other.anonymous()];
    let address = |n| format!("user{n}@example.com");

    let sign_ups = (0..50).map(|n| nodes[n % 2].register(&address(n), PASSWORD).into_future());

    for (n, reply) in join_all(sign_ups).await.into_iter().enumerate() {
        reply.assert_status(201);
        server.mail_to(&address(n)).await;
    }
}

#[tokio::test]
async fn a_code_that_two_nodes_race_for_is_redeemed_once() {
    let server = TestServer::start().await;
    let other = server.second_node().await;
    server.verified_user(ADA).await;
    let code = server.reset_mail(ADA).await.code();
    let nodes = [server.anonymous(), other.anonymous()];
    let password = |n| format!("{NEW_PASSWORD}{n}");

    let resets = (0..4).map(|n| nodes[n % 2].reset(ADA, &code, &password(n)).into_future());

    let replies = join_all(resets).await;
    assert_eq!(sorted_statuses(&replies), [200, 400, 400, 400]);
    let winner = replies.iter().position(|reply| reply.status == 200).unwrap();
    server.anonymous().login(ADA, &password(winner)).await.assert_status(200);
}
