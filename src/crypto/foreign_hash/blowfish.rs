//! bcrypt, and what systems do to a password before it.

use anyhow::Result;
use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use ring::digest::{SHA256, digest};
use ring::hmac;

use super::BadHash;

const MAX_COST: u32 = 15;
/// The lowest that OWASP advises.
const SOUND_COST: u32 = 10;

pub struct Bcrypt {
    text: String,
    cost: u32,
    input: Input,
}

pub enum Input {
    /// Like the system that made the hash, we read only its first 72 bytes.
    Password,
    /// Django's.
    Sha256,
    WordPressMac,
}

impl Bcrypt {
    pub fn new(text: &str, input: Input) -> Result<Self, BadHash> {
        match text.parse::<bcrypt::HashParts>().map_err(|_| BadHash::Damaged)?.get_cost() {
            ..4 => Err(BadHash::Damaged),
            cost @ 4..=MAX_COST => Ok(Self { text: text.into(), cost, input }),
            _ => Err(BadHash::TooCostly),
        }
    }

    pub fn matches(&self, password: &[u8]) -> Result<bool> {
        let input = match self.input {
            Input::Password => password.to_vec(),
            Input::Sha256 => hex::encode(digest(&SHA256, password)).into(),
            Input::WordPressMac => {
                let key = hmac::Key::new(hmac::HMAC_SHA384, b"wp-sha384");
                BASE64_STANDARD.encode(hmac::sign(&key, password)).into()
            }
        };
        Ok(bcrypt::verify(input, &self.text)?)
    }

    pub fn is_weak(&self) -> bool {
        self.cost < SOUND_COST
    }
}
