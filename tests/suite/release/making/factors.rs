//! A passkey, an authenticator, and sign-ins that wait for one of them.

use super::member;
use crate::factors::key::Key;
use crate::factors::phone::Phone;
use crate::harness::{Value, json};
use crate::release::cast::*;
use crate::release::scene::{Scene, cookies_of};

pub async fn make(scene: &Scene) -> Value {
    let mut key = Key::registered(scene, &scene.logged_in(REGULAR).await).await;
    key.counter = 7;
    key.sign_in(scene).await.assert_status(200);
    key.counter += 1;

    member(scene, ENROLLING).await;
    let scanned = Phone::scan(scene, ENROLLING).await;

    member(scene, TWO_STEP).await;
    let phone = Phone::enrol(scene, TWO_STEP).await;
    let first_step = async || scene.anonymous().login(TWO_STEP, PASSWORD).await.string("/mfaToken");
    let body = json!({ "mfaToken": first_step().await, "code": phone.recovery_codes[0] });
    scene.api("mfa/verify", body).await.assert_status(200);
    let waiting = scene.browser();
    waiting.sign_in(TWO_STEP, PASSWORD).await.assert_redirect("/login/second-step");

    json!({
        "passkey": key,
        "passkeyAnswer": key.assertion(scene).await,
        "enrolling": { "seed": hex::encode(&scanned.seed), "cookies": cookies_of(&scanned.browser) },
        "seed": hex::encode(&phone.seed),
        "spentRecoveryCode": phone.recovery_codes[0],
        "recoveryCode": phone.recovery_codes[1],
        "mfaToken": first_step().await,
        "waitingBrowser": cookies_of(&waiting),
    })
}
