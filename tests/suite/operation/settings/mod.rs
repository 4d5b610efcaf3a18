//! Starting the binary: settings, the master key, and refusals that name their remedy.

mod links;
mod secret_files;
mod values;

use crate::harness::*;

#[track_caller]
fn assert_refused(start: &Finished, words: &[&str]) {
    assert!(!start.succeeded && start.stdout.is_empty(), "{start:?}");
    assert!(words.iter().all(|word| start.stderr.contains(word)), "not {words:?}: {start:?}");
}

#[tokio::test]
async fn a_wrong_or_unknown_setting_stops_the_start_with_its_name_and_the_remedy() {
    let installation = Installation::new("").await;
    for (setting, name, remedy) in [
        ("lisen = '127.0.0.1:0'", "lisen", "listen"),
        ("sessions.grace = '1s'", "grace", "refresh_grace"),
        ("listen = '3000'", "listen", "127.0.0.1:3000"),
        ("public_url = 'id.example'", "public_url", "https://"),
        ("allowed_origins = ['https://app.example/home']", "allowed_origins", "remove `/home`"),
        ("allowed_origins = ['*']", "allowed_origins", "https://"),
        ("trusted_proxies = ['proxy']", "trusted_proxies", "10.0.0.0/8"),
        ("apis = ['soap']", "apis", "token"),
        ("sessions.refresh_grace = 'soon'", "sessions.refresh_grace", "10s"),
        ("rate_limits.enabled = 'perhaps'", "rate_limits.enabled", "boolean"),
        ("database_url = 'mysql:users'", "database_url", "postgres://"),
        ("database_url = 'sqlite::memory:'", "database_url", "name a file"),
        ("secret_key = 'short'", "secret_key", "32 characters"),
        ("smtp.url = 'not a url'", "smtp.url", "smtps://"),
        ("smtp.from = 'Acme'", "smtp.from", "no-reply@"),
        ("brand.accent = 'blue'", "brand.accent", "#2b5cd9"),
        ("captcha.provider = 'recaptcha'", "captcha.provider", "turnstile"),
        ("captcha.provider = 'hcaptcha'", "captcha.site_key", "dashboard"),
        ("captcha.site_key = 'ours'", "captcha.provider", "turnstile"),
        ("brand.logo = 'missing.png'", "brand.logo", "missing.png"),
        ("brand.stylesheet = 'missing.css'", "brand.stylesheet", "missing.css"),
        ("brand.stylesheet = 'https://example.com/a.css'", "brand.stylesheet", "not a URL"),
        ("brand.terms_url = 'javascript:alert(1)'", "brand.terms_url", "https://"),
        ("brand.terms_url = 'https://us:hunter2@example.com'", "brand.terms_url", "public link"),
        ("brand.support_url = 'help@example.com'", "brand.support_url", "mailto:"),
    ] {
        installation.configure(setting);
        assert_refused(&installation.run(&[]).await, &[name, remedy]);
    }
}

#[tokio::test]
async fn variables_override_the_file_and_are_checked_alike() {
    let installation = Installation::new("sessions.refresh_grace = '10s'").await;

    for (name, value, named) in [
        ("VESTIBULE_SESSIONS__REFRESH_GRACE", "soon", "VESTIBULE_SESSIONS__REFRESH_GRACE"),
        ("VESTIBULE_APIS", "token, soap", "`soap`"),
        ("VESTIBULE_SMTP_URL", "anything", "smtp_url"),
        ("VESTIBULE_SMPT__URL", "anything", "VESTIBULE_SMPT__URL"),
        ("VESTIBULE_LISTEN__PORT", "3000", "VESTIBULE_LISTEN__PORT"),
        ("VESTIBULE___LISTEN", "3000", "VESTIBULE___LISTEN"),
        ("VESTIBULE_HTTP__IDLE_TIMEOUT", "0s", "more than 0"),
    ] {
        assert_refused(&Finished::of(installation.command(&[]).env(name, value)).await, &[named]);
    }
}

#[tokio::test]
async fn a_broken_settings_file_is_reported_without_quoting_its_secrets() {
    let installation = Installation::new("secret_key = \"hunter2").await;

    let start = installation.run(&[]).await;

    assert_refused(&start, &["not valid TOML", "line"]);
    assert!(!start.stderr.contains("hunter2"));
    assert_refused(&installation.run(&["--config", "missing.toml"]).await, &["missing.toml"]);
}

#[tokio::test]
async fn a_public_site_does_not_start_without_smtp() {
    let installation = Installation::new("public_url = 'https://id.example'").await;

    assert_refused(&installation.without("smtp.url").run(&[]).await, &["smtp.url", "required"]);
}

#[tokio::test]
async fn postgresql_needs_a_secret_key_and_must_answer() {
    let installation = Installation::new("").await.without("secret_key");
    installation.smtp.set_health(Health::Down);
    let url =
        format!("database_url = 'postgres://me:hunter2@127.0.0.1:{}'", installation.smtp.port);

    installation.configure(&url);
    assert_refused(&installation.run(&[]).await, &["secret_key", "required"]);

    installation.configure(&format!("{url}\nsecret_key = '{}'", "k".repeat(32)));
    let start = installation.run(&[]).await;
    assert_refused(&start, &["cannot reach PostgreSQL", "database_url"]);
    assert!(!start.stderr.contains("hunter2"));
}

#[tokio::test]
async fn a_port_that_is_taken_is_named() {
    let installation = Installation::new("").await;
    let address = format!("127.0.0.1:{}", installation.smtp.port);
    installation.configure(&format!("listen = '{address}'"));

    assert_refused(&installation.run(&[]).await, &[&address, "`listen`"]);
}

#[tokio::test]
async fn another_master_key_stops_the_start() {
    let mut server = TestServer::start().await;
    server.stop().await;
    server.configure(&format!("secret_key = '{}'", "k".repeat(32)));

    assert_refused(&server.run(&[]).await, &["master key", "secret_key"]);
}

#[tokio::test]
async fn a_first_start_makes_a_private_data_folder_where_it_is_run() {
    let installation = Installation::new("").await.without("data_dir");
    let server =
        TestServer::binary(installation.without("database_url").without("secret_key")).await;

    server.anonymous().get("/healthz").await.assert_status(200);
    assert_eq!(server.public_url(), format!("http://localhost:{}", server.address().port()));
    assert!(server.data_dir().join("vestibule.db").is_file());
    #[cfg(unix)]
    for (path, mode) in [(server.data_dir(), 0o700), (server.data_dir().join("secret.key"), 0o600)]
    {
        use std::os::unix::fs::PermissionsExt;
        assert_eq!(path.metadata().unwrap().permissions().mode() & 0o777, mode);
    }
}
