//! The headers that tell an app who its user is.

use axum::http::{HeaderMap, HeaderName, HeaderValue};
use percent_encoding::{AsciiSet, CONTROLS, utf8_percent_encode};

use crate::domain::{Scope, Scopes};
use crate::flows::records::sessions::Principal;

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

/// A client could ask us itself, so its token tells no more here than its `scopes` do elsewhere.
pub fn of(
    Principal { user, session }: Principal,
    subscription: String,
    scopes: Option<&Scopes>,
) -> HeaderMap {
    let escaped = |text: &str| utf8_percent_encode(text, ESCAPED).to_string();
    let under =
        |scope, text| if scopes.is_none_or(|it| it.has(scope)) { text } else { String::new() };
    headers([
        user.uuid.to_string(),
        under(Scope::Email, escaped(user.email.as_str())),
        under(Scope::Profile, escaped(&user.display_name)),
        under(Scope::Groups, user.groups.0),
        under(
            Scope::Organization,
            session.organization_id.map(|id| id.to_string()).unwrap_or_default(),
        ),
        under(Scope::Organization, session.role.map(|role| role.to_string()).unwrap_or_default()),
        under(Scope::Subscription, escaped(&subscription)),
    ])
}

pub fn of_nobody() -> HeaderMap {
    headers(Default::default())
}

fn headers(values: [String; COUNT]) -> HeaderMap {
    let value = |text| HeaderValue::try_from(text).unwrap_or(HeaderValue::from_static(""));
    HEADERS.into_iter().zip(values.map(value)).collect()
}
