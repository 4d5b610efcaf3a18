//! `vestibule doctor`

use axum::http::{HeaderMap, StatusCode};
use axum::routing::get;
use axum::{Json, Router};

use super::column;
use crate::harness::*;

struct Report(Value);

impl Report {
    /// Runs the doctor, and holds it to its word: a remedy for each fault, and the right status.
    async fn of(installation: &Installation, options: &[&str]) -> Self {
        let run = installation.run(&[&["doctor", "--json"], options].concat()).await;
        let report = Self(serde_json::from_str(&run.stdout).unwrap_or_else(|_| panic!("{run:?}")));
        for finding in report.0.as_array().unwrap() {
            assert_eq!(finding["remedy"].is_null(), finding["status"] == "ok", "{finding}");
        }
        assert_eq!(run.succeeded, report.checks("problem").is_empty(), "{run:?}");
        assert!(!format!("{run:?}").contains("hunter2"), "{run:?}");
        report
    }

    fn checks(&self, status: &str) -> Vec<&str> {
        let findings = self.0.as_array().unwrap().iter().filter(|found| found["status"] == status);
        findings.map(|finding| finding["check"].as_str().unwrap()).collect()
    }

    #[track_caller]
    fn assert_problems(&self, checks: &[&str], words: &str) {
        assert_eq!(self.checks("problem"), checks, "{}", self.0);
        let details = column(&self.0, "detail").to_string();
        assert!(details.contains(words), "no {words:?} in {details}");
    }
}

#[tokio::test]
async fn a_sound_installation_passes_and_mails_only_when_asked() {
    let server = TestServer::start().await;

    let report = Report::of(&server, &[]).await;

    assert_eq!(
        report.checks("ok"),
        ["settings", "database", "outbox", "tasks", "mail", "breach check"]
    );
    assert_eq!(server.smtp.connections(), 1);
    Report::of(&server, &["--mail-to", ADA]).await.assert_problems(&[], "took a test mail");
    assert_eq!(server.all_mail_to(ADA).await.len(), 1);
}

#[tokio::test]
async fn broken_settings_are_a_finding() {
    let installation = Installation::new("").await;

    for (setting, words) in [
        ("secret_key = \"hunter2", "not valid TOML"),
        ("lisen = 1", "lisen"),
        ("smtp.url = 'hunter2'", "smtp.url"),
        ("smtp.url = 'smtp://me:hunter2@localhost?tls=yes'", "`tls`"),
        ("brand.logo = 'missing.png'", "brand.logo"),
        ("github.client_id = 'ours'", "github.client_secret"),
    ] {
        installation.configure(setting);
        Report::of(&installation, &[]).await.assert_problems(&["settings"], words);
    }

    let text = installation.run(&["doctor"]).await.stdout;
    assert!(text.starts_with("problem  settings: ") && text.contains("Mend that"), "{text}");
}

#[tokio::test]
async fn risky_settings_are_warnings() {
    let server = TestServer::start().await;

    for setting in [
        "public_url = 'http://id.example'",
        "public_url = 'https://id.example'",
        "rate_limits.enabled = false",
    ] {
        server.configure(setting);
        assert_eq!(Report::of(&server, &[]).await.checks("warning"), ["settings"], "{setting}");
    }
}

#[tokio::test]
async fn a_database_that_cannot_be_used_does_not_stop_the_other_checks() {
    let installation = Installation::new("").await;
    Report::of(&installation, &[]).await.assert_problems(&["database"], "there is no database");
    let server = TestServer::on(installation).await;
    let key = format!("secret_key = '{}'", "k".repeat(32));

    server.configure(&key);
    Report::of(&server, &[]).await.assert_problems(&["database"], "master key");

    server.smtp.set_health(Health::Down);
    let url = format!("postgres://me:hunter2@127.0.0.1:{}", server.smtp.port);
    server.configure(&format!("{key}\ndatabase_url = '{url}'"));
    Report::of(&server, &[])
        .await
        .assert_problems(&["database", "mail"], "cannot reach PostgreSQL");
}

#[tokio::test]
async fn mail_that_fails_is_reported_with_the_servers_words() {
    let server = TestServer::start().await;
    server.smtp.set_health(Health::Refusing("550 no such mailbox"));
    Report::of(&server, &["--mail-to", ADA]).await.assert_problems(&["mail"], "no such mailbox");

    server.unverified_user(ADA).await;
    server.all_mail_to(ADA).await;

    Report::of(&server, &[]).await.assert_problems(&["outbox"], "no such mailbox");
    server.db.execute("UPDATE queue SET failed_at = 1").await;
    Report::of(&server, &[]).await.assert_problems(&[], "no mail has failed");
}

#[tokio::test]
async fn a_refused_sender_is_found_without_sending_a_mail() {
    let server = TestServer::start().await;
    server.smtp.answer("MAIL", "553 not your address");

    Report::of(&server, &[]).await.assert_problems(&["mail"], "smtp.from");

    assert!(server.smtp.heard("RCPT").is_empty());
}

#[tokio::test]
async fn the_login_is_tried_as_mail_would_and_clear_text_is_a_warning() {
    let server = TestServer::start().await;

    for (query, tls, encrypted) in
        [("", Tls::Start, true), ("", Tls::None, false), ("?tls=none", Tls::Start, false)]
    {
        let port = server.smtp.port;
        server.configure(&format!("smtp.url = 'smtp://me:hunter2@localhost:{port}{query}'"));
        server.smtp.set_tls(tls);
        for options in [&[][..], &["--mail-to", ADA]] {
            let report = Report::of(&server, options).await;

            assert_eq!(report.checks("warning"), if encrypted { &[][..] } else { &["mail"] });
            assert_eq!(server.smtp.heard("AUTH").pop().unwrap().encrypted, encrypted);
        }
    }
}

#[tokio::test]
async fn what_is_ignored_in_the_smtp_url_is_a_warning() {
    let server = TestServer::start().await;

    for (start, query, tls, words) in [
        ("smtp://", "?ssl=hunter2", Tls::None, "`ssl`"),
        ("smtp://", "?hunter2@host", Tls::None, "unknown key"),
        ("smtp://", "?tls=none&tls=required", Tls::None, "first `tls`"),
        ("smtp://hunter2@", "", Tls::None, "no password"),
        ("smtps://", "?tls=none", Tls::Implicit, "`tls` is ignored"),
    ] {
        server.configure(&format!("smtp.url = '{start}localhost:{}{query}'", server.smtp.port));
        server.smtp.set_tls(tls);

        let report = Report::of(&server, &[]).await;

        assert_eq!(report.checks("warning"), ["settings"], "{query}");
        report.assert_problems(&[], words);
    }
}

#[tokio::test]
async fn a_slow_mail_is_not_reported_as_untouched() {
    let server = TestServer::start().await;
    server.smtp.hold(".");
    server.unverified_user(ADA).await;
    server.smtp.wait_for_held(1).await;
    server.db.execute("UPDATE queue SET due_at = 1").await;

    Report::of(&server, &[]).await.assert_problems(&[], "no mail has failed");
}

#[tokio::test]
async fn work_that_nobody_picks_up_is_reported() {
    let mut server = TestServer::start().await;
    server.stop().await;
    let insert =
        "INSERT INTO queue (kind, name, sealed_work, attempts, due_at, leased_until, created_at)
        VALUES ('mail', NULL, '', 0, 1, 0, 1), ('stripe', 'sync 7', '', 0, 1, 0, 1)";
    server.db.execute(insert).await;

    Report::of(&server, &[]).await.assert_problems(&["outbox", "tasks"], "sync 7");
}

#[tokio::test]
async fn providers_and_stripe_are_asked() {
    let service = Issuer::start("/keys", |url| {
        let discovery = json!({
            "issuer": url, "jwks_uri": format!("{url}/keys"),
            "authorization_endpoint": format!("{url}/authorize"), "token_endpoint": format!("{url}/token"),
        });
        let stripe = async |headers: HeaderMap| match headers["authorization"].to_str().unwrap() {
            "Bearer sk_right" => StatusCode::OK,
            _ => StatusCode::UNAUTHORIZED,
        };
        Router::new()
            .route("/.well-known/openid-configuration", get(async move || Json(discovery.clone())))
            .route("/v1/{list}", get(stripe))
    })
    .await;
    let settings = |stripe_key: &str| {
        format!(
            "oidc.acme = {{ issuer = '{0}', client_id = 'ours', client_secret = 'hunter2' }}
             github = {{ token_url = '{0}/token', client_id = 'ours', client_secret = 'hunter2' }}
             stripe = {{ api_url = '{0}', secret_key = '{stripe_key}', webhook_secret = 'hunter2' }}",
            service.url
        )
    };
    let server = TestServer::with(&settings("sk_right")).await;
    assert!(Report::of(&server, &[]).await.checks("ok").ends_with(&[
        "github",
        "acme",
        "stripe",
        "breach check"
    ]));

    service.fail();
    server.configure(&settings("hunter2"));

    Report::of(&server, &[]).await.assert_problems(&["acme", "stripe"], "stripe.secret_key");
}
