//! The list of a user's devices, and when each was last used.

use super::lifetime;
use crate::domain::UserId;
use crate::flows::prelude::*;
use crate::store::sessions::devices::{self, SignedInDevice};

pub async fn flush_activity(app: &App) -> Result<()> {
    let mut pending: Vec<_> = app.activity.pending().drain().collect();
    // Every node locks users in the same order.
    pending.sort_by_key(|(_, (user, _))| user.0);
    for batch in pending.chunks(50) {
        let mut tx = app.db.begin().await?;
        for (sid, (user, at)) in batch {
            users::lock(&mut tx, *user).await?;
            devices::note_activity(&mut tx, *sid, *at).await?;
        }
        tx.commit().await?;
    }
    Ok(())
}

/// Every live session of the user, from the pages and all APIs.
pub async fn devices(app: &App, user: UserId) -> Result<Vec<SignedInDevice>> {
    let mut found = devices::signed_in(&mut *app.db.read().await?, user, app.now()).await?;
    found.retain_mut(|SignedInDevice { session, .. }| {
        lifetime::bind(app, session);
        app.now() < session.expires_at
    });
    let pending = app.activity.pending();
    for SignedInDevice { session, .. } in &mut found {
        if let Some((_, at)) = pending.get(&session.sid) {
            session.last_active_at = session.last_active_at.max(*at);
        }
    }
    Ok(found)
}
