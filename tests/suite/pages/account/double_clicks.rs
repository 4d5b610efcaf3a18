//! A browser drops the first reply to a double click, and with it any cookie that it sets.

use super::*;

/// Posts twice with the cookies from before, and gives the second reply.
async fn double_click(browser: &Client, page: &str, fields: &[(&str, &str)]) -> Reply {
    let [first, second] = [(); 2].map(|()| browser.submit(page, fields));
    first.await.assert_status(303);
    second.await
}

const CHANGED: &str = "/account?notice=password-changed";
const TYPED: [(&str, &str); 1] = [("password", NEW_PASSWORD)];

#[tokio::test]
async fn setting_the_password_ends_on_the_success_page() {
    let (server, browser) = signed_in().await;

    double_click(&browser, "/account/password", &TYPED).await.assert_redirect(CHANGED);

    assert!(browser.is_signed_in().await);
    assert_eq!(server.all_mail_to(ADA).await.len(), 1);
    assert_eq!(server.db.count("sessions WHERE revoked_at IS NULL").await, 1);
}

#[tokio::test]
async fn so_it_does_when_both_halves_are_hashed_side_by_side() {
    let (_server, browser) = signed_in().await;
    let set = || browser.submit("/account/password", &TYPED);

    let (first, second) = tokio::join!(set(), set());

    first.assert_redirect(CHANGED);
    second.assert_redirect(CHANGED);
    assert!(browser.is_signed_in().await);
}

#[tokio::test]
async fn only_that_browser_with_that_password_gets_in_so_and_only_for_a_moment() {
    let (server, browser) = signed_in().await;
    let other_browser = server.signed_in_browser(ADA).await.submit("/account/password", &TYPED);
    let other_password = browser.submit("/account/password", &[("password", PASSWORD)]);
    let late = browser.submit("/account/password", &TYPED);

    browser.submit("/account/password", &TYPED).await.assert_redirect(CHANGED);

    for request in [other_browser, other_password] {
        assert!(request.await.location().starts_with("/login"));
    }
    server.advance_after_mail(seconds(10)).await;
    assert!(late.await.location().starts_with("/login"));
}

#[tokio::test]
async fn a_repeat_does_not_undo_signing_out() {
    for exit in ["/logout", "/account/devices/sign-out-all"] {
        let (_server, browser) = signed_in().await;
        let repeat = browser.submit("/account/password", &TYPED);
        browser.submit("/account/password", &TYPED).await.assert_redirect(CHANGED);

        browser.submit(exit, &[]).await.assert_status(303);

        assert!(repeat.await.location().starts_with("/login"));
    }
}

#[tokio::test]
async fn deleting_and_signing_out_everywhere_end_on_their_notices() {
    for (page, notice) in
        [("/account/delete", "deleted"), ("/account/devices/sign-out-all", "signed-out-everywhere")]
    {
        let (server, browser) = signed_in().await;

        double_click(&browser, page, &[]).await.assert_redirect(&format!("/login?notice={notice}"));

        assert!(server.browser().submit(page, &[]).await.location().starts_with("/login?next="));
    }
}

#[tokio::test]
async fn signing_a_device_out_ends_on_its_notice() {
    let (server, browser) = signed_in().await;
    let sid = server.db.column("SELECT sid FROM sessions WHERE channel = 'token'").await.remove(0);

    let reply = double_click(&browser, "/account/devices/sign-out", &[("id", &sid)]).await;

    reply.assert_redirect("/account?notice=device-signed-out");
}
