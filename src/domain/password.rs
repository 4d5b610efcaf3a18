//! Passwords as typed, passwords fit to be set, and their stored hashes.

use serde::{Deserialize, Serialize};
use unicode_normalization::UnicodeNormalization;
use zxcvbn::Score;

/// A password as it was typed. No rule applies to it, and it does not print.
#[derive(Clone)]
pub struct Password(String);

impl Password {
    pub fn new(text: &str) -> Self {
        Self(text.to_owned())
    }

    /// What another system will have hashed.
    pub fn as_typed(&self) -> &str {
        &self.0
    }

    /// The NFC form, which is the one we hash.
    pub fn normalized(&self) -> String {
        self.0.nfc().collect()
    }
}

/// A password that may be set.
#[derive(Clone)]
pub struct NewPassword(Password);

#[derive(Clone, Copy, Debug, thiserror::Error)]
pub enum Weakness {
    #[error("must be at least {0} characters long")]
    TooShort(usize),
    #[error("must be at most {0} characters long")]
    TooLong(usize),
    #[error("is too common; choose one that is harder to guess")]
    Common,
    #[error("has been in a data breach, so others may try it; choose another")]
    Breached,
}

impl NewPassword {
    pub const MAX: usize = 256;
    /// The most common passwords are all shorter, and the check slows sharply with length.
    const LONGEST_COMMON: usize = 20;

    pub fn parse(text: &str, min_length: usize) -> Result<Self, Weakness> {
        let password = Password::new(text);
        let normalized = password.normalized();
        match normalized.chars().count() {
            length if length < min_length => Err(Weakness::TooShort(min_length)),
            length if length > Self::MAX => Err(Weakness::TooLong(Self::MAX)),
            ..=Self::LONGEST_COMMON if is_common(&normalized) => Err(Weakness::Common),
            _ => Ok(Self(password)),
        }
    }

    pub fn as_password(&self) -> &Password {
        &self.0
    }
}

/// A listed password, word, keyboard run or repeat, with nothing added to it.
fn is_common(password: &str) -> bool {
    let estimate = zxcvbn::zxcvbn(password, &[]);
    estimate.score() == Score::Zero
        || (estimate.sequence().len() == 1 && estimate.guesses() < 1_000_000)
}

/// A stored password hash. It does not print.
#[derive(Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct PasswordHash(pub String);
