//! Making clients, by command and by setting.

use super::*;

#[tokio::test]
async fn a_secret_is_printed_once_and_only_for_a_client_that_needs_one() {
    let stage = Stage::start().await;
    let printed = stage.run(&["app", "create", "blog", "--redirect-uri", CALLBACK]).await.stdout;
    let secret = printed.split_whitespace().last();
    Party::new(&stage, "blog", secret, CALLBACK).sign_in(&stage.browser, &[]).await;
    for command in [
        "app show blog",
        "app edit blog --title Blog",
        &format!("app edit blog --redirect-uri {LOOPBACK}"),
        "app list",
        "app create proxied",
    ] {
        assert!(!stage.json_of(command).await.to_string().contains("secret"), "{command}");
    }
    assert_eq!(stage.create("phone", LOOPBACK, "--public").await.secret, None);
    assert!(stage.json_of(&format!("app edit proxied --redirect-uri {CALLBACK}")).await["client_secret"].is_string());
}

#[tokio::test]
async fn a_new_secret_keeps_the_grants_but_dropping_the_secret_ends_them() {
    let stage = Stage::start().await;
    let old = stage.create("blog", CALLBACK, "").await;
    let tokens = old.sign_in(&stage.browser, &[]).await;
    let secret =
        stage.json_of("app rotate-secret blog").await["client_secret"].as_str().map(Into::into);
    old.refresh(&tokens, &[]).await.assert_error(401, "invalid_client");
    let tokens = Party { secret, ..old.clone() }.refreshed(&tokens).await;

    stage.json_of("app edit blog --public").await;

    stage.assert_ended(&Party { secret: None, ..old }, &tokens).await;
}

#[tokio::test]
async fn a_client_that_cannot_work_is_refused_by_the_command() {
    let stage = Stage::start().await;
    for (flags, cause) in [
        ("--redirect-uri wiki.example.org/callback", "is not a redirect URI"),
        ("--redirect-uri localhost:8000/callback", "is not a redirect URI"),
        ("--redirect-uri wiki.example.org:8000/callback", "is not a redirect URI"),
        ("--public --grant client_credentials", "only for an app with a secret"),
        ("--grant password", "is not one of"),
        ("--client-id wiki", "`wiki` has the same"),
        ("--client-id code-api", "built-in way in"),
        ("--access-token-lifetime 8d", "use 1s to 7d"),
        ("--backchannel-logout-uri app:/out", "write it in full"),
        ("--secret-file missing", "cannot read"),
    ] {
        let run = stage.run(&Vec::from_iter(format!("app create blog {flags}").split(' '))).await;
        assert!(!run.succeeded && run.stderr.contains(cause), "{flags}: {run:?}");
    }
    assert!(
        stage.run(&["app", "rotate-secret", "wiki"]).await.stderr.contains("is in the settings")
    );
}

#[test]
fn a_client_that_cannot_work_stops_the_start() {
    for (text, cause) in [
        ("apps.a.secret = ''", "`apps.a.secret`"),
        ("apps.a.redirect_uris = ['https://*.example.org/']", "`apps.a.redirect_uris`"),
        ("apps.a.grants = ['implicit']", "`apps.a.grants`"),
        ("apps.a.grants = ['client_credentials']", "`apps.a.grants`"),
        ("apps.a.scopes = ['openid email']", "list each apart"),
        ("apps.a.algorithm = 'HS256'", "`apps.a.algorithm`"),
        ("apps.a.id_token_lifetime = '0s'", "`apps.a.id_token_lifetime`"),
        ("apps.a.client_id = 'b'\napps.b.title = 'B'", "`a` has the same"),
        ("oauth.client_hosts = ['https://example.org']", "`oauth.client_hosts`"),
    ] {
        let error = format!("{:#}", vestibule::Settings::from_toml(text).err().unwrap());
        assert!(error.contains(cause), "{text}: {error}");
    }
}

#[tokio::test]
async fn a_secret_may_be_kept_in_a_file() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("secret");
    std::fs::write(&file, format!("{SECRET}\n")).unwrap();
    let server = TestServer::with(&format!(
        "apps.robot = {{ secret_file = {file:?}, grants = 'client_credentials' }}"
    ))
    .await;
    Party::new(&server, "robot", Some(SECRET), "").for_itself(&[]).await.assert_status(200);
}
