//! Makes up for what the CSV parser lacks. It ends every line with `\n`, drops the spaces that
//! would hide an opening quote, and stops at a quote that would swallow the rest of the file.

use std::io::{self, Read};

use super::swallowed;
use super::text::{self, Text};
use crate::user_file::{MAX_ROW_BYTES, Place, too_long};

pub struct Tidy {
    text: Text,
    separator: u8,
    state: State,
    after_cr: bool,
    line: u64,
    row_line: u64,
    row_bytes: usize,
    ends_line: bool,
    /// The last line on which text followed a closing quote.
    pub last_misquoted_line: u64,
    /// The text has ended within a line.
    pub is_unended: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum State {
    CellStart,
    Bare,
    Quoted,
    AfterQuote,
}

impl Tidy {
    /// `line` is the number of the text's first line.
    pub fn new(text: Text, separator: u8, line: u64) -> Self {
        Self {
            text,
            separator,
            state: State::CellStart,
            after_cr: false,
            line,
            row_line: line,
            row_bytes: 0,
            ends_line: false,
            last_misquoted_line: 0,
            is_unended: false,
        }
    }

    fn next_byte(&mut self) -> io::Result<Option<u8>> {
        loop {
            let byte = match text::next_byte(&mut self.text)? {
                Some(byte) => byte,
                None if self.state == State::Quoted => return Err(self.unclosed()),
                None if self.row_bytes > 0 => {
                    self.is_unended = true;
                    b'\n'
                }
                None => return Ok(None),
            };
            let after_cr = std::mem::replace(&mut self.after_cr, byte == b'\r');
            match byte {
                b'\n' if after_cr => {}
                b' ' if self.state == State::CellStart => self.count_byte()?,
                b'\r' => return self.pass(b'\n').map(Some),
                other => return self.pass(other).map(Some),
            }
        }
    }

    fn pass(&mut self, byte: u8) -> io::Result<u8> {
        self.count_byte()?;
        self.state = match (self.state, byte) {
            (State::Quoted, b'"') => State::AfterQuote,
            (State::Quoted, _) | (State::CellStart | State::AfterQuote, b'"') => State::Quoted,
            _ if byte == self.separator || byte == b'\n' => State::CellStart,
            (State::AfterQuote, _) => {
                self.last_misquoted_line = self.line;
                State::Bare
            }
            _ => State::Bare,
        };
        self.ends_line = byte == b'\n';
        self.line += u64::from(self.ends_line);
        if self.ends_line && self.state != State::Quoted {
            (self.row_line, self.row_bytes) = (self.line, 0);
        }
        Ok(byte)
    }

    fn count_byte(&mut self) -> io::Result<()> {
        self.row_bytes += 1;
        if self.row_bytes <= MAX_ROW_BYTES {
            return Ok(());
        }
        let why = too_long(Place::Line(self.row_line));
        Err(io::Error::other(match self.swallowed() {
            Some(lines) => format!("{why}: {lines}"),
            None => why,
        }))
    }

    fn unclosed(&self) -> io::Error {
        let why = self.swallowed().unwrap_or_else(|| "a quote on it is never closed".into());
        io::Error::other(format!("{} does not end: {why}", Place::Line(self.row_line)))
    }

    fn swallowed(&self) -> Option<String> {
        let last = self.line - u64::from(self.ends_line);
        (last > self.row_line).then(|| swallowed::explain(self.row_line, last))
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
