//! Runs queued calls to other services.

use std::sync::Arc;

use tokio::task::JoinSet;

use super::Pace;
use crate::flows::{App, tasks};

/// Few enough to stay well under any service's rate limit.
const AT_ONCE: usize = 4;

pub async fn run(app: Arc<App>, mut pace: Pace) {
    let mut queued = app.db.work_queued.subscribe();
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
        pace.await_work(&mut queued).await;
    }
    running.join_all().await;
}
