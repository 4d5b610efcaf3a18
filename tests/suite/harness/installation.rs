//! All that outlives a server process: settings, the data folder, the database, SMTP and time.

use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::time::Duration;

use tempfile::TempDir;

use super::clock::{TestClock, eventually};
use super::database::Database;
use super::smtp::{Mail, Smtp};

pub struct Installation {
    pub db: Database,
    pub smtp: Smtp,
    pub clock: TestClock,
    folder: TempDir,
    /// What every test needs, unless its own settings name the same key.
    basics: Vec<(&'static str, String)>,
    own_settings: Mutex<String>,
}

impl Installation {
    /// `settings` is TOML. Write `smtp.from = ..` rather than a `[smtp]` table.
    pub async fn new(settings: &str) -> Self {
        let folder = TempDir::new().unwrap();
        let data_dir = folder.path().join("data");
        let (db, smtp) = (Database::create(&data_dir).await, Smtp::start().await);
        let mut basics = vec![
            ("listen", "127.0.0.1:0".into()),
            ("data_dir", data_dir.display().to_string()),
            ("smtp.url", format!("smtp://127.0.0.1:{}", smtp.port)),
        ];
        if db.is_postgres() {
            basics.extend([("database_url", db.url.clone()), ("secret_key", "5e".repeat(32))]);
        }
        let own_settings = Mutex::new(settings.into());
        Self { db, smtp, clock: TestClock::default(), folder, basics, own_settings }
    }

    /// Leaves one of the harness's settings, such as `smtp.url`, unset.
    pub fn without(mut self, key: &str) -> Self {
        self.basics.retain(|(basic, _)| *basic != key);
        self
    }

    /// Replaces the test's own settings, from the next start or command on.
    pub fn configure(&self, settings: &str) {
        *self.own_settings.lock().unwrap() = settings.into();
    }

    pub fn settings(&self) -> String {
        let own = self.own_settings.lock().unwrap();
        let is_set =
            |key| own.lines().any(|line| line.split('=').next().map(str::trim) == Some(key));
        let basics = self.basics.iter().filter(|(key, _)| !is_set(key));
        basics.map(|(key, value)| format!("{key} = {value:?}\n")).collect::<String>() + &own
    }

    /// The binary's working folder, where a test may put files.
    pub fn folder(&self) -> &Path {
        self.folder.path()
    }

    pub fn data_dir(&self) -> PathBuf {
        self.folder().join("data")
    }

    /// Moves time on for browsers and in-process servers. The binary keeps the machine's time.
    pub fn advance(&self, span: Duration) {
        self.clock.advance(span);
    }

    /// Waits for an unread mail to `address`, and takes it.
    pub async fn mail_to(&self, address: &str) -> Mail {
        self.mail_about(address, "").await
    }

    /// The same, for a mail whose subject contains `subject`.
    pub async fn mail_about(&self, address: &str, subject: &str) -> Mail {
        let what = format!("a mail to {address} about {subject:?}");
        eventually(&what, async || self.smtp.take(address, subject)).await
    }

    /// Waits until nothing is queued, then takes every unread mail to `address`.
    pub async fn all_mail_to(&self, address: &str) -> Vec<Mail> {
        self.drain_outbox().await;
        std::iter::from_fn(|| self.smtp.take(address, "")).collect()
    }

    /// Moves time on once nothing is queued. A jump during a send ends the mail's lease, and it
    /// would arrive twice.
    pub async fn advance_after_mail(&self, span: Duration) {
        self.drain_outbox().await;
        self.advance(span);
    }

    async fn drain_outbox(&self) {
        self.db.wait_for_none("queue WHERE kind = 'mail' AND failed_at IS NULL").await;
    }
}
