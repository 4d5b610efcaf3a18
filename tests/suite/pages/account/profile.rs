//! The name and the password.

use super::*;

#[tokio::test]
async fn a_name_is_kept_as_typed_and_shown_as_text() {
    let (server, browser) = signed_in().await;
    let name = "Ада <b>\"L\"</b> 🦋";

    let page = browser.follow(&browser.submit("/account", &[("name", name)]).await).await;

    assert_eq!(page.input("name").unwrap()["value"], name);
    assert!(!page.assert_contains("Saved.").text.contains("<b>"));
    assert_eq!(server.logged_in(ADA).await.me().await.string("/user/username"), name);
}

#[tokio::test]
async fn a_bad_name_gets_a_field_error_and_changes_nothing() {
    let (_server, browser) = signed_in().await;

    for name in [" ", "Ada\u{7}", &"a".repeat(1000)] {
        let page = browser.submit("/account", &[("name", name)]).await.assert_status(400);
        assert!(page.field_error("name").is_some(), "{name:?}");
    }

    assert_eq!(browser.get("/account").await.input("name").unwrap()["value"], "Ada");
}

#[tokio::test]
async fn a_new_password_ends_every_other_session_and_open_link() {
    let (server, browser) = signed_in().await;
    let (app, laptop) = (server.logged_in(ADA).await, server.signed_in_browser(ADA).await);
    let (link, copy) = (magic_link(&server).await, server.browser());
    let old_cookie = browser.cookies().get(SESSION_COOKIE).unwrap();
    copy.cookies().set(&format!("{SESSION_COOKIE}={old_cookie}"));

    let form = browser.get("/account/password").await;
    let changed = browser.fill(&form, &[("password", NEW_PASSWORD)]).await;

    browser.follow(&changed).await.assert_contains("Your password is changed");
    server.mail_about(ADA, "Your password was changed").await;
    app.me().await.assert_status(401);
    assert!(!laptop.is_signed_in().await);
    assert!(!copy.is_signed_in().await);
    laptop.submit(&link, &[]).await.assert_status(410);
    laptop.sign_in(ADA, PASSWORD).await.assert_status(400);
    laptop.sign_in(ADA, NEW_PASSWORD).await.assert_redirect("/account");
}

#[tokio::test]
async fn a_weak_password_is_refused_and_signs_no_one_out() {
    let (server, browser) = signed_in().await;
    let app = server.logged_in(ADA).await;

    for weak in ["", "short", "password"] {
        let page = browser.submit("/account/password", &[("password", weak)]).await;
        assert!(page.field_error("password").is_some(), "{weak:?}");
    }

    app.me().await.assert_status(200);
    server.logged_in(ADA).await;
}

#[tokio::test]
async fn someone_with_no_password_sets_a_first_one() {
    let (server, browser) = signed_in_without_password().await;

    browser.submit("/account/password", &[("password", NEW_PASSWORD)]).await.assert_status(303);

    server.browser().sign_in(ADA, NEW_PASSWORD).await.assert_redirect("/account");
}
