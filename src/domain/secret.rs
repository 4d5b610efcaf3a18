//! Secrets, and the two forms in which they may be stored.

use std::fmt;

use base64::Engine;
use base64::prelude::BASE64_URL_SAFE_NO_PAD as BASE64;
use ring::digest::{SHA256, digest};
use ring::rand::{SecureRandom, SystemRandom};
use serde::{Deserialize, Serialize};
use subtle::ConstantTimeEq;

#[expect(clippy::expect_used, reason = "nothing is safe to do without randomness")]
pub fn random_bytes<const N: usize>() -> [u8; N] {
    let mut bytes = [0; N];
    SystemRandom::new().fill(&mut bytes).expect("the system gives random bytes");
    bytes
}

/// Text that lets its holder in. It does not print, and the store cannot write it.
#[derive(Clone, Serialize, Deserialize)]
pub struct Secret(String);

impl Secret {
    pub fn new(text: impl Into<String>) -> Self {
        Self(text.into())
    }

    pub fn random() -> Self {
        Self::encode(&random_bytes::<32>())
    }

    pub fn encode(bytes: &[u8]) -> Self {
        Self(BASE64.encode(bytes))
    }

    pub fn decode<const N: usize>(&self) -> Option<[u8; N]> {
        BASE64.decode(&self.0).ok()?.try_into().ok()
    }

    pub fn expose(&self) -> &str {
        &self.0
    }

    pub fn sha256(&self) -> ring::digest::Digest {
        digest(&SHA256, self.0.as_bytes())
    }

    pub fn digest(&self) -> Digest {
        Digest::encode(self.sha256().as_ref())
    }
}

impl std::str::FromStr for Secret {
    type Err = std::convert::Infallible;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        Ok(Self::new(text))
    }
}

impl fmt::Debug for Secret {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Secret(..)")
    }
}

/// The hash of a secret, compared in constant time.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Digest(pub String);

impl Digest {
    pub const LEN: usize = 43;

    pub fn encode(hash: &[u8]) -> Self {
        Self(BASE64.encode(hash))
    }
}

impl PartialEq for Digest {
    fn eq(&self, other: &Self) -> bool {
        self.0.as_bytes().ct_eq(other.0.as_bytes()).into()
    }
}

/// A value encrypted under the master key.
#[derive(Clone, Debug)]
pub struct Sealed(pub String);
