//! One attempt at leased work: keeps the lease while it runs, and records how it ended.

use std::time::Duration;

use super::kinds::{self, Terms};
use crate::flows::{App, Result};
use crate::jobs::Pace;
use crate::mail::{Mailer, Timer, Undelivered};
use crate::store::plumbing::queue::{self, Leased};

/// A crashed node's work waits this long. A live one renews its leases.
pub const LEASE: Duration = Duration::from_secs(20);
const RENEWAL: Duration = Duration::from_secs(5);

/// This far into a stop, no more mail is handed over: its reply might come after the exit.
const LAST_CALL: Duration = Duration::from_secs(5);

#[tracing::instrument(level = "error", skip_all, fields(id = work.id, name = work.name))]
pub async fn attempt(app: &App, mailer: &Mailer, terms: &Terms, work: &Leased, mut pace: Pace) {
    let now = || app.now();
    let timer = Timer(&now);
    let last_call = async {
        pace.stopping().await;
        timer.sleep(LAST_CALL).await;
    };
    let ended = tokio::select! {
        ended = kinds::perform(app, mailer, work, timer, last_call) => ended,
        () = keep_leased(app, work, timer) => return tracing::warn!("another node has taken over"),
    };
    // Left unrecorded, work that was done would be done again.
    while let Err(error) = record(app, terms, work, &ended).await {
        tracing::warn!(%error, "cannot record a delivery");
        if pace.is_stopping() {
            break;
        }
        pace.rest(Duration::from_secs(1)).await;
    }
}

/// Ends only if the lease is lost.
async fn keep_leased(app: &App, work: &Leased, timer: Timer<'_>) {
    let mut pause = timer.sleep(RENEWAL);
    loop {
        pause.await;
        pause = timer.sleep(RENEWAL);
        match app.db.write(async |tx| queue::renew(tx, work, app.now() + LEASE).await).await {
            Ok(true) => {}
            Ok(false) => return,
            Err(error) => tracing::warn!(%error, "cannot renew a lease"),
        }
    }
}

async fn record(
    app: &App,
    terms: &Terms,
    work: &Leased,
    ended: &Result<(), Undelivered>,
) -> Result<()> {
    let (failure, now) = (terms.failure, app.now());
    let mut tx = app.db.begin().await?;
    match ended {
        Ok(()) => queue::finish(&mut tx, work).await?,
        Err(error) if error.permanent || now.since(work.created_at) > terms.give_up_after => {
            tracing::error!("{failure}, and will not be retried: {error}");
            match terms.is_mended_here {
                true => queue::give_up(&mut tx, work, &error.reason, now).await?,
                false => queue::finish(&mut tx, work).await?,
            }
        }
        Err(error) => {
            let pause = terms.pause(work.attempts);
            tracing::warn!(retry_in = ?pause, "{failure}: {error}");
            queue::retry_at(&mut tx, work, &error.reason, now + pause).await?;
        }
    }
    Ok(tx.commit().await?)
}
