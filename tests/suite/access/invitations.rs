//! An invitation's link.

use super::*;

const TYPED: [(&str, &str); 2] = [("name", "Ada King"), ("password", PASSWORD)];

async fn invite(server: &TestServer) -> String {
    server.json_of(&format!("user invite {ADA} --group staff")).await;
    format!("/invitation/{}", server.mail_about(ADA, "invited").await.token())
}

async fn invited() -> (TestServer, String) {
    let server = TestServer::with("sign_up.mode = 'invite'").await;
    server.json_of("group create staff").await;
    let link = invite(&server).await;
    (server, link)
}

async fn assert_dead(server: &TestServer, link: &str) {
    server.browser().get(link).await.assert_status(410);
    server.browser().submit(link, &TYPED).await.assert_status(410);
}

#[tokio::test]
async fn it_survives_a_look_and_a_bad_password_and_then_works_once() {
    let (server, link) = invited().await;
    let browser = server.browser();
    let page = browser.get(&link).await.assert_contains(ADA);
    let weak = browser.fill(&page, &[("name", "Ada King"), ("password", "short")]).await;
    assert!(weak.field_error("password").is_some());

    // The address is the invitation's, whatever is posted.
    let typed = [TYPED[0], TYPED[1], ("email", BOB)];
    for _double_click in 0..2 {
        browser.submit(&link, &typed).await.assert_redirect("/account?notice=joined");
    }

    browser.get("/account").await.assert_contains("Ada King").assert_contains(ADA);
    assert_eq!(groups_of(&server, ADA).await, json!(["staff"]));
    server.anonymous().login(ADA, PASSWORD).await.assert_status(200);
    assert_dead(&server, &link).await;
}

#[tokio::test]
async fn it_ends_when_it_is_replaced_withdrawn_or_a_week_old() {
    let (server, first) = invited().await;
    let second = invite(&server).await;
    assert_dead(&server, &first).await;
    assert_eq!(server.json_of("user invitations").await[0]["groups"], json!(["staff"]));

    server.json_of(&format!("user uninvite {ADA}")).await;
    assert_dead(&server, &second).await;

    let third = invite(&server).await;
    server.advance(days(7) + minutes(5));
    assert_dead(&server, &third).await;
    server.anonymous().register(ADA, PASSWORD).await.assert_code(403, "SIGN_UP_CLOSED");
}

#[tokio::test]
async fn a_stranger_who_registered_the_address_keeps_nothing() {
    let (server, link) = invited().await;
    let stranger = server.anonymous().register(ADA, "a-stranger-chose-this").await;
    let stranger = User::new(&server.anonymous(), &stranger);

    let browser = server.browser();
    let passkey = browser.submit(&link, &[TYPED[0], ("passkey", "yes")]).await;

    browser.follow(&passkey.assert_redirect("/account/passkeys/new")).await.assert_status(200);
    stranger.me().await.assert_status(401);
    server.anonymous().login(ADA, "a-stranger-chose-this").await.assert_status(401);
    assert_eq!(groups_of(&server, ADA).await, json!(["staff"]));
}

#[tokio::test]
async fn it_gives_no_group_that_was_deleted_and_made_again() {
    let (server, link) = invited().await;
    run(&server, &["group delete staff", "group create staff"]).await;

    server.browser().submit(&link, &TYPED).await.assert_status(303);

    assert_eq!(groups_of(&server, ADA).await, json!([]));
}

#[tokio::test]
async fn it_neither_opens_nor_brings_back_an_account_that_was_made_meanwhile() {
    let (server, link) = invited().await;

    server.json_of(&format!("user create {ADA} --no-password")).await;
    assert_eq!(groups_of(&server, ADA).await, json!(["staff"]));
    assert_dead(&server, &link).await;
    assert_refused(&server, &format!("user invite {ADA}"), "already has an account").await;

    server.json_of(&format!("user delete --yes {ADA}")).await;
    assert_dead(&server, &link).await;
}

#[tokio::test]
async fn deleting_an_account_takes_its_address_out_of_the_record_of_its_invitation() {
    let server = TestServer::start().await;
    for command in ["invite", "create --no-password", "delete --yes"] {
        server.json_of(&format!("user {command} {ADA}")).await;
    }

    assert_eq!(server.db.count("audit_events WHERE event = 'invited' AND detail IS NULL").await, 1);
}
