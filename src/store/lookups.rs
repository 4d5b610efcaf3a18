//! Reads sessions for the requests being checked, many to a statement.
//!
//! A round trip costs far more than a row does, so lookups that queue up while one is under way
//! share the next. Nothing is cached, and each is read after it was asked for: a revocation that
//! has been acknowledged is always seen. On an idle server, a lookup goes alone and at once.

use std::sync::Arc;
use std::time::Duration;

use sqlx::AnyPool;
use tokio::sync::{Semaphore, mpsc, oneshot};
use tokio::time::{Instant, timeout_at};

use super::sessions::{Found, find_among};
use super::statement::Statement;
use super::{Error, Result};
use crate::domain::PublicId;

const STATEMENTS_AT_ONCE: usize = 2;
const MOST_AT_ONCE: usize = 32;
/// No lookup waits longer, which also bounds the queue.
const PATIENCE: Duration = Duration::from_secs(5);

struct Wanted {
    sid: PublicId,
    asked: Instant,
    reply: oneshot::Sender<Result<Option<Found>>>,
}

pub struct Lookups(mpsc::UnboundedSender<Wanted>);

impl Lookups {
    /// The task behind it ends when this is dropped.
    pub(super) fn new(pool: AnyPool) -> Self {
        let (sender, receiver) = mpsc::unbounded_channel();
        tokio::spawn(dispatch(pool, receiver));
        Self(sender)
    }

    pub async fn find(&self, sid: PublicId) -> Result<Option<Found>> {
        let (reply, replied) = oneshot::channel();
        self.0.send(Wanted { sid, asked: Instant::now(), reply }).map_err(|_| Error::PoolClosed)?;
        replied.await.map_err(|_| Error::WorkerCrashed)?
    }
}

async fn dispatch(pool: AnyPool, mut queue: mpsc::UnboundedReceiver<Wanted>) {
    let turns = Arc::new(Semaphore::new(STATEMENTS_AT_ONCE));
    while let Ok(turn) = Arc::clone(&turns).acquire_owned().await {
        let mut batch = Vec::new();
        if queue.recv_many(&mut batch, MOST_AT_ONCE).await == 0 {
            return;
        }
        let pool = pool.clone();
        tokio::spawn(async move {
            // One timer serves the batch. It also frees the turn of a connection gone silent.
            let rows = timeout_at(batch[0].asked + PATIENCE, read(&pool, &batch)).await;
            answer(batch, rows.unwrap_or(Err(Error::PoolTimedOut)));
            drop(turn);
        });
    }
}

/// Three sizes of statement stay prepared, and nulls fill the spare places.
async fn read(pool: &AnyPool, batch: &[Wanted]) -> Result<Vec<Found>> {
    let (text, places) = match batch.len() {
        ..=1 => (find_among!("$1"), 1),
        2..=8 => (find_among!("$1,$2,$3,$4,$5,$6,$7,$8"), 8),
        _ => (
            find_among!(
                "$1,$2,$3,$4,$5,$6,$7,$8,$9,$10,$11,$12,$13,$14,$15,$16,$17,$18,$19,$20,$21,$22,\
                 $23,$24,$25,$26,$27,$28,$29,$30,$31,$32"
            ),
            MOST_AT_ONCE,
        ),
    };
    let sids = (0..places).map(|place| batch.get(place).map(|wanted| wanted.sid));
    let query = sids.fold(sqlx::query(text), |query, sid| query.bind(sid));
    Statement(query).all(&mut *pool.acquire().await?).await
}

fn answer(mut batch: Vec<Wanted>, mut rows: Result<Vec<Found>>) {
    batch.reverse();
    while let Some(Wanted { sid, reply, .. }) = batch.pop() {
        let _ = reply.send(match &mut rows {
            Ok(rows) => Ok(rows.iter().position(|row| row.session.sid == sid).map(|place| {
                let is_wanted_again = batch.iter().any(|later| later.sid == sid);
                if is_wanted_again { rows[place].clone() } else { rows.swap_remove(place) }
            })),
            // An error cannot be cloned, so each gets its words.
            Err(error) => Err(Error::Io(std::io::Error::other(error.to_string()))),
        });
    }
}
