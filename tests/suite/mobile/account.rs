//! Each change, where it is allowed.

use super::*;

#[tokio::test]
async fn json_alone_takes_an_account_from_sign_up_to_deletion() {
    let server = TestServer::start().await;
    let client = server.anonymous();
    let phone = enrol(&server, &server.verified_user(ADA).await).await;
    let first = client.login(ADA, PASSWORD).await.assert_code(401, "MFA_REQUIRED");
    let second = json!({ "mfaToken": first.string("/mfaToken"), "code": phone.code(&server) });
    let ada = User::new(&client, &client.post("/api/auth/mfa/verify", second).await);

    ada.send("POST change-email", json!({ "email": NEW_ADDRESS })).await.assert_status(200);
    assert_eq!(ada.account().await["pendingEmail"], NEW_ADDRESS);
    let code = server.mail_to(NEW_ADDRESS).await.code();
    let finish = |code: &str| {
        ada.send(
            "POST verify-change-email",
            json!({ "email": NEW_ADDRESS, "verificationCode": code }),
        )
    };
    finish(other_than(&code)).await.assert_code(400, "AUTH_INVALID_CODE");
    assert_eq!(finish(&code).await.string("/user/email"), NEW_ADDRESS);
    assert!(server.mail_about(ADA, "address was changed").await.text.contains(NEW_ADDRESS));

    server.advance_after_mail(minutes(11)).await;
    ada.call("DELETE me").await.assert_code(403, "AUTH_RECENT_LOGIN_REQUIRED");
    let both = json!({ "password": PASSWORD, "code": phone.recovery_codes[0] });
    ada.send("POST confirm", both).await.assert_status(200);
    assert_eq!(server.db.count("sessions").await, 2);
    ada.call("DELETE me").await.assert_status(200);

    ada.me().await.assert_status(401);
    assert_eq!(server.db.count("users").await, 0);
}

#[tokio::test]
async fn the_names_that_are_sent_change_and_the_rest_stay() {
    let server = TestServer::start().await;
    let ada = server.verified_user(ADA).await;
    let patch = async |body| {
        let user = ada.send("PATCH me", body).await.assert_status(200).json()["user"].take();
        json!([user["username"], user["firstName"], user["lastName"]])
    };

    assert_eq!(
        patch(json!({ "firstName": "Augusta", "lastName": "King" })).await,
        json!(["Ada", "Augusta", "King"])
    );
    assert_eq!(
        patch(json!({ "username": " A. K. ", "lastName": "" })).await,
        json!(["A. K.", "Augusta", null])
    );

    for body in [
        json!({ "name": "Eve" }),
        json!({ "username": "" }),
        json!({ "firstName": 1 }),
        json!({ "username": "a\nb" }),
    ] {
        ada.send("PATCH me", body).await.assert_code(400, "VALIDATION_ERROR");
    }
    assert_eq!(ada.me().await.string("/user/username"), "A. K.");
}

#[tokio::test]
async fn a_new_password_ends_every_session_and_gives_this_device_another() {
    let server = TestServer::start().await;
    let (ada, browser) = (server.verified_user(ADA).await, server.signed_in_browser(ADA).await);
    let change = |body| ada.send("POST change-password", body);

    change(json!({ "newPassword": "password" })).await.assert_code(400, "VALIDATION_ERROR");
    for wrong in ["", NEW_PASSWORD] {
        change(json!({ "newPassword": NEW_PASSWORD, "currentPassword": wrong }))
            .await
            .assert_code(400, "AUTH_INVALID_PASSWORD");
    }
    let reply = change(json!({ "newPassword": NEW_PASSWORD, "currentPassword": PASSWORD })).await;

    User::new(&server.anonymous(), &reply).refreshed().await.me().await.assert_status(200);
    ada.me().await.assert_status(401);
    assert!(!browser.is_signed_in().await);
    server.anonymous().login(ADA, NEW_PASSWORD).await.assert_status(200);
}

#[tokio::test]
async fn sessions_of_every_kind_are_listed_and_ended_but_nobody_elses() {
    let server = TestServer::start().await;
    let (ada, bob) = (server.verified_user(ADA).await, server.verified_user(BOB).await);
    let (browser, other) = (server.signed_in_browser(ADA).await, server.logged_in(ADA).await);
    let listed = ada.call("GET sessions").await.json()["sessions"].take();
    let column =
        |name: &str| Value::from_iter(listed.as_array().unwrap().iter().map(|it| it[name].clone()));
    assert_eq!(
        [column("channel"), column("current")],
        [json!(["token", "pages", "token"]), json!([false, false, true])]
    );
    let route = format!("DELETE sessions/{}", listed[1]["id"].as_str().unwrap());

    for unknown in [&route, "DELETE sessions/nonsense"] {
        bob.call(unknown).await.assert_code(404, "SESSION_NOT_FOUND");
    }
    assert!(browser.is_signed_in().await);
    ada.call(&route).await.assert_status(200);
    assert!(!browser.is_signed_in().await);
    other.call("DELETE sessions").await.assert_status(200);

    assert_eq!(
        [ada.me().await.status, other.me().await.status, bob.me().await.status],
        [401, 401, 200]
    );
}

#[tokio::test]
async fn two_step_sign_in_is_set_up_given_new_codes_and_turned_off() {
    let server = TestServer::start().await;
    let (ada, other) = (server.verified_user(ADA).await, server.logged_in(ADA).await);
    ada.call("POST mfa/recovery-codes").await.assert_code(409, "MFA_NOT_ENABLED");
    let offer = ada.call("POST mfa/setup").await;
    assert!(offer.string("/otpauthUrl").contains(&offer.string("/secret")));
    let (state, code) = (offer.string("/state"), scan(&server, &offer).code(&server));
    other
        .send("POST mfa/enable", json!({ "state": state, "code": code }))
        .await
        .assert_code(400, "MFA_STATE_INVALID");
    ada.send("POST mfa/enable", json!({ "state": state, "code": other_than(&code) }))
        .await
        .assert_code(400, "MFA_INVALID_CODE");

    let phone = enrol(&server, &ada).await;

    ada.call("POST mfa/setup").await.assert_code(409, "MFA_ALREADY_ENABLED");
    // A session that has only ever shown the password cannot undo it.
    other.call("POST mfa/disable").await.assert_code(403, "AUTH_RECENT_LOGIN_REQUIRED");
    let renewed = ada.call("POST mfa/recovery-codes").await.string("/recoveryCodes/0");
    let confirm = |code: Option<&str>| {
        other.send("POST confirm", json!({ "password": PASSWORD, "code": code }))
    };
    confirm(None).await.assert_code(400, "MFA_CODE_REQUIRED");
    confirm(Some(&phone.recovery_codes[0])).await.assert_code(400, "MFA_INVALID_CODE");
    confirm(Some(&renewed)).await.assert_status(200);
    assert_eq!(ada.account().await["recoveryCodesLeft"], 9);
    other.call("POST mfa/disable").await.assert_status(200);
    server.logged_in(ADA).await;
}

#[tokio::test]
async fn someone_with_no_password_confirms_by_a_mailed_code_and_nobody_else_can() {
    let stage = Stage::start().await;
    let (ada, bob) = (apple_user(&stage, ADA).await, stage.verified_user(BOB).await);
    stage.advance_after_mail(minutes(11)).await;

    bob.call("POST confirm/send").await.assert_code(409, "AUTH_PASSWORD_REQUIRED");
    bob.send("POST confirm", json!({})).await.assert_code(400, "VALIDATION_ERROR");
    ada.send("POST confirm", json!({ "password": PASSWORD }))
        .await
        .assert_code(400, "AUTH_INVALID_PASSWORD");
    ada.call("POST confirm/send").await.assert_status(200);
    let mailed = json!({ "verificationCode": stage.mail_to(ADA).await.code() });
    bob.send("POST confirm", mailed.clone()).await.assert_code(400, "AUTH_INVALID_CODE");
    ada.send("POST confirm", mailed).await.assert_status(200);

    ada.call("DELETE me").await.assert_status(200);
    eventually("a revocation", async || stage.stand_in.records().revocations.pop()).await;
}
