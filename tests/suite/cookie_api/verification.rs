//! Verifying an address, and asking for the mail again.

use super::*;

fn dead_token() -> Value {
    problem("Invalid Verification Token", "APP_ERROR")
}

fn sent() -> Value {
    done("Verification email sent successfully!")
}

fn wait(count: u64) -> Value {
    problem(&format!("Please wait {count} minutes before requesting another email."), "APP_ERROR")
}

fn verify(browser: &Client, token: &str) -> Request {
    browser.post("/auth/verifyEmail", json!({ "token": token }))
}

fn resend(server: &TestServer, email: &str) -> Request {
    server.device().post("resendVerificationEmail", json!({ "email": email }))
}

#[tokio::test]
async fn the_link_verifies_once_from_any_browser_and_keeps_the_session() {
    let server = TestServer::start().await;
    let ada = server.cookie_user(ADA).await;
    let token = server.mail_to(ADA).await.token();

    verify(&server.browser(), &token).await.assert(200, done("Email verification successful!"));

    ada.me().await.assert_shape(200, with_user("User retrieved successfully", "Ada", true));
    verify(&ada.browser, &token).await.assert(400, dead_token());
    assert_eq!(jwt::claims(&ada.access_token())["email_verified"], false);
    ada.refresh().await.assert_status(200);
    assert_eq!(jwt::claims(&ada.access_token())["email_verified"], true);
}

#[tokio::test]
async fn a_missing_unknown_or_expired_token_verifies_nothing() {
    let server = TestServer::start().await;
    let ada = server.cookie_user(ADA).await;
    let token = server.mail_to(ADA).await.token();

    verify(&ada.browser, "").await.assert(400, invalid("token", "Token is required"));
    verify(&ada.browser, "unknown").await.assert(400, dead_token());
    server.advance(hours(24));
    verify(&ada.browser, &token).await.assert(400, dead_token());
}

#[tokio::test]
async fn after_a_second_sign_up_only_the_accounts_own_session_keeps_the_password() {
    for is_own_session in [true, false] {
        let server = TestServer::start().await;
        let first = server.cookie_user(ADA).await;
        let second = server.device();
        second.signup(ADA, NEW_PASSWORD).await.assert_status(400);

        let browser = if is_own_session { &first.browser } else { &second.browser };
        verify(browser, &server.mail_to(ADA).await.token()).await.assert_status(200);

        let status = if is_own_session { 200 } else { 401 };
        first.me().await.assert_status(status);
        server.device().login(ADA, PASSWORD).await.assert_status(status);
    }
}

#[tokio::test]
async fn a_resend_is_followed_by_five_minutes_of_cool_down_even_with_rate_limits_off() {
    let server = TestServer::without_rate_limits().await;
    server.cookie_user(ADA).await;
    resend(&server, ADA).await.assert(200, sent());

    assert!(resend(&server, ADA).await.assert(429, wait(5)).header("retry-after").is_some());
    server.advance_after_mail(minutes(3)).await;
    resend(&server, ADA).await.assert(429, wait(2));
    server.advance(minutes(2));
    resend(&server, ADA).await.assert(200, sent());

    let mails = server.all_mail_to(ADA).await;
    assert_eq!(mails.len(), 3);
    verify(&server.browser(), &mails[1].token()).await.assert_status(200);
}

#[tokio::test]
async fn a_resend_for_an_unknown_or_verified_address_succeeds_and_sends_nothing() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;

    for email in [ADA, BOB, BOB] {
        resend(&server, email).await.assert(200, sent());
        assert!(server.all_mail_to(email).await.is_empty());
    }
}

#[tokio::test]
async fn with_accounts_concealed_an_unknown_address_cools_down_too() {
    let server = TestServer::with("conceal_accounts = true").await;

    resend(&server, BOB).await.assert(200, sent());
    resend(&server, BOB).await.assert(429, wait(5));
    resend(&server, "bob").await.assert(400, invalid("email", "Invalid email address"));
}
