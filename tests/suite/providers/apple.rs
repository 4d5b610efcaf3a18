//! What only Apple has: a minted secret, a name that comes once, and tokens to revoke.

use super::stand_in::{Fields, ready_made_secret};
use super::*;
use crate::billing;

const USER: &str = r#"{"name":{"firstName":"Ada","lastName":"King"},"email":"bob@example.com"}"#;

async fn revocation(stage: &Stage) -> Fields {
    eventually("a revocation", async || stage.stand_in.records().revocations.pop()).await
}

#[tokio::test]
async fn the_client_secret_is_minted_from_the_key_however_long_the_server_runs() {
    let stage = Stage::start().await;
    for _ in 0..2 {
        let before = stage.unix_time();
        stage.signed_in("apple", &vouched(ADA)).await;
        let secret = stage.stand_in.records().exchanges.pop().unwrap()["client_secret"].clone();
        let issued = jwt::claims(&secret)["iat"].as_u64().unwrap();
        assert!((before..=stage.unix_time()).contains(&issued));
        assert!((1..=15_777_000).contains(&jwt::lifetime(&secret)));
        stage.advance(days(200));
    }
}

#[tokio::test]
async fn the_first_consents_name_is_kept_and_its_unsigned_address_ignored() {
    let stage = Stage::start().await;
    let browser = stage.browser();
    let answer = stage.begin(&browser, "apple", &vouched(ADA)).await;
    let reply = stage.come_back(&browser, &answer, &[("code", &answer.code), ("user", USER)]).await;
    reply.assert_redirect("/account");
    stage.signed_in("apple", &with(vouched(ADA), json!({ "email": null }))).await;
    let users = stage.db.rows("SELECT email, display_name, first_name, last_name FROM users").await;
    assert_eq!(users, [[ADA, "Ada King", "Ada", "King"]]);
}

#[tokio::test]
async fn the_name_reaches_the_token_api_even_if_the_first_try_was_a_login() {
    let stage = Stage::start().await;
    let body = stage.apple_body("login", &vouched(ADA));
    let fields = [("code", body["code"].as_str().unwrap()), ("state", "{}"), ("user", USER)];
    stage.apple_posts(&fields).await.assert_status(200);
    stage.api("apple/callback", body).await.assert_status(404);
    let reply = stage.api("apple/callback", stage.apple_body("register", &vouched(ADA))).await;
    assert_eq!(reply.string("/user/username"), "Ada King");
}

#[tokio::test]
async fn a_late_name_fills_a_gap_but_replaces_none() {
    let stage = Stage::start().await;
    for (mode, first_name, shown) in
        [("register", None, "ada"), ("login", Some("Ada"), "Ada"), ("login", Some("Eve"), "Ada")]
    {
        let user = json!({ "user": { "name": { "firstName": first_name } } });
        let body = with(stage.apple_body(mode, &vouched(ADA)), user);
        assert_eq!(stage.api("apple/callback", body).await.string("/user/username"), shown);
    }
}

#[tokio::test]
async fn deleting_the_account_revokes_the_token_even_if_apple_is_down_at_first() {
    let mut stage = Stage::start().await;
    let browser = stage.browser();
    let answer = stage.begin(&browser, "apple", &vouched(ADA)).await;
    stage.finish(&browser, &answer).await.assert_redirect("/account");
    assert!(!stage.db.dump().await.contains(&answer.code), "the token is stored in the clear");

    stage.set_condition(Condition::Down);
    browser.submit("/account/delete", &[]).await.assert_redirect("/login?notice=deleted");
    assert_eq!(stage.db.count("users").await + stage.db.count("identities").await, 0);
    eventually("a first try", async || (stage.stand_in.records().failed > 0).then_some(())).await;
    assert!(!stage.db.dump().await.contains(&answer.code), "the token is queued in the clear");
    stage.server.restart().await;
    stage.set_condition(Condition::Up);
    stage.advance(hours(1));

    let revoked = revocation(&stage).await;
    assert_eq!(revoked["token"], format!("refresh-{}", answer.code));
    assert_eq!(
        [&revoked["client_id"], &revoked["token_type_hint"]],
        ["apple-web", "refresh_token"]
    );
}

#[tokio::test]
async fn an_ios_app_uses_its_bundle_id_and_no_redirect_and_unlinking_revokes_as_that_client() {
    let stage = Stage::start().await;
    stage.verified_user(ADA).await;
    let code = stage.code(json!({ "client_id": "apple-ios", "nonce": NONCE }), &vouched(ADA));
    let body =
        with(stage.apple_body("login", &json!({})), json!({ "code": code, "platform": "ios" }));
    stage.api("apple/callback", body).await.assert_status(200);

    let browser = stage.signed_in_browser(ADA).await;
    browser.submit("/account/unlink", &[("id", "apple")]).await.assert_status(303);
    assert_eq!(revocation(&stage).await["client_id"], "apple-ios");
}

#[tokio::test]
async fn with_ready_made_secrets_an_apps_token_is_revoked_with_the_apps_secret() {
    let web =
        format!("client_id = 'apple-web'\nclient_secret = '{}'", ready_made_secret("apple-web"));
    for web in [&*web, ""] {
        let mut stage = Stage::start().await;
        stage.verified_user(ADA).await;
        let (url, secret) = (&stage.issuer.url, ready_made_secret("apple-ios"));
        let apple = format!(
            "issuer = '{url}'\njwks_url = '{url}/keys'\ntoken_url = '{url}/token'
             revoke_url = '{url}/revoke'\nios.client_id = 'apple-ios'
             ios.client_secret = '{secret}'\n{web}"
        );
        let lines: Vec<_> = apple.lines().map(|line| format!("apple.{}", line.trim())).collect();
        stage.configure(&lines.join("\n"));
        stage.server.restart().await;
        let code = stage.code(json!({ "client_id": "apple-ios", "nonce": NONCE }), &vouched(ADA));
        let body =
            with(stage.apple_body("login", &json!({})), json!({ "code": code, "platform": "ios" }));
        stage.api("apple/callback", body).await.assert_status(200);

        let browser = stage.signed_in_browser(ADA).await;
        browser.submit("/account/unlink", &[("id", "apple")]).await.assert_status(303);

        assert_eq!(revocation(&stage).await["client_secret"], secret);
    }
}

#[tokio::test]
async fn an_app_that_hashes_its_nonce_must_send_the_raw_one() {
    let stage = Stage::with("apple.ios.hashed_nonce = true").await;
    let hashed = hex::encode(ring::digest::digest(&ring::digest::SHA256, NONCE.as_bytes()));
    for (nonce, status) in [(hashed.as_str(), 401), (NONCE, 201)] {
        let code = stage.code(json!({ "client_id": "apple-ios", "nonce": hashed }), &vouched(ADA));
        let native = json!({ "code": code, "nonce": nonce, "platform": "ios" });
        let body = with(stage.apple_body("register", &json!({})), native);
        stage.api("apple/callback", body).await.assert_status(status);
    }
}

#[tokio::test]
async fn a_silent_stripe_holds_up_neither_a_revocation_nor_a_mail() {
    let stripe = billing::stand_in::StandIn::start();
    stripe.set(billing::stand_in::Condition::Silent);
    let settings = billing::settings(&stripe.url, "1ms");
    let stage = Stage::with(&settings).await;
    for number in 0..16 {
        stage.verified_user(&format!("user{number}@example.com")).await;
    }
    let browser = stage.signed_in("apple", &vouched(ADA)).await;

    browser.submit("/account/delete", &[]).await.assert_status(303);

    revocation(&stage).await;
    assert_eq!(stage.mail_to(ADA).await.subject, "Your account was deleted");
    assert!(stage.db.count("queue WHERE kind = 'stripe' AND attempts = 0").await > 1);
}
