//! A provider whose word is not enough is linked only once the account's owner has signed in.

use super::*;

#[tokio::test]
async fn a_password_user_who_comes_through_another_provider_signs_in_once_to_link_it() {
    let stage = Stage::start().await;
    stage.verified_user(ADA).await;
    let browser = stage.browser();
    let page = browser.follow(&stage.sign_in(&browser, "microsoft", &unproved(ADA)).await).await;
    browser.fill(&page, &[("password", NEW_PASSWORD)]).await.assert_contains("do not match");
    assert_eq!(stage.db.count("identities").await, 0);
    let asked = browser.follow(&browser.fill(&page, &[("password", PASSWORD)]).await).await;
    browser.fill(&asked, &[]).await.assert_redirect("/account?notice=linked");
    stage.signed_in("microsoft", &unproved(ADA)).await;
    assert_eq!(stage.db.count("users").await, 1);
}

#[tokio::test]
async fn someone_with_no_password_proves_the_account_through_its_first_provider() {
    let stage = Stage::start().await;
    stage.signed_in("google", &vouched(ADA)).await;
    let browser = stage.browser();
    stage.sign_in(&browser, "microsoft", &unproved(ADA)).await.assert_redirect(PROVE);
    let proved = stage.sign_in(&browser, "google", &vouched(ADA)).await;
    let asked = browser.follow(&proved).await;
    browser.fill(&asked, &[]).await.assert_redirect("/account?notice=linked");
    stage.signed_in("microsoft", &unproved(ADA)).await;
}

#[tokio::test]
async fn a_link_left_waiting_in_a_shared_browser_needs_the_owners_yes() {
    let stage = Stage::start().await;
    stage.verified_user(ADA).await;
    let browser = stage.browser();
    stage.sign_in(&browser, "microsoft", &unproved(ADA)).await.assert_redirect(PROVE);

    let fields = [("email", ADA), ("password", PASSWORD), ("next", "/reference")];
    let asked = browser.follow(&browser.submit("/login", &fields).await).await;
    let asked = asked.assert_contains("Link Microsoft?");
    browser
        .fill(&asked, &[])
        .header("sec-fetch-site", "cross-site")
        .without_header("origin")
        .await
        .assert_status(403);
    let next = [("next", "/reference")];
    browser.submit("/account/decline-link", &next).await.assert_redirect("/reference");

    browser.fill(&asked, &[]).await.assert_redirect("/reference");
    assert_eq!(stage.db.count("identities").await, 0);
}

#[tokio::test]
async fn a_waiting_link_goes_to_no_other_account_and_does_not_wait_long() {
    let stage = Stage::start().await;
    stage.verified_user(ADA).await;
    stage.verified_user(BOB).await;
    for (email, wait) in [(BOB, minutes(0)), (ADA, minutes(31))] {
        let browser = stage.browser();
        stage.sign_in(&browser, "microsoft", &unproved(ADA)).await.assert_redirect(PROVE);
        stage.advance(wait);
        browser.sign_in(email, PASSWORD).await.assert_redirect("/account");
    }
    assert_eq!(stage.db.count("identities").await, 0);
}

#[tokio::test]
async fn the_apis_answer_409_and_mail_the_owner_how_to_link_a_few_times_a_day() {
    let stage = Stage::with("rate_limits.enabled = true").await;
    stage.verified_user(ADA).await;
    for _ in 0..2 {
        stage.google("login", &unproved(ADA)).await.assert_code(409, "AUTH_EMAIL_EXISTS");
        stage.org_sign_in("microsoft", &unproved(ADA)).await.assert_code(409, "EMAIL_EXISTS");
    }
    let advice = stage.mail_about(ADA, "Signing in with Microsoft").await;
    assert_eq!(advice.link(), stage.public_url() + "/account");
    assert_eq!(stage.all_mail_to(ADA).await.len(), 2);
    assert_eq!(stage.db.count("identities").await, 0);
}
