//! CSV, under any usual separator, with its header anywhere near the top.

use anyhow::{Context, Result, anyhow, bail};
use csv::{ReaderBuilder, StringRecord};

use super::columns::{Meaning, Names};
use super::header::{self, Header};
use super::nested::Search;
use super::swallowed::{self, Shape};
use super::text::{self, Text};
use super::tidy::Tidy;
use super::{Cells, Column, Content, Place, Row};

pub struct Table {
    reader: csv::Reader<Tidy>,
    record: StringRecord,
    shape: Shape,
    columns: Vec<(String, Meaning)>,
    lines_above: u64,
    rows_above: std::vec::IntoIter<u64>,
}

impl Table {
    pub fn open(head: &str, mut text: Text, names: &mut Names) -> Result<Self> {
        let header = Header::find(head).with_context(|| {
            format!(
                "found no header row with an `email` column within the limit of {} lines and {} \
                 KiB. The file must be CSV, JSON or JSON Lines",
                header::WITHIN_LINES,
                text::HEAD_BYTES >> 10
            )
        })?;
        text::skip(&mut text, header.start)?;
        let lines_above = text::count_lines(&head[..header.start]);
        let mut table = Self {
            reader: csv_reader(text, header.shape.separator, lines_above),
            record: StringRecord::new(),
            shape: header.shape,
            columns: Vec::new(),
            lines_above,
            rows_above: header.rows_above(head).into_iter(),
        };
        table.read_header(names)?;
        Ok(table)
    }

    fn read_header(&mut self, names: &mut Names) -> Result<()> {
        self.reader.read_record(&mut self.record)?;
        let (first, last) = self.lines();
        if last > first && self.record.as_slice().contains('@') {
            bail!("in the header, {}", swallowed::explain(first, last));
        }
        let meanings = (names.sort_out(self.record.iter()))
            .map_err(|why| anyhow!("{}: {why}", Place::Line(first)))?;
        for (name, meaning) in self.record.iter().zip(meanings) {
            if !meaning.is_read() {
                names.note_ignored(name);
            }
            self.columns.push((name.trim().into(), meaning));
        }
        // The search for the header took no notice of quotes.
        let is_email = |(_, meaning): &(_, _)| *meaning == Meaning::Column(Column::Email);
        self.shape.email_at = (self.columns.iter().position(is_email)).with_context(|| {
            format!("{}: the `email` column is ignored, or a quote hides it", Place::Line(first))
        })?;
        self.shape.width = self.shape.width.min(self.columns.len());
        Ok(())
    }

    pub fn next_row(&mut self, names: &mut Names) -> Result<Option<Row>> {
        if let Some(line) = self.rows_above.next() {
            let why = format!("it stands above the header, which is line {}", self.lines_above + 1);
            return Ok(Some(Row { place: Place::Line(line), content: Err(why) }));
        }
        while self.reader.read_record(&mut self.record)? {
            if !self.record.as_slice().trim().is_empty() {
                let content = self.check_shape().and_then(|()| self.content(names));
                return Ok(Some(Row { place: Place::Line(self.lines().0), content }));
            }
        }
        Ok(None)
    }

    /// The record's first and last line.
    fn lines(&self) -> (u64, u64) {
        // Counted back from the row's end, since its start lies before any blank lines.
        let last = self.lines_above + self.reader.position().line() - 1;
        (last - self.record.as_slice().matches('\n').count() as u64, last)
    }

    fn check_shape(&self) -> Result<(), String> {
        let (first, last) = self.lines();
        let is_misquoted = self.reader.get_ref().last_misquoted_line >= first;
        if last > first && self.shape.hides_row(&self.record, is_misquoted) {
            return Err(swallowed::explain(first, last));
        }
        let (found, expected) = (self.record.len(), self.columns.len());
        let lacks_value = self.columns.iter().skip(found).any(|(_, meaning)| meaning.is_read());
        let has_stray = self.record.iter().skip(expected).any(|cell| !cell.trim().is_empty());
        let hint = match (lacks_value, has_stray) {
            (false, false) => return Ok(()),
            _ if last > first => format!("; a quote joins lines {first} to {last} into it"),
            (_, true) => "; a value with the separator in it needs quotes".into(),
            (true, false) => String::new(),
        };
        Err(format!("the header has {expected} cells and this row has {found}{hint}"))
    }

    fn content(&self, names: &mut Names) -> Result<Content, String> {
        let mut cells = Box::<Cells>::default();
        for ((name, meaning), text) in self.columns.iter().zip(&self.record) {
            match *meaning {
                Meaning::Column(column) => cells.set(column, text)?,
                Meaning::Sign(sign) => Search::new(names, &mut cells).text(name, Some(sign), text),
                Meaning::Unknown => Search::new(names, &mut cells).text(name, None, text),
                Meaning::Unwanted => {}
            }
        }
        let (first, last) = self.lines();
        if last > first && self.shape.may_hide_row(&self.record) {
            cells.warning = Some(swallowed::warn(first, last));
        }
        Ok(Content::Cells(cells))
    }
}

fn csv_reader(text: Text, separator: u8, lines_above: u64) -> csv::Reader<Tidy> {
    let tidy = Tidy::new(text, separator, lines_above + 1);
    ReaderBuilder::new().delimiter(separator).has_headers(false).flexible(true).from_reader(tidy)
}
