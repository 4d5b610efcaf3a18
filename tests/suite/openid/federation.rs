//! One Vestibule signs in through another.

use super::*;

#[tokio::test]
async fn a_user_comes_through_another_vestibule_with_their_groups_and_on_to_an_app() {
    let upstream = Stage::start().await;
    let hub = upstream.create("hub", "http://localhost/auth/corp/callback", "").await;
    let provider = format!(
        "oidc.corp.issuer = '{}'
  oidc.corp.client_id = 'hub'
  oidc.corp.client_secret = '{}'
  oidc.corp.scopes = ['openid', 'email', 'profile', 'groups']
  oidc.corp.trust_email = true
  oidc.corp.groups.staff = ['admins']
  apps.wiki.groups = 'staff'",
        upstream.public_url(),
        hub.secret.unwrap()
    );
    let server = TestServer::binary(Installation::new(&settings(&provider)).await).await;
    server.json_of("group create staff").await;
    let wiki = Party::new(&server, "wiki", Some(SECRET), CALLBACK);
    let come_through = async || {
        let browser = server.browser();
        let page = browser.open(&wiki.url(&[("scope", "openid email profile groups")])).await;
        let away = browser.get(&page.link("Continue with corp")).await;
        browser.open(upstream.browser.get(away.location()).await.location()).await
    };
    come_through().await.assert_status(403).assert_contains("You cannot open Wiki");

    upstream.json_of(&format!("group add admins {ADA}")).await;

    let claims = wiki.finish(&come_through().await).await.claims();
    assert_eq!([&claims["email"], &claims["name"], &claims["nonce"]], [ADA, "Ada", "the-nonce"]);
    assert_eq!([&claims["groups"], &claims["amr"]], [&json!(["staff"]), &json!(["fed"])]);
}
