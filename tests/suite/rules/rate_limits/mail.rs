//! The limits on mail to one address.

use super::*;

#[tokio::test]
async fn an_address_is_mailed_five_codes_an_hour_whoever_asks() {
    let server = TestServer::with(BEHIND_PROXY).await;
    let stranger = |n| from(&server.anonymous(), &format!("203.0.113.{n}"));
    server.verified_user(ADA).await;
    for n in 1..=5 {
        stranger(n).request_reset(ADA).await.assert_status(200);
    }

    assert!(
        stranger(6).request_reset(ADA).await.assert_status(429).header("retry-after").is_some()
    );
    assert_eq!(server.all_mail_to(ADA).await.len(), 5);

    server.advance(hours(1));
    stranger(6).request_reset(ADA).await.assert_status(200);
}

#[tokio::test]
async fn deleting_and_signing_up_again_cannot_flood_a_mailbox() {
    let server = TestServer::start().await;
    for _ in 0..5 {
        let squatter = server.cookie_user(ADA).await;
        squatter.browser.request(Method::DELETE, "/user/me").await.assert_status(200);
    }

    server.device().signup(ADA, PASSWORD).await.assert_status(429);

    assert_eq!(server.all_mail_to(ADA).await.len(), 5);
    server.advance(hours(1));
    server.device().signup(ADA, PASSWORD).await.assert_status(201);
}

#[tokio::test]
async fn only_a_verified_address_gets_any_number_of_notices() {
    for (is_verified, expected) in [(false, 5), (true, 7)] {
        let server = TestServer::start().await;
        server.unverified_user(ADA).await;
        let code = server.mail_to(ADA).await.code();
        if is_verified {
            server.anonymous().verify(ADA, &code).await.assert_status(200);
        }

        let device = server.device();
        for _ in 0..6 {
            device.login(ADA, PASSWORD).await.assert_status(200);
        }
        let change = json!({ "newPassword": NEW_PASSWORD, "confirmPassword": NEW_PASSWORD });
        device.post("changePassword", change).await.assert_status(200);

        assert_eq!(server.all_mail_to(ADA).await.len(), expected);
    }
}

#[tokio::test]
async fn asking_for_one_mail_holds_back_no_other() {
    for is_verified in [true, false] {
        let server = TestServer::start().await;
        let anyone = server.anonymous();
        match is_verified {
            true => server.verified_user(ADA).await,
            false => server.unverified_user(ADA).await,
        };
        for _ in 0..5 {
            anyone.org("resend-verification", json!({ "email": ADA })).await.assert_status(200);
        }

        server.reset_mail(ADA).await;
        server.browser().submit("/magic-link", &[("email", ADA)]).await.assert_status(303);
        server.mail_about(ADA, "sign-in link").await;
    }
}

#[tokio::test]
async fn a_request_that_sends_no_mail_uses_none_up() {
    let server = TestServer::start().await;
    for _ in 0..5 {
        server.browser().submit("/forgot-password", &[("email", ADA)]).await.assert_status(303);
    }
    server.device().post("forgotPassword", json!({ "email": ADA })).await.assert_status(200);
    server.verified_user(ADA).await;

    server.device().post("forgotPassword", json!({ "email": ADA })).await.assert_status(200);

    server.mail_about(ADA, "Reset").await;
}

#[tokio::test]
async fn routes_that_always_succeed_do_so_past_the_limit() {
    let server = TestServer::start().await;
    server.unverified_user(ADA).await;
    let address = json!({ "email": ADA });

    for route in ["resend-verification", "forgot-password", "magic-link"] {
        for _ in 0..7 {
            server.anonymous().org(route, address.clone()).await.assert_status(200);
        }
    }
    for route in ["resendVerificationEmail", "forgotPassword"] {
        server.device().post(route, address.clone()).await.assert_status(200);
    }

    assert_eq!(server.all_mail_to(ADA).await.len(), 1 + 3 * 5);
}

#[tokio::test]
async fn the_pages_do_not_tell_of_the_limit_since_only_an_account_can_reach_it() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;

    for page in ["/forgot-password", "/magic-link"] {
        for _ in 0..6 {
            server.browser().submit(page, &[("email", ADA)]).await.assert_status(303);
        }
    }

    assert_eq!(server.all_mail_to(ADA).await.len(), 2 * 5);
}
