//! The figures of the overview. A small installation counts them at each view, and a large one now
//! and then.

use serde::{Deserialize, Serialize};

use crate::domain::{EventKind, Timestamp, days, minutes};
use crate::flows::prelude::*;
use crate::store::plumbing::census::{self, Totals};
use crate::store::plumbing::installation;

pub const DAYS: usize = 30;
const STORED: &str = "census";

#[derive(Serialize, Deserialize)]
pub struct Census {
    pub taken_at: Timestamp,
    pub totals: Totals,
    /// The start of the first day, in UTC. The last day is today.
    pub since: Timestamp,
    pub sign_ups: [i64; DAYS],
    pub sign_ins: [i64; DAYS],
    pub failures: [i64; DAYS],
}

pub async fn current(app: &App) -> Result<Census> {
    match stored(app).await?.filter(|it| app.now().since(it.taken_at) < minutes(30)) {
        Some(census) => Ok(census),
        None => take(app).await,
    }
}

pub async fn store_if_due(app: &App) -> Result<()> {
    if stored(app).await?.is_some_and(|it| app.now().since(it.taken_at) < minutes(10)) {
        return Ok(());
    }
    let mut conn = app.db.read().await?;
    let is_large = census::has_users_beyond(&mut conn, 10_000).await?
        || census::has_events_beyond(&mut conn, 100_000).await?;
    drop(conn);
    if is_large {
        let text = serde_json::json!(take(app).await?).to_string();
        app.db.write(async |tx| installation::set(tx, STORED, &text).await).await?;
    }
    Ok(())
}

async fn stored(app: &App) -> Result<Option<Census>> {
    let text = installation::get(&mut *app.db.read().await?, STORED).await?;
    Ok(text.and_then(|text| serde_json::from_str(&text).ok()))
}

async fn take(app: &App) -> Result<Census> {
    let (mut conn, taken_at) = (app.db.read().await?, app.now());
    let since = taken_at.start_of_day() - days(DAYS as u64 - 1);
    let mut series = [[0; DAYS]; 3];
    for (counts, event) in
        series.iter_mut().zip([EventKind::SignedUp, EventKind::SignedIn, EventKind::SignInFailed])
    {
        for (day, count) in census::by_day(&mut conn, event, since).await? {
            // Another node's clock may be past midnight already.
            counts[usize::try_from(day).unwrap_or(0).min(DAYS - 1)] += count;
        }
    }
    let ([sign_ups, sign_ins, failures], totals) =
        (series, census::totals(&mut conn, since, taken_at).await?);
    Ok(Census { taken_at, totals, since, sign_ups, sign_ins, failures })
}
