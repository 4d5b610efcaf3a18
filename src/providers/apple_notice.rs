//! Apple's server-to-server notifications: a signed word of what someone has done at Apple.

use serde::Deserialize;
use serde_json::Value;

use super::{Failure, Provider, signed_token};
use crate::domain::Timestamp;

pub struct AppleNotice {
    pub kind: NoticeKind,
    pub subject: String,
    pub at: Timestamp,
}

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum NoticeKind {
    EmailEnabled,
    EmailDisabled,
    ConsentRevoked,
    #[serde(alias = "account-delete")]
    AccountDeleted,
    #[serde(other)]
    Unknown,
}

#[derive(Deserialize)]
struct Event {
    r#type: NoticeKind,
    sub: String,
    event_time: i64,
}

/// As milliseconds, this is 1973; as seconds, it is thousands of years away.
const FIRST_MILLISECOND: i64 = 100_000_000_000;

impl Provider {
    /// An ID token is signed alike, but has no `events`.
    pub async fn read_notice(&self, payload: &str, now: Timestamp) -> Result<AppleNotice, Failure> {
        let apps = self.settings.apps().map(|app| app.client_id.as_str());
        let audiences = Vec::from_iter(self.settings.client_id.as_deref().into_iter().chain(apps));
        let expected = self.expected(&audiences).await?;
        let claims = signed_token::verify_notice(&self.http, payload, expected, now).await?;
        let event = match &claims["events"] {
            Value::String(json) => serde_json::from_str(json),
            object => Event::deserialize(object),
        };
        let Event { r#type: kind, sub: subject, event_time } = event
            .map_err(|error| Failure::BadToken(format!("its `events` cannot be read: {error}")))?;
        // A time in seconds stands for the end of its second, so that it follows all that led to it.
        let at = match event_time {
            FIRST_MILLISECOND.. => event_time,
            seconds => seconds.max(0) * 1000 + 999,
        };
        Ok(AppleNotice { kind, subject, at: Timestamp(at) })
    }
}
