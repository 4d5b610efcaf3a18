//! Prints how many hashes a second all cores manage together, with nothing else to do.

#[expect(dead_code, reason = "only the server writes PHC strings")]
#[path = "../../../src/crypto/kernel/mod.rs"]
mod kernel;

use std::thread;
use std::time::{Duration, Instant};

use anyhow::{Result, anyhow};

fn rate() -> Result<f64> {
    let mut kernel = kernel::Kernel::default();
    kernel.hash(b"warm up", &[0; 16])?;
    let (started, mut count) = (Instant::now(), 0u32);
    while started.elapsed() < Duration::from_secs(4) {
        std::hint::black_box(kernel.hash(&count.to_le_bytes(), &[0; 16])?);
        count += 1;
    }
    Ok(f64::from(count) / started.elapsed().as_secs_f64())
}

fn main() -> Result<()> {
    let workers: Vec<_> =
        (0..thread::available_parallelism()?.get()).map(|_| thread::spawn(rate)).collect();
    let rates = workers
        .into_iter()
        .map(|worker| worker.join().map_err(|_| anyhow!("a worker panicked"))?);
    println!("{}", rates.sum::<Result<f64>>()?);
    Ok(())
}
