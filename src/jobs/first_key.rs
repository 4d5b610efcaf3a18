//! Makes the first RSA key, so that neither the start nor an app's first user waits for it.

use std::sync::Arc;

use super::Pace;
use crate::flows::App;
use crate::flows::openid::keys;

pub async fn run(app: Arc<App>, mut pace: Pace) {
    tokio::select! {
        Err(error) = keys::published(&app) => tracing::warn!(%error, "cannot make a signing key"),
        () = pace.stopping() => {}
    }
}
