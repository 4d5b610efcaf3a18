//! Brings users in from a file, and writes them out to one.
//!
//! Rows go in batches. A batch is planned without any lock and written in one transaction,
//! so a server can run alongside, and an import that is cut off leaves only whole users behind.

mod belongings;
mod brought;
mod entry;
mod export;
mod known;
mod ledgers;
mod merge;
mod naming;
mod options;
mod plan;
mod reading;
mod spreadsheet;
mod summary;
mod update;
mod write;

use std::collections::HashSet;
use std::hash::BuildHasher;

pub use export::export;
pub use options::Options;
pub use spreadsheet::export_csv;
pub use summary::{Example, Remark, Summary};
use tempfile::TempDir;

use crate::config::Settings;
use crate::crypto::master_key;
use crate::domain::{Clock, PublicId};
use crate::flows::prelude::*;
use crate::flows::records::{legacy, webhooks};
use crate::store::plumbing::installation;
use crate::store::{self, Database, organizations, transfer};
use crate::user_file::{Content, Place, Row, UserFile, quote};
use entry::{Entry, Unfit};
use ledgers::Unposted;
use naming::Naming;
use plan::{Plan, Planner};
use reading::Reading;

const FEWEST_ROWS: usize = 500;
const MOST_ROWS: usize = 25_000;
/// Of an export's lines, which unlike other rows may each be large.
const MOST_BYTES: usize = 8 << 20;
/// How often a batch is planned when a server keeps taking its addresses first.
const ATTEMPTS: usize = 5;

/// An import may be the first thing that an installation does, so it makes the database. A dry run
/// makes and upgrades nothing: with no database yet, it gets an empty one in the folder returned.
pub async fn open(
    mut settings: Settings,
    clock: Clock,
    options: &Options,
) -> anyhow::Result<(App, Option<TempDir>)> {
    if !options.dry_run {
        let mut app = App::open(settings, clock).await?;
        app.mutes_webhooks = !options.webhooks;
        if options.webhooks {
            // No server may have started here yet.
            webhooks::adopt_settings(&app).await?;
        }
        return Ok((app, None));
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
    options: &'a Options,
    reading: Reading<'a>,
    planner: Planner<'a>,
    /// Hashes of the addresses and ids that an update has met. It leaves no other trace of them.
    met: HashSet<u64>,
    /// The batch's lines of credits, which wait for its users.
    ledgers: Vec<(Place, Result<ledgers::Line, String>)>,
    balances: ledgers::Stated,
    /// True so far, even after an error.
    pub summary: Summary,
}

impl<'a> Import<'a> {
    pub async fn new(app: &'a App, options: &'a Options, file: &UserFile) -> anyhow::Result<Self> {
        // The time on everything that this run writes.
        let (now, system) = (app.now(), file.system());
        let mut naming = Naming::new(app, options, system.is_some())?;
        naming.restores_admins = transfer::last_id(&mut *app.db.read().await?).await?.0 == 0;
        let reading = Reading { app, options, system, naming, now, uuid_model: PublicId::random() };
        let planner = Planner::new(options, now);
        Ok(Self {
            app,
            options,
            reading,
            planner,
            met: HashSet::new(),
            ledgers: Vec::new(),
            balances: ledgers::Stated::default(),
            summary: Summary::default(),
        })
    }

    pub async fn run(&mut self, file: &mut UserFile, mut tell: impl FnMut(Remark)) -> Result<()> {
        let read = self.read(file, &mut tell).await;
        if self.options.dry_run {
            return read;
        }
        // Last, since any later row may bring a number that an earlier one was given.
        let parted = legacy::part_numbers(self.app, |user| tell(Remark::Renumbered(user))).await;
        read.and(parted)?;
        let ownerless = organizations::without_owner(&mut *self.app.db.read().await?).await?;
        ownerless.into_iter().map(Remark::Ownerless).for_each(&mut tell);
        self.balances.mismatches(self.app).await?.into_iter().map(Remark::Balance).for_each(tell);
        Ok(())
    }

    async fn read(&mut self, file: &mut UserFile, mut tell: impl FnMut(Remark)) -> Result<()> {
        loop {
            let size = self.batch_size().await?;
            let (mut rows, mut entries) = (Vec::new(), Vec::with_capacity(size));
            let has_more = self.fill(file, size, &mut rows, &mut entries);
            let plans = self.settle(&mut entries).await?;
            self.find_stranded(&mut rows).await?;
            let mut settled = entries.iter().zip(plans);
            for (place, unfit) in rows {
                if let Some(unfit) = unfit {
                    tell(self.summary.leave(place, unfit));
                } else if let Some((entry, plan)) = settled.next() {
                    self.balances.note(entry.belongings.seats());
                    self.summary.add(place, entry, plan).into_iter().for_each(&mut tell);
                }
            }
            self.post_ledgers(&mut tell).await?;
            if !has_more? {
                return Ok(());
            }
        }
    }

    /// A dry run has made no organization to compare them with, so it only reads them.
    async fn post_ledgers(&mut self, mut tell: impl FnMut(Remark)) -> Result<()> {
        for (place, line) in std::mem::take(&mut self.ledgers) {
            let posted = match line {
                Ok(line) if self.options.dry_run => Ok(line.entries()),
                Ok(line) => line.post(self.app).await?,
                Err(why) => Err(Unposted::Refused(why)),
            };
            match posted {
                Ok(entries) => self.summary.credit_entries += entries,
                Err(Unposted::Refused(why)) => tell(self.summary.leave(place, why.into())),
                Err(Unposted::NoOrganization(id)) => tell(Remark::LeftBehind(
                    place,
                    format!("these are credits of organization {id}, which is not here"),
                )),
            }
        }
        Ok(())
    }

    /// A system may strip the address from a user whom it deletes. If they came in earlier, their
    /// account must not stay open in silence.
    async fn find_stranded(&self, rows: &mut [(Place, Option<Unfit>)]) -> Result<()> {
        fn id_of(unfit: &Option<Unfit>) -> Option<&String> {
            if let Some(Unfit::HasNoAddress { id, .. }) = unfit { id.as_ref() } else { None }
        }
        let ids: Vec<_> = rows.iter().filter_map(|(_, unfit)| id_of(unfit)).collect();
        let system = self.reading.system.map(|system| system.name);
        let open = known::open_accounts(self.app, system, &ids).await?;
        for (_, unfit) in rows {
            if let Some(account) = id_of(unfit).and_then(|id| open.get(id)) {
                *unfit = Some(Unfit::Refused(format!(
                    "it has no address now, but came in earlier, and that account is left as it \
                     is; `vestibule user deactivate {account}` shuts it out"
                )));
            }
        }
        Ok(())
    }

    /// SQLite writes each page that a transaction has touched, and random addresses touch a page
    /// each. A batch that grows with the indexes keeps sharing its pages.
    async fn batch_size(&self) -> Result<usize> {
        if self.app.settings.uses_postgres() {
            return Ok(FEWEST_ROWS);
        }
        let users = transfer::last_id(&mut *self.app.db.read().await?).await?.0;
        Ok(usize::try_from(users / 20).unwrap_or(0).clamp(FEWEST_ROWS, MOST_ROWS))
    }

    /// Reads a batch, and tells whether the file has more. `rows` has those that are unfit too.
    fn fill(
        &mut self,
        file: &mut UserFile,
        size: usize,
        rows: &mut Vec<(Place, Option<Unfit>)>,
        entries: &mut Vec<Entry>,
    ) -> Result<bool> {
        self.reading.uuid_model = PublicId::random();
        let mut bytes = 0;
        while rows.len() < size && bytes < MOST_BYTES {
            let Some(Row { place, content }) = file.next_row()? else { return Ok(false) };
            if let Ok(Content::Export { json, is_ledger }) = &content {
                bytes += json.len();
                if *is_ledger {
                    self.ledgers.push((place, ledgers::Line::read(json)));
                    continue;
                }
            }
            let entry = content.map_err(Unfit::Refused).and_then(|it| self.reading.entry(it));
            let entry = entry.and_then(|entry| self.once(entry));
            rows.push((place, entry.map(|entry| entries.push(entry)).err()));
        }
        Ok(true)
    }

    /// A second row for a user must not update what the first has.
    fn once(&mut self, entry: Entry) -> Result<Entry, Unfit> {
        let address = entry.account.email.as_str();
        let keys = [("email", Some(address)), ("id", entry.source_id().map(String::as_str))];
        for (column, value) in keys.into_iter().filter(|_| self.options.update) {
            if let Some(value) = value
                && !self.met.insert(self.met.hasher().hash_one((column, value)))
            {
                return Err(format!("{column} {} is also on an earlier row", quote(value)).into());
            }
        }
        Ok(entry)
    }

    /// Decides what becomes of each entry, and unless this is a dry run, makes it so.
    async fn settle(&mut self, entries: &mut [Entry]) -> Result<Vec<Plan>> {
        if self.options.dry_run {
            return self.planner.plan(self.app, entries).await;
        }
        let mut attempt = 1;
        let mut plans = loop {
            // The database knows the earlier batches, so memory need not.
            self.planner = Planner::new(self.options, self.reading.now);
            let plans = self.planner.plan(self.app, entries).await?;
            match write::new_users(self.app, entries, &plans).await {
                Err(Error::Store(store::Error::Database(error)))
                    if error.is_unique_violation() && attempt < ATTEMPTS =>
                {
                    attempt += 1
                }
                written => break written.map(|()| plans)?,
            }
        };
        write::known_users(self.app, entries, &mut plans, self.planner.scope()).await?;
        Ok(plans)
    }
}
