//! Cuts a file into items, each of them names and values. It does not matter here whose they are.

mod header;
mod json;
mod layout;
mod pairs;
mod swallowed;
mod table;
mod text;
mod tidy;
mod workbook;
mod yaml;

use std::fs::File;
use std::io::{Cursor, Read};

use anyhow::{Result, bail, ensure};
use csv::StringRecord;
use header::Header;
pub use json::Objects;
use layout::Layout;
use table::Table;
pub use text::Again;
use text::Text;

use super::columns::Names;
use super::node::Members;
use super::{Options, Place};

pub struct Input {
    pub stream: Box<dyn Read>,
    /// The file that it reads, unless that is a pipe.
    pub file: Option<File>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Csv,
    Json,
    Yaml,
    Pairs,
    Workbook,
}

impl Kind {
    pub fn title(self) -> &'static str {
        match self {
            Self::Csv => "CSV",
            Self::Json => "JSON",
            Self::Yaml => "YAML",
            Self::Pairs => "text",
            Self::Workbook => "Excel workbook",
        }
    }
}

/// What must be known of the systems before there is an item to tell them by.
pub struct Hints {
    pub kind: Option<Kind>,
    /// Of a table that has no header.
    pub is_headless_row: fn(&StringRecord) -> bool,
    pub headless_columns: &'static str,
    /// Whether JSON that begins so must be kept, if it comes from a pipe.
    pub is_read_twice: fn(&str) -> bool,
}

pub struct Item {
    pub place: Place,
    /// The error is why this one item cannot be read.
    pub content: Result<Fields, String>,
}

#[derive(Default)]
pub struct Fields {
    pub members: Members,
    /// The text of a JSON object.
    pub json: Option<Vec<u8>>,
    /// It can be read, but perhaps not as it was meant.
    pub warning: Option<String>,
    /// It lacks cells, though none of our own columns.
    pub shortfall: Option<String>,
    /// The file may have been cut off just before a bar.
    pub cut_warning: Option<String>,
}

pub struct Container {
    items: Items,
    pub kind: Kind,
    pub again: Option<Again>,
    pub notes: Vec<String>,
}

enum Items {
    Table(Box<Table>),
    Json(Objects),
    Yaml(std::vec::IntoIter<Item>),
    Pairs(pairs::Pairs),
}

impl Container {
    pub fn open(input: Input, options: &Options, hints: &Hints, names: &mut Names) -> Result<Self> {
        let (start, stream) = text::peek(input.stream, 4)?;
        if start == b"PK\x03\x04" {
            let (csv, notes) = workbook::to_csv(stream, options.sheet.as_deref())?;
            let (head, text) = text::decode(Cursor::new(csv), None)?;
            let mut table = table(&head, text, hints, names)?;
            table.lacks_empty_cells = true;
            let items = Items::Table(table);
            return Ok(Self { items, kind: Kind::Workbook, again: None, notes });
        }
        ensure!(options.sheet.is_none(), "--sheet is for a workbook, and this is none");
        let (head, mut text) = text::decode(stream, options.encoding)?;
        ensure!(!head.trim().is_empty(), "the file is empty");
        let mut again = input.file.map(|file| Again::of(file, options.encoding));
        let (items, kind) = if let Some(layout) = Layout::of(&head) {
            if again.is_none() && (hints.is_read_twice)(&head) {
                again = Some(Again::keep(&mut text)?);
            }
            (Items::Json(Objects::open(layout, &head, text, names)?), Kind::Json)
        } else if hints.kind == Some(Kind::Yaml) || yaml::lists_users(&head) {
            (Items::Yaml(yaml::users(text)?.into_iter()), Kind::Yaml)
        } else if hints.kind == Some(Kind::Pairs)
            || (Header::find(&head).is_none() && pairs::are_in(&head))
        {
            (Items::Pairs(pairs::Pairs::new(text)), Kind::Pairs)
        } else {
            (Items::Table(table(&head, text, hints, names)?), Kind::Csv)
        };
        Ok(Self { items, kind, again, notes: Vec::new() })
    }

    /// An error means that nothing further can be read.
    pub fn next_item(&mut self, names: &mut Names) -> Result<Option<Item>> {
        match &mut self.items {
            Items::Table(table) => table.next_item(),
            Items::Json(objects) => objects.next_item(names),
            Items::Yaml(items) => Ok(items.next()),
            Items::Pairs(pairs) => pairs.next_item(),
        }
    }
}

fn table(head: &str, text: Text, hints: &Hints, names: &mut Names) -> Result<Box<Table>> {
    if let Some(header) = Header::find(head) {
        return Table::open(header, head, text, names).map(Box::new);
    }
    let Some(first) = Header::find_row(head, hints.is_headless_row) else {
        bail!(
            "found no header row with an `email` column within the limit of {} lines and {} KiB, \
             and this is no export that we know; `vestibule import --help` lists them",
            header::WITHIN_LINES,
            text::HEAD_BYTES >> 10
        );
    };
    Table::without_header(first, hints.headless_columns, head, text, names).map(Box::new)
}

/// Reads a file that goes with the users' own.
pub fn read_side_file(file: File) -> Result<(String, Text)> {
    text::decode(file, None)
}
