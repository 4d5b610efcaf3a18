//! `POST /api/auth/register`

use futures_util::future::join_all;

use super::*;

const REGISTER: &str = "/api/auth/register";

#[tokio::test]
async fn registering_answers_with_tokens_and_the_whole_user() {
    let server = TestServer::start().await;
    let body = json!({
        "username": "  johnsmith ",
        "email": "john@example.com",
        "password": "securePassword123",
        "firstName": "John",
        "lastName": "Smith",
    });

    let reply = server.anonymous().post(REGISTER, body).await.assert_status(201);

    let (john, user) = (User::new(&server.anonymous(), &reply), &reply.json()["user"]);
    assert_eq!(reply.json()["expiresIn"], 1800);
    assert_ne!(john.token, john.refresh_token);
    assert_date(&user["createdAt"]);
    let expected = json!({
        "id": john.id,
        "username": "johnsmith",
        "email": "john@example.com",
        "typeCode": "SUBS",
        "typeName": "Subscribed",
        "firstName": "John",
        "lastName": "Smith",
        "isActive": true,
        "createdAt": user["createdAt"],
        "verifiedAt": null,
        "updatedAt": null,
        "authTypeCode": "EMAI",
        "authTypeName": "Email",
        "subscriptionExemptionStartsAt": null,
        "subscriptionExemptionEndsAt": null,
        "legacyUserId": null,
        "lastLoginAt": null,
        "subscription": null,
        "promotion": null,
    });
    assert_eq!(*user, expected);
    john.me().await.assert(200, json!({ "user": expected }));
    assert_eq!(server.mail_to("john@example.com").await.subject, "Verify your email address");
}

#[tokio::test]
async fn the_user_type_follows_the_setting() {
    let server = TestServer::with("default_user_type = 'REGU'").await;

    let reply = server.anonymous().register(ADA, PASSWORD).await;

    assert_eq!(reply.string("/user/typeCode"), "REGU");
    assert_eq!(reply.string("/user/typeName"), "Regular");
}

#[tokio::test]
async fn a_taken_address_is_a_conflict_whether_verified_or_not() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;
    server.unverified_user(BOB).await;

    for email in [ADA, BOB, " ADA@Example.com "] {
        let taken = coded("Email address is already registered", "AUTH_EMAIL_EXISTS");
        server.anonymous().register(email, NEW_PASSWORD).await.assert(409, taken);
    }

    assert_eq!(server.db.count("users").await, 2);
    server.anonymous().login(ADA, PASSWORD).await.assert_status(200);
}

#[tokio::test]
async fn two_users_may_share_a_display_name() {
    let server = TestServer::start().await;
    let (ada, bob) = (server.unverified_user(ADA).await, server.unverified_user(BOB).await);

    assert_ne!(ada.id, bob.id);
    assert_eq!(ada.me().await.string("/user/username"), bob.me().await.string("/user/username"));
}

#[tokio::test]
async fn each_bad_field_is_named_and_no_password_is_echoed() {
    let server = TestServer::start().await;
    let long = "é".repeat(51);
    for (field, sent, echoed, msg) in [
        ("username", "", "", "Username is required"),
        ("username", "  ", "  ", "Username is required"),
        ("username", "a\0b", "a\0b", "Username must not contain control characters"),
        ("email", "nobody", "nobody", "Invalid email address"),
        ("password", "x7!kq2z", "", "Password must be at least 8 characters long"),
        ("firstName", &long, &long, "First name must be at most 50 characters"),
        ("lastName", &long, &long, "Last name must be at most 50 characters"),
    ] {
        let mut body = json!({ "username": "Ada", "email": ADA, "password": PASSWORD });
        body[field] = sent.into();
        server.anonymous().post(REGISTER, body).await.assert(400, invalid(field, echoed, msg));
    }
    assert_eq!(server.db.count("users").await, 0);
}

#[tokio::test]
async fn all_missing_fields_are_reported_at_once() {
    let server = TestServer::start().await;

    let reply = server.anonymous().post(REGISTER, json!({})).await.assert_status(400).json();

    let paths: Vec<_> = reply["errors"].as_array().unwrap().iter().map(|e| &e["path"]).collect();
    assert_eq!(paths, ["username", "email", "password"]);
}

#[tokio::test]
async fn names_are_counted_in_characters_and_kept_as_typed() {
    let server = TestServer::start().await;
    let (username, first) = ("李 \"O'Neil\" <b>👩‍🔬</b>; DROP TABLE users", "😀".repeat(50));
    let body =
        json!({ "username": username, "firstName": first, "email": ADA, "password": PASSWORD });

    let reply = server.anonymous().post(REGISTER, body).await;

    let stored = User::new(&server.anonymous(), &reply).me().await;
    assert_eq!(stored.string("/user/username"), username);
    assert_eq!(stored.string("/user/firstName"), first);
}

#[tokio::test]
async fn sign_ups_that_race_for_one_address_make_one_account() {
    let server = TestServer::start().await;

    let sign_ups = (0..6).map(|_| server.anonymous().register(ADA, PASSWORD).into_future());

    assert_eq!(sorted_statuses(&join_all(sign_ups).await), [201, 409, 409, 409, 409, 409]);
}
