//! A test's own database, and SQL for arranging or inspecting what no route can.

use std::path::Path;
use std::sync::Mutex;

use sqlx::{AnyConnection, AssertSqlSafe, Connection, Row};
use url::Url;

use super::clock::eventually;

pub struct Database {
    pub url: String,
    /// On PostgreSQL: the administrator's URL, and this database's name.
    hosted: Option<(String, String)>,
    /// On PostgreSQL, where each new one costs a process.
    kept: Mutex<Option<AnyConnection>>,
}

impl Database {
    pub(super) async fn create(data_dir: &Path) -> Self {
        sqlx::any::install_default_drivers();
        let Some(admin) = std::env::var("TEST_DATABASE_URL").ok().filter(|url| !url.is_empty())
        else {
            return Self::sqlite(data_dir);
        };
        let name = format!("vestibule_test_{}", uuid::Uuid::new_v4().simple());
        administer(&admin, format!("CREATE DATABASE {name}")).await.expect("a new database");
        let mut url = Url::parse(&admin).expect("TEST_DATABASE_URL is a URL");
        url.set_path(&name);
        Self { url: url.into(), hosted: Some((admin, name)), kept: Mutex::default() }
    }

    pub fn sqlite(data_dir: &Path) -> Self {
        Self {
            url: format!("sqlite://{}", data_dir.join("vestibule.db").display()),
            hosted: None,
            kept: Mutex::default(),
        }
    }

    pub fn is_postgres(&self) -> bool {
        self.hosted.is_some()
    }

    pub async fn execute(&self, sql: &str) {
        self.rows(sql).await;
    }

    /// Counts the rows of `users`, or of `users WHERE verified_at IS NULL`.
    pub async fn count(&self, rows: &str) -> i64 {
        self.column(&format!("SELECT COUNT(*) FROM {rows}")).await[0].parse().unwrap()
    }

    /// Waits until [`Database::count`] finds some.
    pub async fn wait_for_some(&self, rows: &str) {
        eventually(rows, async || (self.count(rows).await > 0).then_some(())).await;
    }

    /// Waits until [`Database::count`] finds none.
    pub async fn wait_for_none(&self, rows: &str) {
        let what = format!("the end of {rows}");
        eventually(&what, async || (self.count(rows).await == 0).then_some(())).await;
    }

    /// The first column of each row.
    pub async fn column(&self, sql: &str) -> Vec<String> {
        self.rows(sql).await.into_iter().map(|mut row| row.remove(0)).collect()
    }

    /// Every value as text. A null is empty.
    pub async fn rows(&self, sql: &str) -> Vec<Vec<String>> {
        let mut conn = self.connect().await;
        let query = sqlx::query(AssertSqlSafe(sql)).persistent(false);
        let rows = query.fetch_all(&mut conn).await.expect(sql);
        if self.is_postgres() {
            *self.kept.lock().unwrap() = Some(conn);
        } else {
            conn.close().await.unwrap();
        }
        let text = |row: &sqlx::any::AnyRow, at: usize| {
            let number = || row.try_get::<i64, _>(at).map(|number| number.to_string());
            row.try_get(at).or_else(|_| number()).unwrap_or_default()
        };
        rows.iter().map(|row| (0..row.len()).map(|at| text(row, at)).collect()).collect()
    }

    async fn connect(&self) -> AnyConnection {
        let kept = self.kept.lock().unwrap().take();
        // A test may have ended every connection.
        if let Some(mut conn) = kept
            && conn.ping().await.is_ok()
        {
            return conn;
        }
        let mut conn = AnyConnection::connect(&self.url).await.expect("the test database");
        if !self.is_postgres() {
            sqlx::raw_sql("PRAGMA busy_timeout = 60000").execute(&mut conn).await.unwrap();
        }
        conn
    }

    /// Runs any number of statements.
    pub async fn run_script(&self, sql: String) {
        administer(&self.url, sql).await.expect("the script runs");
    }

    pub async fn tables(&self) -> Vec<String> {
        let list = if self.is_postgres() {
            "SELECT CAST(tablename AS TEXT) FROM pg_tables WHERE schemaname = 'public' ORDER BY 1"
        } else {
            "SELECT name FROM sqlite_master WHERE type = 'table' ORDER BY 1"
        };
        self.column(list).await
    }

    /// All that the thief of a copy would read.
    pub async fn dump(&self) -> String {
        let mut dump = String::new();
        for table in self.tables().await.iter().filter(|table| !table.starts_with("_sqlx")) {
            for row in self.rows(&format!("SELECT * FROM {table}")).await {
                dump += &format!("{table} | {} |\n", row.join(" | "));
            }
        }
        dump
    }
}

impl Drop for Database {
    fn drop(&mut self) {
        let Some((admin, name)) = self.hosted.take() else { return };
        // The test's own runtime cannot be entered from here.
        let dropping = std::thread::spawn(move || {
            let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build()?;
            runtime.block_on(administer(&admin, format!("DROP DATABASE {name} WITH (FORCE)")))
        });
        if let Ok(Err(error)) = dropping.join() {
            eprintln!("a test database was left behind: {error}");
        }
    }
}

async fn administer(admin: &str, sql: String) -> sqlx::Result<()> {
    let mut conn = AnyConnection::connect(admin).await?;
    sqlx::raw_sql(AssertSqlSafe(sql)).execute(&mut conn).await?;
    conn.close().await
}
