//! Reads sessions for the requests being checked, many to a statement.
//!
//! A round trip costs far more than a row does, so lookups that queue up while one is under way
//! share the next. Nothing is cached, and each is read after it was asked for: a revocation that
//! has been acknowledged is always seen. On an idle server, a lookup goes alone and at once.

use std::sync::Arc;
use std::time::Duration;

use sqlx::pool::PoolConnection;
use sqlx::{Any, AnyPool, AssertSqlSafe, SqlSafeStr, SqlStr};
use tokio::sync::{Semaphore, mpsc, oneshot};
use tokio::time::{Instant, timeout_at};

use super::Found;
use crate::domain::PublicId;
use crate::store::engine::location::revival;
use crate::store::engine::statement::Statement;
use crate::store::{Database, Error, Result};

const STATEMENTS_AT_ONCE: usize = 2;
/// A statement of each size stays prepared, and nulls fill its spare places.
const SIZES: [usize; 3] = [1, 8, MOST_AT_ONCE];
const MOST_AT_ONCE: usize = 32;
/// A batch is given up this long after its last lookup came, which also bounds the queue.
const PATIENCE: Duration = Duration::from_secs(5);

struct Wanted {
    sid: PublicId,
    asked: Instant,
    reply: oneshot::Sender<Result<Option<Found>>>,
}

pub struct Lookups(mpsc::UnboundedSender<Wanted>);

impl Lookups {
    /// The task behind it ends when this is dropped.
    pub fn new(db: &Database) -> Self {
        let (sender, receiver) = mpsc::unbounded_channel();
        tokio::spawn(dispatch(Arc::new(Reader::new(db.readers.clone(), db.is_sqlite)), receiver));
        Self(sender)
    }

    pub async fn find(&self, sid: PublicId) -> Result<Option<Found>> {
        let (reply, replied) = oneshot::channel();
        self.0.send(Wanted { sid, asked: Instant::now(), reply }).map_err(|_| Error::PoolClosed)?;
        replied.await.map_err(|_| Error::WorkerCrashed)?
    }
}

async fn dispatch(reader: Arc<Reader>, mut queue: mpsc::UnboundedReceiver<Wanted>) {
    let turns = Arc::new(Semaphore::new(STATEMENTS_AT_ONCE));
    while let Ok(turn) = Arc::clone(&turns).acquire_owned().await {
        let mut batch = Vec::new();
        if queue.recv_many(&mut batch, MOST_AT_ONCE).await == 0 {
            return;
        }
        let reader = Arc::clone(&reader);
        tokio::spawn(async move {
            reader.serve(batch).await;
            drop(turn);
        });
    }
}

struct Reader {
    pool: AnyPool,
    is_sqlite: bool,
    statements: [SqlStr; SIZES.len()],
}

impl Reader {
    fn new(pool: AnyPool, is_sqlite: bool) -> Self {
        let select = if is_sqlite { Found::select_json } else { Found::select };
        let statements =
            SIZES.map(|size| AssertSqlSafe(Arc::<str>::from(select(size))).into_sql_str());
        Self { pool, is_sqlite, statements }
    }

    async fn serve(&self, batch: Vec<Wanted>) {
        let Some(deadline) = batch.last().map(|wanted| wanted.asked + PATIENCE) else { return };
        match self.read_by(deadline, &batch).await {
            // A row that cannot be read must fail its own check, and nobody else's.
            Err(Error::Decode(_) | Error::ColumnDecode { .. }) if batch.len() > 1 => {
                for alone in batch.into_iter().map(|wanted| vec![wanted]) {
                    let rows = self.read_by(deadline, &alone).await;
                    answer(alone, rows);
                }
            }
            rows => answer(batch, rows),
        }
    }

    /// A connection that has gone silent must not keep its turn.
    async fn read_by(&self, deadline: Instant, batch: &[Wanted]) -> Result<Vec<Found>> {
        let reading = revival::retry(&self.pool, |conn| self.read(conn, batch));
        timeout_at(deadline, reading).await.unwrap_or(Err(Error::PoolTimedOut))
    }

    async fn read(&self, mut conn: PoolConnection<Any>, batch: &[Wanted]) -> Result<Vec<Found>> {
        let fitting = SIZES.partition_point(|size| *size < batch.len());
        let sids = (0..SIZES[fitting]).map(|place| batch.get(place).map(|wanted| wanted.sid));
        let query = sqlx::query(self.statements[fitting].clone());
        let statement = Statement(sids.fold(query, |query, sid| query.bind(sid)));
        if !self.is_sqlite {
            return statement.all(&mut conn).await;
        }
        let (json,): (String,) = statement.one(&mut conn).await?;
        serde_json::from_str(&json).map_err(|error| Error::Decode(error.into()))
    }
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
