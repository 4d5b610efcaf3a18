//! Signing in and out, and what the routes that need a session say without one.

use super::*;

#[tokio::test]
async fn an_unverified_user_signs_in_and_the_alert_names_the_device_once_they_are_verified() {
    let server = TestServer::start().await;
    server.cookie_user(ADA).await;

    let reply = server.device().login(ADA, PASSWORD).header("user-agent", "Notes/2.1").await;

    assert_sets_cookies(&reply.assert_shape(200, with_user("Login successful", "Ada", false)));
    let alert = server.mail_about(ADA, "New sign-in").await;
    assert!(alert.text.contains("a device (127.0.0.1)"), "{}", alert.text);

    server.anonymous().verify(ADA, &server.mail_to(ADA).await.code()).await.assert_status(200);
    server.device().login(ADA, PASSWORD).header("user-agent", "Notes/2.1").await;
    let alert = server.mail_about(ADA, "New sign-in").await;
    assert!(alert.text.contains("Notes (127.0.0.1)"), "{}", alert.text);
}

#[tokio::test]
async fn a_wrong_password_an_unknown_address_and_a_deactivated_user_are_refused_alike() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;
    let device = server.device();

    device.login(ADA, NEW_PASSWORD).await.assert(401, wrong_credentials());
    device.login(BOB, PASSWORD).await.assert(401, wrong_credentials());
    server.deactivate(ADA).await;
    device.login(ADA, PASSWORD).await.assert(401, wrong_credentials());

    assert_eq!(device.browser.cookies().get("access_token"), None);
    assert!(server.all_mail_to(ADA).await.is_empty());
}

#[tokio::test]
async fn the_composition_rule_does_not_apply_at_sign_in() {
    let server = TestServer::start().await;
    server.anonymous().register(ADA, "only lower case words").await.assert_status(201);
    let device = server.device();

    device.login(ADA, "only lower case words").await.assert_status(200);
    device.login(ADA, "x").await.assert(401, wrong_credentials());
    device.login(ADA, "").await.assert(400, invalid("password", "Password is required"));
    device.login("ada", PASSWORD).await.assert(400, invalid("email", "Invalid email address"));
}

#[tokio::test]
async fn signing_out_clears_the_cookies_and_ends_that_device_alone() {
    let server = TestServer::start().await;
    let (laptop, phone) = (server.cookie_user(ADA).await, server.signed_in_device(ADA).await);
    let copy = snapshot(&server, &laptop);

    let reply = laptop.post("logout", json!({})).await.assert(200, done("Logout successful!"));

    assert_clears_cookies(&reply);
    copy.me().await.assert(401, revoked());
    copy.refresh().await.assert(401, revoked());
    phone.me().await.assert_status(200);
}

#[tokio::test]
async fn signing_out_of_all_ends_every_device_of_that_user() {
    let server = TestServer::start().await;
    let (laptop, phone) = (server.cookie_user(ADA).await, server.signed_in_device(ADA).await);
    let (copy, bob) = (snapshot(&server, &laptop), server.cookie_user(BOB).await);

    let reply = laptop.post("logoutAll", json!({})).await.assert(200, done("Logout successful!"));

    assert_clears_cookies(&reply);
    copy.me().await.assert(401, revoked());
    phone.me().await.assert(401, revoked());
    phone.refresh().await.assert(401, revoked());
    bob.me().await.assert_status(200);
}

#[tokio::test]
async fn each_route_that_takes_a_device_needs_one() {
    let server = TestServer::start().await;
    let ada = server.cookie_user(ADA).await;

    for route in [
        "login",
        "forgotPassword",
        "resendVerificationEmail",
        "get-access-token",
        "logout",
        "logoutAll",
    ] {
        let body = json!({ "email": ADA, "password": PASSWORD });
        let reply = ada.browser.post(&format!("/auth/{route}"), body).await;
        reply.assert(400, invalid("device", "Invalid UUID"));
    }
    ada.browser.get("/user/sessions").await.assert(400, invalid("device", "Invalid UUID"));
    ada.me().await.assert_status(200);
}

#[tokio::test]
async fn each_signed_in_route_tells_a_missing_an_expired_and_a_revoked_session_apart() {
    let server = TestServer::start().await;
    let expired = server.cookie_user(ADA).await;
    let kept_too_long = snapshot(&server, &expired);
    server.advance(minutes(30));
    let ended = server.signed_in_device(ADA).await;
    snapshot(&server, &ended).post("logout", json!({})).await.assert_status(200);
    let garbled = server.anonymous().with_header("cookie", "access_token=nonsense");

    for (client, expected) in [
        (server.browser(), problem("Unauthorized", "UNAUTHORIZED")),
        (garbled, problem("Unauthorized", "UNAUTHORIZED")),
        (expired.browser, access_expired()),
        (kept_too_long.browser, access_expired()),
        (ended.browser, revoked()),
    ] {
        for (method, path) in SIGNED_IN_ROUTES {
            client.request(method, path).await.assert(401, expected.clone());
        }
    }
}

#[tokio::test]
async fn another_apps_cookies_on_the_same_host_do_no_harm() {
    let server = TestServer::start().await;
    let token = server.cookie_user(ADA).await.access_token();

    let cookies = [b"odd=\xff\xfe; bare; access_token=", token.as_bytes(), b"; a=b"].concat();

    server.anonymous().get("/user/me").header("cookie", cookies).await.assert_status(200);
}
