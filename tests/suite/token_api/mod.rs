//! The Token API, route by route, in the contract's own words.

mod bad_input;
mod login;
mod refresh;
mod register;
mod reset;
mod verify_password;
mod verify_registration;

use crate::harness::*;

fn message(text: &str) -> Value {
    json!({ "message": text })
}

fn coded(text: &str, code: &str) -> Value {
    json!({ "message": text, "code": code })
}

/// A validation error for one field.
fn invalid(path: &str, value: &str, msg: &str) -> Value {
    let error =
        json!({ "type": "field", "value": value, "msg": msg, "path": path, "location": "body" });
    json!({ "message": "Validation error", "code": "VALIDATION_ERROR", "errors": [error] })
}

/// Asserts the form `2023-01-15T08:30:00Z`.
#[track_caller]
fn assert_date(value: &Value) {
    let shape = value.as_str().map(|text| text.replace(|c: char| c.is_ascii_digit(), "0"));
    assert_eq!(shape.as_deref(), Some("0000-00-00T00:00:00Z"), "{value}");
}
