//! Reads and checks the password hashes that other systems make.

use std::num::NonZero;
use std::str::FromStr;

use anyhow::{Result, anyhow};
use argon2::{Algorithm, Argon2, Version};
use base64::Engine;
use base64::prelude::{BASE64_STANDARD, BASE64_STANDARD_NO_PAD};
use ring::digest::{SHA256, digest};
use ring::pbkdf2;
use subtle::ConstantTimeEq;

// Anyone can make us check a hash, so each is held to a few seconds of one worker.
const MAX_BCRYPT_COST: u32 = 15;
const MAX_PBKDF2_ROUNDS: u64 = 5_000_000;
const MAX_MEMORY_KIB: u64 = 256 * 1024;
/// Memory, times the passes over it.
const MAX_WORK_KIB: u64 = 8 * MAX_MEMORY_KIB;

pub enum ForeignHash {
    /// `of_sha256` is Django's variant, which hashes the password's SHA-256.
    Bcrypt {
        text: String,
        of_sha256: bool,
    },
    Derived {
        function: Function,
        salt: Vec<u8>,
        output: Vec<u8>,
    },
}

pub enum Function {
    Argon2(Algorithm, Version, argon2::Params),
    Scrypt(scrypt::Params),
    Pbkdf2(pbkdf2::Algorithm, NonZero<u32>),
}

/// No message quotes the text, which could be a password.
#[derive(Debug, PartialEq, thiserror::Error)]
pub enum BadHash {
    #[error("is not a bcrypt, Argon2, scrypt or PBKDF2 hash in a known form")]
    Unknown,
    #[error("is cut short or damaged")]
    Damaged,
    #[error("has a cost that would take too much time or memory to check")]
    TooCostly,
}

use BadHash::{Damaged, TooCostly, Unknown};

impl FromStr for ForeignHash {
    type Err = BadHash;

    fn from_str(text: &str) -> Result<Self, BadHash> {
        let parts: Vec<_> = text.split('$').collect();
        match parts[..] {
            ["", "2a" | "2b" | "2x" | "2y", ..] => bcrypt(text, false),
            ["" | "argon2", name @ ("argon2d" | "argon2i" | "argon2id"), ref rest @ ..] => {
                argon2(name, rest)
            }
            ["", "scrypt", costs, salt, output] => {
                let [log_n, r, p] = named(costs, ["ln", "r", "p"])?;
                derived(scrypt(log_n, r, p)?, decode(salt)?, output)
            }
            ["", name, costs, salt, output] if name.starts_with("pbkdf2") => {
                // PHC writes `i=1000,l=32`, and passlib a bare number.
                let rounds = number(costs).or_else(|_| named(costs, ["i"]).map(|[i]| i))?;
                derived(pbkdf2(name, rounds)?, decode(salt)?, output)
            }
            // Django's forms, whose salts are plain text.
            [name @ ("bcrypt" | "bcrypt_sha256"), "", ..] => {
                bcrypt(&text[name.len() + 1..], name == "bcrypt_sha256")
            }
            ["scrypt", n, salt, r, p, output] => {
                let n = Some(number(n)?).filter(|n| n.is_power_of_two()).ok_or(Damaged)?;
                derived(scrypt(n.ilog2(), number(r)?, number(p)?)?, salt.into(), output)
            }
            [name, rounds, salt, output] if name.starts_with("pbkdf2_") => {
                derived(pbkdf2(name, number(rounds)?)?, salt.into(), output)
            }
            _ => Err(Unknown),
        }
    }
}

impl ForeignHash {
    pub fn matches(&self, password: &[u8]) -> Result<bool> {
        match self {
            // Like the system that made the hash, this reads only the first 72 bytes.
            Self::Bcrypt { text, of_sha256: false } => Ok(bcrypt::verify(password, text)?),
            Self::Bcrypt { text, of_sha256: true } => {
                Ok(bcrypt::verify(hex::encode(digest(&SHA256, password)), text)?)
            }
            Self::Derived { function, salt, output } => {
                let mut found = vec![0; output.len()];
                function.derive(password, salt, &mut found)?;
                Ok(found.ct_eq(output).into())
            }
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
            Self::Pbkdf2(algorithm, rounds) => {
                pbkdf2::derive(*algorithm, *rounds, salt, password, output);
                Ok(())
            }
        }
    }
}

fn bcrypt(text: &str, of_sha256: bool) -> Result<ForeignHash, BadHash> {
    match text.parse::<bcrypt::HashParts>().map_err(|_| Damaged)?.get_cost() {
        ..4 => Err(Damaged),
        4..=MAX_BCRYPT_COST => Ok(ForeignHash::Bcrypt { text: text.into(), of_sha256 }),
        _ => Err(TooCostly),
    }
}

fn argon2(name: &str, parts: &[&str]) -> Result<ForeignHash, BadHash> {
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
    derived(Function::Argon2(name.parse().map_err(|_| Unknown)?, version, params), salt, output)
}

fn scrypt(log_n: u32, r: u32, p: u32) -> Result<Function, BadHash> {
    if log_n > 24 || r > 64 || p > 64 {
        return Err(TooCostly);
    }
    // It writes blocks of 128 bytes, and then reads as many.
    afford((u64::from(r) << log_n) / 8, 2 * p)?;
    scrypt::Params::new(log_n as u8, r, p).map(Function::Scrypt).map_err(|_| Damaged)
}

fn pbkdf2(name: &str, rounds: u32) -> Result<Function, BadHash> {
    let algorithm = match name.trim_start_matches("pbkdf2").trim_start_matches(['-', '_']) {
        "" | "sha1" => pbkdf2::PBKDF2_HMAC_SHA1,
        "sha256" => pbkdf2::PBKDF2_HMAC_SHA256,
        "sha512" => pbkdf2::PBKDF2_HMAC_SHA512,
        _ => return Err(Unknown),
    };
    if u64::from(rounds) > MAX_PBKDF2_ROUNDS {
        return Err(TooCostly);
    }
    Ok(Function::Pbkdf2(algorithm, NonZero::new(rounds).ok_or(Damaged)?))
}

fn afford(memory_kib: u64, passes: u32) -> Result<(), BadHash> {
    let fits = memory_kib <= MAX_MEMORY_KIB && memory_kib * u64::from(passes) <= MAX_WORK_KIB;
    if fits { Ok(()) } else { Err(TooCostly) }
}

fn derived(function: Function, salt: Vec<u8>, output: &str) -> Result<ForeignHash, BadHash> {
    let output = decode(output)?;
    match output.len() {
        // Wrong passwords would match a short one.
        ..16 => Err(Damaged),
        16..=64 => Ok(ForeignHash::Derived { function, salt, output }),
        _ => Err(TooCostly),
    }
}

/// Takes the values for `names` from text like `m=4096,t=3,p=1`.
fn named<const N: usize>(costs: &str, names: [&str; N]) -> Result<[u32; N], BadHash> {
    let mut values = [0; N];
    for (value, name) in values.iter_mut().zip(names) {
        let found = costs.split(',').find_map(|pair| pair.strip_prefix(name)?.strip_prefix('='));
        *value = number(found.ok_or(Damaged)?)?;
    }
    Ok(values)
}

fn number(text: &str) -> Result<u32, BadHash> {
    let is_digits = !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    text.parse().map_err(|_| if is_digits { TooCostly } else { Damaged })
}

/// Base64 with or without padding, or with passlib's `.` for `+`.
fn decode(text: &str) -> Result<Vec<u8>, BadHash> {
    let engine = if text.ends_with('=') { &BASE64_STANDARD } else { &BASE64_STANDARD_NO_PAD };
    engine.decode(text.replace('.', "+")).map_err(|_| Damaged)
}
