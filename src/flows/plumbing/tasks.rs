//! Calls to other services that must happen in the end. Each is queued in the transaction that
//! causes it, and retried until it succeeds, or the service says that it never will.

use std::time::Duration;

use anyhow::Context;
use serde::{Deserialize, Serialize};

use super::{App, Result};
use crate::domain::{PublicId, UserId, days, minutes, random_bytes};
use crate::flows::records::billing::sync;
use crate::providers::AppleGrant;
use crate::store::Tx;
use crate::store::plumbing::tasks::{self, Leased};
use crate::stripe;

const CONTEXT: &str = "task";
/// Longer than any task takes.
const LEASE: Duration = Duration::from_secs(30);
const LONGEST_PAUSE: Duration = minutes(10);
const PATIENCE: Duration = days(7);

/// Tasks are stored, so a variant may be added to but never reshaped.
#[derive(Serialize, Deserialize)]
pub(in crate::flows) enum Task {
    RevokeApple(AppleGrant),
    SyncBilling(UserId),
    MatchCustomer(stripe::Id),
}

impl Task {
    /// Tasks of one name are merged, and never run side by side.
    fn name(&self) -> String {
        match self {
            Self::RevokeApple(_) => format!("revoke {}", PublicId::random()),
            Self::SyncBilling(user) => format!("sync {}", user.0),
            Self::MatchCustomer(customer) => format!("match {customer}"),
        }
    }

    pub(in crate::flows) async fn queue(&self, app: &App, tx: &mut Tx) -> Result<String> {
        let name = self.name();
        tasks::put(tx, &name, &app.vault.seal(CONTEXT, self)?, app.now()).await?;
        Ok(name)
    }

    async fn perform(self, app: &App) -> anyhow::Result<()> {
        match self {
            Self::SyncBilling(user) => sync::run(app, user).await,
            Self::MatchCustomer(customer) => sync::match_customer(app, &customer).await,
            Self::RevokeApple(grant) => {
                Ok(app.providers.get("apple")?.revoke(&grant, app.now()).await?)
            }
        }
    }
}

/// Takes the task that has waited longest, if any is due.
pub async fn take_next(app: &App) -> Result<Option<Leased>> {
    loop {
        let due = tasks::next_due(&mut *app.db.read().await?, app.now()).await?;
        let Some(name) = due else { return Ok(None) };
        let mut tx = app.db.begin().await?;
        let leased = tasks::lease(&mut tx, &name, app.now(), app.now() + LEASE).await?;
        tx.commit().await?;
        if leased.is_some() {
            return Ok(leased);
        }
    }
}

/// Waits, for at most `patience`, until a task is done or has failed. Any node may be running it.
pub(in crate::flows) async fn wait(app: &App, name: &str, patience: Duration) {
    let is_under_way =
        || async { tasks::is_under_way(&mut *app.db.read().await?, name, app.now()).await };
    let settled = async {
        while let Ok(true) = is_under_way().await {
            tokio::time::sleep(Duration::from_millis(20)).await;
        }
    };
    let _ = tokio::time::timeout(patience, settled).await;
}

pub async fn run(app: &App, leased: Leased) {
    let performing =
        async { app.vault.open::<Task>(CONTEXT, &leased.sealed_task)?.perform(app).await };
    let done = tokio::time::timeout(LEASE - Duration::from_secs(5), performing).await;
    // Jitter keeps tasks that failed together from coming back together.
    let jitter = Duration::from_millis(u64::from(random_bytes::<1>()[0]) * 2);
    let retry_at = done.context("it took too long").flatten().err().and_then(|error| {
        let retries = app.now().since(leased.created_at) < PATIENCE && !error.is::<stripe::Final>();
        tracing::warn!(task = leased.name, retries, "a call to another service failed: {error:#}");
        retries.then(|| app.now() + backoff(leased.attempts, LONGEST_PAUSE) + jitter)
    });
    let releasing = async {
        let mut tx = app.db.begin().await?;
        tasks::release(&mut tx, &leased, retry_at).await?;
        tx.commit().await
    };
    if let Err(error) = releasing.await {
        tracing::warn!(%error, task = leased.name, "cannot record a task's end");
    }
}

/// Doubles with each attempt, from two seconds.
pub fn backoff(attempts: i64, longest: Duration) -> Duration {
    Duration::from_secs(1 << attempts.clamp(0, 16)).min(longest)
}
