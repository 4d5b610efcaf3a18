//! Resetting and changing a password.

use super::*;

fn dead_token() -> Value {
    problem("Invalid Reset Token", "APP_ERROR")
}

async fn forgot(device: &Device, email: &str) {
    let reply = device.post("forgotPassword", json!({ "email": email })).await;
    reply.assert(200, done("Password reset email sent!"));
}

async fn reset_token(server: &TestServer) -> String {
    forgot(&server.device(), ADA).await;
    server.mail_about(ADA, "Reset").await.token()
}

fn reset(server: &TestServer, token: &str, password: &str) -> Request {
    let body = json!({ "token": token, "newPassword": password });
    server.browser().post("/auth/resetPassword", body)
}

fn change(device: &Device, password: &str, confirmation: &str, current: Option<&str>) -> Request {
    let body = json!({
        "newPassword": password, "confirmPassword": confirmation, "currentPassword": current,
    });
    device.browser.post("/auth/changePassword", body)
}

#[tokio::test]
async fn a_reset_sets_the_password_once_and_ends_every_session() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;
    let (ada, token) = (server.signed_in_device(ADA).await, reset_token(&server).await);

    let reply = reset(&server, &token, "NewSecurePass1!").await;

    reply.assert(200, done("Password reset Successful, please login!"));
    reset(&server, &token, NEW_PASSWORD).await.assert(400, dead_token());
    ada.me().await.assert(401, revoked());
    ada.login(ADA, PASSWORD).await.assert(401, wrong_credentials());
    ada.login(ADA, "NewSecurePass1!").await.assert_status(200);
}

#[tokio::test]
async fn a_weak_password_spares_the_link_which_lasts_an_hour() {
    let server = TestServer::start().await;
    server.cookie_user(ADA).await;
    let late = reset_token(&server).await;
    server.advance_after_mail(minutes(2)).await;
    let timely = reset_token(&server).await;

    let weak = invalid("newPassword", "Must contain at least one uppercase letter");
    reset(&server, &timely, "amber-lantern-77").await.assert(400, weak);
    reset(&server, "", NEW_PASSWORD).await.assert(400, invalid("token", "Token is required"));
    reset(&server, "unknown", NEW_PASSWORD).await.assert(400, dead_token());
    server.advance(minutes(58));
    reset(&server, &late, NEW_PASSWORD).await.assert(400, dead_token());
    reset(&server, &timely, NEW_PASSWORD).await.assert_status(200);
}

#[tokio::test]
async fn one_reset_mail_goes_out_in_sixty_seconds_even_with_rate_limits_off() {
    let server = TestServer::without_rate_limits().await;
    server.verified_user(ADA).await;
    let (laptop, phone) = (server.device(), server.device());

    tokio::join!(forgot(&laptop, ADA), forgot(&phone, ADA));
    assert_eq!(server.all_mail_to(ADA).await.len(), 1);

    server.advance(seconds(60));
    forgot(&laptop, ADA).await;
    assert_eq!(server.all_mail_to(ADA).await.len(), 1);
}

#[tokio::test]
async fn a_burst_of_reset_requests_does_not_tell_a_known_address_from_an_unknown_one() {
    let server = TestServer::with("trusted_proxies = ['127.0.0.1']").await;
    server.verified_user(ADA).await;

    for client in 1..=7 {
        let mut device = server.device();
        device.browser =
            device.browser.with_header("x-forwarded-for", &format!("192.0.2.{client}"));
        forgot(&device, ADA).await;
        forgot(&device, BOB).await;
    }
    assert!(server.all_mail_to(BOB).await.is_empty());
}

#[tokio::test]
async fn a_change_signs_every_device_out_ends_open_links_and_mails_a_notice() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;
    let (laptop, phone) = (server.signed_in_device(ADA).await, server.signed_in_device(ADA).await);
    let (copy, token) = (snapshot(&server, &laptop), reset_token(&server).await);

    let reply = change(&laptop, NEW_PASSWORD, NEW_PASSWORD, None).await;

    let changed = done("Password changed successfully, please login again!");
    assert_clears_cookies(&reply.assert(200, changed));
    copy.me().await.assert(401, revoked());
    phone.me().await.assert(401, revoked());
    reset(&server, &token, PASSWORD).await.assert(400, dead_token());
    server.mail_about(ADA, "Your password was changed").await;
    laptop.login(ADA, PASSWORD).await.assert_status(401);
    laptop.login(ADA, NEW_PASSWORD).await.assert_status(200);
}

#[tokio::test]
async fn a_change_is_refused_for_a_mismatch_a_weak_password_or_a_wrong_current_one() {
    let server = TestServer::start().await;
    let ada = server.cookie_user(ADA).await;
    let (new, weak) = (NEW_PASSWORD, "Amber-Lantern");

    let mismatch = problem("Passwords do not match", "BAD_REQUEST");
    change(&ada, new, PASSWORD, None).await.assert(400, mismatch);
    let unconfirmed = invalid("confirmPassword", "Confirmation is required");
    change(&ada, new, "", None).await.assert(400, unconfirmed);
    let no_number = invalid("newPassword", "Must contain at least one number");
    change(&ada, weak, weak, None).await.assert(400, no_number);
    change(&ada, new, new, Some("wrong")).await.assert(401, wrong_credentials());
    change(&ada, new, new, Some("")).await.assert(401, wrong_credentials());

    change(&ada, new, new, Some(PASSWORD)).await.assert_status(200);
}
