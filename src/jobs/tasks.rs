//! Runs queued calls to other services.

use std::sync::Arc;
use std::time::Duration;

use tokio::task::JoinSet;

use super::Pace;
use crate::flows::{App, tasks};

/// Few enough to stay well under any service's rate limit.
const AT_ONCE: usize = 4;
const POLL: Duration = Duration::from_millis(500);

pub async fn run(app: Arc<App>, mut pace: Pace) {
    let mut running = JoinSet::new();
    while !pace.is_stopping() {
        if running.len() >= AT_ONCE {
            running.join_next().await;
        }
        match tasks::take_next(&app).await {
            Ok(Some(leased)) => {
                let app = Arc::clone(&app);
                running.spawn(async move { tasks::run(&app, leased).await });
                continue;
            }
            Ok(None) => {}
            Err(error) => tracing::warn!(%error, "cannot read the tasks"),
        }
        pace.rest(POLL).await;
    }
    running.join_all().await;
}
