//! The operator's limits on sessions bind those that exist, and every credential of theirs.

use super::*;

async fn restart_with(server: &mut TestServer, settings: &str) {
    server.configure(settings);
    server.restart().await;
}

#[tokio::test]
async fn a_shortened_limit_ends_the_sessions_that_exist_for_good() {
    for setting in ["page_max_age", "page_idle", "api_max_age"] {
        let mut server = TestServer::start().await;
        let sessions = everywhere(&server, ADA).await;
        let is_bound = |door| (door == Door::Pages) == setting.starts_with("page");
        server.advance_after_mail(minutes(6)).await;

        for settings in [format!("sessions.{setting} = '5m'"), String::new()] {
            restart_with(&mut server, &settings).await;

            for session in &sessions {
                match is_bound(session.door) {
                    true => session.assert_ended(&server).await,
                    false => session.assert_live(&server).await,
                }
            }
            let live = DOORS.into_iter().filter(|door| !is_bound(*door)).count();
            let now = server.unix_time() * 1000;
            let unexpired = format!("sessions WHERE revoked_at IS NULL AND expires_at > {now}");
            let recorded =
                async || (server.db.count(&unexpired).await == live as i64).then_some(());
            eventually("the limit to be recorded", recorded).await;
        }
    }
}

#[tokio::test]
async fn a_limit_binds_sessions_that_another_node_issues_without_it() {
    let lax = TestServer::start().await;
    lax.configure("sessions.page_max_age = '5m'\nsessions.api_max_age = '5m'");
    let strict = lax.second_node().await;
    let sessions = everywhere(&lax, ADA).await;

    lax.advance_after_mail(minutes(5)).await;

    for session in &sessions {
        session.assert_ended(&strict).await;
    }
    assert_eq!(strict.signed_in_device(ADA).await.sessions().await.len(), 1);
}

#[tokio::test]
async fn a_browser_in_use_slides_under_a_shortened_idle_limit() {
    let mut server = TestServer::start().await;
    server.verified_user(ADA).await;
    let browser = Door::Pages.enter(&server, ADA).await;
    restart_with(&mut server, "sessions.page_idle = '1h'").await;

    for _ in 0..3 {
        server.advance(minutes(50));
        browser.assert_live(&server).await;
    }

    server.advance(hours(1));
    browser.assert_ended(&server).await;
}

#[tokio::test]
async fn no_token_or_cookie_claims_to_outlast_its_session() {
    let server = TestServer::with("sessions.api_max_age = '10m'").await;
    let app = server.verified_user(ADA).await;
    let sessions = enter_all(&server, ADA).await;
    let end = server.unix_time() + 600;

    let tokens = sessions.iter().flat_map(|it| [Some(&it.access), it.refresh.as_ref()]).flatten();
    let expiries: Vec<_> = (tokens.filter(|token| token.contains('.')))
        .map(|token| jwt::claims(token)["exp"].as_u64().unwrap())
        .collect();
    assert!(expiries.len() == 4 && expiries.iter().all(|exp| *exp <= end), "{expiries:?}");
    let reply = server.device().login(ADA, PASSWORD).await;
    for name in ["access_token", "refresh_token"] {
        assert!(reply.cookie(name).unwrap().max_age().unwrap() <= minutes(10));
    }
    server.advance(minutes(6));
    assert!(app.refresh().await.json()["expiresIn"].as_u64().unwrap() <= 240);
}
