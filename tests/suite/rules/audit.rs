//! Each sign-in, failure and change of credentials leaves an event.

use crate::harness::*;

#[tokio::test]
async fn a_users_history_is_recorded_in_order_with_the_door_it_came_through() {
    let server = TestServer::start().await;
    let (ada, anyone) = (server.verified_user(ADA).await, server.anonymous());
    anyone.login(ADA, NEW_PASSWORD).await;
    server.signed_in_browser(ADA).await.submit("/logout", &[]).await;
    let code = server.reset_mail(ADA).await.code();
    anyone.reset(ADA, other_than(&code), NEW_PASSWORD).await;
    anyone.reset(ADA, &code, NEW_PASSWORD).await;
    server.deactivate(ADA).await;
    anyone.login(ADA, NEW_PASSWORD).await;

    let query = "SELECT event, detail, channel FROM audit_events";
    let events = server.db.rows(&format!("{query} WHERE user_id = {} ORDER BY id", ada.id)).await;

    let expected = [
        ["signed_up", "", "token"],
        ["signed_in", "sign_up", "token"],
        ["email_verified", "", "token"],
        ["sign_in_failed", "password", "token"],
        ["signed_in", "password", "pages"],
        ["signed_out", "", "pages"],
        ["code_refused", "reset", "token"],
        ["password_reset", "", "token"],
        ["sign_in_failed", "deactivated", "token"],
    ];
    assert_eq!(events, expected);
}

#[tokio::test]
async fn a_failure_for_an_unknown_address_records_the_client_but_not_what_was_typed() {
    let server = TestServer::with("trusted_proxies = ['127.0.0.1']").await;
    let agent = "Mozilla/5.0 (X11; Linux x86_64; rv:128.0) Gecko/20100101 Firefox/128.0";

    let login = server.anonymous().login(ADA, PASSWORD).header("user-agent", agent);
    login.header("x-forwarded-for", "203.0.113.7").await.assert_status(401);

    let events = server.db.rows("SELECT event, user_id, address, device_name FROM audit_events");
    assert_eq!(events.await, [["sign_in_failed", "", "203.0.113.7", "Firefox on Linux"]]);
    assert!(!server.db.dump().await.contains(ADA));
}
