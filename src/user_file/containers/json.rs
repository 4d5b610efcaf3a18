//! JSON and JSON Lines. The text is cut into objects first, so that an array of any length
//! streams, and one bad object does not take the others with it.

use std::io::{Cursor, Read};

use anyhow::{Context, Result, bail, ensure};

use super::layout::{Layout, Nesting, Wrapper, names_users, starts_remark};
use super::text::{self, Text};
use super::{Fields, Item};
use crate::user_file::columns::Names;
use crate::user_file::node::Members;
use crate::user_file::{Column, MAX_ROW_BYTES, Place, quote, too_long};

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
    /// `start` is where the first user stands in `head`, as far as that shows.
    pub(super) fn open(
        (layout, start): (Layout, usize),
        head: &str,
        mut text: Text,
        names: &mut Names,
    ) -> Result<Self> {
        let above = &head[..start];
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
        let line = 1 + text::count_lines(above);
        let mut objects = Self { text, layout, wrapper, ahead, line, count: 0 };
        if matches!(layout, Layout::Lines | Layout::Sequence) {
            objects.seek_users()?;
        }
        Ok(objects)
    }

    /// Each object of a text that must be whole, and which is read for more than its users.
    pub fn for_each(
        head: &str,
        text: Text,
        mut take: impl FnMut(Place, Result<Members, String>) -> Result<()>,
    ) -> Result<()> {
        let names = &mut Names::without(&[]);
        let mut objects =
            Self::open(Layout::of(head).context("it is not JSON")?, head, text, names)?;
        while let Some(Item { place, content }) = objects.next_item(names)? {
            take(place, content.map(|fields| fields.members))?;
        }
        Ok(())
    }

    /// The first object may be no user, and have `users` after any amount of other data. If it
    /// turns out to be one, it is put back.
    fn seek_users(&mut self) -> Result<()> {
        let (mut wrapper, mut passed, line) = (Wrapper::default(), Vec::new(), self.line);
        while let Some(byte) = self.ahead {
            wrapper.pass(byte);
            if passed.len() <= MAX_ROW_BYTES {
                passed.push(byte);
            }
            self.advance()?;
            if byte == b'[' && wrapper.opens_array() && wrapper.key() == "users" {
                (self.layout, self.wrapper) = (Layout::Wrapped, wrapper);
                return Ok(());
            }
            let is_user = byte == b':' && Column::named(wrapper.key()) == Some(Column::Email);
            // No JSON has a line end in a string, so this line is cut short.
            let is_broken = byte == b'\n' && wrapper.nesting.in_string;
            if is_user || is_broken || wrapper.nesting.is_outside() {
                break;
            }
        }
        ensure!(
            passed.len() <= MAX_ROW_BYTES,
            "{}, and has no `users`",
            too_long(Place::Line(line))
        );
        passed.extend(self.ahead);
        let rest = std::mem::replace(&mut self.text, Box::new(std::io::empty()));
        self.text = Box::new(Cursor::new(passed).chain(rest));
        (self.ahead, self.line) = (text::next_byte(&mut self.text)?, line);
        Ok(())
    }

    pub(super) fn next_item(&mut self, names: &mut Names) -> Result<Option<Item>> {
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
        let members = Members::of_json(&json).map_err(|why| match self.line {
            last if last > first => format!("{why}, which takes lines {first} to {last}"),
            _ => why,
        });
        let content =
            members.map(|members| Fields { members, json: Some(json), ..Fields::default() });
        Ok(Some(Item { place, content }))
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
