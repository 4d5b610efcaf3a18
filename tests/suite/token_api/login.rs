//! `login`, `me` and `logout`

use super::*;

fn invalid_credentials(has_logged_in: bool) -> Value {
    json!({
        "message": "Invalid credentials",
        "code": "AUTH_INVALID_CREDENTIALS",
        "isLegacyUser": false,
        "hasLoggedInBefore": has_logged_in,
    })
}

fn logged_out() -> Value {
    json!({ "success": true, "message": "Logged out successfully" })
}

#[tokio::test]
async fn logging_in_starts_a_session_of_its_own() {
    let server = TestServer::start().await;
    let first = server.verified_user(ADA).await;

    let reply = server.anonymous().login(ADA, PASSWORD).await.assert_status(200);

    let (second, user) = (User::new(&server.anonymous(), &reply), &reply.json()["user"]);
    assert_eq!(reply.json()["expiresIn"], 1800);
    assert_date(&user["verifiedAt"]);
    assert_date(&user["lastLoginAt"]);
    assert_ne!(first.token, second.token);
    assert!(reply.header("set-cookie").is_none());
    second.me().await.assert(200, json!({ "user": user }));
    first.me().await.assert_status(200);
}

#[tokio::test]
async fn wrong_credentials_say_whether_the_user_has_logged_in_before() {
    let server = TestServer::start().await;
    let anyone = server.anonymous();
    anyone.login(ADA, PASSWORD).await.assert(401, invalid_credentials(false));

    server.verified_user(ADA).await;
    anyone.login(ADA, NEW_PASSWORD).await.assert(401, invalid_credentials(false));

    server.logged_in(ADA).await;
    anyone.login(ADA, NEW_PASSWORD).await.assert(401, invalid_credentials(true));
}

#[tokio::test]
async fn an_unverified_user_is_sent_a_new_code_only_after_the_right_password() {
    let server = TestServer::start().await;
    let anyone = server.anonymous();
    server.unverified_user(ADA).await;
    server.mail_to(ADA).await;

    anyone.login(ADA, NEW_PASSWORD).await.assert(401, invalid_credentials(false));
    assert!(server.all_mail_to(ADA).await.is_empty());

    let words = "Your email address has not been verified. A verification code has been sent to \
                 your email address.";
    anyone.login(ADA, PASSWORD).await.assert(403, coded(words, "AUTH_EMAIL_NOT_VERIFIED"));
    anyone.verify(ADA, &server.mail_to(ADA).await.code()).await.assert_status(200);
    anyone.login(ADA, PASSWORD).await.assert_status(200);
}

#[tokio::test]
async fn a_deactivated_user_is_told_so_only_after_the_right_password() {
    let server = TestServer::start().await;
    let ada = server.verified_user(ADA).await;
    server.deactivate(ADA).await;

    server.anonymous().login(ADA, NEW_PASSWORD).await.assert(401, invalid_credentials(false));
    let deactivated = coded("Account has been deactivated", "AUTH_ACCOUNT_DEACTIVATED");
    server.anonymous().login(ADA, PASSWORD).await.assert(401, deactivated);
    ada.me().await.assert_status(401);
}

#[tokio::test]
async fn logging_in_needs_both_fields() {
    let server = TestServer::start().await;

    let no_password = invalid("password", "", "Password is required");
    server.anonymous().login(ADA, "").await.assert(400, no_password);
    let no_address = invalid("email", "", "Invalid email address");
    server.anonymous().login("", PASSWORD).await.assert(400, no_address);
}

#[tokio::test]
async fn me_takes_nothing_but_an_access_token() {
    let server = TestServer::start().await;
    let ada = server.verified_user(ADA).await;
    let me = || server.anonymous().get("/api/auth/me");
    let altered =
        format!("{}{}", if ada.token.starts_with('A') { 'B' } else { 'A' }, &ada.token[1..]);

    me().await.assert(401, message("Authentication required"));
    for token in ["", "x", &altered, &ada.refresh_token, &ada.csrf_token] {
        me().bearer(token).await.assert(401, message("Authentication required"));
    }
    me().header("authorization", &ada.token).await.assert_status(401);
    me().header("authorization", b"Bearer \xff\xfe").await.assert_status(401);
    me().header("authorization", format!("bearer {}", ada.token)).await.assert_status(200);
}

#[tokio::test]
async fn an_access_token_lasts_thirty_minutes() {
    let server = TestServer::start().await;
    let ada = server.verified_user(ADA).await;

    server.advance(minutes(28));
    ada.me().await.assert_status(200);
    server.advance(minutes(2));
    ada.me().await.assert(401, message("Authentication required"));
}

#[tokio::test]
async fn logging_out_ends_that_session_alone_and_needs_no_csrf_token() {
    let server = TestServer::start().await;
    let (phone, tablet) = (server.verified_user(ADA).await, server.logged_in(ADA).await);

    let logout = server.anonymous().request(Method::POST, "/api/auth/logout");
    logout.bearer(&phone.token).await.assert(200, logged_out());

    phone.me().await.assert_status(401);
    phone.refresh().await.assert_status(401);
    tablet.me().await.assert_status(200);
}

#[tokio::test]
async fn logging_out_with_an_expired_access_token_still_ends_the_session() {
    let server = TestServer::start().await;
    let ada = server.verified_user(ADA).await;
    server.advance(hours(1));

    ada.post("/api/auth/logout", json!({})).await.assert(200, logged_out());

    ada.refresh().await.assert_status(401);
}

#[tokio::test]
async fn logging_out_succeeds_with_no_session_to_end() {
    let server = TestServer::start().await;
    let logout = || server.anonymous().request(Method::POST, "/api/auth/logout");

    logout().await.assert(200, logged_out());
    logout().bearer("nonsense").await.assert(200, logged_out());
}
