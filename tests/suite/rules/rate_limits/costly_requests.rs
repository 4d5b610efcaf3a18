//! Whatever costs a hash or a lasting row has a limit, with a session or without.

use super::*;

async fn assert_sixty_allowed(status: u16, request: impl Fn() -> Request) {
    for _ in 0..60 {
        request().await.assert_status(status);
    }
    assert!(request().await.assert_status(429).header("retry-after").is_some());
}

#[tokio::test]
async fn a_session_may_have_sixty_passwords_hashed_in_five_minutes() {
    let server = TestServer::with(BEHIND_PROXY).await;
    let (app, browser) = (server.verified_user(ADA).await, server.signed_in_browser(ADA).await);
    let check = || app.post("/api/auth/verify-password", json!({ "password": PASSWORD }));

    assert_sixty_allowed(200, check).await;

    for page in ["/account/confirm", "/account/password"] {
        browser.submit(page, &[("password", PASSWORD)]).await.assert_status(429);
    }
    check().header("x-forwarded-for", "203.0.113.9").await.assert_status(200);
    server.advance(minutes(5));
    check().await.assert_status(200);
}

#[tokio::test]
async fn a_session_may_make_sixty_sensitive_changes_in_five_minutes() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;
    let browser = server.signed_in_browser(ADA).await;

    assert_sixty_allowed(200, || browser.submit("/account/export", &[])).await;

    browser.submit("/account/delete", &[]).await.assert_status(429);
}

#[tokio::test]
async fn a_client_gets_sixty_passkey_challenges_and_can_still_use_a_password() {
    let server = TestServer::start().await;
    let anyone = server.anonymous();

    assert_sixty_allowed(200, || anyone.post("/api/auth/passkeys/login/options", json!({}))).await;

    server.browser().get("/login/passkey/options").await.assert_status(429);
    assert!(!is_limited(&anyone).await);
}

#[tokio::test]
async fn only_a_user_who_was_verified_or_imported_leaves_a_tombstone() {
    let server = TestServer::start().await;
    let delete = async |email| server.json_of(&format!("user delete {email} --yes")).await;
    let own = server.cookie_user(ADA).await;
    own.browser.request(Method::DELETE, "/user/me").await.assert_status(200);
    server.unverified_user(ADA).await;
    assert!(server.run(&["export", "users.jsonl"]).await.succeeded);
    delete(ADA).await;
    assert_eq!(server.db.count("tombstones").await, 0);

    server.json_of("import users.jsonl").await;
    server.verified_user(BOB).await;
    delete(ADA).await;
    delete(BOB).await;

    assert_eq!(server.db.count("tombstones").await, 2);
    server.json_of("import users.jsonl").await;
    assert_eq!(server.db.count("users").await, 0);
}
