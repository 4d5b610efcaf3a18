//! The one parser for addresses, wherever they come from.

use std::fmt;
use std::str::FromStr;

use idna::uts46::{AsciiDenyList, DnsLength, Hyphens, Uts46};
use serde::{Deserialize, Serialize};
use unicode_normalization::UnicodeNormalization;

/// An address in canonical form: trimmed, lower case, NFC, with its domain in Unicode.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Email(String);

#[derive(Debug, thiserror::Error)]
#[error("not a valid email address")]
pub struct BadEmail;

impl Email {
    /// Wraps an address that was canonical when it was stored.
    pub fn from_stored(text: String) -> Self {
        Self(text)
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }

    pub fn local_part(&self) -> &str {
        self.parts().0
    }

    /// The domain in punycode, which every mail server takes.
    pub fn ascii_domain(&self) -> String {
        let domain = self.parts().1;
        ascii_domain(domain).unwrap_or_else(|| domain.to_owned())
    }

    fn parts(&self) -> (&str, &str) {
        self.0.split_once('@').unwrap_or_default()
    }
}

impl FromStr for Email {
    type Err = BadEmail;

    fn from_str(text: &str) -> Result<Self, BadEmail> {
        let (typed, domain) = text.trim().split_once('@').ok_or(BadEmail)?;
        let local: String = typed.to_lowercase().nfc().collect();
        // The Kelvin sign folds to `k`: a provider's word for one mailbox would count for another.
        if local.is_ascii() && !typed.is_ascii() {
            return Err(BadEmail);
        }
        let domain = ascii_domain(domain).ok_or(BadEmail)?;
        let fits = local.len() <= 64 && local.len() + 1 + domain.len() <= 254;
        if !fits || !local.split('.').all(is_atom) {
            return Err(BadEmail);
        }
        Ok(Self(format!("{local}@{}", idna::domain_to_unicode(&domain).0)))
    }
}

fn is_atom(atom: &str) -> bool {
    !atom.is_empty()
        && atom.chars().all(|c| c.is_alphanumeric() || "!#$%&'*+-/=?^_`{|}~".contains(c))
}

fn ascii_domain(domain: &str) -> Option<String> {
    let ascii = Uts46::new()
        .to_ascii(
            domain.as_bytes(),
            AsciiDenyList::STD3,
            Hyphens::CheckFirstLast,
            DnsLength::Verify,
        )
        .ok()?;
    let (_, top_level) = ascii.rsplit_once('.')?;
    top_level.bytes().any(|byte| byte.is_ascii_alphabetic()).then(|| ascii.to_string())
}

impl fmt::Display for Email {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spellings_of_one_address_are_equal() {
        let canonical: Email = "o'neil+tag@bücher.example".parse().unwrap();
        for spelling in [" O'Neil+TAG@BÜCHER.example\n", "o'neil+tag@xn--bcher-kva.example"] {
            assert_eq!(spelling.parse::<Email>().unwrap(), canonical);
        }
    }

    #[test]
    fn whatever_parses_is_canonical_and_safe_in_a_header() {
        let alphabet: Vec<char> = "aaaBBİßüe\u{301}1.-+'@ \r\n\0<>,\"\u{202e}".chars().collect();
        let mut rng = fastrand::Rng::with_seed(1);
        let mut word = || -> String {
            (0..rng.usize(1..5)).map(|_| alphabet[rng.usize(..alphabet.len())]).collect()
        };
        let parsed: Vec<Email> = (0..20_000)
            .filter_map(|_| format!("{}@{}.example", word(), word()).parse().ok())
            .collect();
        assert!(parsed.len() > 500);
        for email in parsed {
            assert_eq!(email.as_str().parse::<Email>().unwrap(), email);
            assert!(!email.as_str().contains([' ', '\r', '\n', '\0', '<', ',', '"', '\u{202e}']));
        }
    }
}
