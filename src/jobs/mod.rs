//! Work that goes on beside the requests. Every node runs every job.

mod activity;
mod first_key;
mod mail_risks;
mod queue;
mod reckoning;
mod sweeper;
mod webhooks;

use std::sync::Arc;
use std::time::Duration;

use tokio::sync::watch;
use tokio::task::JoinSet;

use crate::flows::App;
use crate::mail::Mailer;

/// Starts the jobs. Each finishes what it is doing once `stop` is set.
pub fn spawn(app: &Arc<App>, mailer: Mailer, stop: &watch::Receiver<bool>) -> JoinSet<()> {
    let mut jobs = JoinSet::new();
    let mailer = Arc::new(mailer);
    jobs.spawn(mail_risks::run(Arc::clone(app), Arc::clone(&mailer), Pace(stop.clone())));
    for terms in &queue::KINDS {
        jobs.spawn(queue::run(Arc::clone(app), Arc::clone(&mailer), terms, Pace(stop.clone())));
    }
    jobs.spawn(webhooks::run(Arc::clone(app), Pace(stop.clone())));
    jobs.spawn(first_key::run(Arc::clone(app), Pace(stop.clone())));
    jobs.spawn(activity::run(Arc::clone(app), Pace(stop.clone())));
    jobs.spawn(reckoning::run(Arc::clone(app), Pace(stop.clone())));
    jobs.spawn(sweeper::run(Arc::clone(app), Pace(stop.clone())));
    jobs
}

/// A job's pauses, which a shutdown cuts short.
#[derive(Clone)]
struct Pace(watch::Receiver<bool>);

impl Pace {
    fn is_stopping(&self) -> bool {
        *self.0.borrow() || self.0.has_changed().is_err()
    }

    async fn stopping(&mut self) {
        let _ = self.0.wait_for(|stop| *stop).await;
    }

    async fn rest(&mut self, span: Duration) {
        let _ = tokio::time::timeout(span, self.stopping()).await;
    }
}
