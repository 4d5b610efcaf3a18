//! CSV, under any usual separator, with its header anywhere near the top.

use anyhow::{Context, Result, anyhow, bail};
use csv::{ReaderBuilder, StringRecord};

use super::header::Header;
use super::swallowed::{self, Shape};
use super::text::{self, Text};
use super::tidy::Tidy;
use super::{Fields, Item};
use crate::user_file::columns::{Meaning, Names};
use crate::user_file::node::{Members, Node};
use crate::user_file::{Column, Place, quote};

pub struct Table {
    reader: csv::Reader<Tidy>,
    record: StringRecord,
    shape: Shape,
    columns: Vec<(String, Meaning)>,
    lines_above: u64,
    rows_above: std::vec::IntoIter<u64>,
    /// A row may end early, as a workbook's does.
    pub lacks_empty_cells: bool,
    /// With no header, the last column may run on through any cells.
    has_header: bool,
}

impl Table {
    pub fn open(header: Header, head: &str, text: Text, names: &mut Names) -> Result<Self> {
        let mut table = Self::at(header, head, text)?;
        table.rows_above = header.rows_above(head).into_iter();
        table.read_header(names)?;
        Ok(table)
    }

    /// `columns` has a space between names. Those beyond the widest row's end are not in the file.
    pub fn without_header(
        first: Header,
        columns: &str,
        head: &str,
        text: Text,
        names: &mut Names,
    ) -> Result<Self> {
        let mut table = Self::at(first, head, text)?;
        let columns = columns.split(' ').take(first.shape.width);
        table.columns = columns.map(|name| (name.into(), names.meaning(name))).collect();
        (table.shape.width, table.has_header) = (table.columns.len(), false);
        Ok(table)
    }

    fn at(first: Header, head: &str, mut text: Text) -> Result<Self> {
        text::skip(&mut text, first.start)?;
        let lines_above = text::count_lines(&head[..first.start]);
        Ok(Self {
            reader: csv_reader(text, first.shape.separator, lines_above),
            record: StringRecord::new(),
            shape: first.shape,
            columns: Vec::new(),
            lines_above,
            rows_above: Vec::new().into_iter(),
            lacks_empty_cells: false,
            has_header: true,
        })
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
            self.columns.push((name.trim().into(), meaning));
        }
        // The search for the header took no notice of quotes.
        let is_email = |(name, meaning): &(String, _)| {
            *meaning != Meaning::Unwanted && Column::in_header(name) == Some(Column::Email)
        };
        self.shape.email_at = (self.columns.iter().position(is_email)).with_context(|| {
            format!("{}: the `email` column is ignored, or a quote hides it", Place::Line(first))
        })?;
        self.shape.width = self.shape.width.min(self.columns.len());
        Ok(())
    }

    pub fn next_item(&mut self) -> Result<Option<Item>> {
        if let Some(line) = self.rows_above.next() {
            let why = format!("it stands above the header, which is line {}", self.lines_above + 1);
            return Ok(Some(Item { place: Place::Line(line), content: Err(why) }));
        }
        while self.reader.read_record(&mut self.record)? {
            if !self.record.as_slice().trim().is_empty() {
                let content = self.check_shape().map(|()| self.fields());
                return Ok(Some(Item { place: Place::Line(self.lines().0), content }));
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
        let lacks_value = !self.lacks_empty_cells
            && self.columns.iter().skip(found).any(|(_, meaning)| meaning.is_read());
        let has_stray = self.has_header
            && !self.lacks_empty_cells
            && self.record.iter().skip(expected).any(|cell| !cell.trim().is_empty());
        let hint = match (lacks_value, has_stray) {
            (false, false) => return Ok(()),
            _ if last > first => format!("; a quote joins lines {first} to {last} into it"),
            (_, true) => "; a value with the separator in it needs quotes".into(),
            (true, false) => String::new(),
        };
        Err(self.miscount() + &hint)
    }

    fn miscount(&self) -> String {
        let model = if self.has_header { "the header has" } else { "a row needs" };
        format!("{model} {} cells and this row has {}", self.columns.len(), self.record.len())
    }

    fn fields(&self) -> Fields {
        let cells = self.record.iter().chain(std::iter::repeat("")).map(unguarded);
        let cells = cells.take(if self.lacks_empty_cells { usize::MAX } else { self.record.len() });
        let members = self.columns.iter().zip(cells);
        let members = members.map(|((name, _), text)| (name.clone(), Node::Text(text.into())));
        let ((first, last), found) = (self.lines(), self.record.len());
        let may_hide_row = last > first && self.shape.may_hide_row(&self.record);
        let cut = self.columns.get(found - 1).filter(|(_, meaning)| {
            let is_sign = matches!(meaning, Meaning::Sign(sign) if sign.is_decisive());
            is_sign && self.reader.get_ref().is_unended && self.record[found - 1].is_empty()
        });
        Fields {
            members: Members(members.collect()),
            json: None,
            warning: may_hide_row.then(|| swallowed::warn(first, last)),
            shortfall: (found < self.shape.width && !self.lacks_empty_cells)
                .then(|| self.miscount()),
            cut_warning: cut.map(|(name, _)| {
                format!(
                    "the file ends where {} would begin; see that it is not cut off",
                    quote(name)
                )
            }),
        }
    }
}

/// Without the `'` that keeps a spreadsheet from running it.
fn unguarded(cell: &str) -> &str {
    cell.strip_prefix('\'').filter(|rest| rest.starts_with(['=', '+', '-', '@'])).unwrap_or(cell)
}

fn csv_reader(text: Text, separator: u8, lines_above: u64) -> csv::Reader<Tidy> {
    let tidy = Tidy::new(text, separator, lines_above + 1);
    ReaderBuilder::new().delimiter(separator).has_headers(false).flexible(true).from_reader(tidy)
}
