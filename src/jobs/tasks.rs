//! Runs queued calls to other services.

use std::sync::Arc;

use super::{Pace, queue};
use crate::flows::App;
use crate::flows::plumbing::tasks;

/// Few enough to stay well under any service's rate limit.
const AT_ONCE: usize = 4;

pub async fn run(app: Arc<App>, pace: Pace) {
    let take = || async {
        let (leased, app) = (tasks::take_next(&app).await?, Arc::clone(&app));
        Ok(leased.map(|leased| async move { tasks::run(&app, leased).await }))
    };
    queue::work_off(&app, pace, "tasks", AT_ONCE, take).await;
}
