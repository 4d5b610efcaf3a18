//! Time: a clock that a test can move on, and a way to wait for what happens in the background.

use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant, SystemTime};

/// Generous, because the machine may be loaded. Only a failing test waits this long.
pub const PATIENCE: Duration = Duration::from_secs(90);

pub const fn seconds(count: u64) -> Duration {
    Duration::from_secs(count)
}

pub const fn minutes(count: u64) -> Duration {
    Duration::from_mins(count)
}

pub const fn hours(count: u64) -> Duration {
    Duration::from_hours(count)
}

pub const fn days(count: u64) -> Duration {
    hours(count * 24)
}

/// The machine's time, plus all that the test has skipped.
#[derive(Clone, Default)]
pub struct TestClock(Arc<Mutex<Offset>>);

#[derive(Default)]
struct Offset {
    ahead: Duration,
    behind: Duration,
}

impl TestClock {
    #[expect(clippy::disallowed_methods, reason = "this is the injected clock")]
    pub fn now(&self) -> SystemTime {
        let offset = self.0.lock().unwrap();
        SystemTime::now() + offset.ahead - offset.behind
    }

    pub fn advance(&self, span: Duration) {
        self.0.lock().unwrap().ahead += span;
    }

    /// Jumps to `time`, which may be past, and runs on from there.
    pub fn set(&self, time: SystemTime) {
        match time.duration_since(self.now()) {
            Ok(span) => self.advance(span),
            Err(past) => self.0.lock().unwrap().behind += past.duration(),
        }
    }
}

/// Polls until `look` finds something.
pub async fn eventually<T>(what: &str, mut look: impl AsyncFnMut() -> Option<T>) -> T {
    let started = Instant::now();
    loop {
        if let Some(found) = look().await {
            return found;
        }
        assert!(started.elapsed() < PATIENCE, "gave up waiting for {what}");
        tokio::time::sleep(Duration::from_millis(10)).await;
    }
}
