//! Any refresh token that was replaced within the grace signs no one out.

use super::*;

const REFRESHING: [Door; 3] = [Door::Token, Door::Cookie, Door::Org];

/// The grace is long, so that a slow machine cannot use it up.
async fn start() -> TestServer {
    let server = TestServer::with("sessions.refresh_grace = '5m'").await;
    server.verified_user(ADA).await;
    server
}

/// Refreshes, and uses the new access token.
async fn refreshed(server: &TestServer, session: &Session) -> Session {
    let next = session.door.session_in(&session.refreshing(server).unwrap().await);
    next.assert_live(server).await;
    next
}

#[tokio::test]
async fn a_token_from_several_refreshes_ago_is_forgiven_within_its_grace() {
    for door in REFRESHING {
        let server = start().await;
        let first = door.enter(&server, ADA).await;
        let second = refreshed(&server, &first).await;
        let newest = refreshed(&server, &refreshed(&server, &second).await).await;

        for slow in [first, second] {
            match door {
                Door::Org => drop(slow.refreshing(&server).unwrap().await.assert_status(401)),
                _ => assert_eq!(refreshed(&server, &slow).await.refresh, newest.refresh),
            }
        }

        refreshed(&server, &newest).await;
    }
}

#[tokio::test]
async fn each_tokens_grace_runs_from_its_own_replacement() {
    for door in REFRESHING {
        let server = start().await;
        let first = door.enter(&server, ADA).await;
        let second = refreshed(&server, &first).await;
        server.advance_after_mail(minutes(3)).await;
        let newest = refreshed(&server, &second).await;
        server.advance(minutes(2));

        first.refreshing(&server).unwrap().await.assert_status(401);

        newest.assert_ended(&server).await;
    }
}

#[tokio::test]
async fn an_access_token_that_stands_in_for_the_refresh_token_is_forgiven_too() {
    let server = start().await;
    let first = server.logged_in(ADA).await;
    let newest = first.refreshed().await.refreshed().await;

    let slow = server.anonymous().post("/api/auth/refresh", json!({})).bearer(&first.token).await;

    assert_eq!(slow.string("/refreshToken"), newest.refresh_token);
}
