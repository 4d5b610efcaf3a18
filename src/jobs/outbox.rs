//! Sends queued mail, and tries again when that fails.

use std::sync::Arc;
use std::time::Duration;

use super::in_flight::InFlight;
use super::{Pace, queue};
use crate::domain::{days, minutes};
use crate::flows::plumbing::tasks::backoff;
use crate::flows::{App, Result};
use crate::mail::{Mail, Mailer, Patience, Timer, Undelivered};
use crate::store::plumbing::outbox::{self, Queued};

/// A send that has taken [`SLOW`] no longer counts against this, so it holds up no other.
const AT_ONCE: usize = 8;
const SLOW: Duration = Duration::from_secs(3);
const AT_ONCE_WITH_SLOW: usize = 100;

/// A crashed node's mail waits this long. A live one renews its leases.
const LEASE: Duration = Duration::from_secs(20);
const RENEWAL: Duration = Duration::from_secs(5);

/// This far into a stop, no more mail is handed over: its reply might come after the exit.
const LAST_CALL: Duration = Duration::from_secs(5);

const LONGEST_PAUSE: Duration = minutes(5);
const GIVE_UP_AFTER: Duration = days(3);

/// Logs what is doubtful about `smtp.url`. That may take a call, which the start does not wait for.
pub async fn warn_of_risks(app: Arc<App>, mailer: Arc<Mailer>, mut pace: Pace) {
    let Some(relay) = mailer.relay() else { return };
    for doubt in relay.doubts() {
        tracing::warn!("{}. {}", doubt.reading, doubt.remedy);
    }
    let now = || app.now();
    tokio::select! {
        biased;
        () = relay.check_exposure(Patience::brief(Timer(&now))) => {}
        () = pace.stopping() => {}
    }
}

pub async fn run(app: Arc<App>, mailer: Arc<Mailer>, pace: Pace) {
    // A restart usually follows a repair of the mail settings.
    if let Err(error) = retry_now(&app).await {
        tracing::warn!(%error, "cannot read the outbox");
    }
    let in_flight = InFlight::default();
    let take = || async {
        let Some(queued) = take_next(&app, &in_flight).await? else { return Ok(None) };
        let flight = in_flight.begin(queued.id, app.now());
        let (app, mailer, pace) = (Arc::clone(&app), Arc::clone(&mailer), pace.clone());
        Ok(Some(async move {
            deliver(&app, &mailer, &queued, pace).await;
            drop(flight);
        }))
    };
    queue::work_off(&app, pace.clone(), "outbox", AT_ONCE_WITH_SLOW, take).await;
}

async fn retry_now(app: &App) -> Result<()> {
    let mut tx = app.db.begin().await?;
    outbox::make_due(&mut tx, app.now()).await?;
    Ok(tx.commit().await?)
}

async fn take_next(app: &App, in_flight: &InFlight) -> Result<Option<Queued>> {
    if in_flight.begun_after(app.now() - SLOW) >= AT_ONCE {
        return Ok(None);
    }
    loop {
        // Our own leases lapse too, when the database is away or the clock jumps.
        let enough = in_flight.len() as i64 + 1;
        let due = outbox::due(&mut *app.db.read().await?, app.now(), enough).await?;
        let Some(id) = due.into_iter().find(|&id| !in_flight.contains(id)) else { return Ok(None) };
        let mut tx = app.db.begin().await?;
        let leased = outbox::lease(&mut tx, id, app.now(), app.now() + LEASE).await?;
        tx.commit().await?;
        if leased.is_some() {
            return Ok(leased);
        }
    }
}

async fn deliver(app: &App, mailer: &Mailer, queued: &Queued, mut pace: Pace) {
    let now = || app.now();
    let timer = Timer(&now);
    let last_call = async {
        pace.stopping().await;
        timer.sleep(LAST_CALL).await;
    };
    let sending = async {
        let mail = app.vault.open::<Mail>(Mail::CONTEXT, &queued.sealed_mail);
        let mail = mail.map_err(Undelivered::for_good)?;
        mailer.send(&mail, Patience::on_attempt(queued.attempts, timer), last_call).await
    };
    let sent = tokio::select! {
        sent = sending => sent,
        () = keep_leased(app, queued, timer) => {
            return tracing::warn!(mail = queued.id, "another node has taken a mail over");
        }
    };
    // Left unrecorded, a mail that was taken would be sent again.
    while let Err(error) = record(app, queued, &sent).await {
        tracing::warn!(%error, mail = queued.id, "cannot record a delivery");
        if pace.is_stopping() {
            break;
        }
        pace.rest(Duration::from_secs(1)).await;
    }
}

/// Ends only if the lease is lost.
async fn keep_leased(app: &App, queued: &Queued, timer: Timer<'_>) {
    let mut pause = timer.sleep(RENEWAL);
    loop {
        pause.await;
        pause = timer.sleep(RENEWAL);
        match renew(app, queued).await {
            Ok(true) => {}
            Ok(false) => return,
            Err(error) => tracing::warn!(%error, mail = queued.id, "cannot renew a mail's lease"),
        }
    }
}

async fn renew(app: &App, queued: &Queued) -> Result<bool> {
    let mut tx = app.db.begin().await?;
    let is_ours = outbox::renew(&mut tx, queued, app.now() + LEASE).await?;
    tx.commit().await?;
    Ok(is_ours)
}

async fn record(app: &App, queued: &Queued, sent: &Result<(), Undelivered>) -> Result<()> {
    let (id, now) = (queued.id, app.now());
    let mut tx = app.db.begin().await?;
    match sent {
        Ok(()) => outbox::delete(&mut tx, id).await?,
        Err(error) if error.permanent || now.since(queued.created_at) > GIVE_UP_AFTER => {
            tracing::error!(mail = id, "mail was not delivered, and will not be retried: {error}");
            outbox::give_up(&mut tx, queued, &error.reason, now).await?;
        }
        Err(error) => {
            let pause = backoff(queued.attempts, LONGEST_PAUSE);
            tracing::warn!(mail = id, retry_in = ?pause, "mail was not delivered: {error}");
            outbox::retry_at(&mut tx, queued, &error.reason, now + pause).await?;
        }
    }
    Ok(tx.commit().await?)
}
