//! Whether the server can do its work, and how much of it is waiting.

use crate::flows::prelude::*;
use crate::store::plumbing::queue::{self, Backlog};

/// Fails unless the database answers, and is still under our master key.
pub async fn check(app: &App) -> Result<()> {
    Ok(app.db.check_key(&mut *app.db.read().await?).await?)
}

pub async fn backlog(app: &App) -> Result<Backlog> {
    Ok(queue::backlog(&mut *app.db.read().await?).await?)
}

pub fn waiting_hashes(app: &App) -> usize {
    app.hasher.waiting()
}
