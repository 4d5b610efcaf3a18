//! The Code API, route by route, in the contract's own words.

mod register;
mod sessions;
mod shared_paths;

use crate::harness::*;

fn message(text: &str) -> Value {
    json!({ "message": text })
}

/// A validation error for one field.
fn invalid(field: &str, message: &str) -> Value {
    let errors = json!([{ "field": field, "message": message }]);
    json!({ "message": format!("Validation failed: {message}"), "errors": errors })
}

fn wrong_credentials() -> Value {
    message("Invalid username or password")
}

fn dead_token() -> Value {
    json!({ "valid": false, "message": "Invalid or expired token" })
}

/// The user whom `code_user("Ada", ADA)` makes.
fn user() -> Value {
    json!({
        "id": "<uuid>", "username": "Ada", "email": ADA, "firstName": null, "lastName": null,
        "trialStartDate": "<date>", "trialEndDate": "<date>", "subscriptionStatus": "TRIAL",
    })
}
