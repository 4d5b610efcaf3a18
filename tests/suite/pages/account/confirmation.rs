//! A sensitive change needs a recent sign-in, the password, or else a mailed code.

use super::*;

/// Each sensitive form, and where it leads once it is allowed. Deleting comes last.
const CHANGES: [(&str, (&str, &str), Option<&str>); 5] = [
    ("/account/export", ("", ""), None),
    ("/account/email", ("email", NEW_ADDRESS), Some("/account/email/confirm")),
    ("/account/email/resend", ("email", NEW_ADDRESS), Some("/account/email/confirm?notice=resent")),
    ("/account/password", ("password", NEW_PASSWORD), Some("/account?notice=password-changed")),
    ("/account/delete", ("", ""), Some("/login?notice=deleted")),
];

fn detour(through: &str, path: &str) -> String {
    format!("{through}?next={}", path.replace('/', "%2F"))
}

async fn assert_all_refused(browser: &Client, through: &str) {
    for (path, field, _) in CHANGES {
        browser.submit(path, &[field]).await.assert_redirect(&detour(through, path));
    }
}

async fn assert_all_allowed(browser: &Client) {
    for (path, field, next) in CHANGES {
        let reply = browser.submit(path, &[field]).await;
        assert!(reply.status < 400, "{reply:?}");
        assert_eq!(reply.header("location"), next);
    }
}

#[tokio::test]
async fn a_recent_sign_in_is_enough() {
    let (server, browser) = signed_in().await;

    server.advance(minutes(5));

    assert_all_allowed(&browser).await;
}

#[tokio::test]
async fn an_older_sign_in_changes_nothing_sensitive() {
    let (server, browser) = signed_in().await;

    server.advance(minutes(10));

    assert_all_refused(&browser, "/account/confirm").await;
    server.logged_in(ADA).await;
    assert!(server.all_mail_to(NEW_ADDRESS).await.is_empty());
    browser.submit("/account", &[("name", "Ada L")]).await.assert_redirect("/account?notice=saved");
}

#[tokio::test]
async fn someone_signed_out_is_sent_to_sign_in() {
    let server = TestServer::start().await;

    assert_all_refused(&server.browser(), "/login").await;
}

#[tokio::test]
async fn a_form_from_another_site_changes_nothing() {
    let (server, browser) = signed_in().await;
    let foreign = browser.with_header("origin", "https://elsewhere.example");
    let foreign = foreign.with_header("sec-fetch-site", "same-site");

    for (path, field, _) in CHANGES {
        foreign.submit(path, &[field]).await.assert_status(403);
    }
    foreign.submit("/account/devices/sign-out-all", &[]).await.assert_status(403);

    assert!(browser.is_signed_in().await);
    server.logged_in(ADA).await;
}

#[tokio::test]
async fn the_password_allows_each_change_and_leads_back_to_it() {
    let (server, browser) = signed_in().await;
    server.advance(minutes(10));
    let page = browser.follow(&browser.get("/account/email").await).await;

    let page = browser.fill(&page, &[("password", NEW_PASSWORD)]).await;
    assert_eq!(page.field_error("password").unwrap(), "That is not your password.");
    assert_all_refused(&browser, "/account/confirm").await;

    browser.fill(&page, &[("password", PASSWORD)]).await.assert_redirect("/account/email");
    assert_all_allowed(&browser).await;
}

#[tokio::test]
async fn a_confirmation_holds_for_one_device_and_lapses() {
    let (server, browser) = signed_in().await;
    let other = server.signed_in_browser(ADA).await;
    server.advance(minutes(10));

    browser.submit("/account/confirm", &[("password", PASSWORD)]).await.assert_redirect("/account");

    assert_all_refused(&other, "/account/confirm").await;
    server.advance(minutes(10));
    assert_all_refused(&browser, "/account/confirm").await;
}

#[tokio::test]
async fn guessing_the_password_here_is_limited_like_a_sign_in() {
    let (server, browser) = signed_in().await;
    server.advance(minutes(10));
    let guess = |password: &str| browser.submit("/account/confirm", &[("password", password)]);

    for count in 0..10 {
        guess(&format!("guess {count}")).await.assert_status(400);
    }

    guess(PASSWORD).await.assert_status(429);
    assert_all_refused(&browser, "/account/confirm").await;
}

#[tokio::test]
async fn a_mailed_code_does_the_same_where_there_is_no_password() {
    let (server, browser) = signed_in_without_password().await;
    server.advance(minutes(10));
    let page = browser.follow(&browser.get("/account/delete").await).await;
    assert!(page.input("password").is_none());
    browser.submit("/account/confirm", &[("password", PASSWORD)]).await.assert_status(400);

    let page = browser.follow(&browser.fill(&page, &[]).await).await;
    let code = server.mail_about(ADA, "Confirm that it is you").await.code();
    let page = browser.fill(&page, &[("code", other_than(&code))]).await;
    assert!(page.field_error("code").is_some());
    assert_all_refused(&browser, "/account/confirm").await;

    browser.fill(&page, &[("code", &code)]).await.assert_redirect("/account/delete");
    assert_all_allowed(&browser).await;
}

#[tokio::test]
async fn an_account_with_a_password_is_mailed_no_code() {
    let (server, browser) = signed_in().await;
    server.advance(minutes(10));

    browser.submit("/account/confirm/send", &[]).await.assert_status(303);
    assert!(server.all_mail_to(ADA).await.is_empty());

    let reset = server.reset_mail(ADA).await.code();
    browser.submit("/account/confirm/code", &[("code", &reset)]).await.assert_status(400);
    assert_all_refused(&browser, "/account/confirm").await;
}
