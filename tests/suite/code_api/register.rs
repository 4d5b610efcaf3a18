//! Asking for a code, registering with it, and the trial that follows.

use chrono::{DateTime, TimeDelta};
use futures_util::future::join_all;

use super::*;

fn example(code: &str) -> Value {
    json!({
        "username": "johndoe", "email": ADA, "password": "SecurePass123!",
        "registrationCode": code, "firstName": "John", "lastName": "Doe",
    })
}

fn wrong_code() -> Value {
    let message = "Invalid or expired registration code. Please get your personalized code using \
                   your email address.";
    json!({ "message": message, "field": "registrationCode" })
}

#[tokio::test]
async fn asking_mails_six_letters_and_digits_and_makes_no_account() {
    let server = TestServer::start().await;

    let reply = server.anonymous().request_code(" Ada@Example.com").await;

    let sent = json!({ "message": "Registration code sent to your email", "codeRequested": true });
    reply.assert(200, sent);
    let code = server.mail_to(ADA).await.code();
    assert!(code.len() == 6 && code.chars().all(|c| c.is_ascii_alphanumeric()), "{code}");
    assert_eq!(server.db.count("users").await, 0);
    let reply = server.anonymous().request_code("ada").await;
    reply.assert(400, invalid("email", "Invalid email address"));
}

#[tokio::test]
async fn registering_signs_in_a_verified_user() {
    let server = TestServer::start().await;
    let code = server.registration_code(ADA).await;

    let reply = server.anonymous().post("/api/auth/register", example(&code)).await;

    let mut expected =
        json!({ "message": "User created successfully", "user": user(), "token": "<jwt>" });
    for field in ["username", "firstName", "lastName"] {
        expected["user"][field] = example("")[field].clone();
    }
    let token = reply.assert_shape(201, expected).string("/token");
    assert_eq!(jwt::claims(&token)["email_verified"], true);
    server.anonymous().code_verify(&token).await.assert_status(200);
    server.anonymous().login(ADA, "SecurePass123!").await.assert_status(200);
    assert!(server.all_mail_to(ADA).await.is_empty());
}

#[tokio::test]
async fn each_broken_rule_is_named_and_spares_the_code() {
    let server = TestServer::start().await;
    let code = server.registration_code(ADA).await;

    for (field, value, message) in [
        ("username", json!("jo"), "username must be at least 3 characters"),
        ("username", json!("john doe"), "username must contain only letters and digits"),
        ("username", json!("j".repeat(101)), "username must be at most 100 characters"),
        ("email", json!("john"), "Invalid email address"),
        ("password", json!("x7#kq"), "Password must be at least 6 characters long"),
        ("password", json!("123456"), "Password is too common; choose one that is harder to guess"),
        ("registrationCode", json!("ABC12"), "registrationCode must be exactly 6 characters"),
        ("registrationCode", json!(123456), "registrationCode must be a string"),
        ("firstName", json!("Jo\u{7}hn"), "firstName must not contain control characters"),
        ("lastName", json!(false), "lastName must be a string"),
    ] {
        let mut body = example(&code);
        body[field] = value;
        let reply = server.anonymous().post("/api/auth/register", body).await;
        reply.assert(400, invalid(field, message));
    }
    let mut shortest = example(&code);
    (shortest["username"], shortest["password"]) = (json!("jo3"), json!("x7#kq2"));
    server.anonymous().post("/api/auth/register", shortest).await.assert_status(201);
}

#[tokio::test]
async fn a_code_is_for_its_own_address_and_works_once_however_it_is_typed() {
    let server = TestServer::start().await;
    let (client, code) = (server.anonymous(), server.registration_code(ADA).await);
    server.registration_code(BOB).await;

    client.code_register("bob", BOB, &code).await.assert(400, wrong_code());
    client.code_register("ada", ADA, "000000").await.assert(400, wrong_code());
    let pasted = format!(" {}-{} ", &code[..3], &code[3..]).to_lowercase();
    client.code_register("ada", ADA, &pasted).await.assert_status(201);
    client.code_register("ada2", ADA, &code).await.assert(400, wrong_code());
}

#[tokio::test]
async fn a_code_lasts_twenty_four_hours() {
    let server = TestServer::start().await;
    let (timely, late) = (server.registration_code(ADA).await, server.registration_code(BOB).await);

    server.advance(hours(24) - minutes(5));
    server.anonymous().code_register("ada", ADA, &timely).await.assert_status(201);
    server.advance(minutes(5));
    server.anonymous().code_register("bob", BOB, &late).await.assert(400, wrong_code());
}

#[tokio::test]
async fn after_asking_twice_the_first_code_works_and_ends_both() {
    let server = TestServer::start().await;
    let (first, second) =
        (server.registration_code(ADA).await, server.registration_code(ADA).await);

    server.anonymous().code_register("ada", ADA, &first).await.assert_status(201);

    server.anonymous().code_register("ada2", ADA, &second).await.assert(400, wrong_code());
}

#[tokio::test]
async fn five_wrong_guesses_end_a_code_and_a_new_one_works() {
    let server = TestServer::start().await;
    let (client, code) = (server.anonymous(), server.registration_code(ADA).await);
    for _ in 0..5 {
        client.code_register("ada", ADA, "000000").await.assert(400, wrong_code());
    }

    client.code_register("ada", ADA, &code).await.assert(400, wrong_code());

    server.code_user("ada", ADA).await;
}

#[tokio::test]
async fn a_taken_address_or_username_already_exists_and_spares_the_code() {
    let server = TestServer::start().await;
    server.code_user("Ada", ADA).await;
    let (again, bobs) = (server.registration_code(ADA).await, server.registration_code(BOB).await);
    let (client, taken) = (server.anonymous(), message("User already exists"));

    client.code_register("other", ADA, &again).await.assert(400, taken.clone());
    client.code_register("ADA", BOB, &bobs).await.assert(400, taken);

    assert_eq!(server.db.count("users").await, 1);
    client.code_register("bob", BOB, &bobs).await.assert_status(201);
}

#[tokio::test]
async fn registrations_that_race_for_an_address_or_a_username_make_one_account() {
    let server = TestServer::start().await;
    let (adas, bobs) = (server.registration_code(ADA).await, server.registration_code(BOB).await);

    let racing = [(ADA, &adas), (ADA, &adas), (BOB, &bobs), (BOB, &bobs)]
        .map(|(email, code)| server.anonymous().code_register("same", email, code).into_future());
    assert_eq!(sorted_statuses(&join_all(racing).await), [201, 400, 400, 400]);
    assert_eq!(server.db.count("users").await, 1);
}

#[tokio::test]
async fn the_mailboxs_owner_takes_over_an_unverified_account_and_the_other_party_keeps_nothing() {
    let server = TestServer::start().await;
    server.anonymous().org_register(ADA, NEW_PASSWORD).await.assert_status(201);
    let squatter = server.device();
    squatter.login(ADA, NEW_PASSWORD).await.assert_status(200);

    let token = server.code_user("Ada", ADA).await;

    let verified = json!({ "valid": true, "user": user() });
    server.anonymous().code_verify(&token).await.assert_shape(200, verified);
    squatter.me().await.assert_status(401);
    squatter.login(ADA, NEW_PASSWORD).await.assert_status(401);
    assert_eq!(server.db.count("organizations").await, 0);
    server.anonymous().code_login("ada", PASSWORD).await.assert_status(200);
}

#[tokio::test]
async fn the_trial_lasts_its_days_and_then_expires_without_locking_the_user_out() {
    for (settings, length) in [("", 14), ("trial_days = 30", 30)] {
        let server = TestServer::with(settings).await;
        server.code_user("ada", ADA).await;
        let login = || server.anonymous().code_login("ada", PASSWORD);

        server.advance(days(length) - minutes(5));
        let reply = login().await;
        let date = |pointer| DateTime::parse_from_rfc3339(&reply.string(pointer)).unwrap();
        let span = date("/user/trialEndDate") - date("/user/trialStartDate");
        assert_eq!(span, TimeDelta::from_std(days(length)).unwrap());
        assert_eq!(reply.string("/user/subscriptionStatus"), "TRIAL");

        server.advance(minutes(5));
        assert_eq!(login().await.string("/user/subscriptionStatus"), "EXPIRED");
    }
}

#[tokio::test]
async fn a_code_ends_when_the_verified_account_at_its_address_is_deleted() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;
    let (browser, code) =
        (server.signed_in_browser(ADA).await, server.registration_code(ADA).await);

    browser.submit("/account/delete", &[]).await.assert_redirect("/login?notice=deleted");

    server.anonymous().code_register("Ada", ADA, &code).await.assert(400, wrong_code());
}
