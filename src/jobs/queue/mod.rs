//! Works off the queue. Each kind has a loop of its own, so an outage of one holds up no other.

mod attempt;
mod in_flight;
mod kinds;

use std::sync::Arc;
use std::time::Duration;

use tokio::task::JoinSet;

use super::Pace;
use crate::flows::{App, Result};
use crate::mail::Mailer;
use crate::store::plumbing::queue::{self, Leased};
use attempt::{LEASE, attempt};
use in_flight::InFlight;
pub use kinds::KINDS;
use kinds::Terms;

/// How often to look for retries, and for what other nodes have queued.
const POLL: Duration = Duration::from_millis(500);
const SLOW: Duration = Duration::from_secs(3);

pub async fn run(app: Arc<App>, mailer: Arc<Mailer>, terms: &'static Terms, mut pace: Pace) {
    let warn = |error| tracing::warn!(%error, kind = %terms.kind, "cannot read the queue");
    if terms.is_mended_here {
        let retrying =
            app.db.write(async |tx| Ok(queue::make_due(tx, terms.kind, app.now()).await?));
        pace.in_turn(retrying).await.unwrap_or_else(warn);
    }
    let mut queued = app.db.work_queued.subscribe();
    let (in_flight, mut running) = (InFlight::default(), JoinSet::new());
    while !pace.is_stopping() {
        while running.try_join_next().is_some() {}
        if let Ok(Some(work)) = take_next(&app, &pace, terms, &in_flight).await.map_err(warn) {
            let flight = in_flight.begin(work.id, app.now());
            let (app, mailer, pace) = (Arc::clone(&app), Arc::clone(&mailer), pace.clone());
            running.spawn(async move {
                attempt(&app, &mailer, terms, &work, pace).await;
                drop(flight);
            });
            continue;
        }
        tokio::select! {
            Ok(()) = queued.changed() => {}
            Some(_) = running.join_next() => {}
            () = pace.rest(POLL) => {}
        }
    }
    running.join_all().await;
}

/// Leases the work that has been due the longest, if there is room for it.
async fn take_next(
    app: &App,
    pace: &Pace,
    terms: &Terms,
    in_flight: &InFlight,
) -> Result<Option<Leased>> {
    let (all, fresh) = (in_flight.len(), in_flight.begun_after(app.now() - SLOW));
    if all >= terms.at_once_with_slow || fresh >= terms.at_once {
        return Ok(None);
    }
    loop {
        // Our own leases lapse too, when the database is away or the clock jumps.
        let enough = all as i64 + 1;
        let look =
            async { queue::due(&mut *app.db.read().await?, terms.kind, app.now(), enough).await };
        let due = pace.in_turn(look).await?;
        let Some(id) = due.into_iter().find(|&id| !in_flight.contains(id)) else { return Ok(None) };
        let lease = async |tx: &mut _| queue::lease(tx, id, app.now(), app.now() + LEASE).await;
        let leased = app.db.write(lease).await?;
        if leased.is_some() {
            return Ok(leased);
        }
    }
}
