//! Finds a table's header among the titles and remarks that may stand above it.

use csv::{ReaderBuilder, StringRecord};

use super::swallowed::Shape;
use super::text::count_lines;
use crate::user_file::Column;

const SEPARATORS: [u8; 4] = *b",;\t|";
pub const WITHIN_LINES: usize = 50;

#[derive(Clone, Copy)]
pub struct Header {
    /// Its first byte.
    pub start: usize,
    pub shape: Shape,
}

impl Header {
    /// The line that names the most columns, before any user follows such a line.
    pub fn find(head: &str) -> Option<Self> {
        let (mut best, mut most) = (None::<Self>, 0);
        for (start, line) in lines(head).take(2 * WITHIN_LINES) {
            if best.is_some_and(|header| header.shape.fits(line)) {
                break;
            }
            for separator in SEPARATORS {
                let names: Vec<_> = line.trim_end().split(char::from(separator)).collect();
                let columns: Vec<_> = names.iter().map(|name| Column::in_header(name)).collect();
                let known = columns.iter().flatten().count();
                let email_at = columns.iter().position(|column| *column == Some(Column::Email));
                if let Some(email_at) = email_at.filter(|_| known > most) {
                    let last = names.iter().rposition(|name| !name.trim().is_empty());
                    let is_spaced = names.get(1).is_some_and(|name| name.starts_with(' '));
                    let width = last.map_or(0, |at| at + 1);
                    let shape = Shape { separator, email_at, width, is_spaced };
                    (best, most) = (Some(Self { start, shape }), known);
                }
            }
        }
        best
    }

    /// Where the rows of a table without a header start. The address is each one's second cell.
    pub fn find_row(head: &str, is_row: fn(&StringRecord) -> bool) -> Option<Self> {
        let width_of = |line: &str, separator| {
            let mut reader = ReaderBuilder::new();
            let mut reader =
                reader.delimiter(separator).has_headers(false).from_reader(line.as_bytes());
            let row = reader.records().next()?.ok().filter(is_row)?;
            Some((row.len(), line.ends_with(['\r', '\n'])))
        };
        SEPARATORS.into_iter().find_map(|separator| {
            let first_lines = lines(head).take(2 * WITHIN_LINES);
            let rows: Vec<_> = first_lines
                .filter_map(|(at, line)| Some((at, width_of(line, separator)?)))
                .collect();
            // A line that does not end may have had more, and so may any one that is damaged.
            let ended = rows.iter().filter_map(|(_, (width, is_ended))| is_ended.then_some(*width));
            let (row, width) = (rows.first()?.0, ended.max().unwrap_or(usize::MAX));
            // Titles are passed over, but not a damaged row.
            let (start, _) =
                lines(head).find(|(at, line)| *at == row || line.contains(['@', '\0']))?;
            Some(Self { start, shape: Shape { separator, email_at: 1, width, is_spaced: false } })
        })
    }

    /// The numbers of the lines above it that hold users, as after a sort that took it along.
    pub fn rows_above(self, head: &str) -> Vec<u64> {
        let rows = lines(&head[..self.start]).filter(|(_, line)| self.shape.fits(line));
        rows.filter(|(_, line)| !self.is_caption(line))
            .map(|(start, _)| 1 + count_lines(&head[..start]))
            .collect()
    }

    /// Such as `Exported by,ada@example.com,,`.
    fn is_caption(self, line: &str) -> bool {
        let filled: Vec<_> = self.shape.cells(line).filter(|cell| !cell.is_empty()).collect();
        matches!(filled[..], [label, _] if !label.contains(|c: char| c == '@' || c.is_numeric()))
            && (self.shape.width > 2 || filled[0].ends_with(':'))
    }
}

/// Each line, with its first byte.
fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let place = |next: &mut usize, line: &str| std::mem::replace(next, *next + line.len());
    text.split_inclusive(['\r', '\n']).scan(0, move |next, line| Some((place(next, line), line)))
}
