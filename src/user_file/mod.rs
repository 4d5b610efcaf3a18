//! Reads a file of users as people save it, one row at a time.
//!
//! A container, such as CSV or JSON, cuts the file into items. If they come from a system that we
//! know, its reader takes what is peculiar to it. The rest is read by the names of our own columns.

mod cells;
mod columns;
mod containers;
#[cfg(test)]
mod damage_tests;
mod dates;
mod marks;
mod nested;
mod node;
mod record;
mod signs;
mod systems;
mod words;

use std::collections::VecDeque;
use std::fmt;
use std::path::PathBuf;

use anyhow::{Result, ensure};
pub use cells::{Cells, Identity, Loss};
pub use columns::Column;
use columns::Names;
pub use containers::Input;
use containers::{Container, Item};
pub use dates::DateOrder;
use encoding_rs::Encoding;
pub use marks::Bar;
use record::{Reader, Record, Stop};
use systems::Setup;
pub use systems::{SYSTEMS, System};

/// No user comes near this size, and it bounds the memory that a damaged file can take.
const MAX_ROW_BYTES: usize = 4 << 20;
/// The system is told from so many items, in case the first are damaged.
const TELLING_ITEMS: usize = 10;

#[derive(Default)]
pub struct Options {
    /// None has it told from the content.
    pub format: Option<Format>,
    /// For a file that does not mark its own.
    pub encoding: Option<&'static Encoding>,
    pub unwanted_columns: Vec<String>,
    pub sheet: Option<String>,
    pub password_hashes: Option<PathBuf>,
    pub hash_config: Option<PathBuf>,
}

#[derive(Clone, Copy)]
pub enum Format {
    OwnColumns,
    Of(&'static System),
}

pub struct Row {
    pub place: Place,
    /// The error is why this one row cannot be read.
    pub content: Result<Content, String>,
}

pub enum Content {
    Cells(Box<Cells>),
    /// The JSON of a line that `vestibule export` wrote.
    Export {
        json: Vec<u8>,
        is_ledger: bool,
    },
}

#[derive(Clone, Copy)]
pub enum Place {
    Line(u64),
    /// One of a JSON array, whose items may all share a line.
    Item {
        number: u64,
        line: u64,
    },
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Line(line) => write!(f, "row {line}"),
            Self::Item { number, line } => write!(f, "row {number} (line {line})"),
        }
    }
}

pub struct UserFile {
    container: Container,
    /// What was read to tell the system.
    ahead: VecDeque<Result<Option<Item>>>,
    names: Names,
    source: Option<(&'static System, Box<dyn Reader>)>,
}

impl UserFile {
    pub fn open(input: Input, options: &Options) -> Result<Self> {
        let mut names = Names::without(&options.unwanted_columns);
        let named = if let Some(Format::Of(system)) = options.format { Some(system) } else { None };
        let mut container = Container::open(input, options, &systems::hints(named), &mut names)?;
        let mut ahead = VecDeque::new();
        while ahead.len() < TELLING_ITEMS
            && ahead.back().is_none_or(|last| matches!(last, Ok(Some(_))))
        {
            ahead.push_back(container.next_item(&mut names));
        }
        let items = ahead.iter().flatten().flatten().flat_map(|item| &item.content);
        let first: Vec<_> = items.map(|fields| &fields.members).collect();
        let told = || System::recognise(container.kind, &first);
        let system = if options.format.is_some() { named } else { told() };
        for (file, flag, owner) in [
            (&options.password_hashes, "--password-hashes", "auth0"),
            (&options.hash_config, "--hash-config", "firebase"),
        ] {
            ensure!(
                file.is_none() || system.is_some_and(|system| system.name == owner),
                "{flag} is for an export from {owner}, and this is not read as one; if it is \
                 one, add --format {owner}"
            );
        }
        let setup = Setup { options, first: &first, again: container.again.as_ref() };
        let source =
            system.map(|system| anyhow::Ok((system, (system.open)(&setup)?))).transpose()?;
        Ok(Self { container, ahead, names, source })
    }

    pub fn system(&self) -> Option<&'static System> {
        self.source.as_ref().map(|(system, _)| *system)
    }

    /// Such as `Keycloak (JSON)`.
    pub fn description(&self) -> String {
        let kind = self.container.kind.title();
        self.system().map_or_else(|| kind.into(), |system| format!("{} ({kind})", system.title))
    }

    /// An error means that nothing further can be read.
    pub fn next_row(&mut self) -> Result<Option<Row>> {
        loop {
            let next = self.ahead.pop_front();
            let next = next.unwrap_or_else(|| self.container.next_item(&mut self.names))?;
            let Some(Item { place, content }) = next else { return Ok(None) };
            let reader = self.source.as_mut().map(|(_, reader)| reader);
            let read = content.map_err(Stop::Refused);
            let content =
                match read.and_then(|fields| Record::read(fields, reader, &mut self.names)) {
                    Ok(content) => Ok(content),
                    Err(Stop::Refused(why)) => Err(why),
                    Err(Stop::NoUser) => continue,
                    Err(Stop::Fatal(why)) => anyhow::bail!("{place}: {why}"),
                };
            return Ok(Some(Row { place, content }));
        }
    }

    /// The columns met so far that mean nothing to us.
    pub fn ignored_columns(&self) -> Vec<&str> {
        self.names.ignored()
    }

    /// What the operator should know of the file as a whole, once it has been read.
    pub fn notes(&self) -> Vec<String> {
        let own = self.source.iter().flat_map(|(system, reader)| {
            system.lacks.map(str::to_owned).into_iter().chain(reader.notes())
        });
        own.chain(self.container.notes.clone()).collect()
    }
}

fn too_long(place: Place) -> String {
    format!("{place} is longer than the limit of {} MiB", MAX_ROW_BYTES >> 20)
}

/// Text from the file, made short and safe for a terminal.
pub fn quote(text: &str) -> String {
    let shown = text
        .chars()
        .take(60)
        .map(|c| if c.is_control() { c.escape_default().to_string() } else { c.to_string() });
    let more = if text.chars().nth(60).is_some() { "…" } else { "" };
    format!("`{}{more}`", shown.collect::<String>())
}
