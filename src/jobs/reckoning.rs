//! Keeps what a large installation cannot work out at each view: its word index and its census.

use std::sync::Arc;
use std::time::{Duration, Instant};

use super::Pace;
use crate::flows::admin::{census, directory};
use crate::flows::{App, Result};

pub async fn run(app: Arc<App>, mut pace: Pace) {
    // Each job that starts at once opens a connection of its own, and this one can wait.
    pace.rest(Duration::from_secs(1)).await;
    while !pace.is_stopping() {
        let mut stop = pace.clone();
        tokio::select! {
            done = catch_up(&app) => done.unwrap_or_else(|error| tracing::warn!(%error, "cannot index or count")),
            () = stop.stopping() => {}
        }
        pace.rest(Duration::from_secs(30)).await;
    }
}

async fn catch_up(app: &App) -> Result<()> {
    census::store_if_due(app).await?;
    let (mut began, arrivals) = (Instant::now(), directory::Arrivals::count(app).await?);
    while directory::index_some(app).await? {
        // SQLite's one writer is left to the requests for half of the time.
        tokio::time::sleep(began.elapsed()).await;
        if arrivals.is_flood(app).await? {
            break;
        }
        began = Instant::now();
    }
    Ok(())
}
