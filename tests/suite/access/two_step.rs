//! A second step that an app or `two_step.required` asks for.

use super::*;
use crate::factors::key::Key;
use crate::factors::phone::Phone;

const APP: &str = "http://localhost:8080/notes";
const GUARDED: &str = "apps.wiki = { url = 'http://localhost:8080', require_two_step = true }";

/// Follows the proxy's way on, to the page that asks for the step.
async fn detour(browser: &Client) -> Reply {
    let sent = ask(browser, "app=wiki", APP).await.assert_status(401);
    browser.follow(&sent).await.assert_contains("asks for two-step")
}

#[tokio::test]
async fn a_session_from_before_passes_the_step_and_arrives() {
    let server = TestServer::with(GUARDED).await;
    server.verified_user(ADA).await;
    let older = server.signed_in_browser(ADA).await;
    let phone = Phone::enrol(&server, ADA).await;
    ask(&phone.browser, "app=wiki", APP).await.assert_status(200);

    let page = detour(&older).await;
    assert!(older.fill(&page, &[("otp", "000000")]).await.field_error("otp").is_some());
    ask(&older, "app=wiki", APP).await.assert_status(401);
    older.fill(&page, &[("otp", &phone.code(&server))]).await.assert_redirect(APP);

    ask(&older, "app=wiki", APP).await.assert_status(200);
}

#[tokio::test]
async fn the_destination_lasts_through_confirming_and_setting_up() {
    let server = TestServer::with(GUARDED).await;
    server.verified_user(ADA).await;
    let browser = server.signed_in_browser(ADA).await;
    server.advance(hours(1));

    let set_up = browser.get(&detour(&browser).await.link("Set up an authenticator app")).await;
    let confirmed = browser.fill(&browser.follow(&set_up).await, &[("password", PASSWORD)]).await;
    let page = browser.follow(&confirmed).await;
    let code = Phone::reading(&page, browser.clone()).code(&server);
    let codes = browser.fill(&page, &[("code", &code)]).await;

    assert_eq!(codes.link("I have saved them"), APP);
    ask(&browser, "app=wiki", APP).await.assert_status(200);
}

#[tokio::test]
async fn a_password_alone_cannot_add_a_factor_beside_a_passkey() {
    let server = TestServer::with(GUARDED).await;
    let key = Key::registered(&server, &server.verified_user(ADA).await).await;

    let phone = Phone::scan(&server, ADA).await;
    phone.confirm(&phone.code(&server)).await.assert_redirect("/two-step");
    let another = Key::new(&server).register(&server.logged_in(ADA).await).await;

    another.assert_code(403, "TWO_STEP_REQUIRED");
    assert!(detour(&phone.browser).await.input("otp").is_none());
    let token = key.sign_in(&server).await.string("/token");
    ask(&server.anonymous(), "app=wiki", APP).bearer(&token).await.assert_status(200);
}

#[tokio::test]
async fn a_requirement_stops_every_sign_in_and_session_of_the_group_until_it_is_met() {
    let server = TestServer::with("two_step.required = ['admins']").await;
    let (ada, bob) = (server.verified_user(ADA).await, server.verified_user(BOB).await);
    let (device, owner) = (server.signed_in_device(ADA).await, server.signed_in_owner(ADA).await);
    let client = server.anonymous();
    let jwt = client.code_login(ADA, PASSWORD).await.string("/token");

    server.json_of(&format!("group add admins {ADA}")).await;

    for request in [
        ada.me(),
        ada.refresh(),
        device.me(),
        device.refresh(),
        owner.account(),
        owner.refresh(),
        client.code_verify(&jwt),
        client.login(ADA, PASSWORD),
        client.org_login(ADA, PASSWORD),
        client.code_login(ADA, PASSWORD),
        server.device().login(ADA, PASSWORD),
        ask(&client, "", WIKI).bearer(&ada.token),
    ] {
        assert_eq!(code_of(&request.await.assert_status(403)), "TWO_STEP_REQUIRED");
    }
    bob.me().await.assert_status(200);
    device.post("logout", json!({})).await.assert_status(200);

    let browser = server.browser();
    browser.sign_in(ADA, PASSWORD).await.assert_redirect("/two-step");
    ask(&browser, "", WIKI).await.assert_status(401);
    for request in
        [browser.get("/account"), browser.get("/login"), browser.submit("/account/delete", &[])]
    {
        assert!(request.await.location().starts_with("/two-step"));
    }
    let phone = Phone::reading(&browser.get("/account/two-step").await, browser.clone());
    phone.confirm(&phone.code(&server)).await.assert_status(200);
    ask(&browser, "", WIKI).await.assert_status(200);
    client.login(ADA, PASSWORD).await.assert_code(401, "MFA_REQUIRED");
}

#[tokio::test]
async fn everyone_means_each_user_once_they_are_verified() {
    let server = TestServer::with("two_step.required = 'everyone'").await;
    let ada = server.unverified_user(ADA).await;
    ada.me().await.assert_status(200);

    server.anonymous().verify(ADA, &server.mail_to(ADA).await.code()).await.assert_status(200);

    ada.me().await.assert_code(403, "TWO_STEP_REQUIRED");
}
