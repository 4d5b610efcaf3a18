//! Nothing that others do alters or erases a deactivated account.

use crate::harness::*;
use crate::providers::stage::Stage;
use crate::providers::vouched;

async fn account(server: &TestServer) -> Vec<Vec<String>> {
    server.db.rows(&format!("SELECT * FROM users WHERE email = '{ADA}'")).await
}

#[tokio::test]
async fn no_sign_up_changes_it() {
    let stage = Stage::start().await;
    stage.unverified_user(ADA).await;
    stage.json_of(&format!("user deactivate {ADA}")).await;
    let (before, anyone) = (account(&stage).await, stage.anonymous());

    let code = stage.registration_code(ADA).await;
    anyone.code_register("other", ADA, &code).await.assert_status(401);
    anyone.register(ADA, NEW_PASSWORD).await.assert_status(409);
    stage.browser().sign_up(ADA, NEW_PASSWORD).await.assert_status(303);
    stage.google("register", &vouched(ADA)).await.assert_status(409);
    stage.google("login", &vouched(ADA)).await.assert_code(401, "AUTH_ACCOUNT_DEACTIVATED");
    stage.org_sign_in("google", &vouched(ADA)).await.assert_code(401, "ACCOUNT_DEACTIVATED");
    stage.sign_in(&stage.browser(), "google", &vouched(ADA)).await.assert_status(403);

    assert_eq!(account(&stage).await, before);
    assert_eq!(stage.db.count("identities").await, 0);
}

#[tokio::test]
async fn no_open_link_changes_it() {
    let server = TestServer::start().await;
    server.unverified_user(ADA).await;
    let (verification, anyone) = (server.mail_to(ADA).await, server.anonymous());
    let reset = server.reset_mail(ADA).await;
    anyone.org("magic-link", json!({ "email": ADA })).await.assert_status(200);
    let magic = server.mail_to(ADA).await;
    server.deactivate(ADA).await;
    let before = account(&server).await;

    anyone.verify(ADA, &verification.code()).await.assert_status(400);
    anyone.reset(ADA, &reset.code(), NEW_PASSWORD).await.assert_status(400);
    for mail in [verification, reset, magic] {
        let page = server.browser().submit(&mail.link(), &[("password", PASSWORD)]).await;
        page.assert_status(403).assert_contains("deactivated");
    }

    assert_eq!(account(&server).await, before);
}

#[tokio::test]
async fn its_address_cannot_be_taken_by_another_account() {
    let server = TestServer::start().await;
    server.unverified_user(ADA).await;
    server.json_of(&format!("user deactivate {ADA}")).await;
    server.verified_user(BOB).await;
    let (before, bob) = (account(&server).await, server.signed_in_browser(BOB).await);

    bob.submit("/account/email", &[("email", ADA)]).await.assert_status(303);
    let link = server.mail_about(ADA, "Confirm your new").await.link();

    bob.submit(&link, &[]).await.assert_status(400).assert_contains("belongs to another account");
    assert_eq!(account(&server).await, before);
}
