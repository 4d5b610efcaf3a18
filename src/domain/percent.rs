//! Percentages, held exactly.

use std::fmt;
use std::str::FromStr;

/// Hundredths of a percent: 1250 is 12.5%.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Percent(pub i64);

impl Percent {
    pub fn from_f64(percent: f64) -> Option<Self> {
        (0.0..=100.0).contains(&percent).then(|| Self((percent * 100.0).round() as i64))
    }

    /// This share of an amount, to the nearest unit.
    pub fn of(self, amount: i64) -> i64 {
        amount.saturating_mul(self.0).saturating_add(5000) / 10_000
    }

    /// A whole percentage is written without a fraction.
    pub fn to_number(self) -> serde_json::Number {
        let fraction = (self.0 % 100 != 0).then(|| self.0 as f64 / 100.0);
        fraction.and_then(serde_json::Number::from_f64).unwrap_or_else(|| (self.0 / 100).into())
    }
}

impl FromStr for Percent {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let number = text.trim().trim_end_matches('%').trim_end().parse().ok();
        number
            .and_then(Self::from_f64)
            .ok_or_else(|| format!("`{text}` is not a percentage from 0 to 100"))
    }
}

impl fmt::Display for Percent {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_number().fmt(f)
    }
}
