//! Delivers webhooks. Each endpoint has a task of its own, so one that hangs holds up no other.

use std::collections::HashMap;
use std::sync::Arc;
use std::time::Duration;

use tokio::task::{Id, JoinSet};

use super::Pace;
use crate::domain::WebhookName;
use crate::flows::App;
use crate::flows::records::webhooks::{self, delivery};

/// Events that come within it share their commits.
const POLL: Duration = Duration::from_millis(500);
/// A call that a stop cuts short is made again at the next start.
const LAST_CALL: Duration = Duration::from_secs(2);

pub async fn run(app: Arc<App>, mut pace: Pace) {
    let (mut running, mut busy) = (JoinSet::new(), HashMap::<Id, WebhookName>::new());
    while !pace.is_stopping() {
        while let Some(ended) = running.try_join_next_with_id() {
            busy.remove(&ended.map_or_else(|error| error.id(), |(id, ())| id));
        }
        for endpoint in pace.in_turn(webhooks::all(&app)).await.map_err(warn).unwrap_or_default() {
            let is_idle = !busy.values().any(|name| *name == endpoint.name);
            if is_idle && delivery::is_due(&app, &endpoint).await.map_err(warn) == Ok(true) {
                let task =
                    running.spawn(drain(Arc::clone(&app), endpoint.name.clone(), pace.clone()));
                busy.insert(task.id(), endpoint.name);
            }
        }
        pace.rest(POLL).await;
    }
    let _ = tokio::time::timeout(LAST_CALL, running.join_all()).await;
}

async fn drain(app: Arc<App>, name: WebhookName, pace: Pace) {
    delivery::drain(&app, &name, || pace.is_stopping()).await.unwrap_or_else(warn);
}

fn warn(error: crate::flows::Error) {
    tracing::warn!(%error, "cannot deliver webhooks");
}
