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

use tokio::sync::{Mutex, watch};
use tokio::task::JoinSet;

use crate::flows::App;
use crate::mail::Mailer;

/// Starts the jobs. Each finishes what it is doing once `stop` is set.
pub fn spawn(app: &Arc<App>, mailer: Mailer, stop: &watch::Receiver<bool>) -> JoinSet<()> {
    let mut jobs = JoinSet::new();
    let (mailer, pace) = (Arc::new(mailer), Pace { stop: stop.clone(), turn: Arc::default() });
    jobs.spawn(mail_risks::run(Arc::clone(app), Arc::clone(&mailer), pace.clone()));
    for terms in &queue::KINDS {
        jobs.spawn(queue::run(Arc::clone(app), Arc::clone(&mailer), terms, pace.clone()));
    }
    jobs.spawn(webhooks::run(Arc::clone(app), pace.clone()));
    jobs.spawn(first_key::run(Arc::clone(app), pace.clone()));
    jobs.spawn(activity::run(Arc::clone(app), pace.clone()));
    jobs.spawn(reckoning::run(Arc::clone(app), pace.clone()));
    jobs.spawn(sweeper::run(Arc::clone(app), pace.clone()));
    jobs
}

/// A job's pauses, which a shutdown cuts short.
#[derive(Clone)]
struct Pace {
    stop: watch::Receiver<bool>,
    turn: Arc<Mutex<()>>,
}

impl Pace {
    /// For a quick look at the database. Jobs wake together, and would each open a connection.
    async fn in_turn<T>(&self, look: impl Future<Output = T>) -> T {
        let _turn = self.turn.lock().await;
        look.await
    }

    fn is_stopping(&self) -> bool {
        *self.stop.borrow() || self.stop.has_changed().is_err()
    }

    async fn stopping(&mut self) {
        let _ = self.stop.wait_for(|stop| *stop).await;
    }

    async fn rest(&mut self, span: Duration) {
        let _ = tokio::time::timeout(span, self.stopping()).await;
    }
}
