//! The Org API, route by route, in the contract's own words.

mod cloudflare_access;
mod links;
mod register;
mod sessions;

use crate::harness::*;

pub const ROUTES: [&str; 10] = [
    "register",
    "verify-email",
    "resend-verification",
    "login",
    "refresh",
    "logout",
    "forgot-password",
    "reset-password",
    "magic-link",
    "magic-link/verify",
];

fn problem(message: &str, code: &str) -> Value {
    json!({ "message": message, "code": code })
}

/// A validation error for one field.
fn invalid(field: &str, message: &str) -> Value {
    let errors = json!([{ "field": field, "message": message }]);
    json!({ "message": message, "code": "VALIDATION_ERROR", "errors": errors })
}

fn dead_token() -> Value {
    problem("The token has expired, was already used, or was not found", "INVALID_TOKEN")
}

fn user(signed_in: bool) -> Value {
    json!({
        "id": "<uuid>", "accountId": "<uuid>", "firstName": "Ada", "lastName": "King",
        "email": ADA, "role": "owner", "isVerified": signed_in, "isActive": true,
        "lastLoginAt": signed_in.then_some("<date>"), "createdAt": "<date>",
    })
}

fn signed_in() -> Value {
    json!({ "accessToken": "<jwt>", "refreshToken": "<opaque>", "user": user(true) })
}
