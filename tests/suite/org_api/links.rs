//! Verification, reset and magic links.

use super::*;

async fn request(server: &TestServer, route: &str, subject: &str) -> String {
    server.anonymous().org(route, json!({ "email": ADA })).await.assert_status(200);
    server.mail_about(ADA, subject).await.token()
}

async fn redeem(server: &TestServer, route: &str, token: &str) -> Reply {
    let body = json!({ "token": token, "newPassword": "newSecurePassword1" });
    server.anonymous().org(route, body).await
}

async fn registered(server: &TestServer) -> String {
    server.anonymous().org_register(ADA, PASSWORD).await.assert_status(201);
    server.mail_about(ADA, "Verify").await.token()
}

#[tokio::test]
async fn verifying_signs_the_owner_in_once() {
    let server = TestServer::start().await;
    let token = registered(&server).await;

    let reply = redeem(&server, "verify-email", &token).await.assert_shape(200, signed_in());

    let account = Owner::new(&server.anonymous(), &reply).account().await;
    assert_eq!(account.string("/account/name"), "Acme Corp");
    redeem(&server, "verify-email", &token).await.assert(400, dead_token());
    server.anonymous().org_login(ADA, PASSWORD).await.assert_status(200);
}

#[tokio::test]
async fn after_a_resend_the_first_link_still_works_and_ends_both() {
    let server = TestServer::start().await;
    let first = registered(&server).await;
    let second = request(&server, "resend-verification", "Verify").await;

    redeem(&server, "verify-email", &first).await.assert_status(200);

    redeem(&server, "verify-email", &second).await.assert(400, dead_token());
}

#[tokio::test]
async fn a_request_for_mail_is_answered_alike_and_only_an_account_gets_any() {
    let server = TestServer::start().await;
    registered(&server).await;

    for (route, message) in [
        ("resend-verification", "Verification email sent if account exists."),
        ("forgot-password", "If that email is registered you will receive a reset link shortly."),
        ("magic-link", "Magic link sent if that email is registered."),
    ] {
        let ask = |email| server.anonymous().org(route, json!({ "email": email }));
        ask(ADA).await.assert(200, json!({ "message": message }));
        ask(BOB).await.assert(200, json!({ "message": message }));
        ask("bob").await.assert(422, invalid("email", "Invalid email address"));
    }
    assert_eq!(server.all_mail_to(ADA).await.len(), 3);
    assert!(server.all_mail_to(BOB).await.is_empty());
}

#[tokio::test]
async fn an_unknown_or_missing_token_is_a_400() {
    let server = TestServer::start().await;

    for route in ["verify-email", "reset-password", "magic-link/verify"] {
        redeem(&server, route, "unknown").await.assert(400, dead_token());
        redeem(&server, route, "").await.assert(400, invalid("token", "Token is required"));
    }
}

#[tokio::test]
async fn each_link_lasts_as_long_as_the_contract_says() {
    for (ask, subject, route, life) in [
        ("resend-verification", "Verify", "verify-email", hours(24)),
        ("forgot-password", "Reset", "reset-password", hours(1)),
        ("magic-link", "sign-in link", "magic-link/verify", minutes(15)),
    ] {
        let server = TestServer::start().await;
        registered(&server).await;

        let late = request(&server, ask, subject).await;
        server.advance_after_mail(life).await;
        redeem(&server, route, &late).await.assert(400, dead_token());

        let timely = request(&server, ask, subject).await;
        server.advance(life - minutes(2));
        redeem(&server, route, &timely).await.assert_status(200);
    }
}

#[tokio::test]
async fn a_reset_sets_the_password_once_and_ends_every_session() {
    let server = TestServer::start().await;
    let ada = server.org_user(ADA).await;
    let token = request(&server, "forgot-password", "Reset").await;

    let done = json!({ "message": "Password updated. You can now log in." });
    redeem(&server, "reset-password", &token).await.assert(200, done);

    redeem(&server, "reset-password", &token).await.assert(400, dead_token());
    ada.account().await.assert_status(401);
    ada.refresh().await.assert_status(401);
    server.anonymous().org_login(ADA, PASSWORD).await.assert_status(401);
    server.anonymous().org_login(ADA, "newSecurePassword1").await.assert_status(200);
}

#[tokio::test]
async fn a_short_new_password_is_a_400_and_spares_the_link() {
    let server = TestServer::start().await;
    server.org_user(ADA).await;
    let token = request(&server, "forgot-password", "Reset").await;

    let body = json!({ "token": token, "newPassword": "x7#kq2z" });
    let too_short = invalid("newPassword", "Password must be at least 8 characters long");
    server.anonymous().org("reset-password", body).await.assert(400, too_short);

    redeem(&server, "reset-password", &token).await.assert_status(200);
}

#[tokio::test]
async fn a_magic_link_signs_in_once_and_leaves_the_password_alone() {
    let server = TestServer::start().await;
    server.org_user(ADA).await;
    let token = request(&server, "magic-link", "sign-in link").await;

    let reply = redeem(&server, "magic-link/verify", &token).await.assert_shape(200, signed_in());

    Owner::new(&server.anonymous(), &reply).account().await.assert_status(200);
    redeem(&server, "magic-link/verify", &token).await.assert(400, dead_token());
    server.anonymous().org_login(ADA, PASSWORD).await.assert_status(200);
}

#[tokio::test]
async fn a_link_signs_no_deactivated_user_in() {
    let server = TestServer::start().await;
    let verification = registered(&server).await;
    let magic = request(&server, "magic-link", "sign-in link").await;
    server.deactivate(ADA).await;

    for (route, token) in [("verify-email", verification), ("magic-link/verify", magic)] {
        let deactivated = problem("This account has been deactivated", "ACCOUNT_DEACTIVATED");
        redeem(&server, route, &token).await.assert(401, deactivated);
    }
}

#[tokio::test]
async fn a_magic_link_drops_the_password_of_an_unverified_account_and_keeps_its_organization() {
    let server = TestServer::start().await;
    let founded = server.anonymous().org_register(ADA, PASSWORD).await.string("/account/id");
    let token = request(&server, "magic-link", "sign-in link").await;

    let reply = redeem(&server, "magic-link/verify", &token).await.assert_shape(200, signed_in());

    assert_eq!(reply.string("/user/accountId"), founded);
    assert_eq!(server.db.count("organizations").await, 1);
    server.anonymous().org_login(ADA, PASSWORD).await.assert_status(401);
    server.mail_about(ADA, "Choose a password").await;
}

#[tokio::test]
async fn after_a_second_registration_verifying_drops_what_the_first_set_up() {
    let server = TestServer::start().await;
    let token = registered(&server).await;
    server.anonymous().org_register(ADA, NEW_PASSWORD).await.assert_status(409);

    let reply = redeem(&server, "verify-email", &token).await;

    let account = Owner::new(&server.anonymous(), &reply).account().await;
    assert_eq!(account.string("/account/name"), "ada");
    server.anonymous().org_login(ADA, PASSWORD).await.assert_status(401);
}

#[tokio::test]
async fn magic_links_can_be_turned_off() {
    let mut server = TestServer::start().await;
    server.org_user(ADA).await;
    let token = request(&server, "magic-link", "sign-in link").await;
    server.configure("magic_links.enabled = false");
    server.restart().await;

    let not_found = problem("Not found", "NOT_FOUND");
    redeem(&server, "magic-link/verify", &token).await.assert(404, not_found.clone());
    server.anonymous().org("magic-link", json!({ "email": ADA })).await.assert(404, not_found);
}
