//! Parsers for the commands' arguments.

use chrono::{DateTime, NaiveDate, NaiveTime};

use crate::domain::{Name, Timestamp, UserType};

pub fn name(text: &str) -> Result<Name, String> {
    Name::parse(text, Name::MAX).map_err(|fault| format!("it {fault}"))
}

pub fn date(text: &str) -> Result<Timestamp, &'static str> {
    let day = || text.parse().map(|day: NaiveDate| day.and_time(NaiveTime::MIN).and_utc());
    let time = DateTime::parse_from_rfc3339(text).map(|time| time.to_utc()).or_else(|_| day());
    time.map(|time| Timestamp(time.timestamp_millis())).map_err(|_| "write it like 2030-01-31")
}

pub fn user_type(text: &str) -> Result<UserType, String> {
    text.to_uppercase().parse()
}
