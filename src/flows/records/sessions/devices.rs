//! The list of a user's devices, and when each was last used.

use super::lifetime;
use crate::domain::{Channel, UserId};
use crate::flows::prelude::*;
use crate::store::sessions::devices::{self, SignedInDevice};
use crate::store::sessions::grants::{self, AppGrant};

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

/// Every live session of the user, from the pages, all APIs and apps. One grant stands for those
/// beside it, since an app may ask again and again from the same browser.
pub async fn devices(app: &App, user: UserId) -> Result<Vec<SignedInDevice>> {
    let (mut found, mut grants) = with_grants(app, user).await?;
    // The sort keeps the last used first.
    grants.sort_by(|a, b| (&a.client_key, a.login_sid).cmp(&(&b.client_key, b.login_sid)));
    grants.dedup_by(|one, other| one.is_beside(other));
    found.retain(|SignedInDevice { session, .. }| {
        session.channel != Channel::OpenId || grants.iter().any(|grant| grant.sid == session.sid)
    });
    Ok(found)
}

/// The user's sessions, and those grants among them whose tokens work.
pub async fn with_grants(app: &App, user: UserId) -> Result<(Vec<SignedInDevice>, Vec<AppGrant>)> {
    let found = sessions(app, user).await?;
    let is_live = |sid| found.iter().any(|device| device.session.sid == sid);
    let mut grants = grants::of_user(&mut *app.db.read().await?, user, app.now()).await?;
    grants.retain(|it| {
        it.is_redeemed() && is_live(it.sid) && (it.is_offline() || is_live(it.parent_sid))
    });
    Ok((found, grants))
}

async fn sessions(app: &App, user: UserId) -> Result<Vec<SignedInDevice>> {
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
