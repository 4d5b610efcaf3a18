//! Dates and times, as databases and spreadsheets write them.

use chrono::format::{Parsed, StrftimeItems, parse_and_remainder};
use chrono::{DateTime, Datelike, NaiveDate, NaiveTime};

use crate::domain::Timestamp;

/// Which comes first in a date like 03/04/2021.
#[derive(Clone, Copy)]
pub enum DateOrder {
    DayFirst,
    MonthFirst,
}

const NOT_A_DATE: &str = "is not a date; write it like 2021-03-04 or 2021-03-04T10:00:00Z";
const AMBIGUOUS: &str = "could have the day or the month first; say which with --date-order";

const PLAIN_DAYS: &[&str] = &[
    "%Y-%m-%d",
    "%Y/%m/%d",
    "%Y.%m.%d",
    "%d %B %Y",
    "%d-%B-%Y",
    "%B %d, %Y",
    "%B %d %Y",
    "%A, %d %B %Y",
    "%A, %B %d, %Y",
];
const DAY_FIRST: &[&str] = &["%d/%m/%Y", "%d-%m-%Y", "%d.%m.%Y"];
const MONTH_FIRST: &[&str] = &["%m/%d/%Y", "%m-%d-%Y"];
const TIMES: &[&str] = &["%I:%M:%S%.f %p", "%I:%M %p", "%H:%M:%S%.f", "%H:%M"];

/// Reads lower-case text. A time with no zone is in UTC.
pub fn parse(text: &str, order: Option<DateOrder>) -> Result<Timestamp, &'static str> {
    if let Ok(instant) = DateTime::parse_from_rfc3339(text) {
        return Ok(Timestamp(instant.timestamp_millis()));
    }
    if let Ok(number) = text.parse::<i64>() {
        // Unix time. Between 1973 and 2286, its length tells seconds from milliseconds.
        return match number {
            100_000_000..10_000_000_000 => Ok(Timestamp(number * 1000)),
            100_000_000_000..10_000_000_000_000 => Ok(Timestamp(number)),
            _ => Err(NOT_A_DATE),
        };
    }
    if text.contains("e+") {
        return Err(
            "was rounded by a spreadsheet; import the original file, or use --ignore-column",
        );
    }
    let (day, rest) = day(text, PLAIN_DAYS).map_or_else(|| ordered_day(text, order), Ok)?;
    let (time, zone) = time(rest.trim_start_matches([' ', ',', 't'])).ok_or(NOT_A_DATE)?;
    let offset = offset(zone.trim()).ok_or("has a time zone that is not an offset like +01:00")?;
    Ok(Timestamp(day.and_time(time).and_utc().timestamp_millis() - i64::from(offset) * 1000))
}

fn day<'a>(text: &'a str, formats: &[&str]) -> Option<(NaiveDate, &'a str)> {
    let mut found = formats.iter().flat_map(|format| NaiveDate::parse_and_remainder(text, format));
    // A year of two digits could be in either century, or be the day.
    found.find(|(day, _)| (1000..=9999).contains(&day.year()))
}

fn ordered_day(text: &str, order: Option<DateOrder>) -> Result<(NaiveDate, &str), &'static str> {
    let found = match (order, day(text, DAY_FIRST), day(text, MONTH_FIRST)) {
        (Some(DateOrder::DayFirst), found, _) | (Some(DateOrder::MonthFirst), _, found) => found,
        (None, Some(one), Some(other)) if one != other => return Err(AMBIGUOUS),
        (None, one, other) => one.or(other),
    };
    found.ok_or(NOT_A_DATE)
}

fn time(text: &str) -> Option<(NaiveTime, &str)> {
    if text.is_empty() {
        return Some((NaiveTime::MIN, text));
    }
    TIMES.iter().find_map(|format| NaiveTime::parse_and_remainder(text, format).ok())
}

/// Seconds east of UTC.
fn offset(zone: &str) -> Option<i32> {
    let zone = zone.trim_start_matches("utc").trim_start_matches("gmt");
    if zone.is_empty() {
        return Some(0);
    }
    let mut parsed = Parsed::new();
    let rest = parse_and_remainder(&mut parsed, zone, StrftimeItems::new("%#z")).ok()?;
    parsed.offset().filter(|_| rest.is_empty())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str, order: Option<DateOrder>) -> Result<String, &'static str> {
        parse(&text.to_lowercase(), order).map(Timestamp::to_iso_seconds)
    }

    #[test]
    fn spellings_of_one_instant_are_equal() {
        for spelling in [
            "2021-03-24T14:05:00Z",
            "2021-03-24 14:05",
            "2021-03-24 14:05:00.000000 UTC",
            "2021-03-24 15:05:00+01",
            "2021-03-24T19:35:00+0530",
            "2021/03/24 09:05:00 -05:00",
            "24.03.2021 14:05",
            "24/03/2021 14:05:00",
            "3/24/2021 2:05 PM",
            "24-Mar-2021 14:05",
            "March 24, 2021, 2:05:00 pm",
            "Wed, 24 Mar 2021 14:05:00 GMT",
            "1616594700",
            "1616594700000",
        ] {
            assert_eq!(read(spelling, None).as_deref(), Ok("2021-03-24T14:05:00Z"), "{spelling}");
        }
    }

    #[test]
    fn the_order_of_day_and_month_is_never_guessed() {
        assert_eq!(read("03/04/2021", None), Err(AMBIGUOUS));
        assert_eq!(read("03/04/2021", Some(DateOrder::DayFirst)).unwrap(), "2021-04-03T00:00:00Z");
        assert_eq!(read("3/4/2021", Some(DateOrder::MonthFirst)).unwrap(), "2021-03-04T00:00:00Z");
        assert_eq!(read("24/03/2021", Some(DateOrder::MonthFirst)), Err(NOT_A_DATE));
    }

    #[test]
    fn what_names_no_one_instant_is_refused() {
        for text in ["03/04/21", "2021-02-30", "44259", "20210304", "2021-03-04 10:00 CST", "soon"]
        {
            assert!(read(text, None).is_err(), "{text}");
        }
    }
}
