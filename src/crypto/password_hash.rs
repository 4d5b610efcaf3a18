//! Makes Argon2id hashes in the PHC string format, and checks those and imported ones.

use anyhow::{Context, Result, anyhow};
use argon2::{Algorithm, Argon2, Block, Params, Version};
use base64::Engine;
use base64::prelude::BASE64_STANDARD_NO_PAD as BASE64;
use subtle::ConstantTimeEq;

use super::ForeignHash;
use crate::domain::{Password, PasswordHash, random_bytes};

const MEMORY_KIB: u32 = 19 * 1024;
const PASSES: u32 = 2;
const PREFIX: &str = "$argon2id$v=19$m=19456,t=2,p=1$";

/// A worker's hashing memory, kept from one hash to the next.
#[derive(Default)]
pub struct Memory(Vec<Block>);

pub fn hash(password: &Password, memory: &mut Memory) -> Result<PasswordHash> {
    let salt = random_bytes::<16>();
    let output = argon2id(password.normalized().as_bytes(), &salt, memory)?;
    Ok(PasswordHash(format!("{PREFIX}{}${}", BASE64.encode(salt), BASE64.encode(output))))
}

pub enum Verdict {
    Wrong,
    Right,
    /// Right, by a hash that we did not make. This one is to replace it.
    Upgrade(PasswordHash),
}

pub fn check(
    password: &Password,
    stored: Option<&PasswordHash>,
    memory: &mut Memory,
) -> Result<Verdict> {
    let (typed, normalized) = (password.as_typed(), password.normalized());
    let own = stored.and_then(parse);
    // This runs whatever is stored, so that no hash fails sooner than an unknown user does.
    let mut matches_own = |text: &str| -> Result<bool> {
        let salt = own.as_ref().map_or(&[0; 16][..], |(salt, _)| salt);
        let output = argon2id(text.as_bytes(), salt, memory)?;
        Ok(own.as_ref().is_some_and(|(_, expected)| output.ct_eq(expected).into()))
    };
    if matches_own(&normalized)? {
        return Ok(Verdict::Right);
    }
    // Another system may have used our very settings, on the bytes as typed.
    let mut is_right = typed != normalized && matches_own(typed)?;
    if let Some(foreign) = stored.filter(|_| own.is_none()) {
        let foreign: ForeignHash =
            foreign.0.parse().context("a stored password hash is unusable")?;
        is_right = foreign.matches(typed.as_bytes())?
            || (typed != normalized && foreign.matches(normalized.as_bytes())?);
    }
    Ok(if is_right { Verdict::Upgrade(hash(password, memory)?) } else { Verdict::Wrong })
}

/// The salt and output of a hash made with our own settings.
fn parse(hash: &PasswordHash) -> Option<([u8; 16], [u8; 32])> {
    let (salt, output) = hash.0.strip_prefix(PREFIX)?.split_once('$')?;
    Some((BASE64.decode(salt).ok()?.try_into().ok()?, BASE64.decode(output).ok()?.try_into().ok()?))
}

fn argon2id(password: &[u8], salt: &[u8], memory: &mut Memory) -> Result<[u8; 32]> {
    let params = Params::new(MEMORY_KIB, PASSES, 1, None).map_err(|error| anyhow!("{error}"))?;
    memory.0.resize(params.block_count(), Block::new());
    let mut output = [0; 32];
    Argon2::new(Algorithm::Argon2id, Version::V0x13, params)
        .hash_password_into_with_memory(password, salt, &mut output, &mut memory.0)
        .map_err(|error| anyhow!("{error}"))?;
    Ok(output)
}
