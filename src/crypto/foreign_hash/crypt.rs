//! The old schemes that only repeat a fast digest. No well-kept crate has phpass or MD5-crypt, so
//! their loops are here, around RustCrypto's MD5.

use md5::{Digest, Md5};
use ring::digest::{SHA1_FOR_LEGACY_USE_ONLY, digest};
use sha_crypt::{PasswordVerifier, ShaCrypt};
use subtle::ConstantTimeEq;

use super::BadHash::{self, Damaged, TooCostly};
use super::{decode, number};

const ALPHABET: &[u8; 64] = b"./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
const MAX_ROUNDS: u32 = 1 << 20;
/// Each round reads the whole password, so a long one would multiply the cost.
const MAX_PASSWORD_BYTES: usize = 512;

pub enum Crypt {
    Phpass { rounds: u32, salt: String, output: String },
    Md5 { magic: String, salt: String, output: String },
    Sha2(String),
    Sha1(Vec<u8>),
}

impl Crypt {
    pub fn phpass(text: &str) -> Result<Self, BadHash> {
        let text = letters(text, 31)?;
        match ALPHABET.iter().position(|letter| *letter == text.as_bytes()[0]) {
            Some(power @ 7..=30) if 1 << power <= MAX_ROUNDS => Ok(Self::Phpass {
                rounds: 1 << power,
                salt: text[1..9].into(),
                output: text[9..].into(),
            }),
            Some(7..=30) => Err(TooCostly),
            _ => Err(Damaged),
        }
    }

    pub fn md5(name: &str, parts: &[&str]) -> Result<Self, BadHash> {
        match *parts {
            [salt, output] if salt.len() <= 8 => Ok(Self::Md5 {
                magic: format!("${name}$"),
                salt: salt.into(),
                output: letters(output, 22)?,
            }),
            _ => Err(Damaged),
        }
    }

    pub fn sha2(name: &str, parts: &[&str]) -> Result<Self, BadHash> {
        let (rounds, salt, output) = match *parts {
            [salt, output] => (5000, salt, output),
            [rounds, salt, output] => {
                (number(rounds.strip_prefix("rounds=").ok_or(Damaged)?)?, salt, output)
            }
            _ => return Err(Damaged),
        };
        let output = letters(output, if name == "5" { 43 } else { 86 })?;
        let text = format!("${name}$rounds={rounds}${salt}${output}");
        match rounds {
            _ if sha_crypt::PasswordHashRef::new(&text).is_err() => Err(Damaged),
            ..1000 => Err(Damaged),
            1000..=MAX_ROUNDS => Ok(Self::Sha2(text)),
            _ => Err(TooCostly),
        }
    }

    pub fn sha1(output: &str) -> Result<Self, BadHash> {
        Some(decode(output)?).filter(|bytes| bytes.len() == 20).map(Self::Sha1).ok_or(Damaged)
    }

    pub fn matches(&self, password: &[u8]) -> bool {
        let is_same = |found: &[u8], expected: &[u8]| found.ct_eq(expected).into();
        match self {
            _ if password.len() > MAX_PASSWORD_BYTES => false,
            Self::Phpass { rounds, salt, output } => {
                let first = md5(&[salt.as_bytes(), password]);
                let last = (0..*rounds).fold(first, |hash, _| md5(&[&hash, password]));
                is_same(&encode(&last), output.as_bytes())
            }
            Self::Md5 { magic, salt, output } => {
                let found = md5_crypt(password, magic.as_bytes(), salt.as_bytes());
                is_same(&encode(&found), output.as_bytes())
            }
            Self::Sha2(text) => {
                ShaCrypt::default().verify_password(password, text.as_str()).is_ok()
            }
            Self::Sha1(output) => {
                is_same(digest(&SHA1_FOR_LEGACY_USE_ONLY, password).as_ref(), output)
            }
        }
    }

    pub fn kind(&self) -> &'static str {
        match self {
            Self::Phpass { .. } => "phpass",
            Self::Md5 { .. } => "MD5-crypt",
            Self::Sha2(_) => "SHA-crypt",
            Self::Sha1(_) => "SHA-1",
        }
    }
}

fn letters(text: &str, count: usize) -> Result<String, BadHash> {
    let fits = text.len() == count && text.bytes().all(|byte| ALPHABET.contains(&byte));
    if fits { Ok(text.into()) } else { Err(Damaged) }
}

fn md5(parts: &[&[u8]]) -> [u8; 16] {
    parts.iter().fold(Md5::new(), Md5::chain_update).finalize().into()
}

/// The digest's bytes, in the order in which they are written.
fn md5_crypt(password: &[u8], magic: &[u8], salt: &[u8]) -> [u8; 16] {
    let filler = md5(&[password, salt, password]).into_iter().cycle().take(password.len());
    let bits = (0..usize::BITS).map(|shift| password.len() >> shift).take_while(|rest| *rest > 0);
    let tail: Vec<_> =
        filler.chain(bits.map(|rest| if rest & 1 == 1 { 0 } else { password[0] })).collect();
    let last = (0..1000).fold(md5(&[password, magic, salt, &tail]), |hash, round| {
        let (start, end) =
            if round % 2 == 1 { (password, &hash[..]) } else { (&hash[..], password) };
        let unless_every = |step: u32, part| if round % step == 0 { &[][..] } else { part };
        md5(&[start, unless_every(3, salt), unless_every(7, password), end])
    });
    [12, 6, 0, 13, 7, 1, 14, 8, 2, 15, 9, 3, 5, 10, 4, 11].map(|at| last[at])
}

/// Base64 with the low bits first.
fn encode(bytes: &[u8; 16]) -> Vec<u8> {
    let number = u128::from_le_bytes(*bytes);
    (0..22).map(|at| ALPHABET[(number >> (6 * at)) as usize & 63]).collect()
}
