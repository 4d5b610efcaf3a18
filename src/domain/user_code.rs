//! The code that a device shows, for its user to type elsewhere.

use super::random_bytes;

/// Without vowels, they spell no word.
const LETTERS: &[u8; 20] = b"BCDFGHJKLMNPQRSTVWXZ";
const LEN: usize = 8;

/// As it is shown: `BCDF-GHJK`.
pub struct UserCode(String);

impl UserCode {
    pub fn random() -> Self {
        // A byte from 240 up would favour the first letters.
        let bytes = std::iter::repeat_with(random_bytes::<LEN>).flatten().filter(|it| *it < 240);
        Self::of(bytes.take(LEN).map(|byte| char::from(LETTERS[usize::from(byte % 20)])).collect())
    }

    /// In any case, with any dashes and spaces.
    pub fn typed(text: &str) -> Option<Self> {
        let letters = text.to_ascii_uppercase().replace(|c: char| !c.is_alphanumeric(), "");
        (letters.len() == LEN && letters.bytes().all(|byte| LETTERS.contains(&byte)))
            .then(|| Self::of(letters))
    }

    fn of(mut letters: String) -> Self {
        letters.insert(LEN / 2, '-');
        Self(letters)
    }

    pub fn expose(&self) -> &str {
        &self.0
    }
}
