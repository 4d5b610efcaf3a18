//! Opens the database, brings its schema up to date, and hands out connections.

use std::ops::{Deref, DerefMut};

use std::time::Duration;

use anyhow::{Context, anyhow};
use sqlx::any::{AnyConnectOptions, AnyPoolOptions};
use sqlx::migrate::{MigrateError, Migrator};
use sqlx::pool::PoolConnection;
use sqlx::sqlite::SqliteConnectOptions;
use sqlx::{Any, AnyPool, ConnectOptions, Executor, Transaction};
use tokio::sync::watch;

use super::{Conn, Result};
use crate::config::Settings;
use crate::crypto::create_private_dir;

static SQLITE_MIGRATIONS: Migrator = sqlx::migrate!("migrations/sqlite");
static POSTGRES_MIGRATIONS: Migrator = sqlx::migrate!("migrations/postgres");

/// `synchronous = FULL` puts each commit on disk before it is acknowledged.
const SQLITE_SETUP: &str = "PRAGMA busy_timeout = 20000; PRAGMA journal_mode = WAL; \
    PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON; PRAGMA journal_size_limit = 67108864;";

/// Readers and writers have separate pools, so a queue of writes never delays a session check.
pub struct Database {
    readers: AnyPool,
    writers: AnyPool,
    pub(super) is_sqlite: bool,
    /// Changes when a transaction that queued mail or a task commits.
    pub work_queued: watch::Sender<()>,
}

impl Database {
    pub async fn open(settings: &Settings) -> anyhow::Result<Self> {
        sqlx::any::install_default_drivers();
        let is_sqlite = !settings.uses_postgres();
        let options = connect_options(settings)?.disable_statement_logging();
        let pool = |size, wait| {
            AnyPoolOptions::new()
                .max_connections(size)
                .acquire_timeout(Duration::from_secs(wait))
                .test_before_acquire(false)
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
        let database = Self { readers, writers, is_sqlite, work_queued: watch::Sender::default() };
        if !is_sqlite {
            // A pool hides the cause of a failed connection behind its own time-out.
            options.connect().await.context("cannot reach PostgreSQL; check `database_url`")?;
        }
        database.migrate().await?;
        Ok(database)
    }

    async fn migrate(&self) -> anyhow::Result<()> {
        self.run_migrations().await.map_err(|error| match error {
            MigrateError::VersionMissing(version) => anyhow!(
                "the database was written by a newer release of Vestibule (schema {version}); \
                 run that release, or restore a backup made before it"
            ),
            other => anyhow!(other).context("cannot open the database"),
        })
    }

    async fn run_migrations(&self) -> std::result::Result<(), MigrateError> {
        if !self.is_sqlite {
            return POSTGRES_MIGRATIONS.run(&self.writers).await;
        }
        // sqlx takes no lock on SQLite, so two processes that start together would both migrate.
        let mut tx = self.begin().await?;
        SQLITE_MIGRATIONS.run(&mut *tx).await?;
        Ok(tx.commit().await?)
    }

    pub async fn read(&self) -> Result<PoolConnection<Any>> {
        self.readers.acquire().await
    }

    /// Starts a transaction. Do nothing slow in it: on SQLite every other writer is waiting.
    pub async fn begin(&self) -> Result<Tx> {
        let begin = if self.is_sqlite { "BEGIN IMMEDIATE" } else { "BEGIN" };
        let inner = self.writers.begin_with(begin).await?;
        Ok(Tx { inner, work_queued: self.work_queued.clone(), has_work: false })
    }

    pub async fn close(&self) {
        self.readers.close().await;
        self.writers.close().await;
    }
}

fn connect_options(settings: &Settings) -> anyhow::Result<AnyConnectOptions> {
    let invalid = "setting `database_url` is not a valid URL";
    let sqlite = match &settings.database_url {
        Some(url) if settings.uses_postgres() => return url.expose().parse().context(invalid),
        Some(url) => url.expose().parse().context(invalid)?,
        None => SqliteConnectOptions::new().filename(settings.data_dir.join("vestibule.db")),
    };
    let file = std::path::absolute(sqlite.get_filename())?;
    anyhow::ensure!(
        !file.to_string_lossy().contains("sqlx-in-memory"),
        "setting `database_url`: name a file; an in-memory database would lose every account"
    );
    if let Some(folder) = file.parent() {
        create_private_dir(folder)
            .with_context(|| format!("cannot create {}; check `data_dir`", folder.display()))?;
    }
    let url = url::Url::from_file_path(&file).map_err(|()| anyhow!(invalid))?;
    Ok(format!("sqlite://{}?mode=rwc", url.path()).parse()?)
}

/// A transaction. Dropping it rolls it back.
pub struct Tx {
    inner: Transaction<'static, Any>,
    work_queued: watch::Sender<()>,
    pub(super) has_work: bool,
}

impl Tx {
    pub async fn commit(self) -> Result<()> {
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
