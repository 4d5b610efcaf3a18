//! One row's values, and the spellings in which each kind is written.

use unicode_normalization::UnicodeNormalization;

use super::dates::{self, DateOrder};
use super::node::Node;
use super::signs::Sign;
use super::{Column, quote};
use crate::domain::{Percent, Timestamp, TotpKey};

const ROUNDED: &str = "may have been rounded by a spreadsheet; save the column as text";

/// Each error names the column and the cause.
type Read<T> = Result<Option<T>, String>;

pub struct Mark {
    /// As the file has it.
    pub name: String,
    pub sign: Sign,
    /// Empty if the value is absent.
    pub text: String,
}

/// A user's account at a provider.
pub struct Identity {
    /// The file's name for the provider.
    pub theirs: String,
    /// None unless we have it, and are given the same subjects by it.
    pub ours: Option<&'static str>,
    pub subject: String,
}

impl Identity {
    /// The providers whose subjects mean here what they mean anywhere.
    pub const OURS: [&str; 3] = ["google", "apple", "github"];
}

/// Something of a user's that does not come along.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Loss {
    pub what: String,
    pub why: &'static str,
}

/// What the file does not speak of is None. That differs from its saying that there is nothing.
#[derive(Default)]
pub struct Cells {
    values: [Option<String>; Column::COUNT],
    pub(super) marks: Vec<Mark>,
    pub groups: Option<Vec<String>>,
    pub totp_key: Option<Option<TotpKey>>,
    /// Why the authenticator in the file is not `totp_key`.
    pub unusable_key: Option<String>,
    pub identities: Vec<Identity>,
    /// The user has no others.
    pub has_all_identities: bool,
    pub losses: Vec<Loss>,
    /// The row can be read, but perhaps not as it was meant.
    pub warning: Option<String>,
}

impl Cells {
    pub(super) fn set_node(&mut self, column: Column, node: &Node) -> Result<(), String> {
        match node {
            Node::Text(text) => self.set(column, text),
            _ => Err(format!("{column} must be a single value")),
        }
    }

    /// Takes a list, or names with `,`, `;` or `|` between. False if the value is neither.
    pub(super) fn set_groups(&mut self, node: &Node) -> bool {
        let node = if node.text().starts_with('[') { &node.unwrapped() } else { node };
        let names: Vec<_> = match node {
            Node::Text(text) => {
                unpadded(text).trim_matches(['{', '}']).split([',', ';', '|']).collect()
            }
            Node::List(items) if node.depth() == 1 => items.iter().map(Node::text).collect(),
            _ => return false,
        };
        let names = names.into_iter().map(unpadded).filter(|name| plain(name).is_some());
        self.groups = Some(names.map(Into::into).collect());
        true
    }

    /// A key that cannot be used is a second step that the file lacks.
    pub(super) fn set_totp_key(&mut self, key: Result<Option<TotpKey>, String>) {
        match key {
            Ok(key) => self.totp_key = Some(key),
            Err(why) => self.unusable_key = Some(why),
        }
    }

    pub(super) fn add_identity(
        &mut self,
        theirs: &str,
        kind: &str,
        subject: &str,
    ) -> Result<(), String> {
        let subject = read_id(subject, &subject.to_lowercase()).and_then(|id| {
            // A spreadsheet keeps 15 digits, and writes zeros for the rest.
            let is_rounded = id.len() > 20 && id.bytes().skip(15).all(|digit| digit == b'0');
            if is_rounded {
                Err(ROUNDED)
            } else if id.is_empty() {
                Err("is missing")
            } else {
                Ok(id)
            }
        });
        let subject = subject.map_err(|why| format!("the id at {} {why}", quote(theirs)))?;
        let name = kind.trim_end_matches(".com").trim_end_matches("-oauth2");
        let ours = Identity::OURS.into_iter().find(|ours| *ours == name);
        if !self.identities.iter().any(|own| own.theirs == theirs && own.subject == subject) {
            self.identities.push(Identity { theirs: theirs.into(), ours, subject });
        }
        Ok(())
    }

    pub(super) fn set(&mut self, column: Column, text: &str) -> Result<(), String> {
        let text = unpadded(text);
        if text.contains(char::REPLACEMENT_CHARACTER) {
            return Err(format!(
                "{column} is not valid text in this encoding; save the file as UTF-8, or name its \
                 code page, as in --encoding windows-1252"
            ));
        }
        self.values[column as usize] = Some(text.into());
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
        self.values[column as usize].as_deref().filter(|text| !text.is_empty())
    }

    /// Whether the file has the column, though it may be empty.
    pub fn says(&self, column: Column) -> bool {
        self.values[column as usize].is_some()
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
        self.parse(column, |plain| read_id(text, plain))
    }
}

fn read_id(text: &str, plain: &str) -> Result<String, &'static str> {
    let whole = plain.strip_suffix(".0").unwrap_or(plain);
    let has_exponent = plain.contains("e+") || (plain.contains('e') && plain.contains('.'));
    if text.len() > 255
        || text.contains(|c: char| c.is_control() || c == char::REPLACEMENT_CHARACTER)
    {
        Err("is not an id")
    } else if whole.bytes().all(|byte| byte.is_ascii_digit()) {
        Ok(whole.into())
    } else if has_exponent && plain.replace(',', ".").parse::<f64>().is_ok() {
        Err(ROUNDED)
    } else {
        Ok(text.into())
    }
}

/// Empty for an absent value.
pub(super) fn unpadded(text: &str) -> &str {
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
