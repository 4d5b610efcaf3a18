//! Durations.

use std::time::Duration;

use serde::{Deserialize, Serialize};

/// A duration such as `10s` or `30d`.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "WrittenSpan", into = "String")]
pub struct Span(pub Duration);

/// The reader knows a duration by this type's name.
#[derive(Deserialize)]
struct WrittenSpan(String);

pub(super) const TYPE_NAME: &str = "WrittenSpan";

impl TryFrom<WrittenSpan> for Span {
    type Error = String;

    fn try_from(WrittenSpan(text): WrittenSpan) -> Result<Self, String> {
        humantime::parse_duration(text.trim())
            .map(Self)
            .map_err(|_| format!("`{text}` is not a duration; write it like 10s, 15m or 30d"))
    }
}

impl std::str::FromStr for Span {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        WrittenSpan(text.into()).try_into()
    }
}

impl From<Span> for String {
    fn from(Span(span): Span) -> Self {
        humantime::format_duration(span).to_string()
    }
}
