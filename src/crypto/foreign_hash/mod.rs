//! Reads and checks the password hashes that other systems make.
//!
//! Anyone can make us check a hash, so each kind is held to a few seconds of one worker.

mod blowfish;
mod crypt;
mod derived;

use std::str::FromStr;

use anyhow::Result;
use base64::Engine;
use base64::prelude::{BASE64_STANDARD, BASE64_STANDARD_NO_PAD};
use blowfish::{Bcrypt, Input};
use crypt::Crypt;
use derived::{Derived, Function, argon2, aspnet, pbkdf2, scrypt};

pub struct ForeignHash {
    scheme: Scheme,
    /// WordPress changes a password before it hashes it.
    is_wordpress: bool,
}

#[derive(PartialEq)]
pub enum Match {
    No,
    Exact,
    /// But for the spaces around it, which may or may not be how its user always types it.
    Trimmed,
}

enum Scheme {
    Bcrypt(Bcrypt),
    Derived(Derived),
    Crypt(Crypt),
}

/// No message quotes the text, which could be a password.
#[derive(Debug, PartialEq, thiserror::Error)]
pub enum BadHash {
    #[error("is not a bcrypt, Argon2, scrypt, PBKDF2 or other hash in a known form")]
    Unknown,
    #[error("is cut short or damaged")]
    Damaged,
    #[error("has a cost that would take too much time or memory to check")]
    TooCostly,
}

use BadHash::{Damaged, TooCostly};

impl FromStr for ForeignHash {
    type Err = BadHash;

    fn from_str(text: &str) -> Result<Self, BadHash> {
        let bcrypt = |text, input| Bcrypt::new(text, input).map(Scheme::Bcrypt);
        let derived = |function, salt, output| {
            Derived::new(function, salt, decode(output)?).map(Scheme::Derived)
        };
        let parts: Vec<_> = text.split('$').collect();
        let scheme = match parts[..] {
            ["", "2a" | "2b" | "2x" | "2y", ..] => bcrypt(text, Input::Password)?,
            ["", "wp", ..] => bcrypt(&text["$wp".len()..], Input::WordPressMac)?,
            ["" | "argon2", name @ ("argon2d" | "argon2i" | "argon2id"), ref rest @ ..] => {
                Scheme::Derived(argon2(name, rest)?)
            }
            ["", name @ ("scrypt" | "firebase-scrypt"), costs, salt, output] => {
                let [log_n, r, p] = named(costs, ["ln", "r", "p"])?;
                let function = if name == "scrypt" { Function::Scrypt } else { Function::Firebase };
                derived(function(scrypt(log_n, r, p)?), decode(salt)?, output)?
            }
            ["", name, costs, salt, output] if name.starts_with("pbkdf2") => {
                // PHC writes `i=1000,l=32`, and passlib a bare number.
                let rounds = number(costs).or_else(|_| named(costs, ["i"]).map(|[i]| i))?;
                derived(pbkdf2(name, rounds)?, decode(salt)?, output)?
            }
            ["", "P" | "H", rest] => Scheme::Crypt(Crypt::phpass(rest)?),
            ["", name @ ("1" | "apr1"), ref rest @ ..] => Scheme::Crypt(Crypt::md5(name, rest)?),
            ["", name @ ("5" | "6"), ref rest @ ..] => Scheme::Crypt(Crypt::sha2(name, rest)?),
            // Django's forms, whose salts are plain text.
            ["bcrypt", "", ..] => bcrypt(&text["bcrypt$".len()..], Input::Password)?,
            ["bcrypt_sha256", "", ..] => bcrypt(&text["bcrypt_sha256$".len()..], Input::Sha256)?,
            ["scrypt", n, salt, r, p, output] => {
                let n = Some(number(n)?).filter(|n| n.is_power_of_two()).ok_or(Damaged)?;
                let costs = scrypt(n.ilog2(), number(r)?, number(p)?)?;
                derived(Function::Scrypt(costs), salt.into(), output)?
            }
            [name, rounds, salt, output] if name.starts_with("pbkdf2_") => {
                derived(pbkdf2(name, number(rounds)?)?, salt.into(), output)?
            }
            _ => match text.strip_prefix("{SHA}") {
                Some(output) => Scheme::Crypt(Crypt::sha1(output)?),
                None => Scheme::Derived(aspnet(text)?),
            },
        };
        Ok(Self { scheme, is_wordpress: matches!(parts[..], ["", "wp" | "P", ..]) })
    }
}

impl ForeignHash {
    pub fn matches(&self, password: &str) -> Result<Match> {
        if self.scheme.matches(password)? {
            return Ok(Match::Exact);
        }
        if !self.is_wordpress {
            return Ok(Match::No);
        }
        // Its forms also put a backslash before each quote.
        let trimmed = password.trim_matches([' ', '\t', '\n', '\r', '\0', '\x0b']);
        let slashed = trimmed.replace('\\', r"\\").replace('"', "\\\"").replace('\'', r"\'");
        let is_right = (trimmed != password && self.scheme.matches(trimmed)?)
            || (slashed != trimmed && self.scheme.matches(&slashed)?);
        Ok(match is_right {
            false => Match::No,
            true if trimmed == password => Match::Exact,
            true => Match::Trimmed,
        })
    }

    /// Whether a thief of the database could try passwords against it cheaply.
    pub fn is_weak(&self) -> bool {
        match &self.scheme {
            Scheme::Bcrypt(hash) => hash.is_weak(),
            Scheme::Derived(hash) => hash.is_weak(),
            Scheme::Crypt(_) => true,
        }
    }

    pub fn kind(&self) -> &'static str {
        match &self.scheme {
            Scheme::Bcrypt(_) => "bcrypt",
            Scheme::Derived(hash) => hash.kind(),
            Scheme::Crypt(hash) => hash.kind(),
        }
    }
}

impl Scheme {
    fn matches(&self, password: &str) -> Result<bool> {
        match self {
            Self::Bcrypt(hash) => hash.matches(password.as_bytes()),
            Self::Derived(hash) => hash.matches(password.as_bytes()),
            Self::Crypt(hash) => Ok(hash.matches(password.as_bytes())),
        }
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
