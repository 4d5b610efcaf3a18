//! The `argon2-rust` crate, which picks AVX-512, AVX2, SSE2 or NEON at run time.

use anyhow::Result;
use argon2_rust::params::Memory;
use argon2_rust::{Algorithm, Argon2, Hasher, Params, Version};

use super::{MEMORY_KIB, PASSES};

const PARAMS: Params = Params::builder()
    .memory(Memory::kib(MEMORY_KIB as u64))
    .passes(PASSES)
    .lanes(1)
    .build_or_panic();

pub struct Kernel(Hasher);

impl Default for Kernel {
    fn default() -> Self {
        Self(Argon2::new(Algorithm::Argon2id, Version::V0x13, PARAMS).hasher())
    }
}

impl Kernel {
    pub fn hash(&mut self, password: &[u8], salt: &[u8]) -> Result<[u8; 32]> {
        let mut output = [0; 32];
        self.0.hash_into(password, salt, &mut output)?;
        Ok(output)
    }
}
