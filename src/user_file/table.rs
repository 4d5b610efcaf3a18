//! CSV, under any usual separator, with its header anywhere near the top.

use anyhow::{Context, Result, anyhow};
use csv::{ReaderBuilder, StringRecord};

use super::columns::Unknown;
use super::text::{self, Text};
use super::tidy::Tidy;
use super::{Cells, Column, Content, Place, Row};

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
    let tidy = Tidy::new(text, separator, lines_above + 1);
    ReaderBuilder::new().delimiter(separator).has_headers(false).flexible(true).from_reader(tidy)
}
