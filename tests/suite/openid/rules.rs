//! An app's rules hold at every step, and its claims about the sign-in are true.

use super::*;
use crate::factors::phone::Phone;

#[tokio::test]
async fn leaving_a_group_holds_from_the_next_request() {
    for ruled in ["wiki", "api"] {
        let stage = Stage::with(&format!("apps.{ruled}.groups = 'admins'")).await;
        let (wiki, resource) = (&stage.wiki, [("resource", API)]);
        stage.json_of(&format!("group add admins {ADA}")).await;
        let tokens = stage.grant(&resource).await;

        stage.json_of(&format!("group remove admins {ADA}")).await;

        stage.assert_ended(wiki, &tokens).await;
        assert_eq!(wiki.refusal(&stage.browser, &[resource[0], SILENT[0]]).await, "access_denied");
        let page =
            stage.browser.get(&wiki.url(&resource)).await.assert_status(403).assert_contains(ADA);
        stage.answer(&page, "yes").await.assert_status(403);
        assert_eq!(wiki.error_in(&stage.answer(&page, "no").await), "access_denied");
    }
}

#[tokio::test]
async fn someone_who_is_kept_out_can_go_on_with_another_account() {
    let stage = Stage::with("apps.wiki.groups = 'admins'").await;
    stage.verified_user(BOB).await;
    stage.json_of(&format!("group add admins {BOB}")).await;
    let refused = stage.browser.get(&stage.wiki.url(&[("scope", "openid email")])).await;
    let question = stage.browser.get(&refused.link("Use another account")).await;
    let reply =
        stage.browser.sign_in_at(stage.browser.fill(&question, &[]).await.location(), BOB).await;
    assert_eq!(stage.wiki.finish(&reply).await.claims()["email"], BOB);
}

#[tokio::test]
async fn an_app_that_needs_a_subscription_takes_no_one_without() {
    let stage = Stage::with("apps.wiki.require_subscription = true\ntrial_days = 0").await;
    stage
        .browser
        .get(&stage.wiki.url(&[]))
        .await
        .assert_status(403)
        .assert_contains("needs a subscription");
}

#[tokio::test]
async fn a_second_step_is_asked_for_on_the_way_and_shows_in_amr() {
    let stage = Stage::with("apps.wiki.require_two_step = true").await;
    let phone = Phone::enrol(&stage, ADA).await;
    assert_eq!(stage.tool.sign_in(&stage.browser, &[]).await.claims()["amr"], json!(["pwd"]));
    assert_eq!(stage.wiki.refusal(&stage.browser, SILENT).await, "interaction_required");

    let page = stage.browser.open(&stage.wiki.url(&[])).await.assert_contains("Wiki");
    let reply = stage
        .browser
        .settle(stage.browser.fill(&page, &[("otp", &phone.code(&stage))]).await)
        .await;

    assert_eq!(stage.wiki.finish(&reply).await.claims()["amr"], json!(["pwd", "otp", "mfa"]));
}

#[tokio::test]
async fn a_grant_of_one_step_stops_when_two_become_required() {
    let stage = Stage::with("two_step.required = 'admins'").await;
    let tokens = stage.grant(OFFLINE).await;
    stage.json_of(&format!("group add admins {ADA}")).await;
    stage.assert_ended(&stage.wiki, &tokens).await;
    assert_eq!(stage.browser.open(&stage.wiki.url(&[])).await.url.path(), "/two-step");
}

#[tokio::test]
async fn changing_the_password_does_not_pass_for_a_new_sign_in() {
    let stage = Stage::start().await;
    let before = stage.grant(&[]).await.claims();
    stage.advance(minutes(5));
    stage
        .browser
        .submit("/account/password", &[("password", NEW_PASSWORD)])
        .await
        .assert_status(303);
    assert_eq!(stage.grant(&[]).await.claims()["auth_time"], before["auth_time"]);
    assert_eq!(
        stage.wiki.refusal(&stage.browser, &[("max_age", "60"), SILENT[0]]).await,
        "login_required"
    );
}

#[tokio::test]
async fn a_demand_for_a_new_sign_in_cannot_be_walked_around() {
    let stage = Stage::start().await;
    let page = stage.browser.open(&stage.wiki.url(&[("prompt", "login")])).await;
    assert_eq!(page.input("email").unwrap()["value"], ADA);
    let next = &page.input("next").unwrap()["value"];
    let question = stage.browser.get(&stage.wiki.url(&[("prompt", "select_account")])).await;
    let yes = [("answer", "yes"), ("session", &question.input("session").unwrap()["value"])];

    for reply in [stage.browser.get(next).await, stage.browser.submit(next, &yes).await] {
        assert!(reply.location().starts_with("/login?"));
    }
    stage.browser.get(&next[..next.len() - 2]).await.assert_dead_end("has expired");
    stage.advance(days(1));
    stage.browser.get(next).await.assert_dead_end("has expired");
}

#[tokio::test]
async fn a_hint_admits_no_other_user() {
    let stage = Stage::start().await;
    stage.verified_user(BOB).await;
    let (hint, bobs) = (stage.grant(&[]).await.id(), stage.signed_in_browser(BOB).await);
    assert_eq!(
        stage.wiki.refusal(&bobs, &[("id_token_hint", &hint), SILENT[0]]).await,
        "login_required"
    );
    let url = stage.wiki.url(&[("id_token_hint", &hint)]);
    assert_eq!(stage.wiki.error_in(&bobs.sign_in_at(&url, BOB).await), "login_required");
    stage.wiki.finish(&bobs.sign_in_at(&url, ADA).await).await;
}
