//! One row's values, and the spellings in which each kind is written.

use unicode_normalization::UnicodeNormalization;

use super::dates::{self, DateOrder};
use super::signs::Sign;
use super::{Column, quote};
use crate::domain::{Percent, Timestamp};

/// Each error names the column and the cause.
type Read<T> = Result<Option<T>, String>;

pub struct Mark {
    /// As the file has it.
    pub name: String,
    pub sign: Sign,
    /// Empty if the value is absent.
    pub text: String,
}

#[derive(Default)]
pub struct Cells {
    values: [Option<String>; Column::COUNT],
    pub(super) marks: Vec<Mark>,
    /// The row can be read, but perhaps not as it was meant.
    pub warning: Option<String>,
}

impl Cells {
    pub(super) fn set(&mut self, column: Column, text: &str) -> Result<(), String> {
        let text = unpadded(text);
        if text.contains(char::REPLACEMENT_CHARACTER) {
            return Err(format!(
                "{column} is not valid text in this encoding; save the file as UTF-8, or name its \
                 code page, as in --encoding windows-1252"
            ));
        }
        self.values[column as usize] = Some(text).filter(|text| !text.is_empty()).map(Into::into);
        Ok(())
    }

    pub(super) fn mark(&mut self, name: &str, sign: Sign, text: &str) {
        let text = match text {
            // How a BIT column is dumped.
            "\0" => "0",
            "\u{1}" => "1",
            text => unpadded(text),
        };
        self.marks.push(Mark { name: name.into(), sign, text: text.into() });
    }

    pub fn text(&self, column: Column) -> Option<&str> {
        self.values[column as usize].as_deref()
    }

    /// Parses a value in its [`plain`] form.
    pub fn parse<T>(
        &self,
        column: Column,
        parse: impl FnOnce(&str) -> Result<T, &'static str>,
    ) -> Read<T> {
        let Some(text) = self.text(column) else { return Ok(None) };
        let parsed = plain(text).map(|plain| parse(&plain)).transpose();
        parsed.map_err(|why| format!("{column} {} {why}", quote(text)))
    }

    pub fn date(&self, column: Column, order: Option<DateOrder>) -> Read<Timestamp> {
        self.parse(column, |text| dates::parse(text, order))
    }

    pub fn percent(&self, column: Column) -> Read<Percent> {
        self.parse(column, |text| {
            let bare = text.strip_suffix('%').or_else(|| text.strip_suffix("percent"));
            let number = bare.unwrap_or(text).trim().replace(',', ".").parse().unwrap_or(f64::NAN);
            let percent = Percent::from_f64(number).ok_or("is not a percentage from 0 to 100")?;
            if bare.is_none() && number > 0.0 && number < 1.0 {
                return Err("could be a fraction or a percentage; write it with a % sign");
            }
            Ok(percent)
        })
    }

    /// An id of any kind, with the marks that a spreadsheet leaves on a number taken off.
    pub fn id(&self, column: Column) -> Read<String> {
        let Some(text) = self.text(column) else { return Ok(None) };
        self.parse(column, |plain| {
            let whole = plain.strip_suffix(".0").unwrap_or(plain);
            if whole.bytes().all(|byte| byte.is_ascii_digit()) {
                Ok(whole.into())
            } else if plain.contains("e+") && plain.replace(',', ".").parse::<f64>().is_ok() {
                Err("may have been rounded by a spreadsheet; save the column as text")
            } else if text.len() > 255 || text.contains(char::is_control) {
                Err("is not an id")
            } else {
                Ok(text.into())
            }
        })
    }
}

/// Empty for an absent value.
fn unpadded(text: &str) -> &str {
    let is_padding = |c: char| c.is_whitespace() || matches!(c, '\0' | '\u{200b}' | '\u{feff}');
    match text.trim_matches(is_padding) {
        // How database dumps write one.
        "NULL" | "\\N" => "",
        text => text,
    }
}

/// A value that is not free text, in lower case and with plain digits and spaces.
pub(super) fn plain(text: &str) -> Option<String> {
    let plain = if text.is_ascii() { text.into() } else { text.nfkc().collect::<String>() };
    Some(plain.to_lowercase()).filter(|plain| {
        !matches!(
            &**plain,
            "" | "null" | "none" | "nat" | "n/a" | "-" | "0000-00-00" | "0000-00-00 00:00:00"
        )
    })
}

pub(super) fn boolean(plain: &str) -> Result<bool, &'static str> {
    match plain {
        "true" | "t" | "yes" | "y" | "on" | "1" | "1.0" => Ok(true),
        "false" | "f" | "no" | "n" | "off" | "0" | "0.0" => Ok(false),
        // Spreadsheets translate these two words.
        "wahr" | "vrai" | "verdadero" | "verdadeiro" | "vero" | "waar" => Ok(true),
        "falsch" | "faux" | "falso" | "onwaar" => Ok(false),
        _ => Err("is neither true nor false"),
    }
}
