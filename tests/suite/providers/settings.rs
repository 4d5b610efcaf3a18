//! Turning providers on.

use super::stand_in::APPLE_KEY;
use super::*;

#[tokio::test]
async fn an_incomplete_or_misplaced_setting_stops_the_start_with_its_name() {
    let installation = Installation::new("").await;
    let client = "client_id = 'a', client_secret = 'b'";
    let apple = "client_id = 'a', team_id = 'T', key_id = 'K'";
    for (setting, complaint) in [
        ("google.client_id = 'a'".into(), "`google.client_secret` is missing"),
        ("github.client_secret = 'b'".into(), "`github.client_id` is missing"),
        ("google.client = 'a'".into(), "client_id"),
        (format!("github = {{ {client}, trust_email = true }}"), "`github.trust_email`"),
        (format!("microsoft = {{ {client}, tenant = 'acme.example' }}"), "directory (tenant) ID"),
        (format!("oidc.acme = {{ {client} }}"), "`oidc.acme.issuer` is missing"),
        (format!("oidc.google = {{ {client} }}"), "no built-in provider's name"),
        ("apple.ios.client_id = 'a'".into(), "`apple.private_key_file` is missing"),
        (format!("apple = {{ {apple} }}"), "`apple.private_key_file` is missing"),
        (format!("apple = {{ {apple}, private_key = 'junk' }}"), "the .p8 key"),
        (format!("apple = {{ {apple}, private_key_file = 'lost.p8' }}"), "cannot read lost.p8"),
    ] {
        installation.configure(&setting);
        let start = installation.run(&[]).await;
        assert!(!start.succeeded && start.stderr.contains(complaint), "{setting}: {start:?}");
    }
}

/// The redirects are read and never followed.
#[tokio::test]
async fn a_client_id_and_a_secret_are_enough_to_be_sent_to_the_real_provider() {
    let installation = Installation::new("").await;
    let key = installation.folder().join("AuthKey.p8");
    std::fs::write(&key, &APPLE_KEY.0).unwrap();
    let client = "client_id = 'a', client_secret = 'b'";
    installation.configure(&format!(
        "google = {{ {client} }}
         github = {{ {client} }}
         microsoft = {{ {client} }}
         apple = {{ client_id = 'a', team_id = 'T', key_id = 'K', private_key_file = {key:?} }}"
    ));
    let server = TestServer::on(installation).await;
    for (provider, endpoint) in [
        ("google", "https://accounts.google.com/o/oauth2/v2/auth?"),
        ("apple", "https://appleid.apple.com/auth/authorize?"),
        ("microsoft", "https://login.microsoftonline.com/common/oauth2/v2.0/authorize?"),
        ("github", "https://github.com/login/oauth/authorize?"),
    ] {
        let leaving = server.browser().get(&format!("/auth/{provider}/start")).await;
        assert!(leaving.location().starts_with(endpoint), "{leaving:?}");
    }
}

#[tokio::test]
async fn a_provider_that_has_only_an_apps_client_gets_no_button() {
    let server = TestServer::with("google.ios.client_id = 'a'").await;
    assert!(!server.browser().get("/login").await.assert_status(200).text.contains("Google"));
    server.browser().get("/auth/google/start").await.assert_contains("not configured");
}
