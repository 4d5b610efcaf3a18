//! What no client should send is refused in the shape of the API that it was sent to.

use super::*;

const JSON: &str = "application/json";

/// Each route with a body, and its fields.
const ROUTES: &[(Door, &str, &str)] = &[
    (Door::Cookie, "/auth/signup", "name email password device"),
    (Door::Cookie, "/auth/login", "email password device"),
    (Door::Cookie, "/auth/forgotPassword", "email device"),
    (Door::Cookie, "/auth/resetPassword", "token newPassword"),
    (Door::Cookie, "/auth/verifyEmail", "token"),
    (Door::Cookie, "/auth/resendVerificationEmail", "email device"),
    (Door::Cookie, "/auth/get-access-token", "device"),
    (Door::Cookie, "/auth/logout", "device"),
    (Door::Cookie, "/auth/logoutAll", "device"),
    (Door::Cookie, "/auth/changePassword", "newPassword confirmPassword currentPassword"),
    (Door::Cookie, "/user/me", "name"),
    (Door::Cookie, "/user/sessions", "tokenId"),
    (Door::Code, "/api/auth/request-code", "email"),
    (Door::Code, "/api/auth/register", "username email password registrationCode firstName"),
    (Door::Code, "/api/auth/login", "username password"),
    (Door::Org, "/api/v1/auth/register", "accountName firstName lastName email password"),
    (Door::Org, "/api/v1/auth/verify-email", "token"),
    (Door::Org, "/api/v1/auth/resend-verification", "email"),
    (Door::Org, "/api/v1/auth/login", "email password"),
    (Door::Org, "/api/v1/auth/refresh", "refreshToken"),
    (Door::Org, "/api/v1/auth/logout", "refreshToken"),
    (Door::Org, "/api/v1/auth/forgot-password", "email"),
    (Door::Org, "/api/v1/auth/reset-password", "token newPassword"),
    (Door::Org, "/api/v1/auth/magic-link", "email"),
    (Door::Org, "/api/v1/auth/magic-link/verify", "token"),
];

/// The Token API is off, so that the shared paths are the Code API's whatever is sent.
async fn signed_in() -> (TestServer, Device) {
    let settings = "apis = ['cookie', 'code', 'org']\nrate_limits.enabled = false";
    let server = TestServer::with(settings).await;
    let device = server.cookie_user(ADA).await;
    (server, device)
}

fn to(device: &Device, path: &str) -> Request {
    let method = match path {
        "/user/me" => Method::PATCH,
        "/user/sessions" => Method::DELETE,
        _ => Method::POST,
    };
    device.browser.request(method, path)
}

fn problem(api: Door, message: &str, code: &str) -> Value {
    match api {
        Door::Cookie => json!({ "success": false, "message": message, "type": "BAD_REQUEST" }),
        Door::Code => json!({ "message": message }),
        _ => json!({ "message": message, "code": code }),
    }
}

#[tokio::test]
async fn a_body_that_cannot_be_read_is_refused_with_its_cause() {
    let (_server, ada) = signed_in().await;
    let broken = "The request body is not valid JSON, or is nested too deeply (line 1, column 9)";
    let no_object = "The request body must be a JSON object";
    let (oversized, large) =
        (" ".repeat(64 * 1024) + "{}", "The request body is larger than 64 KiB");
    let untyped = "Content-Type must be application/json";

    for (kind, body, status, code, message) in [
        (JSON, r#"{"email":"#, 400, "BAD_REQUEST", broken),
        (JSON, "[]", 400, "BAD_REQUEST", no_object),
        (JSON, "null", 400, "BAD_REQUEST", no_object),
        (JSON, &oversized, 413, "PAYLOAD_TOO_LARGE", large),
        ("text/plain", "{}", 415, "UNSUPPORTED_MEDIA_TYPE", untyped),
        ("application/x-www-form-urlencoded", "a=b", 415, "UNSUPPORTED_MEDIA_TYPE", untyped),
    ] {
        for (api, path, _) in ROUTES {
            let request = to(&ada, path).body(kind, body).header("accept", "text/html");
            request.await.assert(status, problem(*api, message, code));
        }
    }
    ada.me().await.assert_status(200);
}

#[tokio::test]
async fn a_field_of_the_wrong_type_is_named() {
    let (_server, ada) = signed_in().await;

    for (api, path, fields) in ROUTES {
        for value in [json!(7), json!(true), json!(["a"]), json!({ "$ne": null })] {
            let body: Value = fields.split(' ').map(|field| (field, value.clone())).collect();
            let reply = to(&ada, path).json(body).await;

            let is_422 = *api == Door::Org && !fields.starts_with("token");
            let reply = reply.assert_status(if is_422 { 422 } else { 400 }).json();
            let named = |f| json!({ "field": f, "message": format!("{f} must be a string") });
            let list = if *api == Door::Cookie { "details" } else { "errors" };
            assert_eq!(reply[list], fields.split(' ').map(named).collect::<Value>(), "{path}");
        }
    }
}

#[tokio::test]
async fn an_empty_body_is_a_validation_error_and_a_field_given_twice_is_refused() {
    let (_server, ada) = signed_in().await;

    for (api, path, fields) in ROUTES {
        let field = fields.split(' ').next().unwrap();
        to(&ada, path).await.assert_contains(&format!(r#""field":"{field}""#));

        let twice = to(&ada, path).body(JSON, format!(r#"{{"{field}":"a","{field}":"b"}}"#)).await;
        twice.assert(400, problem(*api, "The request body names a field twice", "BAD_REQUEST"));
    }
}

#[tokio::test]
async fn a_wrong_method_or_path_is_answered_in_json() {
    let (_server, ada) = signed_in().await;

    for (api, path, _) in ROUTES {
        let expected = problem(*api, "This route does not take that method", "METHOD_NOT_ALLOWED");
        let reply = ada.browser.request(Method::PUT, path).await.assert(405, expected);
        assert!(reply.header("allow").is_some());
    }
    for (api, path) in
        [(Door::Cookie, "/auth/x"), (Door::Cookie, "/user/x/y"), (Door::Org, "/api/v1/auth/x")]
    {
        ada.browser.get(path).await.assert(404, problem(api, "Not found", "NOT_FOUND"));
    }
}

#[tokio::test]
async fn no_text_in_any_field_causes_a_server_error() {
    let (_server, ada) = signed_in().await;
    let long = "é".repeat(9000);
    let odd = ["\0", "a\0@example.com", "' OR ''='", "\r\nBcc: x", "\u{202e}", "İİİİİİ", &long];
    let mut random = fastrand::Rng::with_seed(3);

    for (_, path, fields) in ROUTES {
        for broken in fields.split(' ') {
            for text in random.choose_multiple(odd, 3) {
                let value = |field| match field {
                    _ if field == broken => text,
                    "email" => BOB,
                    "device" => &ada.id,
                    "registrationCode" | "username" => "ABC123",
                    _ => PASSWORD,
                };
                let body: Value = fields.split(' ').map(|field| (field, value(field))).collect();
                let reply = to(&ada, path).json(body).await;
                assert!(reply.status < 500, "{broken} = {text:?}: {reply:?}");
            }
        }
    }
    ada.me().await.assert_status(200);
}

#[tokio::test]
async fn a_server_function_is_reached_only_by_its_public_route() {
    let server = TestServer::start().await;
    let ada = server.cookie_user(ADA).await;

    for path in ["/code/login", "/code/register", "/user/delete-me", "/user/revoke-session"] {
        ada.browser.post(path, json!({})).await.assert_status(404);
    }
    ada.me().await.assert_status(200);
}
