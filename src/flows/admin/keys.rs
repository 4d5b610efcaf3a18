//! The keys that sign JWTs.

use crate::flows::plumbing::signing_keys;
use crate::flows::prelude::*;

/// Makes a new key the one that signs, and gives its id.
pub async fn rotate(app: &App, by: Actor<'_>) -> Result<String> {
    let mut tx = app.db.begin().await?;
    let kid = signing_keys::rotate(app, &mut tx).await?;
    Event::KeyRotated { kid: &kid }.emit(app, &mut tx, by, None).await?;
    tx.commit().await?;
    Ok(kid)
}
