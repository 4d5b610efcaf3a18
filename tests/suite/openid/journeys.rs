//! An authorization request survives every way in.

use super::*;
use crate::factors::key::Key;
use crate::factors::phone::Phone;

const ASKED: Fields = &[("scope", "openid email"), ("prompt", "login")];

/// The app gets tokens for the request that it made.
async fn assert_arrives(party: &Party, browser: &Client, last: Request, email: &str, amr: Value) {
    let reply = browser.settle(last.await).await;
    assert_eq!(party.received(&reply)["state"], "the-state");
    let claims = party.finish(&reply).await.claims();
    assert_eq!(
        [&claims["email"], &claims["nonce"], &claims["amr"]],
        [&json!(email), &json!("the-nonce"), &amr]
    );
}

#[tokio::test]
async fn a_request_survives_a_sign_up_that_is_verified_in_another_browser() {
    let stage = Stage::start().await;
    let (browser, phone) = (stage.browser(), stage.browser());
    let page = browser
        .open(&browser.open(&stage.wiki.url(ASKED)).await.link("Create an account"))
        .await
        .assert_contains("Wiki");
    browser
        .fill(&page, &[("name", "Bob"), ("email", BOB), ("password", PASSWORD)])
        .await
        .assert_status(303);
    stage.advance_after_mail(hours(20)).await;
    let page = phone.get(&stage.mail_about(BOB, "Verify").await.link()).await;
    assert_arrives(
        &stage.wiki,
        &phone,
        phone.fill(&page, &[("password", PASSWORD)]),
        BOB,
        json!(["email"]),
    )
    .await;
}

#[tokio::test]
async fn a_request_survives_a_mailed_link_and_a_reset() {
    let stage = Stage::start().await;
    let browser = &stage.browser;
    for (link, typed) in
        [("Mail me a link", &[][..]), ("Forgot your password?", &[("password", NEW_PASSWORD)])]
    {
        let page = browser.open(&browser.open(&stage.wiki.url(ASKED)).await.link(link)).await;
        stage.all_mail_to(ADA).await;
        browser.fill(&page, &[("email", ADA)]).await.assert_status(303);
        let page = browser.get(&stage.mail_to(ADA).await.link()).await;
        assert_arrives(&stage.wiki, browser, browser.fill(&page, typed), ADA, json!(["email"]))
            .await;
    }
}

#[tokio::test]
async fn a_request_survives_the_second_step() {
    let stage = Stage::start().await;
    let (phone, browser) = (Phone::enrol(&stage, ADA).await, &stage.browser);
    let page = browser.sign_in_at(&stage.wiki.url(ASKED), ADA).await;
    let last = browser.fill(&page, &[("otp", &phone.code(&stage))]);
    assert_arrives(&stage.wiki, browser, last, ADA, json!(["pwd", "otp", "mfa"])).await;
}

#[tokio::test]
async fn requests_in_two_tabs_each_come_back_to_their_own_app() {
    let stage = Stage::start().await;
    let browser = stage.browser();
    let [first, second] =
        [browser.open(&stage.wiki.url(&[])).await, browser.open(&stage.tool.url(&[])).await];
    let typed = [("email", ADA), ("password", PASSWORD)];
    let earlier =
        stage.tool.finish(&browser.settle(browser.fill(&second, &typed).await).await).await;
    stage.wiki.finish(&browser.settle(browser.fill(&first, &typed).await).await).await;
    stage.userinfo(&earlier).await.assert_status(200);
}

#[tokio::test]
async fn a_request_survives_a_passkey() {
    let stage = Stage::start().await;
    let (key, browser) =
        (Key::registered(&stage, &stage.logged_in(ADA).await).await, &stage.browser);
    let page = browser.open(&stage.wiki.url(ASKED)).await;
    let answer = key.answer(&browser.get("/login/passkey/options").await.json());
    let (credential, next) =
        (answer["credential"].to_string(), &page.input("next").unwrap()["value"]);
    let fields =
        [("state", answer["state"].as_str().unwrap()), ("credential", &credential), ("next", next)];
    assert_arrives(
        &stage.wiki,
        browser,
        browser.submit("/login/passkey", &fields),
        ADA,
        json!(["pop", "mfa"]),
    )
    .await;
}
