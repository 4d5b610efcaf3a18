//! Keyed hashes and encryption under the master key.
//!
//! Every use names its context, so that a value made for one job is useless for another.

use anyhow::{Result, anyhow};
use base64::Engine;
use base64::prelude::BASE64_URL_SAFE_NO_PAD as BASE64;
use ring::aead::{Aad, CHACHA20_POLY1305, LessSafeKey, NONCE_LEN, Nonce, UnboundKey};
use ring::{hkdf, hmac};
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::domain::{Digest, Sealed, Secret, Timestamp, random_bytes};

const SALT_LEN: usize = 24;

pub struct Vault {
    root: hkdf::Prk,
    mac: hmac::Key,
    /// The key of the hashes that must outlive a new master key. At first it is that of `mac`.
    pub lasting_key: [u8; 32],
}

impl Vault {
    pub fn new(master: &Secret) -> Result<Self> {
        let root =
            hkdf::Salt::new(hkdf::HKDF_SHA256, b"vestibule").extract(master.expose().as_bytes());
        let mut key = [0; 32];
        root.expand(&[b"mac"], hmac::HMAC_SHA256)
            .and_then(|it| it.fill(&mut key))
            .map_err(failed)?;
        Ok(Self { root, mac: hmac::Key::new(hmac::HMAC_SHA256, &key), lasting_key: key })
    }

    /// Tells this master key from any other, and nothing about it.
    pub fn fingerprint(&self) -> Digest {
        self.digest("fingerprint", &[])
    }

    pub fn tag(&self, context: &str, parts: &[&[u8]]) -> hmac::Tag {
        tag(&self.mac, context, parts.iter().copied())
    }

    /// A hash of values too short to withstand guessing without the key.
    pub fn digest(&self, context: &str, parts: &[&str]) -> Digest {
        Digest::encode(tag(&self.mac, context, parts.iter().map(|part| part.as_bytes())).as_ref())
    }

    /// The same, for a hash that lets no one in, and that could not be made again.
    pub fn lasting_digest(&self, context: &str, parts: &[&str]) -> Digest {
        let key = hmac::Key::new(hmac::HMAC_SHA256, &self.lasting_key);
        Digest::encode(tag(&key, context, parts.iter().map(|part| part.as_bytes())).as_ref())
    }

    pub fn seal(&self, context: &str, value: &impl Serialize) -> Result<Sealed> {
        let salt = random_bytes::<SALT_LEN>();
        let mut data = serde_json::to_vec(value)?;
        let (key, nonce) = self.one_time_key(&salt)?;
        key.seal_in_place_append_tag(nonce, Aad::from(context), &mut data).map_err(failed)?;
        Ok(Sealed(BASE64.encode([&salt[..], &data].concat())))
    }

    pub fn open<T: DeserializeOwned>(&self, context: &str, sealed: &Sealed) -> Result<T> {
        let mut bytes = BASE64.decode(&sealed.0)?;
        let (salt, data) = bytes.split_at_mut_checked(SALT_LEN).ok_or_else(|| failed(()))?;
        let (key, nonce) = self.one_time_key(salt)?;
        let plain = key.open_in_place(nonce, Aad::from(context), data).map_err(failed)?;
        Ok(serde_json::from_slice(plain)?)
    }

    /// Seals a value for a client to carry, who can neither read, change nor prolong it.
    pub fn seal_until(
        &self,
        context: &str,
        until: Timestamp,
        value: &impl Serialize,
    ) -> Result<String> {
        Ok(self.seal(context, &(until, value))?.0)
    }

    /// What [`Vault::seal_until`] sealed, unless it has lapsed or is anything else.
    pub fn open_at<T: DeserializeOwned>(
        &self,
        context: &str,
        now: Timestamp,
        text: &str,
    ) -> Option<T> {
        let (until, value): (Timestamp, T) = self.open(context, &Sealed(text.into())).ok()?;
        (now < until).then_some(value)
    }

    /// Each value has a key of its own, so no count of values can exhaust the nonces.
    fn one_time_key(&self, salt: &[u8]) -> Result<(LessSafeKey, Nonce)> {
        let info = [b"seal", salt];
        let key: UnboundKey = self.root.expand(&info, &CHACHA20_POLY1305).map_err(failed)?.into();
        Ok((LessSafeKey::new(key), Nonce::assume_unique_for_key([0; NONCE_LEN])))
    }
}

fn tag<'a>(key: &hmac::Key, context: &'a str, parts: impl Iterator<Item = &'a [u8]>) -> hmac::Tag {
    let mut mac = hmac::Context::with_key(key);
    for part in [context.as_bytes()].into_iter().chain(parts) {
        mac.update(&(part.len() as u64).to_be_bytes());
        mac.update(part);
    }
    mac.sign()
}

fn failed<E>(_: E) -> anyhow::Error {
    anyhow!("the value is damaged, or was sealed under another master key")
}
