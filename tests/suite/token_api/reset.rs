//! `reset-password` and `verify-reset-password`

use super::*;

#[tokio::test]
async fn the_mailed_code_replaces_the_password_once() {
    let server = TestServer::start().await;
    let anyone = server.anonymous();
    server.verified_user(ADA).await;

    let sent = message("Password reset code has been sent to your email address");
    anyone.request_reset(ADA).await.assert(200, sent);
    let code = server.mail_to(ADA).await.code();
    let done = message("Password has been successfully reset");
    anyone.reset(ADA, &code, "newSecurePassword").await.assert(200, done);

    assert_eq!(server.mail_to(ADA).await.subject, "Your password was changed");
    let again = anyone.reset(ADA, &code, NEW_PASSWORD).await;
    again.assert(400, message("No password reset request found"));
    anyone.login(ADA, PASSWORD).await.assert_status(401);
    anyone.login(ADA, "newSecurePassword").await.assert_status(200);
}

#[tokio::test]
async fn asking_for_a_reset_changes_nothing_yet() {
    let server = TestServer::start().await;
    let ada = server.verified_user(ADA).await;

    server.reset_mail(ADA).await;

    ada.me().await.assert_status(200);
    server.anonymous().login(ADA, PASSWORD).await.assert_status(200);
}

#[tokio::test]
async fn an_unknown_address_is_refused_at_both_steps() {
    let server = TestServer::start().await;
    let anyone = server.anonymous();

    anyone.request_reset(ADA).await.assert(404, message("Email address not found"));
    anyone.request_reset("ada").await.assert(400, invalid("email", "ada", "Invalid email address"));
    anyone.reset(ADA, "123456", NEW_PASSWORD).await.assert(400, message("Invalid email address"));

    assert!(server.all_mail_to(ADA).await.is_empty());
}

#[tokio::test]
async fn a_short_password_is_refused_and_costs_no_guess() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;
    let code = server.reset_mail(ADA).await.code();

    for _ in 0..6 {
        let reply = server.anonymous().reset(ADA, &code, "x7!kq2z").await;
        reply.assert(400, message("Password must be at least 8 characters long"));
    }

    server.anonymous().reset(ADA, &code, NEW_PASSWORD).await.assert_status(200);
}

#[tokio::test]
async fn five_wrong_guesses_call_for_a_new_code() {
    let server = TestServer::start().await;
    let anyone = server.anonymous();
    server.verified_user(ADA).await;
    let code = server.reset_mail(ADA).await.code();

    for _ in 0..5 {
        let reply = anyone.reset(ADA, other_than(&code), NEW_PASSWORD).await;
        reply.assert(400, message("Invalid verification code"));
    }

    let exceeded = message("Maximum attempts exceeded. Please request a new verification code");
    anyone.reset(ADA, &code, NEW_PASSWORD).await.assert(400, exceeded);
    anyone.reset(ADA, &server.reset_mail(ADA).await.code(), NEW_PASSWORD).await.assert_status(200);
}

#[tokio::test]
async fn an_expired_code_resets_nothing() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;
    let code = server.reset_mail(ADA).await.code();
    server.advance(minutes(10));

    let reply = server.anonymous().reset(ADA, &code, NEW_PASSWORD).await;

    reply.assert(400, message("Verification code has expired. Please request a new one"));
    server.anonymous().login(ADA, PASSWORD).await.assert_status(200);
}

#[tokio::test]
async fn a_deactivated_user_is_mailed_no_reset() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;
    server.deactivate(ADA).await;

    server.anonymous().request_reset(ADA).await.assert_status(200);

    assert!(server.all_mail_to(ADA).await.is_empty());
}
