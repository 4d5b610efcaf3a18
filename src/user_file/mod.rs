//! Reads a file of users as people save it: CSV, JSON or JSON Lines, one row at a time.

mod cells;
mod columns;
mod dates;
mod header;
mod json;
mod layout;
mod marks;
mod nested;
mod node;
mod object;
mod signs;
mod swallowed;
mod table;
mod text;
mod tidy;
mod words;

use std::fmt;
use std::io::Read;

use anyhow::{Result, ensure};
pub use cells::Cells;
pub use columns::Column;
use columns::Names;
pub use dates::DateOrder;
use encoding_rs::Encoding;
pub use marks::Bar;

/// No user comes near this size, and it bounds the memory that a damaged file can take.
const MAX_ROW_BYTES: usize = 4 << 20;

pub struct Row {
    pub place: Place,
    /// The error is why this one row cannot be read.
    pub content: Result<Content, String>,
}

pub enum Content {
    Cells(Box<Cells>),
    /// The JSON of a line that `vestibule export` wrote.
    Export(Vec<u8>),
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
    format: Format,
    names: Names,
}

enum Format {
    Table(Box<table::Table>),
    Json(json::Objects),
}

impl UserFile {
    /// The format is told from the content. `encoding` is for a file that does not mark its own.
    pub fn open(
        source: impl Read + 'static,
        encoding: Option<&'static Encoding>,
        unwanted_columns: &[String],
    ) -> Result<Self> {
        let (head, text) = text::decode(source, encoding)?;
        ensure!(!head.trim().is_empty(), "the file is empty");
        let mut names = Names::without(unwanted_columns);
        let format = match layout::Layout::of(&head) {
            Some((layout, users)) => {
                let above = &head[..head.len() - users.len()];
                Format::Json(json::Objects::open(layout, above, text, &mut names)?)
            }
            None => Format::Table(Box::new(table::Table::open(&head, text, &mut names)?)),
        };
        Ok(Self { format, names })
    }

    /// An error means that nothing further can be read.
    pub fn next_row(&mut self) -> Result<Option<Row>> {
        match &mut self.format {
            Format::Table(table) => table.next_row(&mut self.names),
            Format::Json(objects) => objects.next_row(&mut self.names),
        }
    }

    /// The columns met so far that mean nothing to us.
    pub fn ignored_columns(&self) -> Vec<&str> {
        self.names.ignored()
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
