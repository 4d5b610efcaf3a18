//! Two nodes race for what can be spent once.

use std::collections::BTreeSet;

use futures_util::future::join_all;

use super::*;

/// Sends a request of the tool's four times to each node at once.
async fn race(stage: &Stage, request: impl Fn(&Party) -> Request) -> Vec<Reply> {
    let other = stage.second_node().await;
    let nodes = [stage.tool.clone(), Party { http: other.anonymous(), ..stage.tool.clone() }];
    join_all((0..8).map(|n| request(&nodes[n % 2]).into_future())).await
}

#[track_caller]
fn one_winner(mut replies: Vec<Reply>) -> Tokens {
    replies.sort_by_key(|reply| reply.status);
    for loser in replies.drain(1..) {
        loser.assert_error(400, "invalid_grant");
    }
    Tokens::of(replies.remove(0))
}

#[tokio::test]
async fn a_code_that_two_nodes_race_for_is_spent_once() {
    let stage = Stage::start().await;
    let code = stage.tool.code(&stage.browser, &[]).await;
    one_winner(race(&stage, |tool| tool.redeem(&code, &[])).await);
}

#[tokio::test]
async fn a_device_code_that_two_nodes_race_for_is_spent_once() {
    let stage = Stage::start().await;
    let begun = stage.tool.begin_device(&[]).await;
    stage
        .answer(&stage.browser.get(&begun.string("/verification_uri_complete")).await, "yes")
        .await;
    let tokens = one_winner(race(&stage, |tool| tool.poll(&begun)).await);
    stage.userinfo(&tokens).await.assert_status(200);
}

#[tokio::test]
async fn a_refresh_token_that_two_nodes_race_for_has_one_successor() {
    let stage = Stage::start().await;
    let tokens = stage.tool.sign_in(&stage.browser, &[]).await;
    let all = race(&stage, |tool| tool.refresh(&tokens, &[])).await.into_iter().map(Tokens::of);
    let successors: BTreeSet<_> = all.map(|it| (it.refresh(), it.access())).collect();
    assert_eq!(successors.len(), 1);
}

#[tokio::test]
async fn with_no_grace_one_refresh_wins_the_race() {
    let stage = Stage::with("sessions.refresh_grace = '0s'").await;
    let tokens = stage.tool.sign_in(&stage.browser, &[]).await;
    one_winner(race(&stage, |tool| tool.refresh(&tokens, &[])).await);
}

#[tokio::test]
async fn two_nodes_that_start_together_publish_every_key_that_they_sign_with() {
    let installation = std::sync::Arc::new(
        Installation::new(&settings("apps.api.grants = 'client_credentials'")).await,
    );
    let (one, other) =
        tokio::join!(TestServer::on(installation.clone()), TestServer::on(installation));
    let issue = |node| Party::new(node, "api", Some(SECRET), "").for_itself(&[]).into_future();
    for reply in join_all([issue(&one), issue(&other)]).await {
        let kid = jwt::header(&reply.string("/access_token"))["kid"].to_string();
        one.anonymous().get("/.well-known/jwks.json").await.assert_contains(&kid);
    }
}
