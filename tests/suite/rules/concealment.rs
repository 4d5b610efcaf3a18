//! With `conceal_accounts`, known and unknown addresses get the same answers.

use crate::harness::*;

const UNKNOWN: &str = "nobody@example.com";

/// Ada has signed in before, and Bob is unverified.
async fn concealing() -> TestServer {
    let server = TestServer::with("conceal_accounts = true").await;
    server.verified_user(ADA).await;
    server.logged_in(ADA).await;
    server.unverified_user(BOB).await;
    server
}

async fn assert_alike(status: u16, ask: impl AsyncFn(&str) -> Reply) {
    let unknown = ask(UNKNOWN).await.assert_status(status);
    for known in [ADA, BOB] {
        assert_eq!(ask(known).await.assert_status(status).text, unknown.text);
    }
}

#[tokio::test]
async fn login_verify_and_reset_answer_alike() {
    let server = concealing().await;
    let anyone = server.anonymous();

    assert_alike(401, async |email| anyone.login(email, NEW_PASSWORD).await).await;
    assert_alike(400, async |email| anyone.reset(email, "wrong", NEW_PASSWORD).await).await;
    assert_alike(200, async |email| anyone.request_reset(email).await).await;
    for _ in 0..6 {
        assert_alike(400, async |email| anyone.verify(email, "wrong").await).await;
    }
    server.advance(minutes(10));
    assert_alike(400, async |email| anyone.reset(email, "wrong", NEW_PASSWORD).await).await;

    assert!(server.all_mail_to(UNKNOWN).await.is_empty());
}

#[tokio::test]
async fn the_limit_on_mail_is_reached_alike() {
    let server = concealing().await;

    for status in [200, 200, 200, 200, 200, 429] {
        assert_alike(status, async |email| server.anonymous().request_reset(email).await).await;
    }
}

#[tokio::test]
async fn signing_up_on_the_pages_tells_only_the_mailbox_that_it_has_an_account() {
    let server = concealing().await;
    let sign_up = async |email| {
        let browser = server.browser();
        browser.follow(&browser.sign_up(email, NEW_PASSWORD).await).await.text.replace(email, "")
    };

    assert_eq!(sign_up(ADA).await, sign_up(UNKNOWN).await);

    assert!(server.mail_about(ADA, "already have an account").await.link().ends_with("/login"));
    server.anonymous().login(ADA, NEW_PASSWORD).await.assert_status(401);
}
