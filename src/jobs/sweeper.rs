//! Deletes what has expired, at the start and every ten minutes.

use std::sync::Arc;
use std::time::Duration;

use super::Pace;
use crate::domain::{days, minutes};
use crate::flows::plumbing::signing_keys;
use crate::flows::records::sessions;
use crate::flows::{App, Result};
use crate::store::plumbing::sweep::{self, Sweep};

pub async fn run(app: Arc<App>, mut pace: Pace) {
    // Sessions and proofs linger, so that their holders are told "expired" rather than "unknown".
    let lingering = [
        (sweep::SESSIONS, days(30)),
        (sweep::PROOFS, days(1)),
        (sweep::INVITATIONS, Duration::ZERO),
        (sweep::BROWSERS, Duration::ZERO),
        (sweep::RATE_LIMITS, Duration::ZERO),
        (sweep::SIGNING_KEYS, signing_keys::RETIREMENT),
        (sweep::HANDOFFS, Duration::ZERO),
        (sweep::CLIENTS, Duration::ZERO),
        (sweep::FAILED_WORK, days(30)),
        (sweep::DELIVERIES, Duration::ZERO),
        (sweep::AUDIT_EVENTS, app.settings.audit_retention.0),
    ];
    if let Err(error) = sessions::record_limits(&app).await {
        tracing::warn!(%error, "cannot record the limits on sessions");
    }
    while !pace.is_stopping() {
        for (rows, linger) in lingering {
            if let Err(error) = sweep_out(&app, &pace, rows, linger).await {
                tracing::warn!(%error, "the sweep failed");
            }
        }
        pace.rest(minutes(10)).await;
    }
}

async fn sweep_out(app: &App, pace: &Pace, rows: Sweep, linger: Duration) -> Result<()> {
    while !pace.is_stopping() {
        let deleted = app.db.write(async |tx| rows.run(tx, app.now() - linger).await).await?;
        if deleted == 0 {
            break;
        }
    }
    Ok(())
}
