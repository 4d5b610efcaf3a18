//! Tells rows that a stray quote has run together from a cell that has several lines.

use csv::StringRecord;

use crate::domain::Email;

/// What a row of one table looks like.
#[derive(Clone, Copy)]
pub struct Shape {
    pub separator: u8,
    pub email_at: usize,
    pub width: usize,
    /// A space follows each separator.
    pub is_spaced: bool,
}

impl Shape {
    pub fn cells(self, line: &str) -> impl Iterator<Item = &str> {
        let is_padding = |c: char| c == '"' || c.is_whitespace();
        line.split(char::from(self.separator)).map(move |cell| cell.trim_matches(is_padding))
    }

    /// Whether a line, taken alone, would be a user.
    pub fn fits(self, line: &str) -> bool {
        self.is_wide(line) && self.has_address(line)
    }

    fn has_address(self, line: &str) -> bool {
        self.cells(line).nth(self.email_at).is_some_and(|cell| cell.parse::<Email>().is_ok())
    }

    /// Such as `ada@example.com, if she is away`, in a file that puts no space after a separator.
    fn is_prose(self, line: &str) -> bool {
        let second = line.split(char::from(self.separator)).nth(1);
        !self.is_spaced && second.is_some_and(|cell| cell.starts_with(' '))
    }

    fn is_wide(self, line: &str) -> bool {
        self.cells(line).count() >= self.width
    }

    /// Whether a record of several lines holds a row besides its own. Less is proof enough where
    /// it `is_misquoted`, which no program would have written.
    pub fn hides_row(self, record: &StringRecord, is_misquoted: bool) -> bool {
        let others = self.other_lines(record);
        if is_misquoted {
            return others.iter().any(|line| line.contains('@') || self.is_wide(line));
        }
        // A row may leave out the columns at its end that are ignored.
        let is_row = |line: &String| {
            self.has_address(line) && self.cells(line).count() > 1 && !self.is_prose(line)
        };
        others.iter().any(is_row) || others.iter().filter(|line| self.fits(line)).count() > 1
    }

    /// Whether one of its lines has an address where a row would.
    pub fn may_hide_row(self, record: &StringRecord) -> bool {
        self.other_lines(record).iter().any(|line| self.has_address(line))
    }

    /// A record's lines, but for the one with its own address.
    fn other_lines(self, record: &StringRecord) -> Vec<String> {
        let separator = char::from(self.separator).to_string();
        let as_written = |cell: &str| match cell.contains('\n') {
            true => cell.to_owned(),
            false => cell.replace(&separator, " "),
        };
        let text = record.iter().map(as_written).collect::<Vec<_>>().join(&separator);
        let own: usize = record.iter().take(self.email_at).map(|c| c.matches('\n').count()).sum();
        let others = text.split('\n').enumerate().filter(|(at, _)| *at != own);
        others.map(|(_, line)| line.to_owned()).collect()
    }
}

pub fn explain(first: u64, last: u64) -> String {
    let lines = lines_after(first, last);
    format!("a quote on line {first} is left open and swallows {lines}; close or remove it")
}

pub fn warn(first: u64, last: u64) -> String {
    let lines = lines_after(first, last);
    format!("a quoted cell takes in {lines}; if an address there is a user's, close the quote")
}

fn lines_after(first: u64, last: u64) -> String {
    match first + 1 {
        next if next >= last => format!("line {last}"),
        next => format!("lines {next} to {last}"),
    }
}
