//! The `mfaToken`, and the cookie that stands for it on the pages.

use super::*;

const DEAD: &str = "MFA_TOKEN_INVALID";

#[tokio::test]
async fn a_token_survives_a_wrong_code_and_then_works_once() {
    let (server, phone) = enrolled().await;
    let token = mfa_token(&server, ADA).await;

    verify(&server, &token, "wrong").await.assert_code(401, "MFA_INVALID_CODE");
    verify(&server, &token, &phone.code(&server)).await.assert_status(200);

    verify(&server, &token, &phone.recovery_codes[0]).await.assert_code(401, DEAD);
    try_code(&server, &phone.recovery_codes[0]).await.assert_status(200);
}

#[tokio::test]
async fn a_token_lasts_five_minutes() {
    let (server, phone) = enrolled().await;
    let (token, browser) = (mfa_token(&server, ADA).await, server.browser());
    let page = browser.follow(&browser.sign_in(ADA, PASSWORD).await).await;

    server.advance(minutes(5));

    verify(&server, &token, &phone.code(&server)).await.assert_code(401, DEAD);
    let late = browser.fill(&page, &[("otp", &phone.code(&server))]).await;
    browser.follow(&late).await.assert_contains("Please sign in again");
}

#[tokio::test]
async fn a_token_works_only_where_it_was_issued_and_is_no_session() {
    let (server, phone) = enrolled().await;
    let (client, code) = (server.browser(), &phone.recovery_codes[0]);
    let token = client.org_login(ADA, PASSWORD).await.string("/mfaToken");
    let body = json!({ "mfaToken": token, "code": code });

    for route in ["/api/auth/mfa/verify", "/auth/mfa/verify"] {
        client.post(route, body.clone()).await.assert_status(401).assert_contains(DEAD);
    }
    client.cookies().set(&format!("vestibule_second_step={token}"));
    client.submit("/login/second-step", &[("otp", code)]).await.assert_status(303);
    assert!(!client.is_signed_in().await);
    client.get("/api/v1/account").bearer(&token).await.assert_status(401);

    client.org("mfa/verify", body).await.assert_status(200);
}

#[tokio::test]
async fn a_password_reset_ends_a_token() {
    let (server, phone) = enrolled().await;
    let token = mfa_token(&server, ADA).await;

    server.reset_password(ADA, NEW_PASSWORD).await;

    verify(&server, &token, &phone.code(&server)).await.assert_code(401, DEAD);
}

#[tokio::test]
async fn signing_out_everywhere_ends_a_token() {
    let (server, phone) = enrolled().await;
    let browser = server.browser();
    let page = browser.follow(&browser.sign_in(ADA, PASSWORD).await).await;
    browser.fill(&page, &[("otp", &phone.recovery_codes[0])]).await.assert_redirect("/account");
    let token = mfa_token(&server, ADA).await;

    browser.submit("/account/devices/sign-out-all", &[]).await.assert_status(303);

    verify(&server, &token, &phone.code(&server)).await.assert_code(401, DEAD);
}

#[tokio::test]
async fn a_user_deactivated_between_the_steps_stays_out() {
    let (server, phone) = enrolled().await;
    let token = mfa_token(&server, ADA).await;

    server.deactivate(ADA).await;

    verify(&server, &token, &phone.code(&server)).await.assert_status(401);
}

#[tokio::test]
async fn a_wrong_password_does_not_reveal_the_second_step() {
    let (server, _) = enrolled().await;
    server.verified_user(BOB).await;
    server.logged_in(BOB).await;

    let usual = server.anonymous().login(BOB, "wrong").await.json();

    server.anonymous().login(ADA, "wrong").await.assert(401, usual);
}

#[tokio::test]
async fn a_missing_field_is_named() {
    let server = TestServer::start().await;
    for prefix in ["/api/auth", "/auth", "/api/v1/auth"] {
        let route = format!("{prefix}/mfa/verify");
        let reply = server.browser().post(&route, json!({ "code": "123456" })).await;
        assert!([400, 422].contains(&reply.assert_contains("mfaToken").status));
    }
}

#[tokio::test]
async fn the_page_keeps_the_destination_and_forgives_a_double_click() {
    let (server, phone) = enrolled().await;
    let browser = server.browser();
    let form = browser.get("/login?next=/account/password").await;
    let stopped = browser.fill(&form, &[("email", ADA), ("password", PASSWORD)]).await;
    let (page, code) = (browser.follow(&stopped).await, phone.code(&server));

    let click = || browser.fill(&page, &[("otp", &code)]).into_future();
    let (first, second) = tokio::join!(click(), click());

    first.assert_redirect("/account/password");
    second.assert_redirect("/account/password");
}
