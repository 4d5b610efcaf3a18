//! Makes Argon2id hashes in the PHC string format, and checks those and imported ones.

use anyhow::{Context, Result};
use base64::Engine;
use base64::prelude::BASE64_STANDARD_NO_PAD as BASE64;
use subtle::ConstantTimeEq;

use super::foreign_hash::{ForeignHash, Match};
use super::kernel::{Kernel, prefix};
use crate::domain::{Password, PasswordHash, random_bytes};

pub fn hash(password: &Password, kernel: &mut Kernel) -> Result<PasswordHash> {
    let salt = random_bytes::<16>();
    let output = kernel.hash(password.normalized().as_bytes(), &salt)?;
    Ok(PasswordHash(format!("{}{}${}", prefix(), BASE64.encode(salt), BASE64.encode(output))))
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
    kernel: &mut Kernel,
) -> Result<Verdict> {
    let (typed, normalized) = (password.as_typed(), password.normalized());
    let own = stored.and_then(parse);
    // This runs whatever is stored, so that no hash fails sooner than an unknown user does.
    let mut matches_own = |text: &str| -> Result<bool> {
        let salt = own.as_ref().map_or(&[0; 16][..], |(salt, _)| salt);
        let output = kernel.hash(text.as_bytes(), salt)?;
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
        let found = match foreign.matches(typed)? {
            Match::No if typed != normalized => foreign.matches(&normalized)?,
            found => found,
        };
        // Our hash could take only one of the two forms, so the imported one stays.
        if found == Match::Trimmed {
            return Ok(Verdict::Right);
        }
        is_right = found == Match::Exact;
    }
    Ok(if is_right { Verdict::Upgrade(hash(password, kernel)?) } else { Verdict::Wrong })
}

/// Whether it was made with our own settings.
pub fn is_own_hash(hash: &PasswordHash) -> bool {
    parse(hash).is_some()
}

/// The salt and output of a hash made with our own settings.
fn parse(hash: &PasswordHash) -> Option<([u8; 16], [u8; 32])> {
    let (salt, output) = hash.0.strip_prefix(&prefix())?.split_once('$')?;
    Some((BASE64.decode(salt).ok()?.try_into().ok()?, BASE64.decode(output).ok()?.try_into().ok()?))
}
