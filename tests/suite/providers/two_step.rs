//! What a first step alone may do to an account that has two-step sign-in: nothing.

use totp_rs::{Builder, Secret};

use super::*;

/// The text of each `<code>` on a page.
fn codes(page: &Reply) -> Vec<String> {
    page.text.split("<code>").skip(1).map(|rest| rest.split('<').next().unwrap().into()).collect()
}

/// Turns two-step sign-in on, and gives the recovery codes.
async fn enrol(stage: &Stage, browser: &Client) -> Vec<String> {
    let page = browser.get("/account/two-step").await;
    let key = Secret::try_from_base32(codes(&page)[0].replace(' ', "")).unwrap();
    let code = Builder::new().with_secret(key).build_noncompliant().generate(stage.unix_time());
    codes(&browser.fill(&page, &[("code", &code.to_string())]).await.assert_contains("Save your"))
}

#[tokio::test]
async fn a_new_identity_is_linked_only_once_the_second_step_is_passed() {
    let stage = Stage::start().await;
    stage.verified_user(ADA).await;
    let recovery = enrol(&stage, &stage.signed_in_browser(ADA).await).await;

    let browser = stage.browser();
    let asked = browser.follow(&stage.sign_in(&browser, "github", &vouched(ADA)).await).await;
    browser.fill(&asked, &[("otp", "WRONG")]).await.assert_status(400);
    stage.google("login", &vouched(ADA)).await.assert_code(401, "MFA_REQUIRED");
    assert_eq!(stage.db.count("identities").await, 0);

    browser.fill(&asked, &[("otp", &recovery[0])]).await.assert_redirect("/account");
    assert_eq!(stage.db.column("SELECT provider FROM identities").await, ["github"]);
    stage.mail_about(ADA, "GitHub was linked").await;
}

#[tokio::test]
async fn a_session_from_just_before_two_step_was_turned_on_cannot_undo_it() {
    let stage = Stage::start().await;
    let app = stage.verified_user(ADA).await;
    let earlier = stage.signed_in("google", &vouched(ADA)).await;
    let own = stage.signed_in_browser(ADA).await;
    enrol(&stage, &own).await;

    let refused = earlier.submit("/account/two-step/off", &[]).await;
    assert!(refused.location().starts_with("/account/confirm"), "{refused:?}");
    let options = app.post("/api/auth/passkeys/register/options", json!({})).await;
    options.assert_code(403, "AUTH_RECENT_LOGIN_REQUIRED");
    own.submit("/account/two-step/off", &[]).await.assert_redirect("/account?notice=two-step-off");
}
