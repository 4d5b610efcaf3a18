//! Short codes that people copy from a mail.

use super::random_bytes;

/// A code as text, so that a leading zero survives. It does not print.
#[derive(Clone)]
pub struct Code(String);

impl Code {
    pub fn digits() -> Self {
        Self::random(b"0123456789", 6)
    }

    /// Letters and digits, without those that are mistaken for one another.
    pub fn alphanumeric(length: usize) -> Self {
        Self::random(b"23456789ABCDEFGHJKLMNPQRSTUVWXYZ", length)
    }

    fn random(alphabet: &[u8], length: usize) -> Self {
        let size = alphabet.len() as u64;
        let pick = |_| char::from(alphabet[(u64::from_le_bytes(random_bytes()) % size) as usize]);
        Self((0..length).map(pick).collect())
    }

    /// Reads a code as typed or pasted: case, spaces and dashes do not matter.
    pub fn typed(text: &str) -> Self {
        let is_filler =
            |c: char| c.is_whitespace() || matches!(c, '-' | '\u{200b}'..='\u{2015}' | '\u{2212}');
        Self(text.chars().filter(|c| !is_filler(*c)).map(|c| c.to_ascii_uppercase()).collect())
    }

    pub fn expose(&self) -> &str {
        &self.0
    }
}
