//! A session records when and how it was proved.

use super::key::Key;
use super::*;

/// Of the newest session: its first step, and whether it has passed a second.
async fn newest(server: &TestServer) -> Vec<String> {
    let query = "SELECT proved_by, CASE WHEN two_step_at IS NULL THEN 'one' ELSE 'two' END
        FROM sessions WHERE revoked_at IS NULL ORDER BY started_at DESC LIMIT 1";
    server.db.rows(query).await.remove(0)
}

#[tokio::test]
async fn a_password_is_one_step_and_a_passkey_is_two() {
    let server = TestServer::start().await;
    let user = server.verified_user(ADA).await;
    let key = Key::registered(&server, &user).await;

    server.advance(seconds(1));
    server.signed_in_browser(ADA).await;
    assert_eq!(newest(&server).await, ["password", "one"]);

    server.advance(seconds(1));
    key.sign_in(&server).await.assert_status(200);
    assert_eq!(newest(&server).await, ["passkey", "two"]);
}

#[tokio::test]
async fn a_second_step_is_recorded_beside_the_first_and_outlasts_a_change_of_password() {
    let (server, phone) = enrolled().await;
    let browser = server.browser();
    browser.sign_in(ADA, PASSWORD).await.assert_redirect("/login/second-step");

    browser.submit("/login/second-step", &[("otp", &phone.code(&server))]).await.assert_status(303);
    assert_eq!(newest(&server).await, ["password", "two"]);

    let change = browser.submit("/account/password", &[("password", "another-lantern-48")]);
    change.await.assert_redirect("/account?notice=password-changed");
    assert_eq!(newest(&server).await, ["password", "two"]);
}

#[tokio::test]
async fn a_doubted_session_keeps_its_time_until_it_is_proved_again() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;
    let other = server.signed_in_browser(ADA).await;
    let phone = Phone::enrol(&server, ADA).await;

    other.get("/account/password").await.assert_status(303);
    assert_eq!(server.db.count("sessions WHERE proved_at <> started_at").await, 0);

    let both = [("password", PASSWORD), ("otp", &phone.code(&server))];
    other.submit("/account/confirm", &both).await.assert_status(303);
    other.get("/account/password").await.assert_status(200);
    let renewed = "sessions WHERE proved_at > started_at AND two_step_at = proved_at";
    assert_eq!(server.db.count(renewed).await, 1);
}
