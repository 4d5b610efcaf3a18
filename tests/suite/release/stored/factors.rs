//! The authenticator, its recovery codes and the passkey.

use super::*;
use crate::factors::key::{Key, log_in};
use crate::factors::phone::Phone;
use crate::harness::{Reply, TestServer};

/// What an authenticator app with this seed shows now.
pub fn app_code(server: &TestServer, seed: &Value) -> String {
    let seed = hex::decode(text(seed)).unwrap();
    Phone { seed, recovery_codes: Vec::new(), browser: server.browser() }.code(server)
}

pub fn passkey(held: &Value) -> Key {
    serde_json::from_value(held["factors"]["passkey"].clone()).unwrap()
}

pub async fn both_steps(server: &TestServer, code: &str) -> Reply {
    let client = server.anonymous();
    let token = client.login(TWO_STEP, PASSWORD).await.assert_status(401).string("/mfaToken");
    client.post("/api/auth/mfa/verify", json!({ "mfaToken": token, "code": code })).await
}

#[tokio::test]
async fn a_half_done_sign_in_on_an_api_is_finished_with_the_authenticator() {
    each_release(async |old| {
        let held = &old.held["factors"];

        let body = json!({ "mfaToken": held["mfaToken"], "code": app_code(&old, &held["seed"]) });

        assert_eq!(old.api("mfa/verify", body).await.string("/user/email"), TWO_STEP);
    })
    .await;
}

#[tokio::test]
async fn a_half_done_sign_in_on_the_pages_is_finished_with_the_authenticator() {
    each_release(async |old| {
        let held = &old.held["factors"];
        let (browser, code) =
            (old.browser_with(&held["waitingBrowser"]), app_code(&old, &held["seed"]));

        browser.submit("/login/second-step", &[("otp", &code)]).await.assert_status(303);

        assert_signed_in_as(&browser, TWO_STEP).await;
    })
    .await;
}

#[tokio::test]
async fn a_recovery_code_signs_in_unless_it_was_used() {
    each_release(async |old| {
        let held = &old.held["factors"];

        both_steps(&old, text(&held["spentRecoveryCode"]))
            .await
            .assert_code(401, "MFA_INVALID_CODE");
        both_steps(&old, text(&held["recoveryCode"])).await.assert_status(200);
    })
    .await;
}

#[tokio::test]
async fn an_authenticator_that_was_only_scanned_can_be_confirmed() {
    each_release(async |old| {
        let held = &old.held["factors"]["enrolling"];
        let (browser, code) = (old.browser_with(&held["cookies"]), app_code(&old, &held["seed"]));

        browser.submit("/account/two-step", &[("code", &code)]).await.assert_status(200);

        old.anonymous().login(ENROLLING, PASSWORD).await.assert_code(401, "MFA_REQUIRED");
    })
    .await;
}

#[tokio::test]
async fn the_passkey_signs_in_and_its_counter_is_remembered() {
    each_release(async |old| {
        let (key, mut clone) = (passkey(&old.held), passkey(&old.held));
        clone.counter -= 1;

        clone.sign_in(&old).await.assert_status(401);
        assert_eq!(key.sign_in(&old).await.string("/user/email"), REGULAR);
    })
    .await;
}

#[tokio::test]
async fn a_passkey_challenge_of_the_release_can_be_answered() {
    each_release(async |old| {
        let reply = log_in(&old, &old.held["factors"]["passkeyAnswer"]).await;

        assert_eq!(reply.string("/user/email"), REGULAR);
    })
    .await;
}
