//! When each session was last used. Kept in memory and written now and then, so that checking a
//! session costs no write. Nothing depends on it but the list of devices.

use std::collections::HashMap;
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::lifetime;
use crate::domain::{PublicId, Timestamp, UserId};
use crate::flows::{App, Result};
use crate::store::devices::{self, SignedInDevice};
use crate::store::users;

/// Bounds the memory and the writes. Past it, a session's use shows at its next refresh or slide.
const CAPACITY: usize = 2000;

#[derive(Default)]
pub struct Activity(Mutex<HashMap<PublicId, (UserId, Timestamp)>>);

impl Activity {
    pub(super) fn note(&self, sid: PublicId, user: UserId, now: Timestamp) {
        let mut pending = self.pending();
        if pending.len() < CAPACITY || pending.contains_key(&sid) {
            pending.insert(sid, (user, now));
        }
    }

    fn pending(&self) -> MutexGuard<'_, HashMap<PublicId, (UserId, Timestamp)>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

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
