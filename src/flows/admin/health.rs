//! Whether the server can do its work, and how much of it is waiting.

use crate::flows::prelude::*;
use crate::store::plumbing::installation;
use crate::store::plumbing::queue::{self, Backlog};

/// Fails unless the database answers.
pub async fn check(app: &App) -> Result<()> {
    Ok(installation::key_fingerprint(&mut *app.db.read().await?).await.map(drop)?)
}

pub async fn backlog(app: &App) -> Result<Backlog> {
    Ok(queue::backlog(&mut *app.db.read().await?).await?)
}

pub fn waiting_hashes(app: &App) -> usize {
    app.hasher.waiting()
}
