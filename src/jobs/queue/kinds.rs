//! How each kind of work is done, and how long it is tried for.

use std::time::Duration;

use anyhow::Context;

use crate::domain::{WorkKind, days, minutes, random_bytes};
use crate::flows::App;
use crate::flows::openid::backchannel;
use crate::flows::plumbing::queue::Task;
use crate::flows::records::billing::sync;
use crate::mail::{Mail, Mailer, Patience, Timer, Undelivered};
use crate::store::plumbing::queue::Leased;
use crate::stripe;

pub struct Terms {
    pub kind: WorkKind,
    /// What the log says of a failure.
    pub failure: &'static str,
    pub at_once: usize,
    /// Work that has turned out slow makes room for more, up to this.
    pub at_once_with_slow: usize,
    longest_pause: Duration,
    /// Keeps work that failed together from coming back together.
    has_jitter: bool,
    pub give_up_after: Duration,
    /// The operator mends its failures: one that is given up is kept for `doctor`, and a restart,
    /// which usually follows a repair, retries the others at once.
    pub is_mended_here: bool,
}

pub static KINDS: [Terms; 4] = [
    Terms {
        kind: WorkKind::Mail,
        failure: "mail was not delivered",
        at_once: 8,
        at_once_with_slow: 100,
        longest_pause: minutes(5),
        has_jitter: false,
        give_up_after: days(3),
        is_mended_here: true,
    },
    Terms::of_calls(WorkKind::Stripe),
    Terms::of_calls(WorkKind::Apple),
    // An app that hangs must not keep the others from hearing of a sign-out.
    Terms {
        at_once: 16,
        at_once_with_slow: 100,
        give_up_after: days(1),
        ..Terms::of_calls(WorkKind::Logout)
    },
];

impl Terms {
    /// Few enough at once to stay well under any service's rate limit.
    const fn of_calls(kind: WorkKind) -> Self {
        Self {
            kind,
            failure: "a call to another service failed",
            at_once: 4,
            at_once_with_slow: 4,
            longest_pause: minutes(10),
            has_jitter: true,
            give_up_after: days(7),
            is_mended_here: false,
        }
    }

    /// Doubles with each attempt, from two seconds.
    pub fn pause(&self, attempts: i64) -> Duration {
        let jitter = if self.has_jitter { u64::from(random_bytes::<1>()[0]) * 2 } else { 0 };
        let pause = Duration::from_secs(1 << attempts.clamp(0, 16)).min(self.longest_pause);
        pause + Duration::from_millis(jitter)
    }
}

/// `call_off` ends a mail early, unless it may already have been taken.
pub async fn perform(
    app: &App,
    mailer: &Mailer,
    work: &Leased,
    timer: Timer<'_>,
    call_off: impl Future<Output = ()>,
) -> Result<(), Undelivered> {
    match work.kind {
        WorkKind::Mail => {
            let mail = app.vault.open::<Mail>(Mail::CONTEXT, &work.sealed_work);
            let mail = mail.map_err(Undelivered::for_good)?;
            mailer.send(&mail, Patience::on_attempt(work.attempts, timer), call_off).await
        }
        WorkKind::Stripe | WorkKind::Apple | WorkKind::Logout => {
            let called = tokio::time::timeout(Duration::from_secs(25), call(app, work)).await;
            called.context("it took too long").flatten().map_err(|error| Undelivered {
                // PostgreSQL cannot store a NUL.
                reason: format!("{error:#}").replace('\0', " "),
                permanent: error.is::<stripe::Final>() || error.is::<backchannel::Refused>(),
            })
        }
    }
}

async fn call(app: &App, work: &Leased) -> anyhow::Result<()> {
    match app.vault.open(Task::CONTEXT, &work.sealed_work)? {
        Task::SyncBilling(user) => sync::run(app, user).await,
        Task::MatchCustomer(customer) => sync::match_customer(app, &customer).await,
        Task::LogOut(notice) => backchannel::deliver(app, &notice).await,
        Task::RevokeApple(grant) => {
            Ok(app.providers.get("apple")?.revoke(&grant, app.now()).await?)
        }
    }
}
