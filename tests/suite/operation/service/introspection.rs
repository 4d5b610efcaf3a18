//! `POST /introspect`

use base64::prelude::{BASE64_STANDARD, Engine};

use super::*;

const SECOND_KEY: &str = "another+key/for:these-tests-0123456789";

async fn start() -> TestServer {
    TestServer::with(&format!("service_keys = [{KEY:?}, {SECOND_KEY:?}]")).await
}

fn ask(server: &TestServer, token: &str) -> Request {
    server.anonymous().submit("/introspect", &[("token", token)]).bearer(KEY)
}

async fn assert_inactive(server: &TestServer, token: &str) {
    ask(server, token).await.assert(200, json!({ "active": false }));
}

#[tokio::test]
async fn a_live_token_is_described_in_full() {
    let server = start().await;
    server.code_user("ada", ADA).await;
    let owner = server.signed_in_owner(ADA).await;
    let claims = jwt::claims(&owner.access_token);

    let mut answer = ask(&server, &owner.access_token).await.assert_status(200).json();

    let signed_in_at = answer["auth_time"].take().as_i64().unwrap();
    assert!(signed_in_at.abs_diff(claims["iat"].as_i64().unwrap()) < 90);
    let expected = json!({
        "active": true,
        "sub": claims["sub"],
        "user_id": server.users("id").await.parse::<i64>().unwrap(),
        "username": "ada",
        "email": ADA,
        "organization_id": claims["accountId"],
        "role": "owner",
        "subscription_status": "trial",
        "client_id": "org",
        "sid": claims["sid"],
        "iss": server.public_url(),
        "exp": claims["exp"],
        "auth_time": null,
    });
    assert_eq!(answer, expected);
}

#[tokio::test]
async fn every_access_credential_is_active_until_it_is_revoked() {
    let server = start().await;
    server.verified_user(ADA).await;
    let held = Credentials::of(&server, ADA).await;
    for (issuer, token) in held.access() {
        let answer = ask(&server, &token).await;
        assert_eq!([answer.string("/client_id"), answer.string("/email")], [issuer, ADA]);
    }

    server.reset_password(ADA, NEW_PASSWORD).await;

    for (_, token) in held.access() {
        assert_inactive(&server, &token).await;
    }
}

#[tokio::test]
async fn nothing_else_is_active_and_asking_harms_no_session() {
    let server = start().await;
    server.verified_user(ADA).await;
    let (held, bob) = (Credentials::of(&server, ADA).await, server.unverified_user(BOB).await);

    for token in held.others().into_iter().chain([bob.token, KEY.into(), "\0".into(), "".into()]) {
        assert_inactive(&server, &token).await;
    }
    server.advance(minutes(31));
    assert_inactive(&server, &held.token.token).await;
    assert_inactive(&server, &held.org.access_token).await;

    held.token.refresh().await.assert_status(200);
    held.org.refresh().await.assert_status(200);
}

#[tokio::test]
async fn any_key_works_as_a_bearer_token_or_a_basic_password_with_a_form_or_json() {
    let server = start().await;
    let ada = server.verified_user(ADA).await;
    let basic = |pair: &str| format!("Basic {}", BASE64_STANDARD.encode(pair));

    for authorization in [
        format!("Bearer {SECOND_KEY}"),
        basic(&format!("backend:{SECOND_KEY}")),
        basic("backend:another%2Bkey%2Ffor%3Athese-tests-0123456789"),
    ] {
        let reply = ask(&server, &ada.token).header("authorization", authorization).await;
        assert_eq!(reply.string("/email"), ADA);
    }
    let as_json = server.anonymous().post("/introspect", json!({ "token": ada.token }));
    assert_eq!(as_json.bearer(KEY).await.string("/email"), ADA);
}

#[tokio::test]
async fn no_one_is_answered_without_a_service_key() {
    let (server, keyless) = (start().await, TestServer::start().await);
    let ada = server.verified_user(ADA).await;
    let key_as_user = format!("Basic {}", BASE64_STANDARD.encode(format!("{KEY}:")));

    for request in [
        ask(&server, &ada.token).without_header("authorization"),
        ask(&server, &ada.token).bearer(&ada.token),
        ask(&server, &ada.token).bearer(&KEY[1..]),
        ask(&server, &ada.token).header("authorization", key_as_user),
        ask(&keyless, &ada.token),
        ask(&keyless, &ada.token).bearer(""),
    ] {
        request.await.assert_status(401);
    }
}

#[tokio::test]
async fn a_bad_body_is_refused() {
    let server = start().await;
    let backend = server.anonymous().with_header("authorization", &format!("Bearer {KEY}"));

    for request in [
        backend.submit("/introspect", &[]),
        backend.submit("/introspect", &[("token", "a"), ("token", "b")]),
        backend.post("/introspect", json!({ "token": 1 })),
    ] {
        request.await.assert_status(400).assert_contains("`token`");
    }
    ask(&server, &"x".repeat(70_000)).await.assert_status(413);
}

#[tokio::test]
async fn a_failing_database_is_503_and_not_inactive() {
    let server = start().await;
    let ada = server.verified_user(ADA).await;
    server.db.execute("ALTER TABLE users RENAME TO users_away").await;

    ask(&server, &ada.token).await.assert_status(503);
}

#[tokio::test]
async fn a_short_key_stops_the_start_and_is_not_printed() {
    for name in ["service_keys", "metrics_token"] {
        let run = Installation::new(&format!("{name} = \"guessable\"")).await.run(&[]).await;
        assert!(!run.succeeded && run.stderr.contains(name), "{run:?}");
        assert!(!run.stderr.contains("guessable"), "{run:?}");
    }
}
