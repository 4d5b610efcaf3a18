//! Secrets that come from files.

use std::fs;

use super::assert_refused;
use crate::harness::*;

/// Puts `text` in a file, and tells the line of settings that names it for `key`.
fn in_file(installation: &Installation, key: &str, text: &str) -> String {
    let path = installation.folder().join(key);
    fs::write(&path, text).unwrap();
    format!("{key}_file = {path:?}\n")
}

#[tokio::test]
async fn a_server_runs_on_secrets_from_files() {
    let mut server = TestServer::with(&format!("secret_key = '{}'", "k".repeat(32))).await;
    let ada = server.verified_user(ADA).await;
    server.stop().await;
    let installation = Installation::new("").await;
    let installation =
        installation.without("secret_key").without("database_url").without("smtp.url");
    let [token, first, second, third] = ["m", "a", "b", "c"].map(|letter| letter.repeat(32));
    let settings = [
        ("secret_key", "k".repeat(32)),
        ("database_url", format!("{}\n", server.db.url)),
        ("smtp.url", format!("smtp://127.0.0.1:{}\n", installation.smtp.port)),
        ("metrics_token", format!("\u{feff}{token}\r\n")),
        ("service_keys", format!("{first}\r\n{second},{third}\n\n")),
    ];
    installation
        .configure(&settings.map(|(key, text)| in_file(&installation, key, &text)).concat());

    let server = TestServer::on(installation).await;

    server.anonymous().get("/api/auth/me").bearer(&ada.token).await.assert_status(200);
    server.verified_user(BOB).await;
    server.anonymous().get("/metrics").bearer(&token).await.assert_status(200);
    for key in [first, second, third] {
        let request = server.anonymous().post("/introspect", json!({ "token": ada.token }));
        request.bearer(&key).await.assert_status(200);
    }
}

#[tokio::test]
async fn each_secret_of_another_service_can_be_in_a_file_that_a_variable_names() {
    let settings = "github.client_id = 'app'\ngoogle.ios.client_id = 'app'
        oidc.corp = { client_id = 'app', issuer = 'http://127.0.0.1:1' }";
    let installation = Installation::new(settings).await;
    fs::write(installation.folder().join("secret"), "hunter2\n").unwrap();
    fs::write(installation.folder().join("users.csv"), "email\nada@example.com\n").unwrap();
    let names = [
        "VESTIBULE_GITHUB__CLIENT_SECRET_FILE",
        "VESTIBULE_GOOGLE__IOS__CLIENT_SECRET_FILE",
        "VESTIBULE_OIDC__CORP__CLIENT_SECRET_FILE",
        "VESTIBULE_STRIPE__SECRET_KEY_FILE",
        "VESTIBULE_STRIPE__WEBHOOK_SECRET_FILE",
    ];
    let dry_run = || {
        let mut command = installation.command(&["import", "users.csv", "--dry-run"]);
        command.envs(names.map(|name| (name, "secret")));
        command
    };

    let run = Finished::of(&mut dry_run()).await;

    assert!(run.succeeded, "{run:?}");
    for name in names {
        let run = Finished::of(dry_run().env(name, "missing")).await;
        assert_refused(&run, &[name, "cannot read missing"]);
    }
}

#[tokio::test]
async fn a_variable_overrides_either_form_and_both_forms_in_one_place_are_refused() {
    let server = TestServer::start().await;
    let token = "m".repeat(32);
    let from_file = in_file(&server, "metrics_token", &token);
    let plain = ("VESTIBULE_METRICS_TOKEN", &*token);
    let file = ("VESTIBULE_METRICS_TOKEN_FILE", "metrics_token");
    let run = async |settings: &str, variables: &[(&str, &str)]| {
        server.configure(settings);
        Finished::of(server.command(&["user", "list"]).envs(variables.iter().copied())).await
    };

    assert!(run("metrics_token = 'short'", &[file]).await.succeeded);
    assert!(run("metrics_token_file = 'missing'", &[plain]).await.succeeded);
    assert_refused(&run("", &[plain, file]).await, &[file.0, "`metrics_token` is set too"]);
    let both = format!("{from_file}metrics_token = '{token}'");
    assert_refused(&run(&both, &[]).await, &["`metrics_token` is set too"]);
}

#[tokio::test]
async fn a_file_that_holds_no_secret_stops_the_start() {
    let installation = Installation::new("").await;
    fs::write(installation.folder().join("empty"), " \n").unwrap();
    fs::write(installation.folder().join("binary"), [0xc3, 0x28]).unwrap();
    fs::write(installation.folder().join("huge"), "k".repeat(65 << 10)).unwrap();
    for (name, file, cause) in [
        ("VESTIBULE_SECRET_KEY_FILE", "/missing/key", "cannot read /missing/key"),
        ("VESTIBULE_SECRET_KEY_FILE", "secrets/missing_key", "cannot read secrets/missing_key"),
        ("VESTIBULE_SECRET_KEY_FILE", "/AbCdEfGhIjKlMnOpQrStUvWxYz012345=", "cannot read the file"),
        ("VESTIBULE_SECRET_KEY_FILE", ".", "cannot read ."),
        ("VESTIBULE_SECRET_KEY_FILE", "empty", "is empty"),
        ("VESTIBULE_SECRET_KEY_FILE", "binary", "as UTF-8"),
        ("VESTIBULE_SECRET_KEY_FILE", "huge", "limit of 64 KiB"),
        ("VESTIBULE_SMTP__URL_FILE", "smtps://me:hunter2@mail", "cannot read the file"),
        ("VESTIBULE_PUBLIC_URL_FILE", "empty", "no such setting"),
    ] {
        let start = Finished::of(installation.command(&[]).env(name, file)).await;

        assert_refused(&start, &[name, cause]);
        assert!(!start.stderr.contains("hunter2"));
    }
}
