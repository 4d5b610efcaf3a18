//! Authenticator codes, recovery codes, and the limits on guessing them.

use super::phone::{STEP, printed_codes};
use super::*;

const WRONG: &str = "MFA_INVALID_CODE";

async fn guess_five_times(server: &TestServer) {
    let token = mfa_token(server, ADA).await;
    for _ in 0..5 {
        verify(server, &token, "not-a-code").await.assert_code(401, WRONG);
    }
}

#[tokio::test]
async fn a_code_works_once_even_when_sent_twice_at_once() {
    let (server, phone) = enrolled().await;
    let code = phone.code(&server);

    let (first, second) = tokio::join!(try_code(&server, &code), try_code(&server, &code));

    assert_eq!(sorted_statuses(&[first, second]), [200, 401]);
    try_code(&server, &code).await.assert_code(401, WRONG);
}

#[tokio::test]
async fn the_code_that_enrolled_does_not_sign_in() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;
    let phone = Phone::scan(&server, ADA).await;
    let code = phone.code(&server);
    phone.confirm(&code).await.assert_status(200);

    try_code(&server, &code).await.assert_code(401, WRONG);
}

#[tokio::test]
async fn a_clock_may_be_one_step_out_and_no_more() {
    let (server, phone) = enrolled().await;
    for (steps_out, status) in [(-2, 401), (2, 401), (-1, 200), (1, 200)] {
        let token = mfa_token(&server, ADA).await;
        // Time runs on, so begin at the start of a step.
        server.advance(seconds(4 * STEP - server.unix_time() % STEP));
        let time = server.unix_time().saturating_add_signed(steps_out * STEP as i64);

        verify(&server, &token, &phone.code_at(time)).await.assert_status(status);
    }
}

#[tokio::test]
async fn five_wrong_codes_stop_the_account_at_every_door_for_fifteen_minutes() {
    let (server, phone) = enrolled().await;
    server.verified_user(BOB).await;
    let bobs = Phone::enrol(&server, BOB).await;
    guess_five_times(&server).await;

    let limited = try_code(&server, &phone.code(&server)).await.assert_status(429);
    assert!(limited.header("retry-after").is_some());
    let browser = server.browser();
    let page = browser.follow(&browser.sign_in(ADA, PASSWORD).await).await;
    browser.fill(&page, &[("otp", &phone.recovery_codes[0])]).await.assert_status(429);
    verify(&server, &mfa_token(&server, BOB).await, &bobs.code(&server)).await.assert_status(200);

    server.advance(minutes(15));
    try_code(&server, &phone.recovery_codes[0]).await.assert_status(200);
}

#[tokio::test]
async fn twenty_wrong_codes_stop_the_account_for_a_day() {
    let (server, phone) = enrolled().await;
    for _ in 0..4 {
        guess_five_times(&server).await;
        server.advance(minutes(15));
    }

    try_code(&server, &phone.code(&server)).await.assert_status(429);

    server.advance(days(1));
    try_code(&server, &phone.code(&server)).await.assert_status(200);
}

#[tokio::test]
async fn a_password_reset_gives_no_new_guesses() {
    let (server, phone) = enrolled().await;
    guess_five_times(&server).await;

    server.reset_password(ADA, PASSWORD).await;

    try_code(&server, &phone.code(&server)).await.assert_status(429);
}

#[tokio::test]
async fn each_of_ten_recovery_codes_works_once_however_it_is_typed() {
    let (server, phone) = enrolled().await;
    assert_eq!(phone.recovery_codes.len(), 10);

    let retyped = phone.recovery_codes[0].to_lowercase().replace('-', " ");
    try_code(&server, &retyped).await.assert_status(200);
    assert_announced(&server, "recovery code was used", "recovery_code_used").await;
    phone.browser.get("/account").await.assert_contains("9 recovery codes left");

    for code in &phone.recovery_codes[1..] {
        try_code(&server, code).await.assert_status(200);
        try_code(&server, code).await.assert_code(401, WRONG);
    }
}

#[tokio::test]
async fn new_recovery_codes_end_the_old() {
    let (server, phone) = enrolled().await;

    let page = phone.browser.submit("/account/two-step/recovery-codes", &[]).await;

    assert_announced(&server, "New recovery codes", "recovery_codes_renewed").await;
    try_code(&server, &phone.recovery_codes[0]).await.assert_code(401, WRONG);
    try_code(&server, &printed_codes(&page)[0]).await.assert_status(200);
    assert!(printed_codes(&phone.browser.get("/account/two-step").await).is_empty());
}

#[tokio::test]
async fn another_users_codes_do_not_work() {
    let (server, _) = enrolled().await;
    server.verified_user(BOB).await;
    let bobs = Phone::enrol(&server, BOB).await;

    try_code(&server, &bobs.code(&server)).await.assert_code(401, WRONG);
    try_code(&server, &bobs.recovery_codes[0]).await.assert_code(401, WRONG);
}

#[tokio::test]
async fn the_database_holds_no_seed_recovery_code_or_mfa_token() {
    let (server, phone) = enrolled().await;
    let token = mfa_token(&server, ADA).await;

    let dump = server.db.dump().await;

    let codes = phone.recovery_codes.iter().map(|code| code.replace('-', ""));
    for secret in codes.chain(phone.seed_spellings()).chain([token]) {
        assert!(!dump.contains(&secret), "{secret}");
    }
}
