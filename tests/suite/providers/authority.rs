//! When a provider's word for an address opens an account, and when it must be verified.

use super::*;

#[tokio::test]
async fn a_first_sign_in_joins_an_account_only_if_the_provider_is_authoritative() {
    let stage = Stage::start().await;
    stage.verified_user(ADA).await;
    stage.verified_user(GMAIL).await;
    let cases = [
        ("google", json!({ "email": GMAIL, "email_verified": true }), true),
        ("google", json!({ "email": "Ada@GMail.com", "email_verified": "true" }), true),
        ("google", json!({ "email_verified": true, "hd": "example.com" }), true),
        ("google", json!({ "email_verified": true }), false),
        ("google", json!({ "email_verified": true, "hd": "" }), false),
        ("google", json!({ "email_verified": false, "hd": "example.com" }), false),
        ("google", json!({ "email": GMAIL, "email_verified": false }), false),
        ("apple", json!({ "email_verified": true }), true),
        ("apple", json!({ "email_verified": "true" }), true),
        ("apple", json!({ "email_verified": "false" }), false),
        ("apple", json!({}), false),
        ("microsoft", json!({ "xms_edov": true }), true),
        ("microsoft", json!({ "xms_edov": "1" }), true),
        ("microsoft", json!({ "xms_edov": false }), false),
        ("microsoft", json!({ "email_verified": true }), false),
        ("microsoft", json!({ "email": null, "preferred_username": ADA, "xms_edov": true }), false),
        ("github", json!({ "email_verified": true }), true),
        ("github", json!({ "email_verified": false }), false),
        ("acme", vouched(ADA), false),
    ];
    for (at, (provider, claims, joins)) in cases.into_iter().enumerate() {
        let person = with(json!({ "sub": at.to_string(), "email": ADA }), claims);
        let browser = stage.browser();
        let reply = stage.sign_in(&browser, provider, &person).await;
        assert_eq!(browser.is_signed_in().await, joins, "{provider} {person}");
        assert_eq!(reply.location().ends_with("prove-to-link"), !joins, "{provider} {person}");
    }
    assert_eq!(stage.db.count("users").await, 2);
}

#[tokio::test]
async fn a_trusted_provider_is_believed_unless_it_calls_the_address_unverified() {
    for (table, provider) in
        [("oidc.acme", "acme"), ("google", "google"), ("microsoft", "microsoft")]
    {
        let stage = Stage::with(&format!("{table}.trust_email = true")).await;
        stage.verified_user(ADA).await;
        stage.sign_in(&stage.browser(), provider, &unproved(ADA)).await.assert_redirect(PROVE);
        stage.signed_in(provider, &vouched(ADA)).await;
        stage.signed_in(provider, &json!({ "sub": "3", "email": ADA })).await;
    }
}

#[tokio::test]
async fn a_new_account_with_an_unproved_address_verifies_by_code_and_keeps_its_identity() {
    let stage = Stage::start().await;
    let browser = stage.browser();
    let asked = browser.follow(&stage.sign_in(&browser, "microsoft", &unproved(ADA)).await).await;
    assert_eq!(asked.url.path(), "/verify-email");
    assert!(!browser.is_signed_in().await);
    let code = stage.mail_about(ADA, "Verify").await.code();
    browser.fill(&asked, &[("code", &code)]).await.assert_redirect("/account?notice=verified");
    stage.signed_in("microsoft", &unproved(ADA)).await;
}

#[tokio::test]
async fn the_token_api_has_such_an_account_verify_before_it_signs_in() {
    let stage = Stage::start().await;
    let registered = stage.google("register", &unproved(ADA)).await.assert_status(201);
    assert_eq!(registered.json()["user"]["verifiedAt"], Value::Null);
    stage.google("login", &unproved(ADA)).await.assert_code(403, "AUTH_EMAIL_NOT_VERIFIED");
    let code = stage.mail_about(ADA, "Verify").await.code();
    stage.anonymous().verify(ADA, &code).await.assert_status(200);
    stage.google("login", &unproved(ADA)).await.assert_status(200);
}

#[tokio::test]
async fn a_password_user_who_comes_through_an_authoritative_provider_keeps_everything() {
    let stage = Stage::start().await;
    let ada = stage.verified_user(ADA).await;
    let reply = stage.google("login", &vouched(ADA)).await.assert_status(200);
    assert_eq!(reply.json()["user"]["id"], ada.id);
    assert_eq!(reply.string("/user/username"), "Ada");
    stage.mail_about(ADA, "Google was linked").await;
    ada.me().await.assert_status(200);
    stage.logged_in(ADA).await;
}

#[tokio::test]
async fn an_address_that_only_folds_into_anothers_opens_no_account() {
    let stage = Stage::start().await;
    stage.verified_user("kay@example.com").await;
    for provider in BUILT_IN {
        let reply = stage.org_sign_in(provider, &vouched("\u{212a}ay@example.com")).await;
        reply.assert_code(400, "PROVIDER_EMAIL_MISSING");
    }
}

#[tokio::test]
async fn an_authoritative_provider_takes_an_unverified_account_from_whoever_registered_it() {
    let stage = Stage::start().await;
    let squatter = stage.unverified_user(ADA).await;
    let reply = stage.sign_in(&stage.browser(), "google", &vouched(ADA)).await;
    reply.assert_redirect("/account?notice=cleared");
    squatter.me().await.assert_status(401);
    stage.anonymous().login(ADA, PASSWORD).await.assert_status(401);
    stage.mail_about(ADA, "Choose a password").await;
    assert_eq!(stage.db.column("SELECT display_name FROM users").await, ["Ada"]);
}

#[tokio::test]
async fn on_a_contested_address_the_providers_name_replaces_the_registrants() {
    let stage = Stage::start().await;
    stage.unverified_user(ADA).await;
    stage.google("register", &vouched(ADA)).await.assert_status(409);

    assert_eq!(stage.google("login", &vouched(ADA)).await.string("/user/username"), "Ada King");
}

#[tokio::test]
async fn an_identity_that_only_claimed_an_address_is_dropped_when_the_owner_proves_it() {
    let stage = Stage::start().await;
    for (email, subject) in [(ADA, "1"), (BOB, "2")] {
        let squatter = with(unproved(email), json!({ "sub": subject }));
        stage.google("register", &squatter).await.assert_status(201);
        if email == ADA {
            stage.org_sign_in("github", &vouched(ADA)).await.assert_status(200);
        } else {
            stage.reset_password(BOB, PASSWORD).await;
        }
        stage.google("login", &squatter).await.assert_code(409, "AUTH_EMAIL_EXISTS");
    }
}

#[tokio::test]
async fn signing_up_and_then_using_a_provider_in_the_same_browser_keeps_the_password() {
    let stage = Stage::start().await;
    let browser = stage.browser();
    browser.sign_up(ADA, PASSWORD).await.assert_status(303);
    stage.sign_in(&browser, "google", &vouched(ADA)).await.assert_redirect("/account");
    stage.logged_in(ADA).await;
}

#[tokio::test]
async fn a_deactivated_user_gets_in_through_no_provider() {
    let stage = Stage::start().await;
    stage.signed_in("google", &vouched(ADA)).await;
    stage.deactivate(ADA).await;
    for provider in ["google", "github"] {
        let page = stage.sign_in(&stage.browser(), provider, &vouched(ADA)).await;
        page.assert_status(403).assert_contains("deactivated");
        stage.org_sign_in(provider, &vouched(ADA)).await.assert_code(401, "ACCOUNT_DEACTIVATED");
    }
    stage.google("login", &vouched(ADA)).await.assert_code(401, "AUTH_ACCOUNT_DEACTIVATED");
    assert_eq!(stage.db.count("identities").await, 1);
}

#[tokio::test]
async fn a_providers_word_drops_nothing_when_it_comes_with_the_accounts_own_token() {
    for provider in ["google", "apple"] {
        let stage = Stage::start().await;
        let ada = stage.unverified_user(GMAIL).await;
        let request = match provider {
            "google" => stage.google("login", &vouched(GMAIL)),
            _ => stage.api("apple/callback", stage.apple_body("login", &vouched(GMAIL))),
        };

        request.bearer(&ada.token).await.assert_status(200);

        assert!(ada.me().await.json()["user"]["verifiedAt"].is_string());
        stage.logged_in(GMAIL).await;
    }
}
