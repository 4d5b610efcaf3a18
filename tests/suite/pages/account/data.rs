//! Downloading one's data, and deleting the account.

use super::*;

#[tokio::test]
async fn the_download_has_the_profile_devices_and_activity_of_that_user_alone() {
    let (server, browser) = signed_in().await;
    server.verified_user(BOB).await;

    let file = browser.fill(&browser.get("/account/export").await, &[]).await;

    assert!(file.header("content-disposition").unwrap().starts_with("attachment"));
    assert_eq!(file.header("cache-control"), Some("no-store"));
    assert_eq!([file.string("/user/email"), file.string("/user/name")], [ADA, "Ada"]);
    assert_eq!(file.json()["devices"].as_array().unwrap().len(), 2);
    assert_eq!(file.string("/activity/0/event"), "signed_in");
    assert_eq!(file.text.matches("signed_up").count(), 1);
    assert!(!file.text.contains(BOB));
}

#[tokio::test]
async fn the_download_holds_no_secret() {
    let (server, browser) = signed_in().await;
    let (app, reset) = (server.logged_in(ADA).await, server.reset_mail(ADA).await);

    let file = browser.submit("/account/export", &[]).await.assert_status(200).text;

    let cookie = browser.cookies().get(SESSION_COOKIE).unwrap();
    let link = reset.token();
    for secret in [PASSWORD, "$argon2", &cookie, &app.token, &app.refresh_token, &link] {
        assert!(!file.contains(secret), "{secret} is in {file}");
    }
    // Whatever is stored and longer than a UUID is a hash, a key or something sealed.
    for stored in server.db.dump().await.split(" |").map(str::trim).filter(|cell| cell.len() > 36) {
        assert!(!file.contains(stored), "{stored} is in {file}");
    }
}

#[tokio::test]
async fn deleting_asks_first_then_ends_every_session_and_link() {
    let (server, browser) = signed_in().await;
    let bystander = server.verified_user(BOB).await;
    let (app, link) = (server.logged_in(ADA).await, magic_link(&server).await);
    let page = browser.get("/account/delete").await.assert_contains(ADA);
    app.me().await.assert_status(200);

    let deleted = browser.fill(&page, &[]).await;

    browser.follow(&deleted).await.assert_contains("Your account has been deleted.");
    server.mail_about(ADA, "was deleted").await;
    assert!(!browser.is_signed_in().await);
    app.me().await.assert_status(401);
    app.refresh().await.assert_status(401);
    browser.submit(&link, &[]).await.assert_status(410);
    browser.sign_in(ADA, PASSWORD).await.assert_status(400);
    bystander.me().await.assert_status(200);
}

#[tokio::test]
async fn deleting_leaves_nothing_behind_and_frees_the_address() {
    let (server, browser) = signed_in().await;
    server.signed_in_owner(ADA).await;
    let old = server.logged_in(ADA).await;
    ask_for_address(&server, &browser, NEW_ADDRESS).await;

    browser.submit("/account/delete", &[]).await.assert_status(303);

    server.all_mail_to(ADA).await;
    let dump = server.db.dump().await;
    assert!(!dump.contains("ada@") && !dump.contains("| Ada"), "{dump}");
    assert_eq!(server.db.count("sessions").await + server.db.count("organizations").await, 0);
    assert_ne!(server.verified_user(ADA).await.id, old.id);
    old.me().await.assert_status(401);
}
