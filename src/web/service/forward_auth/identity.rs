//! The headers that tell an app who its user is.

use axum::http::{HeaderMap, HeaderName, HeaderValue};
use percent_encoding::{AsciiSet, CONTROLS, utf8_percent_encode};

use crate::flows::records::accounts::User;

const COUNT: usize = 7;

/// All are always sent, empty or not, so that a proxy overwrites any that a client made up.
pub const HEADERS: [HeaderName; COUNT] = [
    HeaderName::from_static("x-vestibule-user-id"),
    HeaderName::from_static("x-vestibule-email"),
    HeaderName::from_static("x-vestibule-name"),
    HeaderName::from_static("x-vestibule-groups"),
    HeaderName::from_static("x-vestibule-organization"),
    HeaderName::from_static("x-vestibule-role"),
    HeaderName::from_static("x-vestibule-subscription"),
];
const ESCAPED: &AsciiSet = &CONTROLS.add(b'%');

pub fn of(user: User, subscription: String) -> HeaderMap {
    let escaped = |text: &str| utf8_percent_encode(text, ESCAPED).to_string();
    headers([
        user.uuid.to_string(),
        escaped(user.email.as_str()),
        escaped(&user.display_name),
        user.groups.0,
        user.organization_id.map(|id| id.to_string()).unwrap_or_default(),
        escaped(&user.role.unwrap_or_default()),
        escaped(&subscription),
    ])
}

pub fn of_nobody() -> HeaderMap {
    headers(Default::default())
}

fn headers(values: [String; COUNT]) -> HeaderMap {
    let value = |text| HeaderValue::try_from(text).unwrap_or(HeaderValue::from_static(""));
    HEADERS.into_iter().zip(values.map(value)).collect()
}
