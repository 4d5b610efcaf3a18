//! Compares JSON whose ids, dates and tokens differ from run to run.

use serde_json::Value;

use super::reply::Reply;

impl Reply {
    /// Like [`Reply::assert`], where `"<uuid>"`, `"<jwt>"`, `"<opaque>"` and `"<date>"` (as in
    /// `2026-03-29T10:00:00.000Z`) each stand for any string of that form.
    #[track_caller]
    pub fn assert_shape(self, status: u16, body: Value) -> Self {
        assert_eq!((self.status, masked(self.json(), &body)), (status, body), "from {}", self.url);
        self
    }
}

fn masked(value: Value, pattern: &Value) -> Value {
    match value {
        Value::Object(fields) => {
            let mask = |(name, value): (String, _)| (name.clone(), masked(value, &pattern[name]));
            fields.into_iter().map(mask).collect()
        }
        Value::Array(items) => {
            items.into_iter().enumerate().map(|(at, item)| masked(item, &pattern[at])).collect()
        }
        Value::String(text) if fits(&text, pattern) => pattern.clone(),
        other => other,
    }
}

fn fits(text: &str, pattern: &Value) -> bool {
    match pattern.as_str() {
        Some("<uuid>") => text.len() == 36 && uuid::Uuid::parse_str(text).is_ok(),
        Some("<jwt>") => jsonwebtoken::decode_header(text).is_ok(),
        Some("<opaque>") => text.len() >= 43 && !text.contains('.'),
        Some("<date>") => text.replace(char::is_numeric, "0") == "0000-00-00T00:00:00.000Z",
        _ => false,
    }
}
