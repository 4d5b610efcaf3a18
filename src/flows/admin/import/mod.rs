//! Brings users in from a file, and writes them out to one.
//!
//! Rows go in batches. A batch is planned without any lock and written in one short transaction,
//! so a server can run alongside, and an import that is cut off leaves only whole users behind.

mod belongings;
mod entry;
mod export;
mod known;
mod plan;
mod summary;
mod write;

use std::time::Instant;

pub use export::export;
pub use summary::{Remark, Summary};
use tempfile::TempDir;

use crate::config::Settings;
use crate::crypto::master_key;
use crate::domain::{Clock, Timestamp};
use crate::flows::prelude::*;
use crate::flows::records::legacy;
use crate::store::plumbing::installation;
use crate::store::{self, Database};
use crate::user_file::{DateOrder, UserFile};
use entry::{Entry, Reading};
use plan::{Plan, Planner};

const BATCH_ROWS: usize = 500;
/// How often a batch is planned when a server keeps taking its addresses first.
const ATTEMPTS: usize = 5;

#[derive(Clone, Copy)]
pub struct Options {
    pub dry_run: bool,
    pub date_order: Option<DateOrder>,
    /// Whether an address is verified where the file does not say.
    pub assume_verified: bool,
}

/// An import may be the first thing that an installation does, so it makes the database. A dry run
/// makes and upgrades nothing: with no database yet, it gets an empty one in the folder returned.
pub async fn open(
    mut settings: Settings,
    clock: Clock,
    dry_run: bool,
) -> anyhow::Result<(App, Option<TempDir>)> {
    if !dry_run {
        return Ok((App::open(settings, clock).await?, None));
    }
    if let Some(db) = Database::find(&settings).await?
        && installation::key_fingerprint(&mut *db.read().await?).await?.is_some()
    {
        return Ok((App::open_existing(settings, clock).await?, None));
    }
    // Sealed values in an export must be tried with the key that the real run would use.
    if settings.key_file().is_some_and(|file| file.exists()) {
        settings.secret_key = Some(master_key(&settings, false)?);
    }
    let scratch = TempDir::new()?;
    (settings.data_dir, settings.database_url) = (scratch.path().into(), None);
    Ok((App::open(settings, clock).await?, Some(scratch)))
}

pub struct Import<'a> {
    app: &'a App,
    options: Options,
    /// The time on everything that this run writes.
    started: Timestamp,
    planner: Planner,
    /// True so far, even after an error.
    pub summary: Summary,
}

impl<'a> Import<'a> {
    pub fn new(app: &'a App, options: Options) -> Self {
        let started = app.now();
        Self { app, options, started, planner: Planner::new(started), summary: Summary::default() }
    }

    pub async fn run(&mut self, file: &mut UserFile, mut tell: impl FnMut(Remark)) -> Result<()> {
        let read = self.read(file, &mut tell).await;
        if self.options.dry_run {
            return read;
        }
        // Last, since any later row may bring a number that an earlier one was given.
        let parted = legacy::part_numbers(self.app, |user| tell(Remark::Renumbered(user))).await;
        read.and(parted)
    }

    async fn read(&mut self, file: &mut UserFile, mut tell: impl FnMut(Remark)) -> Result<()> {
        loop {
            let (mut rows, mut entries) = (Vec::new(), Vec::new());
            let reading = Reading::new(self.app, self.options, self.started);
            let has_more = loop {
                match file.next_row() {
                    Ok(Some(row)) => {
                        let entry = row.content.and_then(|content| reading.entry(content));
                        rows.push((row.place, entry.map(|entry| entries.push(entry)).err()));
                    }
                    end => break end.map(|_| false),
                }
                if rows.len() == BATCH_ROWS {
                    break Ok(true);
                }
            };
            let mut settled = entries.iter().zip(self.settle(&entries).await?);
            for (place, unreadable) in rows {
                let remarks = match unreadable {
                    Some(why) => self.summary.refuse(place, why),
                    None => settled
                        .next()
                        .map_or(vec![], |(entry, plan)| self.summary.add(place, entry, plan)),
                };
                remarks.into_iter().for_each(&mut tell);
            }
            if !has_more? {
                return Ok(());
            }
        }
    }

    /// Decides what becomes of each entry, and unless this is a dry run, makes it so.
    async fn settle(&mut self, entries: &[Entry]) -> Result<Vec<Plan>> {
        if self.options.dry_run {
            return self.planner.plan(self.app, entries).await;
        }
        let mut attempt = 1;
        loop {
            // The database knows the earlier batches, so memory need not.
            let plans = Planner::new(self.started).plan(self.app, entries).await?;
            let began = Instant::now();
            match write::batch(self.app, entries, &plans).await {
                Err(Error::Store(store::Error::Database(error)))
                    if error.is_unique_violation() && attempt < ATTEMPTS =>
                {
                    attempt += 1
                }
                Err(error) => return Err(error),
                Ok(()) => {
                    if !self.app.settings.uses_postgres() {
                        // A server's writer does not queue for SQLite's lock: it polls for a gap.
                        tokio::time::sleep(began.elapsed() / 4).await;
                    }
                    return Ok(plans);
                }
            }
        }
    }
}
