//! When a session ends. The operator's limits are applied whenever a session is judged, so
//! shortening one binds the sessions that exist.

use std::time::Duration;

use crate::domain::{Channel, Timestamp};
use crate::flows::prelude::*;
use crate::store::sessions::{self, Limits, Session};

fn limits(app: &App) -> Limits {
    let settings = &app.settings.sessions;
    Limits {
        page_idle: settings.page_idle.0,
        page_max_age: settings.page_max_age.0,
        api_max_age: settings.api_max_age.map_or(Duration::MAX, |age| age.0),
        app_max_age: settings.app_max_age.0,
    }
}

/// When a session ends however much it is used.
pub fn deadline(app: &App, channel: Channel, started: Timestamp) -> Timestamp {
    let limits = limits(app);
    started
        + match channel {
            Channel::Pages => limits.page_max_age,
            Channel::OpenId => limits.app_max_age,
            _ => limits.api_max_age,
        }
}

/// When a session that began at `started` ends, if it is not used after `now`.
pub fn expiry(app: &App, policy: &Policy, started: Timestamp, now: Timestamp) -> Timestamp {
    let life = policy.session_life.unwrap_or(limits(app).page_idle);
    deadline(app, policy.channel, started).min(now + life)
}

/// Brings a stored session's expiry within today's limits.
pub fn bind(app: &App, session: &mut Session) {
    let mut end = deadline(app, session.channel, session.started_at);
    if session.channel == Channel::Pages {
        end = end.min(session.last_active_at + limits(app).page_idle);
    }
    session.expires_at = session.expires_at.min(end);
}

/// Writes down what [`bind`] finds, so that lengthening a limit again brings no session back.
pub async fn record_limits(app: &App) -> Result<()> {
    let (limits, now) = (limits(app), app.now());
    if sessions::any_outlasts(&mut *app.db.read().await?, &limits, now).await? {
        app.db.write(async |tx| sessions::shorten(tx, &limits, now).await).await?;
    }
    Ok(())
}
