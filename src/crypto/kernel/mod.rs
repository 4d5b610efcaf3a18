//! Argon2id at our settings. A kernel belongs to one thread, and keeps its memory between hashes.

#[cfg(any(test, not(feature = "simd")))]
mod portable;
#[cfg(any(test, feature = "simd"))]
mod simd;

#[cfg(not(feature = "simd"))]
pub use portable::Kernel;
#[cfg(feature = "simd")]
pub use simd::Kernel;

const MEMORY_KIB: u32 = 19 * 1024;
const PASSES: u32 = 2;

/// How a PHC string names these settings.
pub fn prefix() -> String {
    format!("$argon2id$v=19$m={MEMORY_KIB},t={PASSES},p=1$")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_kernels_give_the_same_hash() {
        let (mut portable, mut simd) = (portable::Kernel::default(), simd::Kernel::default());
        let mut rng = fastrand::Rng::with_seed(8);
        // Lengths around BLAKE2b's block size, and then any.
        let edges = [0, 1, 63, 64, 65, 127, 128, 129, 1024];
        let lengths: Vec<_> = edges.into_iter().chain((0..15).map(|_| rng.usize(..300))).collect();
        for length in lengths {
            let password: Vec<u8> = (0..length).map(|_| rng.u8(..)).collect();
            let salt: [u8; 16] = std::array::from_fn(|_| rng.u8(..));
            assert_eq!(
                portable.hash(&password, &salt).unwrap(),
                simd.hash(&password, &salt).unwrap()
            );
        }
    }
}
