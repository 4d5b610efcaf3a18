//! Reads sessions for the requests being checked, many to a statement.
//!
//! A round trip costs far more than a row does, so lookups that queue up while one is under way
//! share the next. Nothing is cached, and each is read after it was asked for: a revocation that
//! has been acknowledged is always seen. On an idle server, a lookup goes alone and at once.

use std::sync::Arc;
use std::time::Duration;

use sqlx::AnyPool;
use tokio::sync::{Semaphore, mpsc, oneshot};

use super::sessions::{self, Found, MOST_AT_ONCE};
use super::{Error, Result};
use crate::domain::PublicId;

const STATEMENTS_AT_ONCE: usize = 2;
const PATIENCE: Duration = Duration::from_secs(5);

type Wanted = (PublicId, oneshot::Sender<Result<Option<Found>>>);

pub struct Lookups(mpsc::Sender<Wanted>);

impl Lookups {
    /// The task behind it ends when this is dropped.
    pub(super) fn new(pool: AnyPool) -> Self {
        let (sender, receiver) = mpsc::channel(4096);
        tokio::spawn(dispatch(pool, receiver));
        Self(sender)
    }

    pub async fn find(&self, sid: PublicId) -> Result<Option<Found>> {
        let (sender, receiver) = oneshot::channel();
        let asking = async {
            self.0.send((sid, sender)).await.map_err(|_| Error::PoolClosed)?;
            receiver.await.map_err(|_| Error::WorkerCrashed)?
        };
        tokio::time::timeout(PATIENCE, asking).await.map_err(|_| Error::PoolTimedOut)?
    }
}

async fn dispatch(pool: AnyPool, mut queue: mpsc::Receiver<Wanted>) {
    let turns = Arc::new(Semaphore::new(STATEMENTS_AT_ONCE));
    while let Ok(turn) = Arc::clone(&turns).acquire_owned().await {
        let mut batch = Vec::new();
        if queue.recv_many(&mut batch, MOST_AT_ONCE).await == 0 {
            return;
        }
        let pool = pool.clone();
        tokio::spawn(async move {
            answer(&pool, batch).await;
            drop(turn);
        });
    }
}

async fn answer(pool: &AnyPool, batch: Vec<Wanted>) {
    let sids: Vec<_> = batch.iter().map(|(sid, _)| *sid).collect();
    let reading = async { sessions::find_all(&mut *pool.acquire().await?, &sids).await };
    // A connection that has gone silent must not keep its turn.
    let mut rows =
        tokio::time::timeout(PATIENCE, reading).await.unwrap_or(Err(Error::PoolTimedOut));
    for (index, (sid, sender)) in batch.into_iter().enumerate() {
        let _ = sender.send(match &mut rows {
            Ok(rows) => Ok(rows.iter().position(|row| row.session.sid == sid).map(|place| {
                let is_wanted_again = sids[index + 1..].contains(&sid);
                if is_wanted_again { rows[place].clone() } else { rows.swap_remove(place) }
            })),
            Err(error) => Err(Error::Io(std::io::Error::other(error.to_string()))),
        });
    }
}
