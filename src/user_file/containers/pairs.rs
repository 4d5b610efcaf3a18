//! Lines of `name:hash`.

use std::io::BufRead;

use anyhow::{Result, ensure};

use super::text::{self, Text};
use super::{Fields, Item};
use crate::user_file::node::{Members, Node};
use crate::user_file::{MAX_ROW_BYTES, Place, too_long};

pub struct Pairs {
    text: Text,
    line: u64,
}

pub fn are_in(head: &str) -> bool {
    let mut pairs = head.split(['\r', '\n']).filter_map(|line| content(line)?.split_once(':'));
    pairs.any(|(name, hash)| !name.contains([' ', ',']) && hash.starts_with(['$', '{']))
}

/// None for a comment or an empty line. A spreadsheet may have added quotes and empty cells.
fn content(line: &str) -> Option<&str> {
    let line = line.trim_matches(|c: char| c.is_whitespace() || matches!(c, '"' | ',' | ';'));
    Some(line).filter(|line| !line.is_empty() && !line.starts_with('#'))
}

impl Pairs {
    pub fn new(text: Text) -> Self {
        Self { text, line: 0 }
    }

    pub fn next_item(&mut self) -> Result<Option<Item>> {
        while let Some(line) = self.next_line()? {
            let Some(line) = content(&line) else { continue };
            // nginx allows a comment as a third part.
            let content = match line.split(':').collect::<Vec<_>>()[..] {
                [name, hash, ..] if !hash.trim().is_empty() => {
                    let pairs = [("username", name), ("password", hash)];
                    let members = pairs.map(|(key, text)| (key.into(), Node::Text(text.into())));
                    Ok(Fields { members: Members(members.into()), ..Fields::default() })
                }
                _ => Err("it is not a name, a colon and a hash".into()),
            };
            return Ok(Some(Item { place: Place::Line(self.line), content }));
        }
        Ok(None)
    }

    fn next_line(&mut self) -> Result<Option<String>> {
        let mut line = Vec::new();
        self.line += 1;
        loop {
            match text::next_byte(&mut self.text)? {
                None if line.is_empty() => return Ok(None),
                Some(b'\r') if self.text.fill_buf()?.starts_with(b"\n") => {}
                None | Some(b'\r' | b'\n') => {
                    return Ok(Some(String::from_utf8_lossy(&line).into()));
                }
                Some(byte) => line.push(byte),
            }
            ensure!(line.len() <= MAX_ROW_BYTES, too_long(Place::Line(self.line)));
        }
    }
}
