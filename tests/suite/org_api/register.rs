//! Registering an organization, and reading it back.

use futures_util::future::join_all;

use super::*;

fn example() -> Value {
    json!({
        "accountName": "Acme Corp", "firstName": "Jane", "lastName": "Doe",
        "email": "jane@acme.com", "password": "min8chars",
    })
}

#[tokio::test]
async fn registering_makes_an_organization_and_its_owner_but_no_session() {
    let server = TestServer::start().await;

    let reply = server.anonymous().org_register(" Ada@Example.COM ", PASSWORD).await;

    let expected = json!({
        "message": "Account created. Please check your email to verify your account.",
        "user": user(false),
        "account": { "id": reply.string("/user/accountId"), "name": "Acme Corp" },
    });
    reply.assert_shape(201, expected);
    assert_eq!(server.db.count("sessions").await, 0);
    assert_eq!(server.mail_to(ADA).await.subject, "Verify your email address");
}

#[tokio::test]
async fn the_account_has_an_empty_ledger_and_belongs_to_its_owner_alone() {
    let server = TestServer::start().await;
    let (ada, bob) = (server.org_user(ADA).await, server.org_user(BOB).await);

    let id = &jwt::claims(&ada.access_token)["accountId"];
    let account = json!({ "id": id, "name": "Acme Corp" });
    let expected = json!({ "user": user(true), "account": account, "creditBalance": 0 });
    ada.account().await.assert_shape(200, expected);
    assert_ne!(&bob.account().await.json()["account"]["id"], id);

    let unauthorized = problem("A valid access token is required", "UNAUTHORIZED");
    server.anonymous().get("/api/v1/account").await.assert(401, unauthorized);
}

#[tokio::test]
async fn a_taken_address_is_a_conflict_and_makes_no_organization() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;

    let reply = server.anonymous().org_register("ADA@example.com", PASSWORD).await;

    reply.assert(409, problem("Email already registered", "EMAIL_EXISTS"));
    assert_eq!(server.db.count("organizations").await, 0);
}

#[tokio::test]
async fn each_broken_rule_is_named_with_422() {
    let server = TestServer::start().await;

    for (field, value, message) in [
        ("accountName", json!(null), "accountName is required"),
        ("accountName", json!("é".repeat(101)), "accountName must be at most 100 characters"),
        ("firstName", json!("  "), "firstName is required"),
        ("firstName", json!(["Jane"]), "firstName must be a string"),
        ("lastName", json!(""), "lastName is required"),
        ("lastName", json!("Do\ne"), "lastName must not contain control characters"),
        ("email", json!("jane"), "Invalid email address"),
        ("password", json!("x7#kq2z"), "Password must be at least 8 characters long"),
        (
            "password",
            json!("password"),
            "Password is too common; choose one that is harder to guess",
        ),
    ] {
        let mut body = example();
        body[field] = value;
        server.anonymous().org("register", body).await.assert(422, invalid(field, message));
    }
    server.anonymous().org("register", example()).await.assert_status(201);
}

#[tokio::test]
async fn a_double_click_makes_one_organization() {
    let server = TestServer::start().await;

    let clicks = (0..3).map(|_| server.anonymous().org_register(ADA, PASSWORD).into_future());
    assert_eq!(sorted_statuses(&join_all(clicks).await), [201, 409, 409]);
    assert_eq!(server.db.count("organizations").await, 1);
}

#[tokio::test]
async fn a_ledger_that_cannot_be_made_leaves_no_user_organization_or_mail() {
    let server = TestServer::start().await;
    server.db.execute("ALTER TABLE credit_ledgers RENAME TO ledgers_away").await;

    server.anonymous().org_register(ADA, PASSWORD).await.assert_status(503);

    assert_eq!(server.db.count("users").await + server.db.count("organizations").await, 0);
    assert!(server.all_mail_to(ADA).await.is_empty());
}

#[tokio::test]
async fn a_user_from_elsewhere_gets_one_organization_at_their_first_sign_in() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;

    let (first, second) = tokio::join!(server.signed_in_owner(ADA), server.signed_in_owner(ADA));

    let account = first.account().await;
    assert_eq!(account.string("/account/name"), "Ada");
    assert_eq!(account.string("/user/role"), "owner");
    assert_eq!(account.string("/account/id"), second.account().await.string("/account/id"));
    assert_eq!(server.db.count("organizations").await, 1);
}

#[tokio::test]
async fn an_organization_ends_with_its_owner() {
    let server = TestServer::start().await;
    server.org_user(ADA).await;

    let device = server.signed_in_device(ADA).await;
    device.browser.request(Method::DELETE, "/user/me").await.assert_status(200);

    assert_eq!(server.db.count("organizations").await + server.db.count("credit_ledgers").await, 0);
}
