//! RP-initiated logout. The comments name the conformance modules.

use super::*;

const BACK: (&str, &str) = ("post_logout_redirect_uri", FAREWELL);

fn url(fields: Fields) -> String {
    with_query("/oauth/logout", fields)
}

/// It asks first, and then signs out and sends the browser nowhere.
async fn assert_stays(stage: &Stage, fields: Fields<'_>) {
    let browser = stage.signed_in_browser(ADA).await;
    let page = browser.get(&url(fields)).await.assert_status(200);
    assert!(browser.is_signed_in().await);
    browser.fill(&page, &[]).await.assert_status(200).assert_contains("You are signed out");
    assert!(!browser.is_signed_in().await);
    browser.get(&url(fields)).await.assert_status(200);
}

/// `rp-initiated-logout`
#[tokio::test]
async fn a_good_hint_signs_out_and_goes_back_with_the_state_alone() {
    let stage = Stage::start().await;
    let tokens = stage.grant(&[]).await;
    let reply =
        stage.browser.get(&url(&[("id_token_hint", &tokens.id()), BACK, ("state", "a b")])).await;
    reply.assert_redirect(&format!("{FAREWELL}?state=a%20b"));
    assert_eq!(stage.wiki.refusal(&stage.browser, SILENT).await, "login_required");
    stage.assert_ended(&stage.wiki, &tokens).await;
}

/// `-no-state`
#[tokio::test]
async fn a_posted_logout_without_state_gets_none() {
    let stage = Stage::start().await;
    let posted = stage
        .anonymous()
        .submit("/oauth/logout", &[("id_token_hint", &stage.grant(&[]).await.id()), BACK]);
    stage
        .browser
        .settle(posted.header("sec-fetch-site", "cross-site").await)
        .await
        .assert_redirect(FAREWELL);
    assert!(!stage.browser.is_signed_in().await);
}

/// `-no-post-logout-redirect-uri`
#[tokio::test]
async fn a_hint_alone_signs_out_and_says_so() {
    let stage = Stage::start().await;
    let url = url(&[("id_token_hint", &stage.grant(&[]).await.id())]);
    stage.browser.get(&url).await.assert_status(200).assert_contains("You are signed out");
    assert!(!stage.browser.is_signed_in().await);
}

/// `-bad-post-logout-redirect-uri`, `-query-added-to-post-logout-redirect-uri`
#[tokio::test]
async fn an_unregistered_post_logout_uri_is_never_followed() {
    let stage = Stage::start().await;
    let hint = stage.grant(&[]).await.id();
    for uri in [CALLBACK, &format!("{FAREWELL}?foo=bar")] {
        let fields = [("id_token_hint", &*hint), ("post_logout_redirect_uri", uri)];
        stage.browser.get(&url(&fields)).await.assert_contains("This signs");
        assert_stays(&stage, &fields).await;
    }
}

/// `-modified-id-token-hint`, `-bad-id-token-hint`
#[tokio::test]
async fn a_hint_that_is_no_id_token_of_ours_counts_for_nothing() {
    let (stage, other) = tokio::join!(Stage::start(), Stage::start());
    let (tokens, foreign) = (stage.grant(&[]).await, other.grant(&[]).await.id());
    let resigned = format!(
        "{}.{}",
        tokens.id().rsplit_once('.').unwrap().0,
        foreign.rsplit_once('.').unwrap().1
    );
    for hint in
        [jwt::forgeries(&tokens.id(), b"key"), vec![foreign, resigned, tokens.access()]].concat()
    {
        stage
            .browser
            .get(&url(&[("id_token_hint", &hint), BACK]))
            .await
            .assert_contains("This signs");
        assert_stays(&stage, &[("id_token_hint", &hint), ("client_id", "wiki"), BACK]).await;
    }
    assert_stays(&stage, &[("id_token_hint", &tokens.id()), ("client_id", "tool"), BACK]).await;
}

/// `-no-id-token-hint`, `-no-params`, `-only-state`
#[tokio::test]
async fn no_other_site_can_sign_a_user_out_unasked() {
    let stage = Stage::start().await;
    for fields in [&[BACK][..], &[], &[("state", "the-state")]] {
        assert_stays(&stage, fields).await;
    }
    let forged =
        stage.browser.submit("/oauth/sign-out", &[]).header("sec-fetch-site", "cross-site");
    forged.header("origin", "https://wiki.example.org").await.assert_status(403);
    assert!(stage.browser.is_signed_in().await);
}

#[tokio::test]
async fn the_hint_of_another_session_asks_first() {
    let stage = Stage::start().await;
    let elsewhere = stage.wiki.sign_in(&stage.signed_in_browser(ADA).await, &[]).await;
    let page = stage
        .browser
        .get(&url(&[("id_token_hint", &elsewhere.id()), BACK]))
        .await
        .assert_status(200);
    stage.browser.fill(&page, &[]).await.assert_redirect(FAREWELL);
    stage.userinfo(&elsewhere).await.assert_status(200);
}
