//! Linking and unlinking on the account page.

use super::*;

fn unlink(browser: &Client, provider: &str) -> Request {
    browser.submit("/account/unlink", &[("id", provider)])
}

async fn password_user(stage: &Stage, email: &str) -> Client {
    stage.verified_user(email).await;
    stage.signed_in_browser(email).await
}

#[tokio::test]
async fn a_provider_with_any_address_can_be_linked_used_and_unlinked() {
    let stage = Stage::start().await;
    let (browser, person) = (password_user(&stage, ADA).await, unproved("work@example.com"));
    for provider in BUILT_IN.into_iter().chain(["acme"]) {
        stage.link(&browser, provider, &person).await.assert_redirect("/account?notice=linked");
        stage.mail_about(ADA, "was linked").await;
        let page = stage.signed_in(provider, &person).await.get("/account").await;
        page.assert_contains(ADA).assert_contains("Linked as work@example.com");
        unlink(&browser, provider).await.assert_redirect("/account?notice=unlinked");
        stage.mail_about(ADA, "was unlinked").await;
    }
    assert_eq!((stage.db.count("users").await, stage.db.count("identities").await), (1, 0));
    stage.google("login", &person).await.assert_status(404);
}

#[tokio::test]
async fn the_last_way_in_cannot_be_unlinked_even_by_two_tabs_at_once() {
    let stage = Stage::start().await;
    let browser = stage.signed_in("google", &vouched(ADA)).await;
    unlink(&browser, "google").await.assert_status(409).assert_contains("only way to sign in");
    stage.link(&browser, "github", &vouched(ADA)).await.assert_status(303);
    let (first, second) = tokio::join!(unlink(&browser, "google"), unlink(&browser, "github"));
    assert_eq!(sorted_statuses(&[first, second]), [303, 409]);
    assert_eq!(stage.db.count("identities").await, 1);
}

#[tokio::test]
async fn a_provider_that_left_the_settings_is_no_way_in() {
    let stage = Stage::start().await;
    let browser = stage.signed_in("google", &vouched(ADA)).await;
    stage.link(&browser, "acme", &vouched(ADA)).await.assert_status(303);
    stage.db.execute("UPDATE identities SET provider = 'gone' WHERE provider = 'acme'").await;
    unlink(&browser, "google").await.assert_status(409);
    unlink(&browser, "gone").await.assert_redirect("/account?notice=unlinked");
}

#[tokio::test]
async fn another_accounts_identity_cannot_be_taken_or_unlinked() {
    let stage = Stage::start().await;
    stage.signed_in("google", &vouched(BOB)).await;
    let ada = password_user(&stage, ADA).await;
    let reply = stage.link(&ada, "google", &vouched(BOB)).await;
    reply.assert_status(409).assert_contains("already linked to another account");
    unlink(&ada, "google").await.assert_status(303);
    assert_eq!(stage.google("login", &vouched(BOB)).await.string("/user/email"), BOB);
}

#[tokio::test]
async fn linking_and_unlinking_need_a_recent_sign_in_and_our_own_page() {
    let stage = Stage::start().await;
    let browser = password_user(&stage, ADA).await;
    stage.link(&browser, "google", &vouched(ADA)).await.assert_status(303);
    let foreign = browser.with_header("sec-fetch-site", "cross-site");
    foreign.get("/account/link/github").await.assert_redirect("/account");
    unlink(&foreign, "google").header("origin", "https://evil.example").await.assert_status(403);

    stage.advance(minutes(11));
    for reply in [browser.get("/account/link/github").await, unlink(&browser, "google").await] {
        assert!(reply.location().starts_with("/account/confirm"), "{reply:?}");
    }
    let stranger = stage.browser();
    let page = stranger.follow(&stranger.get("/account/link/github").await).await;
    assert_eq!(page.url.path(), "/login");
    assert_eq!(stage.db.count("identities").await, 1);
}

#[tokio::test]
async fn a_link_finishes_only_in_the_session_that_asked_for_it() {
    let stage = Stage::start().await;
    stage.verified_user(BOB).await;
    let browser = password_user(&stage, ADA).await;
    let leaving = browser.get("/account/link/google").await;
    browser.submit("/logout", &[]).await.assert_status(303);
    browser.sign_in(BOB, PASSWORD).await.assert_redirect("/account");
    let reply = stage.finish(&browser, &stage.consent(leaving.location(), &vouched(ADA))).await;
    reply.assert_contains("not started in this browser");
    assert_eq!(stage.db.count("identities").await, 0);
}

#[tokio::test]
async fn a_link_that_is_cancelled_or_refused_says_so() {
    let stage = Stage::start().await;
    let browser = password_user(&stage, ADA).await;
    let answer = stage.consent(browser.get("/account/link/google").await.location(), &vouched(ADA));
    let cancelled = stage.come_back(&browser, &answer, &[("error", "access_denied")]).await;
    cancelled.assert_redirect("/account?notice=cancelled");
    let refused = stage.come_back(&browser, &answer, &[("code", "wrong")]).await;
    refused.assert_contains("did not confirm");
}

#[tokio::test]
async fn a_link_is_judged_when_it_comes_back_and_waits_for_a_confirmation() {
    let stage = Stage::start().await;
    let browser = password_user(&stage, ADA).await;
    let leaving = browser.get("/account/link/google").await;
    stage.advance(minutes(10));

    let back = stage.finish(&browser, &stage.consent(leaving.location(), &vouched(GMAIL))).await;

    let confirmation = browser.follow(&back).await;
    assert_eq!(stage.db.count("identities").await, 0);
    let question =
        browser.follow(&browser.fill(&confirmation, &[("password", PASSWORD)]).await).await;
    let linked = browser.fill(&question.assert_contains(GMAIL), &[]).await;
    linked.assert_redirect("/account?notice=linked");
    assert_eq!(stage.db.count("identities").await, 1);
}
