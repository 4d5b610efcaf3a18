//! Who is refused, on every route.

use super::*;

const SENSITIVE: [&str; 11] = [
    "DELETE me",
    "POST change-password",
    "POST change-email",
    "POST verify-change-email",
    "POST mfa/setup",
    "POST mfa/enable",
    "POST mfa/disable",
    "POST mfa/recovery-codes",
    "POST google/link",
    "POST apple/link",
    "DELETE providers/google",
];
const ORDINARY: [&str; 5] =
    ["PATCH me", "POST confirm", "POST confirm/send", "DELETE sessions/x", "DELETE sessions"];

#[tokio::test]
async fn each_change_needs_this_apis_token_and_its_csrf_token() {
    let server = TestServer::start().await;
    let ada = server.verified_user(ADA).await;
    let (foreign, other) = (server.signed_in_owner(ADA).await, server.logged_in(ADA).await);

    for route in SENSITIVE.into_iter().chain(ORDINARY) {
        ada.call(route).bearer(&foreign.access_token).await.assert_status(401);
        ada.call(route)
            .header("x-csrf-token", &other.csrf_token)
            .await
            .assert_code(403, "CSRF_TOKEN_INVALID");
        ada.call(route).without_header("x-csrf-token").await.assert_code(403, "CSRF_TOKEN_INVALID");
    }
    for route in ["GET account", "GET sessions"] {
        ada.call(route).bearer(&foreign.access_token).await.assert_status(401);
    }
}

#[tokio::test]
async fn a_sensitive_change_needs_a_recent_sign_in_which_no_refresh_or_other_session_gives() {
    let server = TestServer::start().await;
    let (ada, other) = (server.verified_user(ADA).await, server.logged_in(ADA).await);
    server.advance_after_mail(minutes(11)).await;
    let ada = ada.refreshed().await;
    other.send("POST confirm", json!({ "password": PASSWORD })).await.assert_status(200);
    ada.send("POST confirm", json!({ "password": NEW_PASSWORD }))
        .await
        .assert_code(400, "AUTH_INVALID_PASSWORD");

    for route in SENSITIVE {
        ada.call(route).await.assert_code(403, "AUTH_RECENT_LOGIN_REQUIRED");
    }
    for route in ORDINARY {
        assert_ne!(ada.call(route).await.status, 403, "{route}");
    }
}

#[tokio::test]
async fn guesses_at_the_password_count_as_at_sign_in() {
    let server = TestServer::start().await;
    let ada = server.verified_user(ADA).await;

    for guess in 0..10 {
        ada.send("POST confirm", json!({ "password": format!("guess {guess}") }))
            .await
            .assert_status(400);
    }

    ada.send("POST confirm", json!({ "password": PASSWORD })).await.assert_status(429);
}

#[tokio::test]
async fn an_unverified_account_can_be_deleted_but_neither_move_nor_gain_a_way_in() {
    let stage = Stage::start().await;
    let ada = stage.unverified_user(ADA).await;
    let google = json!({ "googleIdToken": stage.id_token("google-web", &vouched(BOB)) });

    for request in [
        ada.send("POST change-email", json!({ "email": NEW_ADDRESS })),
        ada.send("POST google/link", google),
        ada.call("POST mfa/setup"),
    ] {
        request.await.assert_code(403, "AUTH_EMAIL_NOT_VERIFIED");
    }

    assert!(stage.all_mail_to(NEW_ADDRESS).await.is_empty());
    ada.call("DELETE me").await.assert_status(200);
}

#[tokio::test]
async fn an_address_must_be_new_allowed_and_free() {
    let server = TestServer::with("sign_up.domains = 'example.com'").await;
    let (ada, _) = (server.verified_user(ADA).await, server.verified_user(BOB).await);
    let ask = |email: &str| ada.send("POST change-email", json!({ "email": email }));

    ask(ADA).await.assert_code(400, "AUTH_EMAIL_UNCHANGED");
    ask(NEW_ADDRESS).await.assert_code(403, "AUTH_EMAIL_NOT_ALLOWED");
    // Only whoever reads that mailbox learns that it is taken.
    ask(BOB).await.assert_status(200);

    let proof = json!({ "email": BOB, "verificationCode": server.mail_to(BOB).await.code() });
    ada.send("POST verify-change-email", proof).await.assert_code(409, "AUTH_EMAIL_EXISTS");
}

#[tokio::test]
async fn the_last_owner_of_an_organization_is_told_why_they_stay() {
    let server = TestServer::start().await;
    let id = server.org_user(ADA).await.account().await.string("/account/id");
    server.verified_user(BOB).await;
    server.json_of(&format!("organization add {id} {BOB}")).await;

    let reply = server.logged_in(ADA).await.call("DELETE me").await;

    reply.assert_code(409, "LAST_OWNER").assert_contains("Acme Corp");
}
