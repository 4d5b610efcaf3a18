//! Hashes that are a salt and what a key derivation function made of it.

use std::num::NonZero;

use aes::Aes256;
use anyhow::{Result, anyhow};
use argon2::{Algorithm, Argon2, Version};
use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use ctr::Ctr128BE;
use ctr::cipher::{KeyIvInit, StreamCipher};
use ring::pbkdf2;
use subtle::ConstantTimeEq;

use super::BadHash::{self, Damaged, TooCostly, Unknown};
use super::{decode, named};

const MAX_PBKDF2_ROUNDS: u32 = 5_000_000;
/// The fewest that NIST's guidelines name.
const SOUND_PBKDF2_ROUNDS: u32 = 10_000;
const MAX_MEMORY_KIB: u64 = 256 * 1024;
/// Memory, times the passes over it.
const MAX_WORK_KIB: u64 = 8 * MAX_MEMORY_KIB;

pub struct Derived {
    function: Function,
    salt: Vec<u8>,
    output: Vec<u8>,
}

pub enum Function {
    Argon2(Algorithm, Version, argon2::Params),
    Scrypt(scrypt::Params),
    /// The stream of AES-CTR under a key from scrypt.
    Firebase(scrypt::Params),
    Pbkdf2(pbkdf2::Algorithm, NonZero<u32>),
}

impl Derived {
    pub fn new(function: Function, salt: Vec<u8>, output: Vec<u8>) -> Result<Self, BadHash> {
        // PBKDF2 does all its work again for each block of the output.
        let longest = if matches!(function, Function::Pbkdf2(..)) { 64 } else { 256 };
        match output.len() {
            // Wrong passwords would match a short one.
            ..16 => Err(Damaged),
            length if length > longest => Err(TooCostly),
            _ => Ok(Self { function, salt, output }),
        }
    }

    pub fn matches(&self, password: &[u8]) -> Result<bool> {
        let mut found = vec![0; self.output.len()];
        self.function.derive(password, &self.salt, &mut found)?;
        Ok(found.ct_eq(&self.output).into())
    }

    pub fn is_weak(&self) -> bool {
        matches!(self.function, Function::Pbkdf2(_, rounds) if rounds.get() < SOUND_PBKDF2_ROUNDS)
    }

    pub fn kind(&self) -> &'static str {
        match self.function {
            Function::Argon2(..) => "Argon2",
            Function::Scrypt(_) | Function::Firebase(_) => "scrypt",
            Function::Pbkdf2(..) => "PBKDF2",
        }
    }
}

impl Function {
    fn derive(&self, password: &[u8], salt: &[u8], output: &mut [u8]) -> Result<()> {
        match self {
            Self::Argon2(algorithm, version, params) => {
                Argon2::new(*algorithm, *version, params.clone())
                    .hash_password_into(password, salt, output)
                    .map_err(|error| anyhow!("{error}"))
            }
            Self::Scrypt(params) => {
                scrypt::scrypt(password, salt, params, output).map_err(|error| anyhow!("{error}"))
            }
            Self::Firebase(params) => {
                let mut key = [0; 32];
                Self::Scrypt(*params).derive(password, salt, &mut key)?;
                Ctr128BE::<Aes256>::new(&key.into(), &[0; 16].into()).apply_keystream(output);
                Ok(())
            }
            Self::Pbkdf2(algorithm, rounds) => {
                pbkdf2::derive(*algorithm, *rounds, salt, password, output);
                Ok(())
            }
        }
    }
}

pub fn argon2(name: &str, parts: &[&str]) -> Result<Derived, BadHash> {
    let (version, costs, salt, output) = match *parts {
        ["v=19", costs, salt, output] => (Version::V0x13, costs, salt, output),
        ["v=16", costs, salt, output] | [costs, salt, output] => {
            (Version::V0x10, costs, salt, output)
        }
        _ => return Err(Damaged),
    };
    // Any further parameter names a key or data that we do not have.
    if costs.split(',').count() > 3 {
        return Err(Unknown);
    }
    let [memory, passes, lanes] = named(costs, ["m", "t", "p"])?;
    afford(memory.into(), passes)?;
    let salt = decode(salt)?;
    if salt.len() < argon2::MIN_SALT_LEN || lanes > memory / 8 {
        return Err(Damaged);
    }
    let params = argon2::Params::new(memory, passes, lanes, None).map_err(|_| Damaged)?;
    let function = Function::Argon2(name.parse().map_err(|_| Unknown)?, version, params);
    Derived::new(function, salt, decode(output)?)
}

pub fn scrypt(log_n: u32, r: u32, p: u32) -> Result<scrypt::Params, BadHash> {
    if log_n > 24 || r > 64 || p > 64 {
        return Err(TooCostly);
    }
    // It writes blocks of 128 bytes, and then reads as many.
    afford((u64::from(r) << log_n) / 8, 2 * p)?;
    scrypt::Params::new(log_n as u8, r, p).map_err(|_| Damaged)
}

pub fn pbkdf2(name: &str, rounds: u32) -> Result<Function, BadHash> {
    let algorithm = match name.trim_start_matches("pbkdf2").trim_start_matches(['-', '_']) {
        "" | "sha1" => pbkdf2::PBKDF2_HMAC_SHA1,
        "sha256" => pbkdf2::PBKDF2_HMAC_SHA256,
        "sha384" => pbkdf2::PBKDF2_HMAC_SHA384,
        "sha512" => pbkdf2::PBKDF2_HMAC_SHA512,
        _ => return Err(Unknown),
    };
    if rounds > MAX_PBKDF2_ROUNDS {
        return Err(TooCostly);
    }
    Ok(Function::Pbkdf2(algorithm, NonZero::new(rounds).ok_or(Damaged)?))
}

fn afford(memory_kib: u64, passes: u32) -> Result<(), BadHash> {
    let fits = memory_kib <= MAX_MEMORY_KIB && memory_kib * u64::from(passes) <= MAX_WORK_KIB;
    if fits { Ok(()) } else { Err(TooCostly) }
}

/// ASP.NET Identity's two versions, which are bare base64.
pub fn aspnet(text: &str) -> Result<Derived, BadHash> {
    let bytes = BASE64_STANDARD.decode(text).map_err(|_| Unknown)?;
    let number = |at: usize| bytes.get(at..)?.first_chunk().copied().map(u32::from_be_bytes);
    let (name, rounds, salt_length, rest) = match (bytes.first(), number(1), number(5), number(9)) {
        (Some(0), ..) if bytes.len() == 49 => ("sha1", 1000, 16, &bytes[1..]),
        (Some(1), Some(kind @ 0..=2), Some(rounds), Some(salt_length)) => {
            (["sha1", "sha256", "sha512"][kind as usize], rounds, salt_length, &bytes[13..])
        }
        _ => return Err(Unknown),
    };
    let (salt, output) = rest.split_at_checked(salt_length as usize).ok_or(Damaged)?;
    Derived::new(pbkdf2(name, rounds)?, salt.into(), output.into())
}
