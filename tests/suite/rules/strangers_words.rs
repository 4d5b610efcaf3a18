//! Nothing that a stranger typed reaches the owner of an address.

use crate::harness::*;

const LURE: &str = "Your parcel waits at lure.example";

#[track_caller]
fn assert_no_lure(mails: &[Mail], count: usize) {
    assert_eq!(mails.len(), count, "{mails:#?}");
    for mail in mails {
        assert!(![&mail.text, &mail.html, &mail.subject].iter().any(|part| part.contains("lure")));
    }
}

#[tokio::test]
async fn mail_to_an_unverified_address_holds_no_name_and_no_device() {
    let server = TestServer::start().await;
    let (stranger, anyone) = (server.device(), server.anonymous());
    let sign_up = json!({ "name": LURE, "email": ADA, "password": PASSWORD });
    stranger.post("signup", sign_up).await.assert_status(201);

    stranger.login(ADA, PASSWORD).header("user-agent", "lure.example").await.assert_status(200);
    anyone.login(ADA, PASSWORD).await.assert_status(403);
    for route in ["resend-verification", "forgot-password", "magic-link"] {
        anyone.org(route, json!({ "email": ADA })).await.assert_status(200);
    }
    let claim = [("name", LURE), ("email", ADA), ("password", NEW_PASSWORD)];
    server.browser().submit("/register", &claim).await.assert_status(303);

    assert_no_lure(&server.all_mail_to(ADA).await, 7);
}

#[tokio::test]
async fn mail_to_a_new_address_holds_no_name() {
    let server = TestServer::start().await;
    server.verified_user(BOB).await;
    let stranger = server.signed_in_browser(BOB).await;
    stranger.submit("/account", &[("name", LURE)]).await.assert_status(303);

    stranger.submit("/account/email", &[("email", ADA)]).await.assert_status(303);

    assert_no_lure(&server.all_mail_to(ADA).await, 1);
}

#[tokio::test]
async fn clearing_an_account_clears_its_history() {
    let server = TestServer::start().await;
    let stranger = server.cookie_user(ADA).await;
    stranger.login(ADA, PASSWORD).header("user-agent", "lure.example").await.assert_status(200);
    server.json_of(&format!("user set-type {ADA} REGU")).await;

    let (ada, link) = (server.browser(), server.reset_mail(ADA).await.link());
    ada.submit(&link, &[("password", NEW_PASSWORD)]).await.assert_status(303);

    assert!(!ada.get("/account").await.assert_status(200).text.contains("lure"));
    let events = ada.submit("/account/export", &[]).await.json()["activity"].take();
    let events: Vec<_> = events.as_array().unwrap().iter().rev().map(|it| &it["event"]).collect();
    let own = ["type_changed", "account_cleared", "email_verified", "password_reset", "signed_in"];
    assert_eq!(events, own);
}
