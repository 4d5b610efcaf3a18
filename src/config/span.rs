//! Durations.

use std::time::Duration;

use serde::Deserialize;

/// A duration such as `10s` or `30d`.
#[derive(Clone, Copy, Deserialize)]
#[serde(try_from = "WrittenSpan")]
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
