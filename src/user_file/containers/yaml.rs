//! YAML, in which `users` maps each login name to a user. It is read whole.

use std::collections::HashMap;
use std::io::Read;

use anyhow::{Context, Result, anyhow, bail, ensure};
use saphyr_parser::{Event, Parser, ScalarStyle, StrInput};

use super::text::{Text, count_lines};
use super::{Fields, Item};
use crate::user_file::Place;
use crate::user_file::node::{Members, Node};

/// Of the file, and of what its aliases make of it.
const MAX_BYTES: usize = 16 << 20;
/// Each takes memory, however short it is.
const MAX_VALUES: usize = 1_000_000;
const MAX_DEPTH: usize = 32;
const CUT_OFF: &str = "the file ends within this line, which may have been cut off; if it is \
    whole, add a line end";

pub fn lists_users(head: &str) -> bool {
    let lines = head.split(['\r', '\n']).map(|line| line.split('#').next().unwrap_or_default());
    let mut from_users = lines.filter(|line| !line.trim().is_empty()).skip_while(|line| {
        line.trim_end().strip_suffix(':').is_none_or(|key| key.trim_matches(['"', '\'']) != "users")
    });
    from_users.nth(1).is_some_and(|line| line.starts_with([' ', '\t']))
}

pub fn users(text: Text) -> Result<Vec<Item>> {
    let mut whole = String::new();
    text.take(MAX_BYTES as u64 + 1).read_to_string(&mut whole).context(too_large())?;
    ensure!(whole.len() <= MAX_BYTES, too_large());
    // Either may stand where a line began, and so move what follows to another key.
    if let Some(at) = whole.find(['\0', char::REPLACEMENT_CHARACTER]) {
        let line = 1 + count_lines(&whole[..at]);
        bail!("line {line} is damaged, or is in a code page that --encoding must name");
    }
    let mut reader = Reader {
        parser: Parser::new_from_str(&whole),
        anchors: HashMap::new(),
        spent: Size::default(),
        line: 0,
    };
    let mut items = Vec::new();
    loop {
        match reader.next()? {
            Event::StreamEnd => break,
            Event::MappingStart(..) => reader.read_document(&mut items)?,
            _ => {}
        }
    }
    let last_line = whole.rsplit(['\r', '\n']).next().unwrap_or_default();
    let is_closed = last_line.contains('#') || last_line.ends_with(['"', '\'', ']', '}']);
    if let Some(last) = items.last_mut().filter(|_| last_line.starts_with(' ') && !is_closed) {
        last.content = Err(CUT_OFF.into());
    }
    Ok(items)
}

fn too_large() -> String {
    format!(
        "a YAML file is limited to {} MiB and {MAX_VALUES} values, with its aliases written out",
        MAX_BYTES >> 20
    )
}

#[derive(Clone, Copy, Default)]
struct Size {
    values: usize,
    bytes: usize,
}

struct Reader<'a> {
    parser: Parser<'a, StrInput<'a>>,
    /// Each with its size.
    anchors: HashMap<usize, (Node, Size)>,
    spent: Size,
    line: u64,
}

impl<'a> Reader<'a> {
    fn next(&mut self) -> Result<Event<'a>> {
        let next = self.parser.next().context("the YAML ends too soon")?;
        let (event, span) = next.map_err(|error| anyhow!("not valid YAML: {error}"))?;
        self.line = span.start.line() as u64;
        Ok(event)
    }

    fn read_document(&mut self, items: &mut Vec<Item>) -> Result<()> {
        while let Some(key) = self.node(1)? {
            if key.text() != "users" {
                self.node(1)?;
                continue;
            }
            let is_map = matches!(self.next()?, Event::MappingStart(..));
            ensure!(is_map, "line {}: `users` must map each login name to a user", self.line);
            while let Some(name) = self.node(2)? {
                let place = Place::Line(self.line);
                let content = match self.node(2)? {
                    Some(Node::Object(mut members)) => {
                        members.0.push(("username".into(), name));
                        Ok(Fields { members, ..Fields::default() })
                    }
                    _ => Err("no user stands under this name".into()),
                };
                items.push(Item { place, content });
            }
        }
        Ok(())
    }

    /// None at the end of a list or a map.
    fn node(&mut self, depth: usize) -> Result<Option<Node>> {
        ensure!(depth <= MAX_DEPTH, "line {}: the YAML is nested too deeply", self.line);
        let before = self.spent;
        self.spend(Size { values: 1, bytes: 0 })?;
        let (node, anchor) = match self.next()? {
            Event::SequenceEnd | Event::MappingEnd => return Ok(None),
            Event::Scalar(text, style, anchor, _) => {
                self.spend(Size { values: 0, bytes: text.len() })?;
                let is_null = style == ScalarStyle::Plain && matches!(&*text, "~" | "null");
                (Node::Text(if is_null { String::new() } else { text.into() }), anchor)
            }
            Event::SequenceStart(anchor, _) => (Node::List(self.nodes(depth + 1)?), anchor),
            Event::MappingStart(anchor, _) => {
                (Node::Object(members(self.nodes(depth + 1)?)), anchor)
            }
            Event::Alias(anchor) => {
                let size = self.anchors.get(&anchor).context("an alias stands within itself")?.1;
                self.spend(size)?;
                (self.anchors[&anchor].0.clone(), 0)
            }
            _ => bail!("line {}: not valid YAML", self.line),
        };
        if anchor > 0 {
            let size = Size {
                values: self.spent.values - before.values,
                bytes: self.spent.bytes - before.bytes,
            };
            self.spend(size)?;
            // Aliases must not be a way around the limit on depth.
            ensure!(node.depth() <= MAX_DEPTH, "line {}: the YAML is nested too deeply", self.line);
            self.anchors.insert(anchor, (node.clone(), size));
        }
        Ok(Some(node))
    }

    fn nodes(&mut self, depth: usize) -> Result<Vec<Node>> {
        std::iter::from_fn(|| self.node(depth).transpose()).collect()
    }

    fn spend(&mut self, size: Size) -> Result<()> {
        self.spent.values += size.values;
        self.spent.bytes += size.bytes;
        ensure!(self.spent.values <= MAX_VALUES && self.spent.bytes <= MAX_BYTES, too_large());
        Ok(())
    }
}

/// Pairs keys with values. Under `<<` are maps that give what the keys beside it do not.
fn members(nodes: Vec<Node>) -> Members {
    let (mut own, mut merged, mut nodes) = (Vec::new(), Vec::new(), nodes.into_iter());
    while let Some((key, value)) = nodes.next().zip(nodes.next()) {
        match (key.text(), value) {
            ("<<", Node::List(maps)) => merged.extend(maps),
            ("<<", map) => merged.push(map),
            (name, value) => own.push((name.to_owned(), value)),
        }
    }
    let mut seen: std::collections::HashSet<_> = own.iter().map(|(name, _)| name.clone()).collect();
    for map in merged {
        own.extend(map.into_members().0.into_iter().filter(|(name, _)| seen.insert(name.clone())));
    }
    Members(own)
}
