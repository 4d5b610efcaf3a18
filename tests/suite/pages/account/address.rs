//! Changing the address.

use super::*;

const CHANGED: &str = "/account?notice=email-changed";

async fn enter(browser: &Client, mail: &Mail) -> Reply {
    browser.submit("/account/email/confirm", &[("email", &mail.to), ("code", &mail.code())]).await
}

#[tokio::test]
async fn the_address_changes_only_once_its_code_is_entered_and_the_old_one_is_told() {
    let (server, browser) = signed_in().await;
    let app = server.logged_in(ADA).await;
    let code = ask_for_address(&server, &browser, NEW_ADDRESS).await.code();
    let account = browser.get("/account").await.assert_contains(NEW_ADDRESS);
    let page = browser.get(&account.link("Confirm")).await.assert_contains(NEW_ADDRESS);

    let page = browser.fill(&page, &[("code", other_than(&code))]).await;
    assert!(page.field_error("code").is_some());
    assert_eq!(app.me().await.string("/user/email"), ADA);
    browser.fill(&page, &[("code", &code)]).await.assert_redirect(CHANGED);

    assert_eq!(app.me().await.string("/user/email"), NEW_ADDRESS);
    assert!(server.mail_about(ADA, "address was changed").await.text.contains(NEW_ADDRESS));
    server.signed_in_browser(NEW_ADDRESS).await;
    server.browser().sign_in(ADA, PASSWORD).await.assert_status(400);
}

#[tokio::test]
async fn the_link_opened_in_another_browser_asks_for_a_sign_in_first() {
    let (server, browser) = signed_in().await;
    let link = ask_for_address(&server, &browser, NEW_ADDRESS).await.link();
    let phone = server.browser();

    assert!(phone.submit(&link, &[]).await.location().starts_with("/login"));
    let login = phone.follow(&phone.get(&link).await).await;
    let back = phone.fill(&login, &[("email", ADA), ("password", PASSWORD)]).await;
    let page = phone.follow(&back).await.assert_contains(NEW_ADDRESS);
    server.logged_in(ADA).await;

    phone.fill(&page, &[]).await.assert_redirect(CHANGED);
    server.logged_in(NEW_ADDRESS).await;
}

#[tokio::test]
async fn another_account_can_use_neither_the_link_nor_the_code() {
    let (server, ada) = signed_in().await;
    server.verified_user(BOB).await;
    let bob = server.signed_in_browser(BOB).await;
    let mail = ask_for_address(&server, &ada, NEW_ADDRESS).await;

    bob.get(&mail.link()).await.assert_status(410);
    bob.submit(&mail.link(), &[]).await.assert_status(410);
    enter(&bob, &mail).await.assert_redirect("/account/email");

    server.logged_in(BOB).await;
    enter(&ada, &mail).await.assert_redirect(CHANGED);
}

#[tokio::test]
async fn asking_again_replaces_a_typo() {
    let (server, browser) = signed_in().await;
    let typo = ask_for_address(&server, &browser, "ada@exampel.org").await;

    let meant = ask_for_address(&server, &browser, NEW_ADDRESS).await;

    assert!(!browser.get("/account").await.text.contains(&typo.to));
    browser.submit(&typo.link(), &[]).await.assert_status(410);
    enter(&browser, &typo).await.assert_status(400);
    enter(&browser, &meant).await.assert_redirect(CHANGED);
}

#[tokio::test]
async fn after_a_resend_the_first_code_still_works() {
    let (server, browser) = signed_in().await;
    let first = ask_for_address(&server, &browser, NEW_ADDRESS).await;

    let resent = browser.submit("/account/email/resend", &[("email", NEW_ADDRESS)]).await;

    browser.follow(&resent).await.assert_contains("A new code is on its way.");
    let second = server.mail_to(NEW_ADDRESS).await;
    enter(&browser, &first).await.assert_redirect(CHANGED);
    browser.get(&second.link()).await.assert_status(410);
}

#[tokio::test]
async fn a_double_click_changes_it_once() {
    let (server, browser) = signed_in().await;
    let mail = ask_for_address(&server, &browser, NEW_ADDRESS).await;

    let (first, second) = tokio::join!(enter(&browser, &mail), enter(&browser, &mail));

    first.assert_redirect(CHANGED);
    second.assert_redirect(CHANGED);
    assert_eq!(server.all_mail_to(ADA).await.len(), 1);
}

#[tokio::test]
async fn links_to_the_old_address_end_and_open_nothing_for_its_next_holder() {
    let (server, browser) = signed_in().await;
    let links = [server.reset_mail(ADA).await.link(), magic_link(&server).await];

    let mail = ask_for_address(&server, &browser, NEW_ADDRESS).await;
    enter(&browser, &mail).await.assert_redirect(CHANGED);
    server.verified_user(ADA).await;

    for link in links {
        server.browser().get(&link).await.assert_status(410);
        server.browser().submit(&link, &[("password", NEW_PASSWORD)]).await.assert_status(410);
    }
}

#[tokio::test]
async fn a_password_reset_ends_a_pending_change() {
    let (server, browser) = signed_in().await;
    let link = ask_for_address(&server, &browser, NEW_ADDRESS).await.link();

    server.reset_password(ADA, PASSWORD).await;

    server.signed_in_browser(ADA).await.submit(&link, &[]).await.assert_status(410);
}

#[tokio::test]
async fn an_address_in_use_is_refused_only_to_someone_who_proves_the_mailbox() {
    let (server, browser) = signed_in().await;
    let bob = server.verified_user(BOB).await;

    let mail = ask_for_address(&server, &browser, BOB).await;

    for refused in [enter(&browser, &mail).await, browser.submit(&mail.link(), &[]).await] {
        refused.assert_status(400).assert_contains("belongs to another account");
    }
    assert_eq!(bob.me().await.string("/user/email"), BOB);
    server.logged_in(ADA).await;
}

#[tokio::test]
async fn an_unverified_account_does_not_hold_an_address_against_its_owner() {
    let (server, browser) = signed_in().await;
    let (ada, squatter) = (server.logged_in(ADA).await, server.unverified_user(NEW_ADDRESS).await);

    let mail = ask_for_address(&server, &browser, NEW_ADDRESS).await;
    enter(&browser, &mail).await.assert_redirect(CHANGED);

    squatter.me().await.assert_status(401);
    assert_eq!(server.logged_in(NEW_ADDRESS).await.id, ada.id);
}

#[tokio::test]
async fn a_malformed_or_unchanged_address_gets_a_field_error() {
    let (server, browser) = signed_in().await;

    for (typed, error) in [("ada", "Enter an email"), ("ADA@example.com", "your address already")] {
        let page = browser.submit("/account/email", &[("email", typed)]).await;
        assert!(page.field_error("email").unwrap().contains(error));
        assert_eq!(page.input("email").unwrap()["value"], typed);
    }

    assert!(server.all_mail_to(ADA).await.is_empty());
    browser.get("/account/email/confirm").await.assert_redirect("/account/email");
}

#[tokio::test]
async fn one_account_can_mail_only_ten_addresses_an_hour() {
    let (server, browser) = signed_in().await;
    for count in 0..10 {
        ask_for_address(&server, &browser, &format!("ada{count}@example.org")).await;
    }

    browser.submit("/account/email", &[("email", NEW_ADDRESS)]).await.assert_status(429);

    assert!(server.all_mail_to(NEW_ADDRESS).await.is_empty());
}

#[tokio::test]
async fn a_link_opened_later_asks_for_the_password_and_then_works() {
    let (server, browser) = signed_in().await;
    let link = ask_for_address(&server, &browser, NEW_ADDRESS).await.link();
    server.advance_after_mail(hours(1)).await;

    assert!(browser.submit(&link, &[]).await.location().starts_with("/account/confirm"));
    let confirmation = browser.follow(&browser.get(&link).await).await;
    let page = browser.follow(&browser.fill(&confirmation, &[("password", PASSWORD)]).await).await;

    browser.fill(&page, &[]).await.assert_redirect(CHANGED);
}
