//! What a row's [`Sign`] columns say of a user: barred or not, verified or not, one step or two.

use super::cells::{self, Cells, Mark};
use super::dates::{self, DateOrder};
use super::signs::{BARRED, PLAINLY_BARRED, Sign};
use super::words::{Words, letters, words};
use super::{Column, quote};
use crate::domain::Timestamp;

/// Statuses under which a user can sign in, if only after a reset.
const IN_GOOD_STANDING: Words = Words(
    "active enabled activated approved ok normal good valid live registered confirmed verified \
     unlocked forcechangepassword resetrequired passwordexpired recovery externalprovider \
     subscribed trial trialing online offline",
);
const UNPROVED: Words = Words("unconfirmed unverified");
const TURNED_OFF: Words = Words("disabled inactive notenabled notenrolled unenrolled nomfa");
/// Active Directory writes the largest number that it can.
const NEVER: Words = Words("never 9223372036854775807");
const FOR_GOOD: Words = Words("infinity forever permanent indefinite");

/// Ordered so that the longest bar is the greatest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Bar {
    Until(Timestamp),
    ForGood,
}

impl Cells {
    /// The longest bar that any column puts on the user, and that column.
    pub fn bar(
        &self,
        now: Timestamp,
        order: Option<DateOrder>,
    ) -> Result<Option<(Bar, &str)>, String> {
        let is_lockable = !self.marks_of(Sign::LockoutEnabled).any(Mark::is_off);
        let marks = self.marks.iter().filter(|mark| is_lockable || mark.sign != Sign::LockoutEnd);
        let (mut longest, mut doubt) = (None, None);
        for mark in marks {
            match mark.read(|text| bar(mark.sign, text, now, order)) {
                Ok(bar) => longest = longest.max(bar.flatten().map(|bar| (bar, &*mark.name))),
                Err(why) => doubt = doubt.or(Some(why)),
            }
        }
        // No other value, such as a name in `disabled_by`, could lift a bar.
        doubt.filter(|_| longest.is_none()).map_or(Ok(longest), Err)
    }

    /// The columns that could bar the user, each as [`Cells::spelling`] has it.
    pub fn bar_columns(&self) -> Vec<String> {
        use Sign::*;
        let cannot =
            |sign| matches!(sign, SecondStep | CredentialType | Verified { .. } | LockoutEnabled);
        self.marks
            .iter()
            .filter(|mark| !cannot(mark.sign))
            .map(|mark| letters(&mark.name))
            .collect()
    }

    /// A column's name, however the file spells it.
    pub fn spelling(column: &str) -> String {
        letters(column)
    }

    /// The name of a column that gives the user a second step. Its value may be a secret.
    pub fn second_step(&self) -> Option<&str> {
        let is_factor = |mark: &&Mark| Words("otp totp hotp webauthn").has(&letters(&mark.text));
        // `mfa_method` may keep its default beside `mfa_enabled = false`.
        let is_denied = self
            .marks_of(Sign::SecondStep)
            .any(|mark| cells::boolean(&letters(&mark.text)) == Ok(false));
        let is_default = |mark: &Mark| {
            is_denied && words(&mark.name).last().is_some_and(|word| Words("method type").has(word))
        };
        let flagged =
            self.marks_of(Sign::SecondStep).filter(|mark| !mark.is_off() && !is_default(mark));
        let mut found = flagged.chain(self.marks_of(Sign::CredentialType).filter(is_factor));
        found.next().map(|mark| mark.name.as_str())
    }

    /// Whether the address is verified, by the column that says so most plainly.
    pub fn verified(&self) -> Result<Option<bool>, String> {
        if let Some(stated) = self.parse(Column::Verified, has_happened)? {
            return Ok(Some(stated));
        }
        let mut answers = Vec::new();
        for mark in &self.marks {
            match mark.sign {
                // `verified_email` may hold an address.
                Sign::Verified { names_address, is_date } if !mark.text.contains('@') => {
                    let answer = mark.read(has_happened)?.or(is_date.then_some(false));
                    answers.extend(answer.map(|answer| (!names_address, is_date, answer)));
                }
                Sign::Status | Sign::UserStatus if UNPROVED.has(&letters(&mark.text)) => {
                    answers.push((true, false, false));
                }
                _ => {}
            }
        }
        Ok(answers.into_iter().min().map(|(.., answer)| answer))
    }

    fn marks_of(&self, sign: Sign) -> impl Iterator<Item = &Mark> {
        self.marks.iter().filter(move |mark| mark.sign == sign)
    }
}

impl Mark {
    fn read<T>(&self, parse: impl FnOnce(&str) -> Parsed<T>) -> Result<Option<T>, String> {
        cells::plain(&self.text).map(|text| parse(&text)).transpose().map_err(|why| {
            let (name, text) = (quote(&self.name), quote(&self.text));
            format!("{name} is {text}, which {why}. To do without it, use --ignore-column")
        })
    }

    fn is_off(&self) -> bool {
        cells::plain(&self.text).is_none_or(|text| {
            matches!(text.as_str(), "[]" | "{}")
                || has_happened(&text) == Ok(false)
                || TURNED_OFF.has(&letters(&text))
        })
    }
}

type Parsed<T> = Result<T, &'static str>;

fn bar(sign: Sign, text: &str, now: Timestamp, order: Option<DateOrder>) -> Parsed<Option<Bar>> {
    let is_barred = match sign {
        Sign::Bars if dates::parse(text, order).is_ok_and(|date| date > now) => {
            return Err("is a date to come, so it may or may not bar the user now");
        }
        Sign::Bars => has_happened(text).or_else(|why| status_bars(text).ok_or(why))?,
        Sign::Allows => (has_happened(text).map(|allowed| !allowed))
            .or_else(|why| status_bars(text).ok_or(why))?,
        Sign::BarsUntil | Sign::LockoutEnd => match has_happened(text) {
            Ok(false) => false,
            _ if FOR_GOOD.has(text) || cells::boolean(text).is_ok() => true,
            _ => return Ok(Some(dates::parse(text, order)?).filter(|end| *end > now).map(until)),
        },
        Sign::AllowsUntil => {
            let is_endless = NEVER.has(text) || FOR_GOOD.has(text);
            !is_endless && has_happened(text) != Ok(false) && dates::parse(text, order)? <= now
        }
        Sign::UserStatus if text == "0" => false,
        Sign::Status | Sign::UserStatus => status_bars(text)
            .ok_or("is not a status that we know; write active or disabled in its place")?,
        Sign::Label => is_barring_label(text),
        Sign::OtherStatus if is_barring_label(text) => {
            return Err("may bar the user; if so, rename the column to `status`");
        }
        Sign::ControlBits => text.parse::<u32>().map_err(|_| "is not a number")? & 2 != 0,
        Sign::MayBar if has_happened(text) == Ok(true) => {
            return Err("may bar the user; if so, rename the column to `disabled`");
        }
        Sign::MayBar
        | Sign::OtherStatus
        | Sign::LockoutEnabled
        | Sign::SecondStep
        | Sign::CredentialType
        | Sign::Verified { .. }
        | Sign::Container => false,
    };
    Ok(is_barred.then_some(Bar::ForGood))
}

/// Such as `archived`, `ldap_blocked` or `member,banned`, but not a sentence.
fn is_barring_label(text: &str) -> bool {
    text.split([',', ';', '|']).any(|label| {
        let words = words(label);
        let is_plain = |word: &String| PLAINLY_BARRED.has(word) || word == "inactive";
        BARRED.has(&letters(label)) || (words.len() <= 2 && words.iter().any(is_plain))
    })
}

/// Where a system has no word for "never", it writes the year 9999.
fn until(end: Timestamp) -> Bar {
    if chrono::Datelike::year(&end.utc()) >= 9999 { Bar::ForGood } else { Bar::Until(end) }
}

/// None for a number, since 1 is active in one system and banned in the next.
fn status_bars(text: &str) -> Option<bool> {
    let word = letters(text);
    if PLAINLY_BARRED.has(&word) || BARRED.has(&word) {
        Some(true)
    } else if IN_GOOD_STANDING.has(&word) || UNPROVED.has(&word) {
        Some(false)
    } else {
        cells::boolean(text).ok().filter(|_| text.parse::<f64>().is_err()).map(|is_on| !is_on)
    }
}

/// Reads a flag, or the date on which it was set.
fn has_happened(text: &str) -> Parsed<bool> {
    // Go and .NET write the year 1 for no date, and others the Unix epoch.
    if text == "-infinity" || text.starts_with("0001-01-01") || text.starts_with("0000-00-00") {
        return Ok(false);
    }
    cells::boolean(text).or_else(|_| {
        // Which day it was does not matter.
        let date = dates::parse(text, Some(DateOrder::DayFirst))
            .or_else(|_| dates::parse(text, Some(DateOrder::MonthFirst)));
        let is_set = date.map(|date| date.0 > 0).or(Err("is neither true nor false, nor a date"));
        if FOR_GOOD.has(text) { Ok(true) } else { is_set }
    })
}
