//! Factors under the operator's commands.

use super::key::Key;
use super::*;
use crate::import::import;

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
    verify(&server, &half_done, &lost.code(&server)).await.assert_code(401, "MFA_TOKEN_INVALID");
    key.sign_in(&server).await.assert_code(401, "PASSKEY_INVALID");
    mfa_token(&server, BOB).await;
    let new = Phone::enrol(&server, ADA).await;
    try_code(&server, &lost.recovery_codes[0]).await.assert_code(401, "MFA_INVALID_CODE");
    try_code(&server, &new.code(&server)).await.assert_status(200);
}

#[tokio::test]
async fn reset_mfa_says_when_there_is_nothing_to_reset() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;

    let run = server.run(&["user", "reset-mfa", ADA]).await;

    assert!(!run.succeeded && run.stderr.contains("has no authenticator or passkey"), "{run:?}");
}

fn master_key(pair: &str) -> String {
    format!("secret_key = '{}'", pair.repeat(32))
}

/// An export in which Ada has every factor and has used a recovery code, and Bob has none.
async fn exported() -> (String, Phone, Key) {
    let server = TestServer::with(&master_key("a1")).await;
    let key = Key::registered(&server, &server.verified_user(ADA).await).await;
    server.verified_user(BOB).await;
    let phone = Phone::enrol(&server, ADA).await;
    try_code(&server, &phone.recovery_codes[0]).await.assert_status(200);
    (server.run(&["export"]).await.stdout, phone, key)
}

#[tokio::test]
async fn every_factor_survives_an_export_which_reveals_none() {
    let (export, phone, mut key) = exported().await;
    let codes = phone.recovery_codes.iter().map(|code| code.replace('-', ""));
    for secret in codes.chain(phone.seed_spellings()) {
        assert!(!export.contains(&secret), "{secret}");
    }
    let server = TestServer::with(&master_key("a1")).await;

    let run = import(&server, &export).await;

    assert!(run.succeeded, "{run:?}");
    server.advance(minutes(1));
    try_code(&server, &phone.code(&server)).await.assert_status(200);
    try_code(&server, &phone.recovery_codes[0]).await.assert_status(401);
    try_code(&server, &phone.recovery_codes[1]).await.assert_status(200);
    key.origin = server.public_url();
    assert_eq!(key.sign_in(&server).await.string("/user/email"), ADA);
}

#[tokio::test]
async fn an_import_under_another_master_key_refuses_the_user_rather_than_drop_the_second_step() {
    let (export, ..) = exported().await;
    let server = TestServer::with(&master_key("b2")).await;

    let run = import(&server, &export).await;

    assert!(!run.succeeded && run.stderr.contains("under another master key"), "{run:?}");
    assert_eq!(server.db.column("SELECT email FROM users").await, [BOB]);

    let mut ada: Value = serde_json::from_str(export.lines().next().unwrap()).unwrap();
    ada["authenticator"] = Value::Null;
    let run = import(&server, &ada.to_string()).await;
    assert!(run.stderr.contains("recovery_codes but no authenticator"), "{run:?}");

    ada["recovery_codes"] = json!([]);
    let damaged = ada.to_string().replace("cred_id", "other");
    assert!(import(&server, &damaged).await.stderr.contains("is damaged"));

    assert!(import(&server, &ada.to_string()).await.succeeded);
    server.logged_in(ADA).await;
}
