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
