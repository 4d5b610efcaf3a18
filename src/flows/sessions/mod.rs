//! Sessions: issuing them, judging their credentials, refreshing and ending them.

mod activity;
mod check;
mod claims;
mod credentials;
mod end;
mod issue;
mod refresh;
mod standing;

pub(super) use activity::Activity;
pub use activity::{devices, flush_activity};
pub(super) use check::identify;
pub use check::{Principal, Rejected, authenticate, authenticate_with_csrf};
pub use credentials::Offered;
pub use end::{NotEnded, end, end_chosen, sign_out};
pub(super) use end::{end_everything, revoke};
pub(super) use issue::issue;
pub use issue::{Denied, Grant};
pub use refresh::refresh;
pub(super) use refresh::refresher;

use super::{App, Policy};
use crate::domain::Timestamp;

/// When a session that began at `started` ends, if it is not used after `now`.
fn expiry(app: &App, policy: &Policy, started: Timestamp, now: Timestamp) -> Timestamp {
    let settings = &app.settings.sessions;
    let (life, max_age) = match policy.session_life {
        Some(life) => (life, settings.api_max_age),
        None => (settings.page_idle.0, Some(settings.page_max_age)),
    };
    max_age.map_or(now + life, |max_age| (now + life).min(started + max_age.0))
}
