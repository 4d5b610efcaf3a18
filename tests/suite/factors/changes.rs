//! Who may change factors, and how the owner hears of it.

use super::key::Key;
use super::*;

const OPTIONS: &str = "/api/auth/passkeys/register/options";

#[tokio::test]
async fn turning_two_step_on_and_off_is_mailed_and_audited() {
    let (server, phone) = enrolled().await;
    assert_announced(&server, "was turned on", "two_step_enabled").await;

    phone.browser.submit("/account/two-step/off", &[]).await.assert_status(303);

    assert_announced(&server, "was turned off", "two_step_disabled").await;
    assert_eq!(server.db.count("recovery_codes").await, 0);
    server.logged_in(ADA).await;
}

#[tokio::test]
async fn a_wrong_first_code_turns_nothing_on_and_keeps_the_key() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;
    let phone = Phone::scan(&server, ADA).await;

    let refused = phone.confirm(other_than(&phone.code(&server))).await;

    assert!(refused.field_error("code").is_some());
    server.logged_in(ADA).await;
    phone.confirm(&phone.code(&server)).await.assert_contains("Save your recovery codes");
}

#[tokio::test]
async fn an_old_sign_in_cannot_turn_two_step_on() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;
    let phone = Phone::scan(&server, ADA).await;
    server.advance(minutes(10));

    let reply = phone.confirm(&phone.code(&server)).await;

    assert!(reply.location().starts_with("/account/confirm"));
    server.logged_in(ADA).await;
}

#[tokio::test]
async fn an_old_sign_in_needs_both_steps_again_to_turn_two_step_off() {
    let (server, phone) = enrolled().await;
    let browser = &phone.browser;
    server.advance(minutes(10));

    for otp in ["", "wrong"] {
        let refused =
            browser.submit("/account/confirm", &[("password", PASSWORD), ("otp", otp)]).await;
        assert!(refused.field_error("otp").is_some());
        for route in ["/account/two-step/off", "/account/two-step/recovery-codes"] {
            assert!(browser.submit(route, &[]).await.location().starts_with("/account/confirm"));
        }
    }
    let typed = [("password", PASSWORD), ("otp", &phone.code(&server))];
    browser.submit("/account/confirm", &typed).await.assert_status(303);
    browser.submit("/account/two-step/off", &[]).await.assert_status(303);

    server.logged_in(ADA).await;
}

#[tokio::test]
async fn an_unverified_user_cannot_add_a_passkey() {
    let server = TestServer::start().await;
    let user = server.unverified_user(ADA).await;

    user.post(OPTIONS, json!({})).await.assert_code(403, "AUTH_EMAIL_NOT_VERIFIED");
}

#[tokio::test]
async fn passkeys_change_only_soon_after_signing_in_which_a_refresh_is_not() {
    let server = TestServer::start().await;
    let user = server.verified_user(ADA).await;
    let id = Key::new(&server).register(&user).await.string("/id");
    server.advance(minutes(6));
    let begun = Key::new(&server).creation(&user).await;
    server.advance(minutes(4));
    let user = user.refreshed().await;

    for (route, body) in [
        (OPTIONS, json!({})),
        ("/api/auth/passkeys/register", begun),
        ("/api/auth/passkeys/remove", json!({ "id": id })),
    ] {
        user.post(route, body).await.assert_code(403, "AUTH_RECENT_LOGIN_REQUIRED");
    }
}

#[tokio::test]
async fn changing_passkeys_needs_the_session_and_its_csrf_token() {
    let server = TestServer::start().await;
    let user = server.verified_user(ADA).await;

    for route in ["register/options", "register", "rename", "remove"] {
        let post = || user.post(&format!("/api/auth/passkeys/{route}"), json!({}));
        post().without_header("authorization").await.assert_status(401);
        post().without_header("x-csrf-token").await.assert_status(403);
    }
    server.anonymous().get("/api/auth/passkeys").await.assert_status(401);
}

#[tokio::test]
async fn an_address_change_begun_before_two_step_was_turned_on_needs_both_steps_to_finish() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;
    let earlier = server.signed_in_browser(ADA).await;
    let page =
        earlier.follow(&earlier.submit("/account/email", &[("email", NEW_ADDRESS)]).await).await;
    let mail = server.mail_to(NEW_ADDRESS).await;
    let phone = Phone::enrol(&server, ADA).await;

    assert!(earlier.submit(&mail.link(), &[]).await.location().starts_with("/account/confirm"));
    let confirmation = earlier.follow(&earlier.fill(&page, &[("code", &mail.code())]).await).await;
    assert_eq!(server.db.column("SELECT email FROM users").await, [ADA]);

    let typed = [("password", PASSWORD), ("otp", &phone.code(&server))];
    let page = earlier.follow(&earlier.fill(&confirmation, &typed).await).await;
    let changed = earlier.fill(&page, &[("code", &mail.code())]).await;
    changed.assert_redirect("/account?notice=email-changed");
}

#[tokio::test]
async fn lengthening_what_counts_as_recent_does_not_excuse_the_second_step() {
    let mut server = TestServer::start().await;
    server.verified_user(ADA).await;
    let earlier = server.signed_in_browser(ADA).await;
    Phone::enrol(&server, ADA).await;

    server.configure("sessions.recent = '1h'");
    server.restart().await;

    let reply = earlier.submit("/account/two-step/off", &[]).await;
    assert!(reply.location().starts_with("/account/confirm"));
}

#[tokio::test]
async fn a_double_click_still_shows_the_recovery_codes_and_confirms_and_turns_off() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;
    let phone = Phone::scan(&server, ADA).await;
    let code = phone.code(&server);
    let [first, second] = [(); 2].map(|()| phone.confirm(&code));
    let shown = first.await.assert_contains("Save your recovery codes").text;
    assert_eq!(second.await.text, shown);

    server.advance_after_mail(minutes(10)).await;
    let typed = [("password", PASSWORD), ("otp", &phone.code(&server))];
    for _ in 0..2 {
        phone.browser.submit("/account/confirm", &typed).await.assert_redirect("/account");
    }
    for _ in 0..2 {
        let reply = phone.browser.submit("/account/two-step/off", &[]).await;
        reply.assert_redirect("/account?notice=two-step-off");
    }
}

#[tokio::test]
async fn repeating_a_password_change_does_not_excuse_the_second_step() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;
    let earlier = server.signed_in_browser(ADA).await;
    let [first, repeat] =
        [(); 2].map(|()| earlier.submit("/account/password", &[("password", PASSWORD)]));
    first.await.assert_status(303);
    let phone = Phone::scan(&server, ADA).await;
    phone.confirm(&phone.code(&server)).await.assert_contains("recovery codes");

    repeat.await.assert_status(303);

    let reply = earlier.submit("/account/two-step/off", &[]).await;
    assert!(!reply.location().contains("two-step-off"));
    assert_eq!(server.db.count("authenticators").await, 1);
}
