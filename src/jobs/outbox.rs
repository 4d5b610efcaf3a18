//! Sends queued mail, and tries again when that fails.

use std::sync::Arc;
use std::time::Duration;

use super::{Pace, queue};
use crate::domain::{days, minutes};
use crate::flows::tasks::backoff;
use crate::flows::{App, Result};
use crate::mail::{Mail, Mailer, Undelivered};
use crate::store::outbox::{self, Queued};

const AT_ONCE: usize = 8;

/// Longer than any send, so no two nodes send one mail. A crashed node's mail waits this long.
const LEASE: Duration = Mailer::DEADLINE.saturating_add(Duration::from_secs(5));
const LONGEST_PAUSE: Duration = minutes(5);
const PATIENCE: Duration = days(3);

pub async fn run(app: Arc<App>, mailer: Arc<Mailer>, pace: Pace) {
    // A restart usually follows a repair of the mail settings.
    if let Err(error) = retry_now(&app).await {
        tracing::warn!(%error, "cannot read the outbox");
    }
    let take = || async {
        let leased = take_next(&app).await?;
        Ok(leased.map(|queued| deliver(Arc::clone(&app), Arc::clone(&mailer), queued)))
    };
    queue::work_off(&app, pace, "outbox", AT_ONCE, take).await;
}

async fn retry_now(app: &App) -> Result<()> {
    let mut tx = app.db.begin().await?;
    outbox::make_due(&mut tx, app.now()).await?;
    Ok(tx.commit().await?)
}

async fn take_next(app: &App) -> Result<Option<Queued>> {
    loop {
        let due = outbox::next_due(&mut *app.db.read().await?, app.now()).await?;
        let Some(id) = due else { return Ok(None) };
        let mut tx = app.db.begin().await?;
        let leased = outbox::lease(&mut tx, id, app.now(), app.now() + LEASE).await?;
        tx.commit().await?;
        if leased.is_some() {
            return Ok(leased);
        }
    }
}

async fn deliver(app: Arc<App>, mailer: Arc<Mailer>, queued: Queued) {
    let sent = match app.vault.open::<Mail>(Mail::CONTEXT, &queued.sealed_mail) {
        Ok(mail) => mailer.send(&mail, app.now()).await,
        Err(error) => Err(Undelivered { reason: error.to_string(), permanent: true }),
    };
    if let Err(error) = record(&app, &queued, sent).await {
        tracing::warn!(%error, mail = queued.id, "cannot record a delivery");
    }
}

async fn record(app: &App, queued: &Queued, sent: Result<(), Undelivered>) -> Result<()> {
    let (id, now) = (queued.id, app.now());
    let mut tx = app.db.begin().await?;
    match sent {
        Ok(()) => outbox::delete(&mut tx, id).await?,
        Err(error) if error.permanent || now.since(queued.created_at) > PATIENCE => {
            tracing::error!(mail = id, "mail was not delivered, and will not be retried: {error}");
            outbox::give_up(&mut tx, id, &error.reason, now).await?;
        }
        Err(error) => {
            let pause = backoff(queued.attempts, LONGEST_PAUSE);
            tracing::warn!(mail = id, retry_in = ?pause, "mail was not delivered: {error}");
            outbox::retry_at(&mut tx, id, &error.reason, now + pause).await?;
        }
    }
    Ok(tx.commit().await?)
}
