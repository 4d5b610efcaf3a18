//! JSON and JSON Lines. The text is cut into objects first, so that an array of any length
//! streams, and one bad object does not take the others with it.

use anyhow::{Result, bail, ensure};

use super::columns::Names;
use super::layout::{Layout, Nesting, Wrapper, names_users, starts_remark};
use super::text::{self, Text};
use super::{MAX_ROW_BYTES, Place, Row, object, quote, too_long};

pub struct Objects {
    text: Text,
    layout: Layout,
    wrapper: Wrapper,
    /// The next byte, and its line.
    ahead: Option<u8>,
    line: u64,
    count: u64,
}

impl Objects {
    /// `above` is the text before the first user.
    pub fn open(layout: Layout, above: &str, mut text: Text, names: &mut Names) -> Result<Self> {
        let mut wrapper = Wrapper::default();
        let opening = match layout {
            Layout::Wrapped => above.find('{').map_or("", |start| &above[start..]),
            _ => "[",
        };
        for byte in opening.bytes() {
            wrapper.pass(byte).into_iter().for_each(|key| names.note_ignored(key));
        }
        text::skip(&mut text, above.len())?;
        let ahead = text::next_byte(&mut text)?;
        Ok(Self { text, layout, wrapper, ahead, line: 1 + text::count_lines(above), count: 0 })
    }

    pub fn next_row(&mut self, names: &mut Names) -> Result<Option<Row>> {
        self.skip_gap()?;
        let is_array = matches!(self.layout, Layout::Array | Layout::Wrapped);
        match self.ahead {
            None if is_array => bail!("the file ends before its array is closed"),
            None => return Ok(None),
            Some(b']') if is_array => return self.close_array(names).map(|()| None),
            Some(_) => self.count += 1,
        }
        let place = match self.layout {
            Layout::Lines => Place::Line(self.line),
            _ => Place::Item { number: self.count, line: self.line },
        };
        let first = self.line;
        let json = self.cut(place)?;
        // A stray quote or bracket takes the objects after it along.
        let members = object::members(&json).map_err(|why| match self.line {
            last if last > first => format!("{why}, which takes lines {first} to {last}"),
            _ => why,
        });
        let content = members.and_then(|members| object::content(json, &members, names));
        Ok(Some(Row { place, content }))
    }

    fn advance(&mut self) -> Result<()> {
        let passed = std::mem::replace(&mut self.ahead, text::next_byte(&mut self.text)?);
        let ends_line =
            passed == Some(b'\n') || (passed == Some(b'\r') && self.ahead != Some(b'\n'));
        self.line += u64::from(ends_line);
        Ok(())
    }

    fn skip_gap(&mut self) -> Result<()> {
        while let Some(byte) = self.ahead {
            if starts_remark(byte) {
                self.skip_remark()?;
            } else if byte.is_ascii_whitespace() || byte == b',' {
                self.advance()?;
            } else {
                break;
            }
        }
        Ok(())
    }

    /// A user may follow `/* this */` on its line.
    fn skip_remark(&mut self) -> Result<()> {
        let (line, opener) = (self.line, self.ahead);
        self.advance()?;
        let is_block = (opener, self.ahead) == (Some(b'/'), Some(b'*'));
        let mut previous = None;
        for _ in 0..MAX_ROW_BYTES {
            match self.ahead {
                None if is_block => bail!("the comment on line {line} is never closed"),
                Some(b'/') if is_block && previous == Some(b'*') => return self.advance(),
                None | Some(b'\r' | b'\n') if !is_block => return Ok(()),
                passed => previous = passed,
            }
            self.advance()?;
        }
        bail!(too_long(Place::Line(line)))
    }

    /// Reads to the end, so that users after the array are not passed over in silence.
    fn close_array(&mut self, names: &mut Names) -> Result<()> {
        while let Some(byte) = self.ahead.filter(|_| !self.wrapper.nesting.is_outside()) {
            match self.wrapper.pass(byte) {
                Some(key) if names_users(key) => bail!(
                    "line {}: {} is a second array of users; import each from a file of its own",
                    self.line,
                    quote(key)
                ),
                Some(key) => names.note_ignored(key),
                None => {}
            }
            self.advance()?;
        }
        self.skip_gap()?;
        ensure!(self.ahead.is_none(), "line {}: more follows the array of users", self.line);
        Ok(())
    }

    /// The text of the next value.
    fn cut(&mut self, place: Place) -> Result<Vec<u8>> {
        let (mut json, mut nesting) = (Vec::new(), Nesting::default());
        while let Some(byte) = self.ahead {
            let is_past_end = match self.layout {
                Layout::Lines => matches!(byte, b'\r' | b'\n'),
                _ => nesting.is_outside() && matches!(byte, b',' | b']' | b'{' | b'\r' | b'\n'),
            };
            if is_past_end && !json.is_empty() {
                break;
            }
            ensure!(json.len() < MAX_ROW_BYTES, too_long(place));
            nesting.pass(byte);
            json.push(byte);
            self.advance()?;
        }
        // Lines that were cut from an array end in a comma.
        while json.pop_if(|byte| byte.is_ascii_whitespace() || *byte == b',').is_some() {}
        Ok(json)
    }
}
