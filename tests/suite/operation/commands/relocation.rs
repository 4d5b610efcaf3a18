//! `vestibule move-to-postgres`

use super::{assert_refused, on_sqlite};
use crate::harness::*;

/// A server on SQLite, whose installation has an empty PostgreSQL database at `db.url`.
async fn before_the_move() -> TestServer {
    let installation = on_sqlite("").await;
    assert!(installation.db.is_postgres(), "run this through scripts/with-postgres");
    TestServer::on(installation).await
}

fn point_at_postgres(server: &TestServer) {
    let key = std::fs::read_to_string(server.data_dir().join("secret.key")).unwrap();
    server.configure(&format!("database_url = '{}'\nsecret_key = '{}'", server.db.url, key.trim()));
}

fn sqlite(server: &TestServer) -> Database {
    Database::sqlite(&server.data_dir())
}

async fn sorted_rows(database: &Database) -> Vec<String> {
    let dump = database.dump().await;
    let mut rows: Vec<_> = dump.split(" |\n").filter(|row| !row.starts_with("sqlite_")).collect();
    rows.sort_unstable();
    rows.into_iter().map(Into::into).collect()
}

#[tokio::test]
#[ignore = "needs PostgreSQL: scripts/test postgres"]
async fn every_row_moves_and_sessions_codes_and_queued_mail_still_work() {
    let mut server = before_the_move().await;
    let (ada, browser) = (server.verified_user(ADA).await, server.signed_in_browser(ADA).await);
    let signed_out = server.logged_in(ADA).await;
    signed_out.post("/api/auth/logout", json!({})).await.assert_status(200);
    let (owner, reset) = (server.org_user(BOB).await, server.reset_mail(BOB).await);
    server.json_of(r#"credits grant 2 7 --note "李",\N"#).await;
    server.smtp.set_health(Health::Down);
    server.unverified_user("carol@example.com").await;
    let deleted = server.json_of("user create dan@example.com --no-password").await;
    server.json_of("user delete dan@example.com --yes").await;
    let keys = server.anonymous().get("/.well-known/jwks.json").await.json();
    server.stop().await;
    let awkward = "UPDATE users SET first_name = '', last_name = 'a\r\n\\.\n' WHERE id = 3";
    sqlite(&server).execute(awkward).await;

    point_at_postgres(&server);
    assert_eq!(server.json_of("move-to-postgres").await["tables"]["users"], 3);

    assert_eq!(sorted_rows(&server.db).await, sorted_rows(&sqlite(&server)).await);
    assert_eq!(server.db.count("users WHERE first_name = '' AND login_name IS NULL").await, 1);
    std::fs::remove_dir_all(server.data_dir()).unwrap();
    server.smtp.set_health(Health::Up);
    server.restart().await;
    ada.refreshed().await.me().await.assert_status(200);
    signed_out.me().await.assert_status(401);
    assert!(browser.is_signed_in().await);
    owner.refreshed().await.account().await.assert_contains("\"creditBalance\":7");
    server.anonymous().get("/.well-known/jwks.json").await.assert(200, keys);
    server.anonymous().reset(BOB, &reset.code(), NEW_PASSWORD).await.assert_status(200);
    server.mail_about("carol@example.com", "Verify").await;
    let newcomer = server.verified_user("erin@example.com").await;
    assert!(newcomer.id > deleted["id"].as_i64().unwrap());
}

#[tokio::test]
#[ignore = "needs PostgreSQL: scripts/test postgres"]
async fn a_move_that_fails_leaves_postgresql_empty_and_a_second_one_is_refused() {
    let server = before_the_move().await;
    server.verified_user(ADA).await;
    server.configure(&format!(
        "database_url = '{}'\nsecret_key = '{}'",
        server.db.url,
        "k".repeat(32)
    ));
    assert_refused(&server, "move-to-postgres", "master key").await;
    point_at_postgres(&server);
    assert_refused(&server, "move-to-postgres --from other.db", "there is no database in").await;
    sqlite(&server).execute("UPDATE audit_events SET created_at = 'soon'").await;

    assert_refused(&server, "move-to-postgres", "cannot copy the table `audit_events`").await;

    assert_eq!(server.db.count("pg_tables WHERE schemaname = 'public'").await, 0);
    sqlite(&server).execute("UPDATE audit_events SET created_at = 1").await;
    server.json_of("move-to-postgres").await;
    assert_refused(&server, "move-to-postgres", "not empty").await;
    assert_eq!(server.db.count("users").await, 1);
}

#[tokio::test]
async fn a_move_without_postgresql_in_the_settings_says_what_to_set() {
    let server = TestServer::on(on_sqlite("").await).await;

    assert_refused(&server, "move-to-postgres", "first set `database_url`").await;
}
