//! Behind a real PgBouncer.

use std::sync::Arc;

use super::{about_to_move, settings_for};
use crate::harness::*;

#[tokio::test]
#[ignore = "needs PostgreSQL: scripts/test postgres"]
async fn nodes_start_together_and_serve_through_pgbouncer() {
    let mut postgres = Postgres::create().await;
    let url = postgres.pooled("session").await;
    let installation = Arc::new(Installation::new(&settings_for(&url)).await);

    let start = || TestServer::on(installation.clone());
    let (one, other) = tokio::join!(start(), start());

    let token = one.verified_user(ADA).await.token;
    other.anonymous().get("/api/auth/me").bearer(&token).await.assert_status(200);
    assert!(one.run(&["user", "list"]).await.stdout.contains(ADA));
}

#[tokio::test]
#[ignore = "needs PostgreSQL: scripts/test postgres"]
async fn a_move_goes_through_pgbouncer_with_the_password_from_pgpass() {
    let mut postgres = Postgres::create().await;
    let url = postgres.pooled("session").await.replace(":hunter2", "");
    let server = about_to_move(&url).await;
    let mut pgpass = tempfile::NamedTempFile::new().unwrap();
    std::io::Write::write_all(&mut pgpass, b"127.0.0.1:*:postgres:postgres:hunter2\n").unwrap();

    let refused = server.run(&["move-to-postgres"]).await;
    let mut command = server.command(&["move-to-postgres"]);
    let moved = Finished::of(command.env("PGPASSFILE", pgpass.path())).await;

    assert!(refused.stderr.contains("password authentication failed"), "{refused:?}");
    assert!(moved.succeeded, "{moved:?}");
}

#[tokio::test]
#[ignore = "needs PostgreSQL: scripts/test postgres"]
async fn a_mode_that_mixes_up_statements_is_refused_in_words() {
    let mut postgres = Postgres::create().await;
    for (mode, query) in
        [("transaction", ""), ("transaction", "?statement-cache-capacity=0"), ("statement", "")]
    {
        let server = about_to_move(&(postgres.pooled(mode).await + query)).await;

        for command in ["serve", "move-to-postgres", "doctor"] {
            let run = server.run(&[command]).await;

            let said = format!("{run:?}");
            assert!(!run.succeeded && said.contains("`pool_mode = session`"), "{mode}: {said}");
            assert!(!said.contains("hunter2"));
        }
    }
}

#[tokio::test]
#[ignore = "needs PostgreSQL: scripts/test postgres"]
async fn options_that_pgbouncer_refuses_are_not_dropped_in_silence() {
    let mut postgres = Postgres::create().await;
    let url = postgres.pooled("session").await + "?options[search_path]=accounts";

    let start = Installation::new(&settings_for(&url)).await.run(&[]).await;

    for words in ["parameter: options", "ignore_startup_parameters"] {
        assert!(start.stderr.contains(words), "{start:?}");
    }
}
