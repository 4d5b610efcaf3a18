//! The Cookie API, route by route, in the contract's own words.

mod devices;
mod limits;
mod origins;
mod passwords;
mod profile;
mod refresh;
mod sign_in;
mod sign_up;
mod verification;

use crate::harness::*;

const COOKIES: [&str; 2] = ["access_token", "refresh_token"];

/// Every route that needs the access cookie.
const SIGNED_IN_ROUTES: [(Method, &str); 8] = [
    (Method::POST, "/auth/logout"),
    (Method::POST, "/auth/logoutAll"),
    (Method::POST, "/auth/changePassword"),
    (Method::GET, "/user/me"),
    (Method::PATCH, "/user/me"),
    (Method::DELETE, "/user/me"),
    (Method::GET, "/user/sessions"),
    (Method::DELETE, "/user/sessions"),
];

fn done(message: &str) -> Value {
    json!({ "success": true, "message": message })
}

fn with_user(message: &str, name: &str, verified: bool) -> Value {
    let user = json!({
        "id": "<uuid>", "name": name, "email": ADA, "emailVerified": verified,
        "createdAt": "<date>", "updatedAt": "<date>",
    });
    json!({ "success": true, "message": message, "data": { "user": user } })
}

fn problem(message: &str, kind: &str) -> Value {
    json!({ "success": false, "message": message, "type": kind })
}

/// A validation error for one field.
fn invalid(field: &str, message: &str) -> Value {
    let mut body = problem("Validation failed", "VALIDATION_ERROR");
    body["details"] = json!([{ "field": field, "message": message }]);
    body
}

fn wrong_credentials() -> Value {
    problem("Invalid Credentials", "INVALID_CREDENTIALS")
}

fn access_expired() -> Value {
    problem("Access token expired. Use refresh token to continue.", "ACCESS_TOKEN_EXPIRED")
}

fn revoked() -> Value {
    problem("Session revoked or expired. Please login again.", "REFRESH_TOKEN_EXPIRED")
}

fn too_many() -> Value {
    problem("Too many requests, please wait before retrying!", "TOO_MANY_REQUESTS")
}

/// The same device with a copy of its cookies, which no later reply changes and time does not drop.
fn snapshot(server: &TestServer, device: &Device) -> Device {
    let cookies =
        format!("access_token={}; refresh_token={}", device.access_token(), device.refresh_token());
    Device { id: device.id.clone(), browser: server.anonymous().with_header("cookie", &cookies) }
}

#[track_caller]
fn assert_sets_cookies(reply: &Reply) {
    for (name, life) in COOKIES.into_iter().zip([minutes(30), days(7)]) {
        let cookie = reply.cookie(name).expect(name);
        let attributes = format!("HttpOnly; SameSite=Lax; Path=/; Max-Age={}", life.as_secs());
        assert_eq!(cookie.to_string(), format!("{name}={}; {attributes}", cookie.value()));
        assert_eq!(jwt::lifetime(cookie.value()), life.as_secs());
    }
}

#[track_caller]
fn assert_clears_cookies(reply: &Reply) {
    for name in COOKIES {
        let cleared = format!("{name}=; HttpOnly; SameSite=Lax; Path=/; Max-Age=0");
        assert_eq!(reply.cookie(name).expect(name).to_string(), cleared);
    }
}
