//! The `argon2` crate, over memory that is mapped once.

use anyhow::{Context, Result, anyhow};
use argon2::{Algorithm, Argon2, Block, Params, Version};
use memmap2::MmapMut;

use super::{MEMORY_KIB, PASSES};

const HUGE_PAGE: usize = 2 * 1024 * 1024;

/// A mapping, unlike the heap, is sure to go back to the system when it is dropped.
#[derive(Default)]
pub struct Kernel(Option<MmapMut>);

impl Kernel {
    pub fn hash(&mut self, password: &[u8], salt: &[u8]) -> Result<[u8; 32]> {
        let params =
            Params::new(MEMORY_KIB, PASSES, 1, None).map_err(|error| anyhow!("{error}"))?;
        let memory = match &mut self.0 {
            Some(memory) => memory,
            unmapped => unmapped.insert(map(params.block_count() * Block::SIZE)?),
        };
        #[expect(unsafe_code, reason = "`Block` offers no safe cast from bytes")]
        // SAFETY: a `Block` is 128 integers, so any bytes are a valid one.
        let (_, blocks, _) = unsafe { memory.align_to_mut::<Block>() };
        let mut output = [0; 32];
        Argon2::new(Algorithm::Argon2id, Version::V0x13, params)
            .hash_password_into_with_memory(password, salt, &mut output, blocks)
            .map_err(|error| anyhow!("{error}"))?;
        Ok(output)
    }
}

/// Argon2 reads all over its memory, so huge pages spare it most TLB misses.
fn map(bytes: usize) -> Result<MmapMut> {
    let memory =
        MmapMut::map_anon(bytes.next_multiple_of(HUGE_PAGE)).context("no memory to hash in")?;
    #[cfg(target_os = "linux")]
    let _ = memory.advise(memmap2::Advice::HugePage);
    Ok(memory)
}
