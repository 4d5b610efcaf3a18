//! Writes down when sessions were last used: every half minute, and at shutdown.

use std::sync::Arc;
use std::time::Duration;

use super::Pace;
use crate::flows::App;
use crate::flows::records::sessions;

pub async fn run(app: Arc<App>, mut pace: Pace) {
    while !pace.is_stopping() {
        pace.rest(Duration::from_secs(30)).await;
        if let Err(error) = sessions::flush_activity(&app).await {
            tracing::warn!(%error, "cannot record session activity");
        }
    }
}
