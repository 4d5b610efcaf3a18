//! CSV, under any usual separator, with its header anywhere near the top.

use std::io::{self, Read};

use anyhow::{Context, Result, anyhow};
use csv::{ReaderBuilder, StringRecord};

use super::columns::Unknown;
use super::text::{self, Text};
use super::{Cells, Column, Content, MAX_ROW_BYTES, Place, Row};

const SEPARATORS: [u8; 4] = *b",;\t|";
const HEADER_WITHIN_LINES: usize = 50;

pub struct Table {
    reader: csv::Reader<Tidy>,
    record: StringRecord,
    columns: Vec<Option<Column>>,
    lines_above: u64,
}

impl Table {
    pub fn open(head: &str, mut text: Text, unknown: &mut Unknown) -> Result<Self> {
        let (start, separator) = find_header(head).context(
            "found no header row with an `email` column. The file must be CSV, JSON or JSON Lines",
        )?;
        text::skip(&mut text, start)?;
        let lines_above = text::count_lines(&head[..start]);
        let mut reader = csv_reader(text, separator, lines_above);
        let mut record = StringRecord::new();
        reader.read_record(&mut record)?;
        let columns = unknown
            .sort_out(record.iter())
            .map_err(|why| anyhow!("{}: {why}", Place::Line(lines_above + 1)))?;
        Ok(Self { reader, record, columns, lines_above })
    }

    pub fn next_row(&mut self) -> Result<Option<Row>> {
        while self.reader.read_record(&mut self.record)? {
            if !self.record.as_slice().trim().is_empty() {
                // Counted back from the row's end, since its start lies before any blank lines.
                let inner_lines = self.record.as_slice().matches('\n').count() as u64;
                let line = self.lines_above + self.reader.position().line() - 1 - inner_lines;
                return Ok(Some(Row { place: Place::Line(line), content: self.content() }));
            }
        }
        Ok(None)
    }

    fn content(&self) -> Result<Content, String> {
        let (found, expected) = (self.record.len(), self.columns.len());
        let lacks_value = self.columns.iter().skip(found).any(Option::is_some);
        let has_stray = self.record.iter().skip(expected).any(|cell| !cell.trim().is_empty());
        if lacks_value || has_stray {
            let hint =
                if has_stray { "; a value with the separator in it needs quotes" } else { "" };
            return Err(format!("the header has {expected} cells and this row has {found}{hint}"));
        }
        let mut cells = Box::<Cells>::default();
        for (column, text) in self.columns.iter().zip(&self.record) {
            if let Some(column) = column {
                cells.set(*column, text)?;
            }
        }
        Ok(Content::Cells(cells))
    }
}

/// Where the line that names the most columns starts, and its separator.
fn find_header(head: &str) -> Option<(usize, u8)> {
    let (mut best, mut most, mut start) = (None, 0, 0);
    for line in head.split_inclusive(['\r', '\n']).take(2 * HEADER_WITHIN_LINES) {
        for separator in SEPARATORS {
            let names = line.split(char::from(separator));
            let columns: Vec<_> = names.filter_map(Column::named).collect();
            if columns.contains(&Column::Email) && columns.len() > most {
                (best, most) = (Some((start, separator)), columns.len());
            }
        }
        start += line.len();
    }
    best
}

fn csv_reader(text: Text, separator: u8, lines_above: u64) -> csv::Reader<Tidy> {
    let line = lines_above + 1;
    let state = State::CellStart;
    let tidy = Tidy { text, separator, state, after_cr: false, line, row_line: line, row_bytes: 0 };
    ReaderBuilder::new().delimiter(separator).has_headers(false).flexible(true).from_reader(tidy)
}

/// Makes up for what the CSV parser lacks. It ends every line with `\n`, drops the spaces that
/// would hide an opening quote, and stops at a quote that would swallow the rest of the file.
struct Tidy {
    text: Text,
    separator: u8,
    state: State,
    after_cr: bool,
    line: u64,
    row_line: u64,
    row_bytes: usize,
}

#[derive(Clone, Copy, PartialEq)]
enum State {
    CellStart,
    Bare,
    Quoted,
    AfterQuote,
}

impl Tidy {
    fn next_byte(&mut self) -> io::Result<Option<u8>> {
        loop {
            let byte = match text::next_byte(&mut self.text)? {
                Some(byte) => byte,
                None if self.state == State::Quoted => return Err(self.endless()),
                None if self.row_bytes > 0 => b'\n',
                None => return Ok(None),
            };
            let after_cr = std::mem::replace(&mut self.after_cr, byte == b'\r');
            match byte {
                b'\n' if after_cr => {}
                b' ' if self.state == State::CellStart => {}
                b'\r' => return self.pass(b'\n').map(Some),
                other => return self.pass(other).map(Some),
            }
        }
    }

    fn pass(&mut self, byte: u8) -> io::Result<u8> {
        self.state = match (self.state, byte) {
            (State::Quoted, b'"') => State::AfterQuote,
            (State::Quoted, _) | (State::CellStart | State::AfterQuote, b'"') => State::Quoted,
            _ if byte == self.separator || byte == b'\n' => State::CellStart,
            _ => State::Bare,
        };
        self.row_bytes += 1;
        self.line += u64::from(byte == b'\n');
        if byte == b'\n' && self.state != State::Quoted {
            (self.row_line, self.row_bytes) = (self.line, 0);
        }
        if self.row_bytes > MAX_ROW_BYTES { Err(self.endless()) } else { Ok(byte) }
    }

    fn endless(&self) -> io::Error {
        let place = Place::Line(self.row_line);
        io::Error::other(format!("{place} does not end; look for a quote that is never closed"))
    }
}

impl Read for Tidy {
    /// Gives a row at most, so that the rows before an error are all read.
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        for (index, slot) in buffer.iter_mut().enumerate() {
            let Some(byte) = self.next_byte()? else { return Ok(index) };
            *slot = byte;
            if self.row_bytes == 0 {
                return Ok(index + 1);
            }
        }
        Ok(buffer.len())
    }
}
