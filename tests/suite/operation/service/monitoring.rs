//! Readiness, metrics and the log.

use super::*;

async fn with_metrics() -> TestServer {
    TestServer::with(&format!("metrics_token = {KEY:?}")).await
}

async fn scrape(server: &TestServer) -> Reply {
    server.anonymous().get("/metrics").bearer(KEY).await.assert_status(200)
}

#[tokio::test]
async fn readiness_follows_the_database_and_health_does_not() {
    let server = TestServer::start().await;
    let probe = server.anonymous();
    probe.get("/readyz").await.assert_status(200);

    server.db.execute("ALTER TABLE installation RENAME TO installation_away").await;
    probe.get("/readyz").await.assert_status(503);
    probe.get("/healthz").await.assert_status(200);

    server.db.execute("ALTER TABLE installation_away RENAME TO installation").await;
    probe.get("/readyz").await.assert_status(200);
}

#[tokio::test]
async fn metrics_are_for_the_holder_of_their_token_alone() {
    let by_default = TestServer::start().await;
    by_default.anonymous().get("/metrics").await.assert_status(404);
    by_default.anonymous().get("/metrics").bearer(KEY).await.assert_status(404);

    let server = with_metrics().await;
    let ada = server.verified_user(ADA).await;
    server.anonymous().get("/metrics").await.assert_status(401);
    server.anonymous().get("/metrics").bearer(&ada.token).await.assert_status(401);
    scrape(&server).await;
}

#[tokio::test]
async fn requests_are_counted_under_labels_that_a_client_cannot_invent() {
    let server = with_metrics().await;
    let client = server.anonymous();
    for _ in 0..2 {
        client.login(ADA, PASSWORD).await.assert_status(401);
    }
    client.get("/reset-password/invented").await;
    client.get("/api/invented").await;
    client.request(Method::from_bytes(b"invented").unwrap(), "/invented").await;

    let metrics = scrape(&server)
        .await
        .assert_contains(r#"requests_total{method="POST",route="/api/auth/login",status="401"} 2"#)
        .assert_contains(r#"request_duration_seconds_count{route="/api/auth/login"} 2"#)
        .assert_contains(r#"route="/reset-password/{token}""#)
        .assert_contains(r#"method="other",route="unmatched""#);
    assert!(!metrics.text.contains("invented") && metrics.text.ends_with("# EOF\n"));
}

#[tokio::test]
async fn gauges_show_waiting_mail_and_a_failing_database() {
    let server = with_metrics().await;
    server.smtp.set_health(Health::Down);
    server.unverified_user(ADA).await;

    let metrics = scrape(&server).await.assert_contains("vestibule_database_up 1\n");
    metrics.assert_contains("vestibule_mail_waiting 1\n").assert_contains("_mail_failed 0\n");

    server.db.execute("ALTER TABLE queue RENAME TO queue_away").await;
    scrape(&server).await.assert_contains("vestibule_database_up 0\n");
}

#[tokio::test]
async fn the_json_log_has_request_ids_and_no_secrets() {
    let settings = format!("log.format = \"json\"\nlog.level = \"debug\"\nservice_keys = {KEY:?}");
    let server = TestServer::binary(Installation::new(&settings).await).await;
    let client = server.anonymous();
    let mut secrets = vec![PASSWORD.to_owned(), KEY.to_owned()];
    server.verified_user(ADA).await;
    let held = Credentials::of(&server, ADA).await;
    for token in held.access().map(|(_, token)| token).into_iter().chain(held.others()) {
        client.get("/forward-auth").bearer(&token).header("x-forwarded-uri", &token).await;
        client.submit("/introspect", &[("token", &token)]).bearer(KEY).await.assert_status(200);
        secrets.push(token);
    }
    server.browser().submit("/forgot-password", &[("email", ADA)]).await;
    let token = server.mail_about(ADA, "Reset").await.token();
    client.get(&format!("/reset-password/{token}")).await.assert_status(200);
    for path in ["/verify-email/", "/magic-link/", "/nowhere/", "/api/", "/login?token="] {
        client.get(&format!("{path}{token}")).await;
    }
    server.db.execute("ALTER TABLE proofs RENAME TO proofs_away").await;
    let failed = client.get(&format!("/reset-password/{token}")).await.assert_status(503);
    secrets.push(token);

    server.process().line_with("\"status\":503").await;
    let output = server.process().output();
    for secret in secrets {
        assert!(!output.contains(&secret), "{secret} is in {output}");
    }
    let greeting = ["Vestibule is listening", "There is no admin yet"];
    let log = output.lines().filter(|line| !greeting.iter().any(|it| line.starts_with(it)));
    let lines: Vec<Value> = log.map(|line| serde_json::from_str(line).expect(line)).collect();
    let id = failed.header("x-request-id").unwrap();
    let own: Vec<_> = lines.iter().filter(|line| line["span"]["request_id"] == id).collect();
    let [cause, request] = own[..] else { panic!("not a cause and a request: {own:?}") };
    assert_eq!(cause["level"], "ERROR");
    assert_eq!(request["route"], "/reset-password/{token}");
}
