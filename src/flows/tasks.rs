//! Calls to other services that must happen in the end. Each is queued in the transaction that
//! causes it, and retried until it succeeds.

use std::time::Duration;

use anyhow::Context;
use serde::{Deserialize, Serialize};

use super::{App, Result};
use crate::domain::{PublicId, days, minutes};
use crate::providers::AppleGrant;
use crate::store::Tx;
use crate::store::tasks::{self, Leased};

const CONTEXT: &str = "task";
/// Longer than any task takes.
const LEASE: Duration = Duration::from_secs(30);
const LONGEST_PAUSE: Duration = minutes(10);
const PATIENCE: Duration = days(7);

/// Tasks are stored, so a variant may be added to but never reshaped.
#[derive(Serialize, Deserialize)]
pub(super) enum Task {
    RevokeApple(AppleGrant),
}

impl Task {
    /// Tasks of one name are merged, and never run side by side.
    fn name(&self) -> String {
        match self {
            Self::RevokeApple(_) => format!("revoke {}", PublicId::random()),
        }
    }

    pub(super) async fn queue(&self, app: &App, tx: &mut Tx) -> Result<String> {
        let name = self.name();
        tasks::put(tx, &name, &app.vault.seal(CONTEXT, self)?, app.now()).await?;
        Ok(name)
    }

    async fn perform(self, app: &App) -> anyhow::Result<()> {
        match self {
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
        let leased = lease(app, &mut tx, &name).await?;
        tx.commit().await?;
        if leased.is_some() {
            return Ok(leased);
        }
    }
}

pub(super) async fn lease(app: &App, tx: &mut Tx, name: &str) -> Result<Option<Leased>> {
    Ok(tasks::lease(tx, name, app.now(), app.now() + LEASE).await?)
}

pub async fn run(app: &App, leased: Leased) {
    let performing =
        async { app.vault.open::<Task>(CONTEXT, &leased.sealed_task)?.perform(app).await };
    let done = tokio::time::timeout(LEASE - Duration::from_secs(5), performing).await;
    let retry_at = done.context("it took too long").flatten().err().and_then(|error| {
        let retries = app.now().since(leased.created_at) < PATIENCE;
        tracing::warn!(task = leased.name, retries, "a call to another service failed: {error:#}");
        retries.then(|| app.now() + backoff(leased.attempts, LONGEST_PAUSE))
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
