//! What a user is asked about a client that the operator did not make.

use super::*;

const ASKED: Fields = &[("scope", "openid email files:read offline_access"), ("resource", API)];

#[tokio::test]
async fn the_consent_page_says_who_gets_what_and_for_how_long() {
    let stage = Stage::with(OPEN_TO_STRANGERS).await;
    let page =
        stage.browser.get(&stage.stranger(CALLBACK).await.url(ASKED)).await.assert_status(200);
    for text in [
        "Allow Agent to",
        ADA,
        "<strong>wiki.example.org</strong>",
        "Use api as you",
        "See your email address",
        "files:read",
        "until you withdraw it",
    ] {
        assert!(page.text.contains(text), "{text}");
    }
    assert!(!page.text.contains("See your groups") && !page.text.contains("on this device"));
    let local = stage.browser.get(&stage.stranger(LOOPBACK).await.url(&[])).await;
    local
        .assert_contains("<strong>127.0.0.1</strong>")
        .assert_contains("on this device")
        .assert_contains("until you sign out");
}

#[tokio::test]
async fn a_strangers_name_stays_text() {
    let stage = Stage::with(OPEN_TO_STRANGERS).await;
    let metadata = json!({ "client_name": "<img src=x>", "redirect_uris": [LOOPBACK], "token_endpoint_auth_method": "none" });
    let agent =
        Party::new(&stage, &stage.register(metadata).await.string("/client_id"), None, LOOPBACK);
    stage.allow(&agent, &[]).await;
    for path in [&agent.url(&[]), "/account"] {
        assert!(
            !stage
                .browser
                .get(path)
                .await
                .assert_contains("&lt;img src=x&gt;")
                .text
                .contains("<img src=x>")
        );
    }
}

#[tokio::test]
async fn a_stranger_is_asked_about_each_time_and_the_operators_app_never() {
    let stage = Stage::with(OPEN_TO_STRANGERS).await;
    let agent = stage.stranger(LOOPBACK).await;
    stage.allow(&agent, ASKED).await;
    let page = stage.browser.get(&agent.url(ASKED)).await.assert_contains("Allow Agent");
    assert_eq!(agent.error_in(&stage.answer(&page, "no").await), "access_denied");
    assert_eq!(agent.refusal(&stage.browser, &[ASKED, SILENT].concat()).await, "consent_required");
    stage.grant(&[("prompt", "consent")]).await;
}

#[tokio::test]
async fn an_earlier_yes_covers_a_silent_request_from_a_web_app_for_no_more() {
    let stage = Stage::with(OPEN_TO_STRANGERS).await;
    let agent = stage.stranger(CALLBACK).await;
    assert_eq!(agent.refusal(&stage.browser, SILENT).await, "consent_required");
    stage.allow(&agent, &[("scope", "openid email")]).await;
    agent.sign_in(&stage.browser, SILENT).await;
    for more in [("scope", "openid groups"), ("resource", API)] {
        assert_eq!(agent.refusal(&stage.browser, &[more, SILENT[0]]).await, "consent_required");
    }
    assert_eq!(stage.allow(&agent, &[("scope", "openid groups")]).await.scope(), "openid groups");
}

#[tokio::test]
async fn a_yes_counts_only_from_our_page_and_for_the_account_that_saw_it() {
    let stage = Stage::with(OPEN_TO_STRANGERS).await;
    let agent = stage.stranger(LOOPBACK).await;
    let page = stage.browser.get(&agent.url(&[])).await;
    stage
        .answer(&page, "yes")
        .header("sec-fetch-site", "same-site")
        .header("origin", "http://localhost:1")
        .await
        .assert_status(403);
    let yes = [("answer", "yes"), ("session", &page.input("session").unwrap()["value"])];
    stage.browser.get(&agent.url(&yes)).await.assert_contains("Allow Agent");

    stage.verified_user(BOB).await;
    stage.browser.sign_in(BOB, PASSWORD).await.assert_status(303);
    stage.answer(&page, "yes").await.assert_status(200).assert_contains(BOB);
}

#[tokio::test]
async fn a_resource_brings_its_apps_rules_for_a_stranger() {
    let stage = Stage::with(&format!("{OPEN_TO_STRANGERS}\napps.api.groups = 'admins'")).await;
    let agent = stage.stranger(LOOPBACK).await;
    let page = stage.browser.get(&agent.url(ASKED)).await.assert_status(403);
    stage.answer(&page, "yes").await.assert_status(403);
    let own = stage.allow(&agent, &[("scope", "files:read")]).await;
    assert_eq!(
        (own.scope(), &stage.api.introspect(&own.access()).await["active"]),
        (String::new(), &json!(false))
    );
}

#[tokio::test]
async fn the_account_page_lists_what_was_granted_and_withdraws_it() {
    let stage = Stage::with(OPEN_TO_STRANGERS).await;
    let agent = stage.stranger(CALLBACK).await;
    let (tokens, wikis) = (stage.allow(&agent, ASKED).await, stage.grant(&[]).await);
    let unspent = agent.code(&stage.browser, &[ASKED, SILENT].concat()).await;
    stage.verified_user(BOB).await;
    stage
        .signed_in_browser(BOB)
        .await
        .submit("/account/withdraw", &[("id", &agent.id)])
        .await
        .assert_status(303);
    let page = stage.browser.get("/account").await.assert_contains("Withdraw access from Agent");
    page.assert_contains("Use api as you").assert_contains("See your email address");

    stage
        .browser
        .submit("/account/withdraw", &[("id", &agent.id)])
        .await
        .assert_redirect("/account?notice=withdrawn");

    stage.assert_ended(&agent, &tokens).await;
    agent.redeem(&unspent, &[]).await.assert_error(400, "invalid_grant");
    assert_eq!(agent.refusal(&stage.browser, &[ASKED, SILENT].concat()).await, "consent_required");
    assert!(!stage.browser.get("/account").await.text.contains("Agent"));
    stage.userinfo(&wikis).await.assert_status(200);
    assert_eq!(stage.db.count("audit_events WHERE event = 'access_withdrawn'").await, 1);
}

#[tokio::test]
async fn a_yes_grants_no_more_than_the_page_showed() {
    let stage = Stage::with(OPEN_TO_STRANGERS).await;
    let (agent, url) = (stage.stranger(LOOPBACK).await, "https://notes.example.org");
    stage.json_of(&format!("app create notes --url {url} --scope read")).await;
    let page = stage.browser.get(&agent.url(&[("scope", "read burn"), ("resource", url)])).await;
    stage.json_of("app edit notes --scope read --scope burn").await;
    assert_eq!(agent.finish(&stage.answer(&page, "yes").await).await.scope(), "read");
}

#[tokio::test]
async fn a_stranger_cannot_sign_its_user_out_unasked() {
    let stage = Stage::with(OPEN_TO_STRANGERS).await;
    let hint = stage.allow(&stage.stranger(LOOPBACK).await, &[]).await.id();
    stage
        .browser
        .get(&with_query("/oauth/logout", &[("id_token_hint", &hint)]))
        .await
        .assert_contains("This signs");
}
