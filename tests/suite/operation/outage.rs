//! A database failure is a 5xx: a client that heard "wrong password" or "signed out" would
//! throw a good session away.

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
    server.db.execute("ALTER TABLE outbox RENAME TO outbox_away").await;

    server.anonymous().register(ADA, PASSWORD).await.assert_status(503);

    server.db.execute("ALTER TABLE outbox_away RENAME TO outbox").await;
    server.anonymous().register(ADA, PASSWORD).await.assert_status(201);
}

#[tokio::test]
async fn connections_that_the_database_dropped_are_replaced() {
    let server = TestServer::start().await;
    let ada = server.verified_user(ADA).await;

    // SQLite has no server to restart. Its like is another process that checkpoints the log.
    let interruption = if server.db.is_postgres() {
        "SELECT COUNT(pg_terminate_backend(pid)) FROM pg_stat_activity
         WHERE datname = current_database() AND pid <> pg_backend_pid()"
    } else {
        "PRAGMA wal_checkpoint(TRUNCATE)"
    };
    server.db.execute(interruption).await;

    let answered = async || Some(ada.refresh().await).filter(|reply| reply.status != 503);
    eventually("the database to answer", answered).await.assert_status(200);
}
