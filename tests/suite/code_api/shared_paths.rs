//! The three paths that the Code API shares with the Token API.

use super::*;

/// Which API answers each of these, going by the shape of its reply.
async fn answers(settings: &str) -> Vec<&'static str> {
    let server = TestServer::with(settings).await;
    let client = server.anonymous();
    let mut answers = Vec::new();
    for request in [
        client.post("/api/auth/register", json!({ "registrationCode": "" })),
        client.post("/api/auth/login", json!({ "username": "ada" })),
        client.post("/api/auth/login", json!({ "username": "ada", "email": null })),
        client.post("/api/auth/logout", json!({})).bearer("a.b.c"),
        client.post("/api/auth/register", json!({ "username": "ada", "registrationCode": null })),
        client.post("/api/auth/login", json!({ "username": "ada", "email": ADA })),
        client.post("/api/auth/login", json!({})),
        client.post("/api/auth/logout", json!({})).bearer("opaque"),
        client.post("/api/auth/logout", json!({})),
    ] {
        answers.push(match request.await.string("/message").split(':').next().unwrap() {
            "Validation failed" | "Logout successful" => "code",
            "Validation error" | "Logged out successfully" => "token",
            other => panic!("neither API says {other:?}"),
        });
    }
    answers
}

#[tokio::test]
async fn with_both_on_the_request_decides() {
    assert_eq!(answers("").await, [["code"; 4].as_slice(), &["token"; 5]].concat());
}

#[tokio::test]
async fn with_one_on_it_gets_them_all() {
    assert_eq!(answers("apis = ['code']").await, ["code"; 9]);
    assert_eq!(answers("apis = ['token']").await, ["token"; 9]);
}

#[tokio::test]
async fn one_user_signs_in_and_out_of_both_at_once() {
    let server = TestServer::start().await;
    let (client, jwt) = (server.anonymous(), server.code_user("ada", ADA).await);
    let logout = |token| client.post("/api/auth/logout", json!({})).bearer(token);
    let (first, second) = (server.logged_in(ADA).await, server.logged_in(ADA).await);

    logout(&first.token).await.assert_status(200);
    first.me().await.assert_status(401);
    client.code_verify(&jwt).await.assert_status(200);

    logout(&jwt).await.assert_status(200);
    client.code_verify(&jwt).await.assert_status(401);
    second.me().await.assert_status(200);
}
