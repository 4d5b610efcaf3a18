//! `POST /auth/signup`

use futures_util::future::join_all;

use super::*;

/// The contract's own, whose `device` is not a version 4 UUID.
fn example() -> Value {
    json!({
        "name": "John Doe", "email": "john@example.com", "password": "SecurePass1!",
        "device": "a1b2c3d4-e5f6-7890-abcd-ef1234567890",
    })
}

#[tokio::test]
async fn signing_up_sets_both_cookies_and_mails_a_verification_but_no_alert() {
    let server = TestServer::start().await;
    let device = server.device();

    let reply = device.signup(" Ada@Example.COM ", PASSWORD).await;

    assert_sets_cookies(&reply.assert_shape(201, with_user("Signup successful", "Ada", false)));
    device.me().await.assert_status(200);
    let subjects: Vec<_> = server.all_mail_to(ADA).await.into_iter().map(|m| m.subject).collect();
    assert_eq!(subjects, ["Verify your email address"]);
}

#[tokio::test]
async fn the_cookies_are_secure_over_https() {
    let server = TestServer::with("public_url = 'https://localhost'").await;

    let reply = server.device().signup(ADA, PASSWORD).await;

    assert_eq!(COOKIES.map(|name| reply.cookie(name).unwrap().secure()), [Some(true); 2]);
}

#[tokio::test]
async fn a_taken_address_is_refused_and_gets_no_cookie() {
    let server = TestServer::start().await;
    server.cookie_user(ADA).await;

    let reply = server.device().signup("ADA@example.com", NEW_PASSWORD).await;

    let reply = reply.assert(400, problem("A user with this email already exists.", "APP_ERROR"));
    assert_eq!(reply.header("set-cookie"), None);
}

#[tokio::test]
async fn each_broken_rule_is_named() {
    let server = TestServer::without_rate_limits().await;

    for (field, value, message) in [
        ("name", json!(" "), "Name is required"),
        ("name", json!("A\u{0}da"), "Name must not contain control characters"),
        ("name", json!(7), "name must be a string"),
        ("email", json!("john"), "Invalid email address"),
        ("device", json!("laptop"), "Invalid UUID"),
        ("device", json!(null), "Invalid UUID"),
        ("password", json!("securepass1!"), "Must contain at least one uppercase letter"),
        ("password", json!("SECUREPASS1!"), "Must contain at least one lowercase letter"),
        ("password", json!("SecurePass!!"), "Must contain at least one number"),
        ("password", json!("SecurePass12"), "Must contain at least one special character"),
        ("password", json!("Xq7#kz2"), "Password must be at least 8 characters long"),
        (
            "password",
            json!("Xq7#".repeat(25) + "z"),
            "Password must be at most 100 characters long",
        ),
    ] {
        let mut body = example();
        body[field] = value;
        server.browser().post("/auth/signup", body).await.assert(400, invalid(field, message));
    }
    server.browser().post("/auth/signup", example()).await.assert_status(201);
    server.device().signup(ADA, &"Xé7#".repeat(25)).await.assert_status(201);
}

#[tokio::test]
async fn all_broken_fields_are_reported_at_once() {
    let server = TestServer::start().await;

    let reply = server.browser().post("/auth/signup", json!({})).await.assert_status(400).json();

    let mut fields: Vec<_> =
        reply["details"].as_array().unwrap().iter().map(|d| &d["field"]).collect();
    fields.dedup();
    assert_eq!(fields, ["name", "email", "password", "device"]);
}

#[tokio::test]
async fn a_double_click_makes_one_account_and_leaves_the_browser_signed_in() {
    let server = TestServer::start().await;
    let device = server.device();

    let replies = join_all((0..2).map(|_| device.signup(ADA, PASSWORD).into_future())).await;

    assert_eq!(sorted_statuses(&replies), [201, 400]);
    assert_eq!(server.db.count("users").await, 1);
    device.me().await.assert_status(200);
}
