//! A provider's word alone changes nothing in an account that has two-step sign-in.

use super::*;
use crate::providers::stage::Stage;
use crate::providers::vouched;

#[tokio::test]
async fn a_new_identity_is_linked_only_once_the_second_step_is_passed() {
    let stage = Stage::start().await;
    stage.verified_user(ADA).await;
    let recovery = Phone::enrol(&stage, ADA).await.recovery_codes;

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
    let own = Phone::enrol(&stage, ADA).await.browser;

    let refused = earlier.submit("/account/two-step/off", &[]).await;
    assert!(refused.location().starts_with("/account/confirm"), "{refused:?}");
    let options = app.post("/api/auth/passkeys/register/options", json!({})).await;
    options.assert_code(403, "AUTH_RECENT_LOGIN_REQUIRED");
    own.submit("/account/two-step/off", &[]).await.assert_redirect("/account?notice=two-step-off");
}
