//! What an authenticator app holds: a key, and how it makes codes of it.

use serde::{Deserialize, Serialize};
use totp_rs::{Algorithm, Builder};

use super::kinds::words;
use super::random_bytes;

words! {
    TotpHash {
        Sha1 = "sha1",
        Sha256 = "sha256",
        Sha512 = "sha512",
    }
}

/// It is stored in this shape, and does not print.
#[derive(Clone, Serialize, Deserialize)]
#[serde(untagged)]
pub enum TotpKey {
    /// Six digits, every 30 seconds, by SHA-1.
    Usual(Vec<u8>),
    Other {
        key: Vec<u8>,
        digits: u8,
        period: u8,
        hash: TotpHash,
    },
}

impl TotpKey {
    pub fn random() -> Self {
        Self::Usual(random_bytes::<20>().into())
    }

    /// One from another system. No error quotes the key.
    pub fn new(key: Vec<u8>, digits: &str, period: &str, hash: &str) -> Result<Self, String> {
        let within = |text: &str, range: std::ops::RangeInclusive<u8>, what: &str| {
            let (first, last) = (*range.start(), *range.end());
            let number = text.parse().ok().filter(|number| range.contains(number));
            number
                .ok_or_else(|| format!("has {what} of `{text:.20}`, where {first} to {last} work"))
        };
        let (digits, period) =
            (within(digits, 6..=8, "digits")?, within(period, 10..=120, "a period")?);
        let hash = (hash.to_lowercase().replace("hmac", "").parse()).map_err(|_| {
            format!("has the algorithm `{hash:.20}`, where SHA-1, SHA-256 and SHA-512 work")
        })?;
        match (key.len(), digits, period, hash) {
            (..10 | 257.., ..) => Err("has a key that is not from 10 to 256 bytes long".into()),
            (_, 6, 30, TotpHash::Sha1) => Ok(Self::Usual(key)),
            _ => Ok(Self::Other { key, digits, period, hash }),
        }
    }

    pub fn decode_base32(text: &str) -> Result<Vec<u8>, String> {
        let text = text.replace([' ', '-', '='], "").to_ascii_uppercase();
        let key =
            totp_rs::Secret::try_from_base32(text).map_err(|_| "has a key that is not base32")?;
        Ok(key.as_bytes().into())
    }

    pub fn builder(&self) -> Builder {
        match self.clone() {
            Self::Usual(key) => Builder::new().with_secret(key),
            Self::Other { key, digits, period, hash } => {
                let builder = Builder::new().with_secret(key).with_digits(digits);
                builder.with_step_duration(period.into()).with_algorithm(match hash {
                    TotpHash::Sha1 => Algorithm::SHA1,
                    TotpHash::Sha256 => Algorithm::SHA256,
                    TotpHash::Sha512 => Algorithm::SHA512,
                })
            }
        }
    }
}
