//! Reads the audit trail.

use crate::flows::prelude::*;
use crate::store::plumbing::audit;
pub use crate::store::plumbing::audit::{Filter, Listed};

pub async fn search(app: &App, filter: &Filter) -> Result<Vec<Listed>> {
    Ok(audit::search(&mut *app.db.read().await?, filter).await?)
}
