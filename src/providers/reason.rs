//! A provider's own words about a refusal, made fit for the log.

use std::fmt;

use serde_json::Value;

/// In characters. Microsoft's descriptions, the longest, give their cause well within it.
const LONGEST: usize = 400;

/// OAuth's `error` and `error_description`. Anyone can put these in a callback's URL, so they
/// print as one short line with nothing that a terminal would obey.
pub struct Reason {
    pub(super) error: String,
    description: String,
}

impl Reason {
    pub fn new(error: &str, description: &str) -> Self {
        Self { error: error.into(), description: description.into() }
    }

    /// Some providers quote the request, so `secrets` are blanked out.
    pub(super) fn in_reply(reply: &Value, secrets: &[&str]) -> Option<Self> {
        let blank = |text: &str| {
            let secrets = secrets.iter().filter(|secret| !secret.is_empty());
            secrets.fold(text.to_owned(), |text, secret| {
                let encoded: String =
                    url::form_urlencoded::byte_serialize(secret.as_bytes()).collect();
                text.replace(secret, "[hidden]").replace(&encoded, "[hidden]")
            })
        };
        let error = reply["error"].as_str().filter(|error| !error.is_empty())?;
        let description = reply["error_description"].as_str().unwrap_or_default();
        // A registered code holds no secret, and must survive a made-up one such as `_`.
        let is_code = error.bytes().all(|byte| byte.is_ascii_lowercase() || byte == b'_');
        let error = if is_code { error.into() } else { blank(error) };
        Some(Self { error, description: blank(description) })
    }

    /// The person said no, or the provider would not let them in.
    pub fn is_cancellation(&self) -> bool {
        ["access_denied", "user_cancelled_authorize"].contains(&&*self.error)
    }
}

impl fmt::Display for Reason {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = match (&*self.error, &*self.description) {
            ("", "") => "no reason given".into(),
            (only, "") | ("", only) => only.into(),
            (error, description) => format!("{error}: {description}"),
        };
        let is_plain = |c: char| c.is_ascii_graphic() || c.is_alphanumeric();
        let plain = text.chars().take(LONGEST).map(|c| if is_plain(c) { c } else { ' ' });
        f.write_str(&plain.collect::<String>())
    }
}
