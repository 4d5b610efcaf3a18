//! A database failure is a 5xx: a client that heard "wrong password" or "signed out" would
//! throw a good session away.

use std::cell::{Cell, RefCell};

use futures_util::future::join_all;

use super::postgresql::settings_for;
use crate::harness::*;

#[tokio::test]
async fn a_failing_database_signs_no_one_out() {
    let server = TestServer::start().await;
    let (app, browser) = (server.verified_user(ADA).await, server.signed_in_browser(ADA).await);
    server.db.execute("ALTER TABLE users RENAME TO users_away").await;

    for request in [
        app.me(),
        app.refresh(),
        app.post("/api/auth/verify-password", json!({ "password": PASSWORD })),
        app.post("/api/auth/logout", json!({})),
        server.anonymous().login(ADA, PASSWORD),
        server.anonymous().request_reset(ADA),
    ] {
        let unavailable = json!({
            "message": "The service is unavailable for a moment, please try again.",
            "code": "SERVICE_UNAVAILABLE",
        });
        assert!(request.await.assert(503, unavailable).header("retry-after").is_some());
    }
    for request in [
        browser.get("/account"),
        browser.submit("/logout", &[]),
        server.browser().sign_in(ADA, PASSWORD),
    ] {
        request.await.assert_status(503).assert_contains("Try again in a moment");
    }

    server.db.execute("ALTER TABLE users_away RENAME TO users").await;
    app.refresh().await.assert_status(200);
    assert!(browser.is_signed_in().await);
}

#[tokio::test]
async fn a_sign_up_whose_mail_cannot_be_queued_leaves_no_account() {
    let server = TestServer::start().await;
    server.db.execute("ALTER TABLE queue RENAME TO queue_away").await;

    server.anonymous().register(ADA, PASSWORD).await.assert_status(503);

    server.db.execute("ALTER TABLE queue_away RENAME TO queue").await;
    server.anonymous().register(ADA, PASSWORD).await.assert_status(201);
}

/// Fills both pools, runs `interruption`, and expects no one to notice.
async fn assert_unnoticed(server: &TestServer, interruption: impl Future<Output = ()>) {
    let (ada, browser) = (server.verified_user(ADA).await, server.signed_in_browser(ADA).await);
    let crowd = (0..16).flat_map(|_| [ada.me(), server.anonymous().request_reset(BOB)]);
    join_all(crowd.map(IntoFuture::into_future)).await;

    interruption.await;

    ada.me().await.assert_status(200);
    server.anonymous().get("/readyz").await.assert_status(200);
    server.anonymous().login(ADA, PASSWORD).await.assert_status(200);
    ada.refresh().await.assert_status(200);
    assert!(browser.is_signed_in().await);
    server.anonymous().register(BOB, PASSWORD).await.assert_status(201);
    server.mail_about(BOB, "Verify").await;
}

#[tokio::test]
async fn connections_that_the_database_dropped_fail_no_request() {
    let server = TestServer::without_rate_limits().await;

    // SQLite has no server to restart. Its like is another process that checkpoints the log.
    let interruption = if server.db.is_postgres() {
        "SELECT COUNT(pg_terminate_backend(pid, 60000)) FROM pg_stat_activity
         WHERE datname = current_database() AND pid <> pg_backend_pid()"
    } else {
        "PRAGMA wal_checkpoint(TRUNCATE)"
    };

    assert_unnoticed(&server, server.db.execute(interruption)).await;
}

#[tokio::test]
#[ignore = "needs PostgreSQL: scripts/test postgres"]
async fn the_first_requests_after_postgresql_restarts_succeed() {
    for way_down in ["stop", "crash"] {
        let mut postgres = Postgres::create().await;
        let settings = format!("{}\nrate_limits.enabled = false", settings_for(&postgres.url));
        let server = TestServer::with(&settings).await;

        assert_unnoticed(&server, async {
            postgres.order(way_down).await;
            postgres.order("start").await;
        })
        .await;
    }
}

#[tokio::test]
#[ignore = "needs PostgreSQL: scripts/test postgres"]
async fn while_postgresql_restarts_under_load_clients_get_503_and_then_service_resumes() {
    let mut postgres = Postgres::create().await;
    let settings = format!("{}\nrate_limits.enabled = false", settings_for(&postgres.url));
    let server = TestServer::with(&settings).await;
    let (ada, browser) = (server.verified_user(ADA).await, server.signed_in_browser(ADA).await);
    let refresher = RefCell::new(server.logged_in(ADA).await);
    let (latest, is_done) = ([const { Cell::new(0) }; 4], Cell::new(false));
    let keep_asking = async |client: usize| {
        while !is_done.get() {
            let request = match client {
                0 => refresher.borrow().refresh(),
                1 => ada.me(),
                2 => browser.get("/account"),
                _ => server.anonymous().login(ADA, PASSWORD),
            };
            let reply = request.await;
            assert!(matches!(reply.status, 200 | 503), "{reply:?}");
            if (client, reply.status) == (0, 200) {
                refresher.replace(User::new(&server.anonymous(), &reply));
            }
            latest[client].set(reply.status);
        }
    };
    let all_hear = async |status| {
        let agree = async || latest.iter().all(|heard| heard.get() == status).then_some(());
        eventually(&format!("every client to hear {status}"), agree).await;
    };
    let restarts = async {
        all_hear(200).await;
        for way_down in ["stop", "crash"] {
            postgres.order(way_down).await;
            all_hear(503).await;
            postgres.order("start").await;
            all_hear(200).await;
        }
        is_done.set(true);
    };

    tokio::join!(restarts, keep_asking(0), keep_asking(1), keep_asking(2), keep_asking(3));

    let signed_up = async || {
        Some(server.anonymous().register(BOB, PASSWORD).await).filter(|reply| reply.status != 503)
    };
    eventually("a sign-up", signed_up).await.assert_status(201);
    server.mail_about(BOB, "Verify").await;
}
