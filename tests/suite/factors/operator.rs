//! Factors under the operator's commands.

use super::key::Key;
use super::*;

#[tokio::test]
async fn reset_mfa_lets_a_locked_out_user_back_in_and_tells_them() {
    let server = TestServer::start().await;
    let key = Key::registered(&server, &server.verified_user(ADA).await).await;
    server.verified_user(BOB).await;
    let (lost, _) = (Phone::enrol(&server, ADA).await, Phone::enrol(&server, BOB).await);
    let half_done = mfa_token(&server, ADA).await;
    for _ in 0..5 {
        verify(&server, &half_done, "wrong").await.assert_status(401);
    }

    let run = server.run(&["user", "reset-mfa", ADA]).await;

    assert!(run.succeeded, "{run:?}");
    assert_announced(&server, "were reset", "factors_reset").await;
    assert_code(verify(&server, &half_done, &lost.code(&server)).await, 401, "MFA_TOKEN_INVALID");
    assert_code(key.sign_in(&server).await, 401, "PASSKEY_INVALID");
    mfa_token(&server, BOB).await;
    let new = Phone::enrol(&server, ADA).await;
    assert_code(try_code(&server, &lost.recovery_codes[0]).await, 401, "MFA_INVALID_CODE");
    try_code(&server, &new.code(&server)).await.assert_status(200);
}

#[tokio::test]
async fn reset_mfa_says_when_there_is_nothing_to_reset() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;

    let run = server.run(&["user", "reset-mfa", ADA]).await;

    assert!(!run.succeeded && run.stderr.contains("has no authenticator or passkey"), "{run:?}");
}
