//! Logs what is doubtful about `smtp.url`. That may take a call, which the start does not wait for.

use std::sync::Arc;

use super::Pace;
use crate::flows::App;
use crate::mail::{Mailer, Patience, Timer};

pub async fn run(app: Arc<App>, mailer: Arc<Mailer>, mut pace: Pace) {
    let Some(relay) = mailer.relay() else { return };
    for doubt in relay.doubts() {
        tracing::warn!("{}. {}", doubt.reading, doubt.remedy);
    }
    let now = || app.now();
    tokio::select! {
        biased;
        () = relay.check_exposure(Patience::brief(Timer(&now))) => {}
        () = pace.stopping() => {}
    }
}
