//! How long the SMTP server is waited for, by the injected clock.

use std::time::Duration;

use crate::domain::{Timestamp, minutes};

/// Waits on a clock that can only be read.
#[derive(Clone, Copy)]
pub struct Timer<'a>(pub &'a (dyn Fn() -> Timestamp + Sync));

impl Timer<'_> {
    const TICK: Duration = Duration::from_millis(250);

    pub fn now(self) -> Timestamp {
        self.0()
    }

    /// Ends `span` after this call, whenever it is first awaited.
    pub fn sleep(self, span: Duration) -> impl Future<Output = ()> {
        let end = self.now() + span;
        async move {
            loop {
                tokio::time::sleep(Self::TICK).await;
                if self.now() >= end {
                    break;
                }
            }
        }
    }
}

/// The limit on each reply. The longest are those of RFC 5321, section 4.5.3.2.
#[derive(Clone, Copy)]
pub struct Patience<'a> {
    pub(super) timer: Timer<'a>,
    pub(super) greeting: Duration,
    pub(super) command: Duration,
}

impl<'a> Patience<'a> {
    /// For the reply to the content. Leaving sooner would not stop the mail, only repeat it.
    pub(super) const CONTENT: Duration = minutes(10);

    /// The wait for a greeting starts short, because a port that expects TLS never sends one, and
    /// the operator should hear of that soon.
    pub fn on_attempt(attempt: i64, timer: Timer<'a>) -> Self {
        let greeting = match attempt {
            ..=1 => Duration::from_secs(15),
            2 => minutes(1),
            _ => minutes(5),
        };
        Self { timer, greeting, command: minutes(5) }
    }

    /// For a check whose result someone is waiting for.
    pub fn brief(timer: Timer<'a>) -> Self {
        let limit = Duration::from_secs(30);
        Self { timer, greeting: limit, command: limit }
    }
}
