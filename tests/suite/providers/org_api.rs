//! The Org API's provider routes.

use super::*;

fn callback(stage: &Stage, provider: &str, body: Value) -> Request {
    stage.anonymous().org(&format!("{provider}/callback"), body)
}

#[tokio::test]
async fn each_provider_finds_or_creates_an_owner_with_an_organization() {
    let stage = Stage::start().await;
    for provider in BUILT_IN {
        let person = vouched(&format!("{provider}@example.com"));
        let first = stage.org_sign_in(provider, &person).await.assert_status(200);
        let user = &first.json()["user"];
        assert_eq!((&user["email"], &user["isVerified"]), (&person["email"], &json!(true)));
        let again = stage.org_sign_in(provider, &person).await;
        assert_eq!(again.string("/user/id"), user["id"]);
        let account = Owner::new(&stage.anonymous(), &again).refreshed().await.account().await;
        assert_eq!(account.string("/account/id"), user["accountId"]);
    }
    assert_eq!(stage.db.count("organizations").await, 4);
}

#[tokio::test]
async fn the_url_leads_back_to_the_frontend_and_has_no_nonce_or_pkce() {
    let stage = Stage::start().await;
    for provider in ["google", "microsoft", "github"] {
        let reply = stage.anonymous().get(&format!("/api/v1/auth/{provider}")).await;
        let request = query(&reply.string("/url"));
        assert_eq!(request["redirect_uri"], format!("{FRONTEND}/auth/{provider}/callback"));
        assert!(!request.contains_key("nonce") && !request.contains_key("code_challenge"));
    }
}

#[tokio::test]
async fn apples_post_is_passed_on_to_the_frontend_and_its_name_is_kept() {
    let stage = Stage::start().await;
    let Answer { code, state, redirect_uri } = stage.org_consent("apple", &vouched(ADA)).await;
    assert_eq!(redirect_uri, stage.public_url() + FORM_POST);
    let user = r#"{"name":{"firstName":"Ada","lastName":"King"}}"#;
    let posted = stage.apple_posts(&[("code", &code), ("state", &state), ("user", user)]).await;
    assert!(posted.location().starts_with(&format!("{FRONTEND}/auth/apple/callback?")));
    let reply = callback(&stage, "apple", json!(query(posted.location()))).await;
    assert_eq!([reply.string("/user/firstName"), reply.string("/user/lastName")], ["Ada", "King"]);
}

#[tokio::test]
async fn a_state_that_is_sent_must_be_this_providers_and_fresh() {
    let stage = Stage::start().await;
    let ada = vouched(ADA);
    let old = stage.org_consent("google", &ada).await.state;
    stage.advance(minutes(31));
    let Answer { code, state, .. } = stage.org_consent("google", &ada).await;
    let github = stage.org_consent("github", &ada).await.state;
    let pages = stage.begin(&stage.browser(), "google", &ada).await.state;
    for wrong in [json!("made-up"), json!(7), json!(old), json!(github), json!(pages)] {
        let reply = callback(&stage, "google", json!({ "code": code, "state": wrong })).await;
        reply.assert_code(400, "INVALID_STATE");
    }
    callback(&stage, "google", json!({ "code": code, "state": state })).await.assert_status(200);
}

#[tokio::test]
async fn a_missing_or_used_code_and_a_bad_token_are_refused() {
    let stage = Stage::start().await;
    for provider in BUILT_IN {
        callback(&stage, provider, json!({})).await.assert_status(422);
        let body = json!({ "code": stage.org_consent(provider, &vouched(ADA)).await.code });
        callback(&stage, provider, body.clone()).await.assert_status(200);
        callback(&stage, provider, body).await.assert_code(400, "INVALID_CODE");
    }
    let misaddressed = with(vouched(ADA), json!({ "aud": "another-app" }));
    stage.org_sign_in("google", &misaddressed).await.assert_code(401, "INVALID_ID_TOKEN");
}

#[tokio::test]
async fn an_unproved_address_is_verified_by_mail_and_keeps_its_identity() {
    let stage = Stage::start().await;
    stage.org_sign_in("microsoft", &unproved(ADA)).await.assert_code(401, "EMAIL_NOT_VERIFIED");
    let token = stage.mail_about(ADA, "Verify").await.token();
    stage.anonymous().org("verify-email", json!({ "token": token })).await.assert_status(200);
    stage.org_sign_in("microsoft", &unproved(ADA)).await.assert_status(200);
}
