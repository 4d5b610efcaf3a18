//! The loop that works off a queue in the database, several items at a time.

use std::time::Duration;

use tokio::task::JoinSet;

use super::Pace;
use crate::flows::{App, Result};

/// How often to look for retries, and for what other nodes have queued.
const POLL: Duration = Duration::from_millis(500);

/// `take` leases the next item that is due, and gives the work on it.
pub async fn work_off<Taking, Work>(
    app: &App,
    mut pace: Pace,
    name: &str,
    at_once: usize,
    take: impl Fn() -> Taking,
) where
    Taking: Future<Output = Result<Option<Work>>>,
    Work: Future<Output = ()> + Send + 'static,
{
    let mut queued = app.db.work_queued.subscribe();
    let mut running = JoinSet::new();
    while !pace.is_stopping() {
        while running.try_join_next().is_some() {}
        if running.len() >= at_once {
            running.join_next().await;
            continue;
        }
        match take().await {
            Ok(Some(work)) => {
                running.spawn(work);
                continue;
            }
            Ok(None) => {}
            Err(error) => tracing::warn!(%error, "cannot read the {name}"),
        }
        tokio::select! {
            Ok(()) = queued.changed() => {}
            // `take` may have held back until some work ends.
            Some(_) = running.join_next() => {}
            () = pace.rest(POLL) => {}
        }
    }
    running.join_all().await;
}
