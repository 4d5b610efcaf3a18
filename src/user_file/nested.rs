//! Finds the marks inside a value, as in `{"account": {"disabled": true}}`.

use super::Cells;
use super::columns::{Meaning, Names};
use super::node::Node;
use super::signs::Sign;

/// Bounds the work that long keys, deeply nested, can cause.
const MAX_PATH_BYTES: usize = 300;

pub struct Search<'a> {
    names: &'a mut Names,
    cells: &'a mut Cells,
    /// A list's objects are the user's posts or devices, and are not barred as the user is.
    is_in_list: bool,
}

impl<'a> Search<'a> {
    pub fn new(names: &'a mut Names, cells: &'a mut Cells) -> Self {
        Self { names, cells, is_in_list: false }
    }

    /// Notes a cell, which may itself hold JSON.
    fn text(&mut self, path: &str, sign: Option<Sign>, text: &str) {
        let may_nest = text.starts_with(['{', '[']);
        match (may_nest.then(|| serde_json::from_str::<Node>(text)), sign) {
            (Some(Ok(inner)), _) => _ = self.node(path, &inner),
            _ if text.starts_with("otpauth://") => self.cells.mark(path, Sign::SecondStep, text),
            (_, None | Some(Sign::Container)) => {}
            (_, Some(sign)) => self.cells.mark(path, sign, text),
        }
    }

    /// Notes all that is at or under `path`, and tells whether any of it was decisive.
    pub fn node(&mut self, path: &str, node: &Node) -> bool {
        let sign = match self.names.meaning(path) {
            Meaning::Unwanted => return true,
            Meaning::Sign(sign @ (Sign::SecondStep | Sign::CredentialType)) => Some(sign),
            Meaning::Sign(sign) if !self.is_in_list => Some(sign),
            _ => None,
        };
        let found_inside = match node {
            Node::Text(text) => {
                self.text(path, sign, text);
                false
            }
            Node::List(items) => items.iter().filter(|item| self.item(path, item)).count() > 0,
            Node::Object(members) => self.members(path, &members.0),
        };
        let is_unread = !found_inside && matches!(node, Node::Object(all) if !all.0.is_empty());
        match sign {
            Some(sign) if sign.is_decisive() => {
                if is_unread {
                    self.cells.mark(path, sign, "{…}");
                }
                true
            }
            _ => found_inside,
        }
    }

    fn item(&mut self, path: &str, item: &Node) -> bool {
        let was_in_list = self.is_in_list;
        self.is_in_list |= matches!(item, Node::Object(_));
        let found = self.node(path, item);
        self.is_in_list = was_in_list;
        found
    }

    fn members(&mut self, path: &str, members: &[(String, Node)]) -> bool {
        let within = members.iter().filter(|(key, _)| path.len() + key.len() < MAX_PATH_BYTES);
        within.filter(|(key, value)| self.node(&format!("{path}.{key}"), value)).count() > 0
    }
}
