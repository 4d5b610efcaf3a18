//! `vestibule backup`

use std::cell::{Cell, RefCell};
use std::fs;

use super::{assert_refused, on_sqlite};
use crate::harness::*;

#[tokio::test]
async fn a_backup_taken_under_load_restores_to_a_working_server() {
    let server = TestServer::on(on_sqlite("rate_limits.enabled = false").await).await;
    let (ada, browser) = (server.verified_user(ADA).await, server.signed_in_browser(ADA).await);
    let (users, is_done) = (RefCell::new(Vec::new()), Cell::new(false));
    let sign_up = async |name: &str| {
        for n in (0..).take_while(|_| !is_done.get()) {
            let user = server.unverified_user(&format!("{name}{n}@example.com")).await;
            let token = user.refreshed().await.token;
            users.borrow_mut().push(token);
        }
    };
    let back_up = async {
        eventually("some load", async || (users.borrow().len() >= 4).then_some(())).await;
        let before = users.borrow().clone();
        let report = server.json_of("backup copy.db").await;
        is_done.set(true);
        (before, report)
    };

    let ((before, report), ..) = tokio::join!(back_up, sign_up("one"), sign_up("two"));

    assert!(report["masterKey"].as_str().unwrap().ends_with("secret.key"), "{report}");
    let (copy, fresh) = (server.folder().join("copy.db"), on_sqlite("").await);
    #[cfg(unix)]
    assert_eq!(std::os::unix::fs::MetadataExt::mode(&copy.metadata().unwrap()) & 0o777, 0o600);
    fs::create_dir(fresh.data_dir()).unwrap();
    fs::copy(copy, fresh.data_dir().join("vestibule.db")).unwrap();
    fs::copy(server.data_dir().join("secret.key"), fresh.data_dir().join("secret.key")).unwrap();
    let restored = TestServer::on(fresh).await;
    for token in before.iter().chain([&ada.token]) {
        restored.anonymous().get("/api/auth/me").bearer(token).await.assert_status(200);
    }
    let cookie = format!("{SESSION_COOKIE}={}", browser.cookies().get(SESSION_COOKIE).unwrap());
    assert!(restored.anonymous().with_header("cookie", &cookie).is_signed_in().await);
    restored.logged_in(ADA).await;
    restored.verified_user(BOB).await;
}

#[tokio::test]
async fn a_backup_overwrites_nothing_and_names_what_stops_it() {
    let installation = on_sqlite("").await;
    assert_refused(&installation, "backup copy.db", "there is no database in").await;
    let server = TestServer::on(installation).await;
    fs::write(server.folder().join("copy.db"), "earlier").unwrap();

    assert_refused(&server, "backup copy.db", "copy.db exists").await;
    assert_refused(&server, "backup nowhere/copy.db", "cannot write nowhere/copy.db").await;

    assert_eq!(fs::read_to_string(server.folder().join("copy.db")).unwrap(), "earlier");
}

#[tokio::test]
async fn on_postgresql_it_points_to_pg_dump() {
    let installation = on_sqlite("").await;
    let (port, key) = (installation.smtp.port, "k".repeat(32));
    installation
        .configure(&format!("database_url = 'postgres://127.0.0.1:{port}'\nsecret_key = '{key}'"));

    assert_refused(&installation, "backup copy.db", "pg_dump").await;
}
