//! The device flow.

use super::*;
use crate::factors::phone::Phone;

async fn question(stage: &Stage, begun: &Reply) -> Reply {
    stage.browser.open(&begun.string("/verification_uri_complete")).await
}

#[tokio::test]
async fn a_device_is_let_in_by_a_code_typed_in_any_way_and_a_yes() {
    let stage = Stage::start().await;
    let begun = stage
        .tool
        .begin_device(&[("scope", "openid email"), ("nonce", "n")])
        .await
        .assert_status(200);
    let code = begun.string("/user_code");
    assert!(
        code.len() == 9
            && code.replacen('-', "", 1).chars().all(|it| "BCDFGHJKLMNPQRSTVWXZ".contains(it))
    );
    assert!(begun.string("/device_code").len() >= 43);
    assert_eq!([&begun.json()["expires_in"], &begun.json()["interval"]], [600, 5]);

    let entry = stage.browser.get(&begun.string("/verification_uri")).await;
    let typed = format!(" {} ", code.to_lowercase().replace('-', " "));
    let page =
        stage.browser.settle(stage.browser.fill(&entry, &[("user_code", &typed)]).await).await;
    let page = page
        .assert_contains("Sign in to tool on a device?")
        .assert_contains(&code)
        .assert_contains("See your email address");
    stage.tool.poll(&begun).await.assert_error(400, "authorization_pending");
    for _ in ["click", "double click"] {
        stage.answer(&page, "yes").await.assert_contains("The device is signed in");
    }

    let tokens = Tokens::of(stage.tool.poll(&begun).await);
    let claims = stage.verified(&tokens.id(), "tool").await;
    assert_eq!([&claims["email"], &claims["nonce"]], [ADA, "n"]);
    stage.tool.poll(&begun).await.assert_error(400, "invalid_grant");
    question(&stage, &begun).await.assert_status(400);
    let tokens = stage.tool.refreshed(&tokens).await;
    stage.browser.submit("/logout", &[]).await;
    stage.assert_ended(&stage.tool, &tokens).await;
}

#[tokio::test]
async fn the_complete_link_leads_through_a_sign_in_and_still_asks() {
    let stage = Stage::start().await;
    let begun = stage.tool.begin_device(&[]).await;
    let code = begun.string("/user_code");
    for link in [begun.string("/verification_uri_complete"), format!("/device?user_code={code}")] {
        stage
            .browser()
            .sign_in_at(&link, ADA)
            .await
            .assert_contains(&code)
            .assert_contains("they would get in as you");
    }
    let forged =
        stage.answer(&question(&stage, &begun).await, "yes").header("sec-fetch-site", "cross-site");
    forged.header("origin", "https://example.net").await.assert_status(403);
    stage.tool.poll(&begun).await.assert_error(400, "authorization_pending");
}

#[tokio::test]
async fn a_device_that_polls_too_fast_must_wait_five_seconds_longer_from_then_on() {
    let stage = Stage::start().await;
    let begun = stage.tool.begin_device(&[]).await;
    let mut now = stage.clock.now();
    for (pause, error) in [
        (0, "authorization_pending"),
        (9, "authorization_pending"),
        (0, "slow_down"),
        (5, "slow_down"),
        (19, "authorization_pending"),
        (600, "expired_token"),
    ] {
        // The machine's own time must not count, however slow it is.
        now += seconds(pause);
        stage.clock.set(now);
        stage.tool.poll(&begun).await.assert_error(400, error);
    }
    assert!(question(&stage, &begun).await.field_error("user_code").is_some());
}

#[tokio::test]
async fn a_no_is_final() {
    let stage = Stage::start().await;
    let begun = stage.tool.begin_device(&[]).await;
    let page = question(&stage, &begun).await;
    for answer in ["no", "yes"] {
        stage.answer(&page, answer).await.assert_contains("was not let in");
    }
    stage.tool.poll(&begun).await.assert_error(400, "access_denied");
}

#[tokio::test]
async fn a_device_code_is_for_its_own_client() {
    let stage = Stage::start().await;
    let (other, begun) = (
        stage.create("other", LOOPBACK, "--grant device_code").await,
        stage.tool.begin_device(&[]).await,
    );
    stage.answer(&question(&stage, &begun).await, "yes").await;
    other.poll(&begun).await.assert_error(400, "invalid_grant");
    stage.tool.poll(&begun).await.assert_status(200);
}

#[tokio::test]
async fn a_user_has_five_guesses_at_a_code() {
    let stage = Stage::start().await;
    let begun = stage.tool.begin_device(&[]).await;
    for _ in 0..5 {
        question(&stage, &begun).await.assert_status(200);
        let page = stage.browser.get("/device/BBBB-BBBB").await.assert_status(400);
        assert_eq!(page.input("user_code").unwrap()["value"], "BBBB-BBBB");
    }
    question(&stage, &begun).await.assert_status(429);
}

#[tokio::test]
async fn a_client_address_gets_sixty_device_codes_in_five_minutes() {
    let stage = Stage::start().await;
    for _ in 0..60 {
        stage.tool.begin_device(&[]).await.assert_status(200);
    }
    stage.tool.begin_device(&[]).await.assert_error(429, "too_many_requests");
}

#[tokio::test]
async fn the_rules_and_the_second_step_hold_for_a_device() {
    let stage = Stage::with("apps.tool.groups = 'admins'\napps.tool.require_two_step = true").await;
    let (phone, begun) = (Phone::enrol(&stage, ADA).await, stage.tool.begin_device(&[]).await);
    let refused = question(&stage, &begun).await.assert_status(403);
    stage.answer(&refused, "yes").await.assert_status(403);
    stage.json_of(&format!("group add admins {ADA}")).await;
    let page = stage.browser.settle(stage.answer(&refused, "yes").await).await;
    stage.tool.poll(&begun).await.assert_error(400, "authorization_pending");

    let page = stage
        .browser
        .settle(stage.browser.fill(&page, &[("otp", &phone.code(&stage))]).await)
        .await;
    stage.answer(&page, "yes").await.assert_status(200);

    stage.json_of(&format!("group remove admins {ADA}")).await;
    stage.tool.poll(&begun).await.assert_error(400, "invalid_grant");
}
