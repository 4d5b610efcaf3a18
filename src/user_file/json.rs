//! JSON and JSON Lines. The text is cut into objects first, so that an array of any length
//! streams, and one bad object does not take the others with it.

use std::fmt;

use anyhow::{Result, bail, ensure};
use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::Value;

use super::columns::Unknown;
use super::layout::{Layout, Nesting, starts_remark};
use super::text::{self, Text};
use super::{Cells, Content, EXPORT_MARK, MAX_ROW_BYTES, Place, Row};

pub struct Objects {
    text: Text,
    layout: Layout,
    /// The next byte, and its line.
    ahead: Option<u8>,
    line: u64,
    count: u64,
}

impl Objects {
    /// `above` is the text before the first user.
    pub fn open(layout: Layout, above: &str, mut text: Text) -> Result<Self> {
        text::skip(&mut text, above.len())?;
        let ahead = text::next_byte(&mut text)?;
        Ok(Self { text, layout, ahead, line: 1 + text::count_lines(above), count: 0 })
    }

    pub fn next_row(&mut self, unknown: &mut Unknown) -> Result<Option<Row>> {
        self.skip_gap()?;
        let is_array = matches!(self.layout, Layout::Array | Layout::Wrapped);
        match self.ahead {
            None if is_array => bail!("the file ends before its array is closed"),
            None => return Ok(None),
            Some(b']') if is_array => return self.close_array().map(|()| None),
            Some(_) => self.count += 1,
        }
        let place = match self.layout {
            Layout::Lines => Place::Line(self.line),
            _ => Place::Item { number: self.count, line: self.line },
        };
        let json = self.cut(place)?;
        Ok(Some(Row { place, content: content(json, unknown) }))
    }

    fn advance(&mut self) -> Result<()> {
        let passed = std::mem::replace(&mut self.ahead, text::next_byte(&mut self.text)?);
        let ends_line =
            passed == Some(b'\n') || (passed == Some(b'\r') && self.ahead != Some(b'\n'));
        self.line += u64::from(ends_line);
        Ok(())
    }

    fn skip_gap(&mut self) -> Result<()> {
        let mut in_remark = false;
        while let Some(byte) = self.ahead {
            in_remark = (in_remark || starts_remark(byte)) && !matches!(byte, b'\r' | b'\n');
            if !(in_remark || byte.is_ascii_whitespace() || byte == b',') {
                break;
            }
            self.advance()?;
        }
        Ok(())
    }

    /// Reads to the end, so that users after the array are not passed over in silence.
    fn close_array(&mut self) -> Result<()> {
        let depth = if self.layout == Layout::Wrapped { 2 } else { 1 };
        let mut nesting = Nesting::within(depth);
        while let Some(byte) = self.ahead.filter(|_| !nesting.is_outside()) {
            nesting.pass(byte);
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
            ensure!(json.len() < MAX_ROW_BYTES, "{place} does not end; look for a missing bracket");
            nesting.pass(byte);
            json.push(byte);
            self.advance()?;
        }
        // Lines that were cut from an array end in a comma.
        while json.pop_if(|byte| byte.is_ascii_whitespace() || *byte == b',').is_some() {}
        Ok(json)
    }
}

fn content(json: Vec<u8>, unknown: &mut Unknown) -> Result<Content, String> {
    if !json.starts_with(b"{") {
        return Err("not a JSON object".into());
    }
    let Members(members) = serde_json::from_slice(&json)
        .map_err(|error| format!("not valid JSON: {error} of this object"))?;
    if members.iter().any(|(name, _)| name == EXPORT_MARK) {
        return Ok(Content::Export(json));
    }
    let columns = unknown.sort_out(members.iter().map(|(name, _)| name.as_str()))?;
    let mut cells = Box::<Cells>::default();
    for (column, (_, value)) in columns.into_iter().zip(&members) {
        match (column, value) {
            (None, _) | (_, Value::Null) => {}
            (Some(column), Value::String(text)) => cells.set(column, text)?,
            (Some(column), Value::Array(_) | Value::Object(_)) => {
                return Err(format!("{column} must be a single value"));
            }
            (Some(column), other) => cells.set(column, &other.to_string())?,
        }
    }
    Ok(Content::Cells(cells))
}

/// An object's members. A map would hide a repeated key.
struct Members(Vec<(String, Value)>);

impl<'de> Deserialize<'de> for Members {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Self(Vec::new()))
    }
}

impl<'de> Visitor<'de> for Members {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some(member) = map.next_entry()? {
            self.0.push(member);
        }
        Ok(self)
    }
}
