//! Malformed, oversized and wrongly typed requests get a clear 4xx, and change nothing.

use super::*;

/// Each route that reads a body, with a body that is well-formed.
fn routes() -> [(&'static str, Value); 7] {
    let (email, code) = (ADA, "123456");
    let names = json!({
        "username": "Bob", "firstName": "B", "lastName": "B", "email": BOB, "password": PASSWORD,
    });
    let reset = json!({ "email": email, "verificationCode": code, "newPassword": NEW_PASSWORD });
    [
        ("/api/auth/register", names),
        ("/api/auth/login", json!({ "email": email, "password": PASSWORD })),
        ("/api/auth/refresh", json!({ "refreshToken": "x" })),
        ("/api/auth/verify-registration", json!({ "email": email, "verificationCode": code })),
        ("/api/auth/reset-password", json!({ "email": email })),
        ("/api/auth/verify-reset-password", reset),
        ("/api/auth/verify-password", json!({ "password": PASSWORD })),
    ]
}

/// Runs `requests` as a signed-in user, and asserts that the database stays as it was.
async fn changing_nothing(requests: impl AsyncFnOnce(&User)) {
    let server = TestServer::without_rate_limits().await;
    let ada = server.unverified_user(ADA).await;
    server.all_mail_to(ADA).await;
    let before = server.db.dump().await;
    requests(&ada).await;
    assert_eq!(server.db.dump().await, before);
}

#[tokio::test]
async fn a_body_that_is_not_a_json_object_is_a_validation_error() {
    let nested = "[".repeat(10_000);
    let bodies: [&[u8]; 8] = [
        b"{\"email\":",
        b"[]",
        b"null",
        b"\"text\"",
        b"{} {}",
        b"{\"email\":\"\xff\"}",
        br#"{"email":"\ud800"}"#,
        nested.as_bytes(),
    ];
    changing_nothing(async |ada| {
        for (path, _) in routes() {
            for body in bodies {
                let reply = ada.post(path, json!({})).body("application/json", body).await;
                let reply = reply.assert_status(400);
                assert_eq!(reply.string("/code"), "VALIDATION_ERROR");
                assert!(reply.string("/message").contains("JSON"), "{reply:?}");
            }
        }
    })
    .await;
}

#[tokio::test]
async fn a_field_of_the_wrong_type_is_refused() {
    changing_nothing(async |ada| {
        for (path, good) in routes() {
            for field in good.as_object().unwrap().keys() {
                for wrong in [json!(123_456), json!(true), json!([ADA]), json!({ "$ne": "" })] {
                    let mut body = good.clone();
                    body[field] = wrong;
                    let status = if field == "refreshToken" { 401 } else { 400 };
                    let reply = ada.post(path, body).await.assert_status(status);
                    assert!(!reply.string("/message").is_empty());
                }
            }
        }
    })
    .await;
}

#[tokio::test]
async fn a_field_given_twice_is_refused() {
    changing_nothing(async |ada| {
        let twice = format!(r#"{{"email":"{BOB}","email":"{ADA}"}}"#);
        let request = ada.post("/api/auth/reset-password", json!({}));
        request.body("application/json", twice).await.assert_status(400).assert_contains("twice");
    })
    .await;
}

#[tokio::test]
async fn a_body_over_64_kib_is_too_large() {
    changing_nothing(async |ada| {
        for (path, mut body) in routes() {
            body["padding"] = "x".repeat(64 * 1024).into();
            let too_large = coded("The request body is larger than 64 KiB", "PAYLOAD_TOO_LARGE");
            ada.post(path, body).await.assert(413, too_large);
        }
    })
    .await;
}

#[tokio::test]
async fn json_needs_a_json_content_type() {
    changing_nothing(async |ada| {
        let refusal = || coded("Content-Type must be application/json", "UNSUPPORTED_MEDIA_TYPE");
        for (path, body) in routes() {
            let request = || ada.post(path, body.clone());
            request().without_header("content-type").await.assert(415, refusal());
            for kind in ["text/plain", "application/x-www-form-urlencoded"] {
                request().header("content-type", kind).await.assert(415, refusal());
            }
        }
    })
    .await;
}

#[tokio::test]
async fn a_charset_extra_fields_and_a_taste_for_html_do_no_harm() {
    let server = TestServer::start().await;
    let body = json!({
        "username": "Ada", "email": ADA, "password": PASSWORD, "lastName": null,
        "verifiedAt": "2023-01-15T08:30:00Z", "padding": "x".repeat(60_000),
    });

    let reply = (server.anonymous().post("/api/auth/register", body))
        .header("content-type", "Application/JSON; charset=utf-8")
        .header("accept", "text/html")
        .await
        .assert_status(201);

    assert_eq!(reply.header("location"), None);
    assert_eq!(reply.json()["user"]["verifiedAt"], Value::Null);
}

#[tokio::test]
async fn a_wrong_method_or_path_is_answered_in_json() {
    let server = TestServer::start().await;

    let reply = server.anonymous().get("/api/auth/login").await.assert_status(405);
    assert_eq!(reply.header("allow"), Some("POST"));
    assert_eq!(reply.string("/code"), "METHOD_NOT_ALLOWED");
    let reply = server.anonymous().get("/api/auth/nothing").await;
    reply.assert(404, coded("Not found", "NOT_FOUND"));
}

#[tokio::test]
async fn no_text_in_any_field_causes_a_server_error() {
    let server = TestServer::without_rate_limits().await;
    let ada = server.unverified_user(ADA).await;
    let pieces = ["\0", "'", "%", "\\", "\r\n", "@", ".", "İ", "\u{202e}", "😀", "<", " ", ADA];
    let mut rng = fastrand::Rng::with_seed(2);

    for (path, good) in routes() {
        for field in good.as_object().unwrap().keys().cycle().take(18) {
            let length = [1, 2, 5, 900][rng.usize(..4)];
            let text: String = (0..length).map(|_| pieces[rng.usize(..pieces.len())]).collect();
            let mut body = good.clone();
            body[field] = text.into();
            let reply = ada.post(path, body.clone()).await;
            assert!(reply.status < 500 && reply.json().is_object(), "{body} got {reply:?}");
        }
    }
}
