//! Opens the database, brings its schema up to date, and hands out connections.

use std::ops::{Deref, DerefMut};
use std::sync::OnceLock;
use std::time::Duration;

use anyhow::{Context, anyhow, bail, ensure};
use futures_util::future::BoxFuture;
use sqlx::any::AnyPoolOptions;
use sqlx::migrate::{Migrate, MigrateError, Migrator};
use sqlx::pool::PoolConnection;
use sqlx::{Any, AnyPool, ConnectOptions, Connection, Executor, SqlStr, Transaction};
use tokio::sync::watch;

use super::location::{self, revival};
use super::{Conn, Error, Result};
use crate::config::Settings;
use crate::domain::Digest;

static SQLITE_MIGRATIONS: Migrator = sqlx::migrate!("migrations/sqlite");

/// `synchronous = FULL` puts each commit on disk before it is acknowledged.
const SQLITE_SETUP: &str = "PRAGMA busy_timeout = 20000; PRAGMA journal_mode = WAL; \
    PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON; PRAGMA journal_size_limit = 67108864;";

/// Readers and writers have separate pools, so a queue of writes never delays a read.
pub struct Database {
    pub(in crate::store) readers: AnyPool,
    writers: AnyPool,
    pub(in crate::store) is_sqlite: bool,
    /// Changes when a transaction that queued work commits.
    pub work_queued: watch::Sender<()>,
    /// Of the master key that this process holds, once that is known.
    pub key_fingerprint: OnceLock<Digest>,
}

impl Database {
    /// Creates the database or upgrades it, as needed.
    pub async fn open(settings: &Settings) -> anyhow::Result<Self> {
        let database = Self::connect(settings).await?;
        location::check_writable(settings).await?;
        database.migrate().await?;
        Ok(database)
    }

    /// Creates and upgrades nothing: the folder may be the wrong one, or an older server running.
    pub async fn open_existing(settings: &Settings) -> anyhow::Result<Self> {
        if !settings.uses_postgres() {
            location::existing_sqlite_file(settings)?;
        }
        let database = Self::connect(settings).await?;
        let version = database.schema_version().await.context("cannot open the database")?;
        let Some(version) = version else { bail!(location::missing(settings)?) };
        ensure!(
            SQLITE_MIGRATIONS.iter().all(|migration| migration.version <= version),
            "the database is from an older release of Vestibule (schema {version}); start this \
             release's server once, which upgrades it"
        );
        ensure!(SQLITE_MIGRATIONS.version_exists(version), too_new(version));
        Ok(database)
    }

    /// The database, of any schema, if it has been made.
    pub async fn find(settings: &Settings) -> anyhow::Result<Option<Self>> {
        if !settings.uses_postgres() && !location::has_sqlite_file(settings)? {
            return Ok(None);
        }
        let database = Self::connect(settings).await?;
        Ok(database.schema_version().await?.map(|_| database))
    }

    async fn connect(settings: &Settings) -> anyhow::Result<Self> {
        sqlx::any::install_default_drivers();
        let is_sqlite = !settings.uses_postgres();
        let options = location::connect_options(settings).await?.disable_statement_logging();
        let pool = |size, wait| {
            AnyPoolOptions::new()
                .max_connections(size)
                .acquire_timeout(Duration::from_secs(wait))
                .test_before_acquire(false)
                .before_acquire(move |conn, meta| revival::is_usable(conn, meta, is_sqlite))
                .after_connect(move |conn, _| {
                    Box::pin(async move {
                        if is_sqlite {
                            conn.execute(SQLITE_SETUP).await?;
                        }
                        Ok(())
                    })
                })
                .connect_lazy_with(options.clone())
        };
        // SQLite takes one writer at a time; the pool makes the others queue fairly.
        let (readers, writers) =
            if is_sqlite { (pool(4, 5), pool(1, 30)) } else { (pool(8, 3), pool(8, 3)) };
        Ok(Self {
            readers,
            writers,
            is_sqlite,
            work_queued: watch::Sender::default(),
            key_fingerprint: OnceLock::new(),
        })
    }

    async fn schema_version(&self) -> Result<Option<i64>> {
        let mut conn = self.read().await?;
        let find_table = if self.is_sqlite {
            "SELECT name FROM sqlite_master WHERE name = '_sqlx_migrations'"
        } else {
            "SELECT CAST(to_regclass('_sqlx_migrations') AS TEXT)"
        };
        if sql!(find_table).value::<String>(&mut conn).await?.is_none() {
            return Ok(None);
        }
        sql!("SELECT MAX(version) FROM _sqlx_migrations").value(&mut conn).await
    }

    async fn migrate(&self) -> anyhow::Result<()> {
        self.run_migrations().await.map_err(|error| match error {
            MigrateError::VersionMissing(version) => too_new(version),
            other => anyhow!(other).context("cannot open the database"),
        })
    }

    async fn run_migrations(&self) -> std::result::Result<(), MigrateError> {
        // sqlx takes no lock on SQLite, so two processes that start together would both migrate.
        let mut tx = self.begin().await?;
        if self.is_sqlite {
            SQLITE_MIGRATIONS.run(&mut *tx).await?;
        } else {
            migrate_postgres(&mut *tx).await?;
        }
        Ok(tx.commit().await?)
    }

    /// Boxed, like [`Database::begin`]. Inline, the kilobytes of state for opening a connection
    /// would swell the future of every request, and its code every flow.
    pub fn read(&self) -> BoxFuture<'_, Result<PoolConnection<Any>>> {
        if self.is_sqlite {
            return Box::pin(self.readers.acquire());
        }
        Box::pin(revival::retry(&self.readers, |mut conn| async {
            conn.ping().await.map(|()| conn)
        }))
    }

    /// Starts a transaction. Do nothing slow in it: on SQLite every other writer is waiting.
    pub fn begin(&self) -> BoxFuture<'_, Result<Tx>> {
        let begin = if self.is_sqlite { "BEGIN IMMEDIATE" } else { "BEGIN" };
        Box::pin(async move {
            let begin = |conn| Transaction::begin(conn, Some(SqlStr::from_static(begin)));
            let mut inner = revival::retry(&self.writers, begin).await?;
            self.check_key(&mut inner).await?;
            Ok(Tx { inner, work_queued: self.work_queued.clone(), has_work: false, last: None })
        })
    }

    /// Fails once the master key has been replaced: no one could open what we would seal.
    pub async fn check_key(&self, conn: &mut Conn) -> Result<()> {
        let Some(ours) = self.key_fingerprint.get() else { return Ok(()) };
        let text = "SELECT name FROM installation WHERE name = 'key_fingerprint' AND value = $1";
        match sql!(text, ours).finds(conn).await? {
            true => Ok(()),
            false => Err(Error::Configuration(
                "the master key has been replaced; restart with the new one".into(),
            )),
        }
    }

    /// Runs `work` in a transaction of its own.
    pub async fn write<T, E: From<Error>>(
        &self,
        work: impl AsyncFnOnce(&mut Tx) -> std::result::Result<T, E>,
    ) -> std::result::Result<T, E> {
        let mut tx = self.begin().await?;
        let done = work(&mut tx).await?;
        tx.commit().await?;
        Ok(done)
    }

    pub async fn close(&self) {
        self.readers.close().await;
        self.writers.close().await;
    }
}

/// Migrates inside the caller's transaction. sqlx's own lock belongs to the session, which a
/// pooler may hand to someone else with the lock still held; this one ends with the transaction.
pub(super) async fn migrate_postgres<C: Migrate>(
    tx: &mut C,
) -> std::result::Result<(), MigrateError>
where
    for<'c> &'c mut C: Executor<'c>,
{
    // The number spells "vestibul".
    tx.execute("SELECT pg_advisory_xact_lock(8531352012944733548)").await?;
    sqlx::migrate!("migrations/postgres").set_locking(false).run_direct(None, tx, false).await
}

fn too_new(version: i64) -> anyhow::Error {
    anyhow!(
        "the database was written by a newer release of Vestibule (schema {version}); run that \
         release, or restore a backup made before it"
    )
}

/// A transaction. Dropping it rolls it back.
pub struct Tx {
    inner: Transaction<'static, Any>,
    work_queued: watch::Sender<()>,
    pub(in crate::store) has_work: bool,
    last: Option<Box<dyn LastWrite>>,
}

/// A write that must see all that its transaction has done.
pub trait LastWrite: std::any::Any + Send + Sync {
    fn write(self: Box<Self>, tx: &mut Tx) -> BoxFuture<'_, Result<()>>;
}

impl Tx {
    /// Changes what is to be written last. A transaction has one kind of that.
    pub fn defer<T: LastWrite + Default>(&mut self, change: impl FnOnce(&mut T)) {
        let last: &mut dyn std::any::Any =
            &mut **self.last.get_or_insert_with(|| Box::new(T::default()));
        if let Some(last) = last.downcast_mut() {
            change(last);
        }
    }

    pub async fn write_deferred(&mut self) -> Result<()> {
        match self.last.take() {
            Some(last) => last.write(self).await,
            None => Ok(()),
        }
    }

    pub async fn commit(mut self) -> Result<()> {
        self.write_deferred().await?;
        self.inner.commit().await?;
        if self.has_work {
            self.work_queued.send_replace(());
        }
        Ok(())
    }
}

impl Deref for Tx {
    type Target = Conn;

    fn deref(&self) -> &Conn {
        &self.inner
    }
}

impl DerefMut for Tx {
    fn deref_mut(&mut self) -> &mut Conn {
        &mut self.inner
    }
}
