//! `POST /api/auth/verify-registration`

use super::*;

#[tokio::test]
async fn the_mailed_code_verifies_once() {
    let server = TestServer::start().await;
    let (ada, anyone) = (server.unverified_user(ADA).await, server.anonymous());
    let code = server.mail_to(ADA).await.code();

    anyone.verify(ADA, &code).await.assert(200, message("Email verified successfully"));

    assert_date(&ada.me().await.json()["user"]["verifiedAt"]);
    anyone.verify(ADA, &code).await.assert(400, message("No verification request found"));
}

#[tokio::test]
async fn an_unknown_or_malformed_address_is_invalid() {
    let server = TestServer::start().await;

    for email in [ADA, "nobody", ""] {
        let reply = server.anonymous().verify(email, "123456").await;
        reply.assert(400, message("Invalid email address"));
    }
}

#[tokio::test]
async fn a_code_allows_five_guesses() {
    let server = TestServer::start().await;
    let anyone = server.anonymous();
    let guess_then_verify = async |email, guesses| {
        server.unverified_user(email).await;
        let code = server.mail_to(email).await.code();
        for _ in 0..guesses {
            let reply = anyone.verify(email, other_than(&code)).await;
            reply.assert(400, message("Invalid verification code"));
        }
        anyone.verify(email, &code).await
    };

    guess_then_verify(ADA, 4).await.assert_status(200);
    guess_then_verify(BOB, 5).await.assert(400, message("Maximum attempts exceeded"));
}

#[tokio::test]
async fn a_code_lasts_ten_minutes() {
    let server = TestServer::start().await;
    server.unverified_user(ADA).await;
    server.unverified_user(BOB).await;
    let (adas, bobs) = (server.mail_to(ADA).await.code(), server.mail_to(BOB).await.code());

    server.advance(minutes(8));
    server.anonymous().verify(ADA, &adas).await.assert_status(200);

    server.advance(minutes(2));
    let late = server.anonymous().verify(BOB, &bobs).await;
    late.assert(400, message("Verification code has expired"));
}
