//! Prints how many hashes a second all cores manage together, with nothing else to do. The argument
//! is how many seconds to take.

#[expect(dead_code, reason = "only the server writes PHC strings")]
#[path = "../../../src/crypto/kernel/mod.rs"]
mod kernel;

use std::time::{Duration, Instant};
use std::{env, thread};

use anyhow::{Context, Result, anyhow};

fn rate(span: Duration) -> Result<f64> {
    let mut kernel = kernel::Kernel::default();
    kernel.hash(b"warm up", &[0; 16])?;
    let (started, mut count) = (Instant::now(), 0u32);
    while started.elapsed() < span {
        std::hint::black_box(kernel.hash(&count.to_le_bytes(), &[0; 16])?);
        count += 1;
    }
    Ok(f64::from(count) / started.elapsed().as_secs_f64())
}

fn main() -> Result<()> {
    let span = Duration::from_secs(env::args().nth(1).context("give the seconds")?.parse()?);
    let cores = thread::available_parallelism()?.get();
    let workers: Vec<_> = (0..cores).map(|_| thread::spawn(move || rate(span))).collect();
    let rates = workers
        .into_iter()
        .map(|worker| worker.join().map_err(|_| anyhow!("a worker panicked"))?);
    println!("{}", rates.sum::<Result<f64>>()?);
    Ok(())
}
