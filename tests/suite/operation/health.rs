//! `vestibule health`

use crate::harness::*;

#[tokio::test]
async fn the_check_finds_the_server_by_listen_alone() {
    let server = TestServer::start().await;
    let port = server.address().port();
    let elsewhere = Installation::new("").await;
    for host in ["127.0.0.1", "0.0.0.0", "[::]"] {
        elsewhere.configure(&format!("listen = '{host}:{port}'\nmetrics_token_file = 'missing'"));
        let mut command = elsewhere.command(&["health"]);
        let no_proxy = format!("http://127.0.0.1:{}", elsewhere.smtp.port);

        let run = Finished::of(command.env("http_proxy", no_proxy).env("no_proxy", "")).await;

        assert!(run.succeeded && run.stdout.contains("is up"), "{host}: {run:?}");
    }
    assert!(!elsewhere.data_dir().exists());
}

#[tokio::test]
async fn a_failing_database_fails_only_the_check_for_readiness() {
    let server = TestServer::start().await;
    server.configure(&format!("listen = '{}'", server.address()));
    assert!(server.run(&["health", "--ready"]).await.succeeded);

    server.db.execute("ALTER TABLE installation RENAME TO installation_away").await;

    let ready = server.run(&["health", "--ready"]).await;
    assert!(!ready.succeeded && ready.stderr.contains("answered 503"), "{ready:?}");
    assert!(server.run(&["health"]).await.succeeded);
}

#[tokio::test]
async fn the_check_fails_where_no_server_answers() {
    let installation = Installation::new("").await;
    installation.smtp.set_health(Health::Down);
    for (port, cause) in [(installation.smtp.port, "no server answers"), (0, "port 0")] {
        installation.configure(&format!("listen = '127.0.0.1:{port}'"));

        let run = installation.run(&["health"]).await;

        assert!(!run.succeeded && run.stderr.contains(cause), "{run:?}");
    }
}
