//! Where the users stand in a JSON file.

use crate::user_file::Column;

/// The keys besides `users` under which an object may hold the array of users.
const VAGUE_KEYS: [&str; 4] = ["data", "items", "records", "results"];

#[derive(Clone, Copy, PartialEq)]
pub enum Layout {
    /// One object a line.
    Lines,
    /// Objects that each span several lines, one after another.
    Sequence,
    Array,
    /// An array inside an object.
    Wrapped,
}

impl Layout {
    /// The layout, and where the first user starts. None if this is not JSON.
    pub fn of(head: &str) -> Option<(Self, usize)> {
        let (layout, users) = Self::split(head)?;
        Some((layout, head.len() - users.len()))
    }

    fn split(head: &str) -> Option<(Self, &str)> {
        let mut text = head.trim_start();
        while text.bytes().next().is_some_and(starts_remark) {
            let end = if text.starts_with("/*") {
                text.split_once("*/")
            } else {
                text.split_once(['\r', '\n'])
            };
            text = end?.1.trim_start();
        }
        let are_objects = |items: &&str| items.trim_start().starts_with(['{', ']']);
        if let Some(items) = text.strip_prefix('[').filter(are_objects) {
            return Some((Self::Array, items));
        }
        let first_line = text.strip_prefix('{')?.split(['\r', '\n']).next()?;
        Some(match wrapped_items(text).filter(are_objects) {
            Some(items) => (Self::Wrapped, items),
            None if first_line.trim().is_empty() => (Self::Sequence, text),
            None => (Self::Lines, text),
        })
    }
}

/// A comment, or the fence around text that was copied from Markdown.
pub fn starts_remark(byte: u8) -> bool {
    matches!(byte, b'/' | b'#' | b'`')
}

/// What follows `"users": [` in the first object, if it has such a key.
fn wrapped_items(text: &str) -> Option<&str> {
    let (mut nesting, mut has_email) = (Nesting::default(), false);
    for (at, byte) in text.bytes().enumerate() {
        nesting.pass(byte);
        if nesting.depth == 0 {
            break;
        }
        if byte == b':' && nesting.depth == 1 && !nesting.in_string {
            let key = text[..at].rsplit('"').nth(1)?.to_lowercase();
            has_email |= Column::named(&key) == Some(Column::Email);
            // A user may have `items` or `data` of their own.
            let is_list = key == "users" || (!has_email && VAGUE_KEYS.contains(&key.as_str()));
            if is_list && let Some(items) = text[at + 1..].trim_start().strip_prefix('[') {
                return Some(items);
            }
        }
    }
    None
}

pub fn names_users(key: &str) -> bool {
    let key = key.to_lowercase();
    key == "users" || VAGUE_KEYS.contains(&key.as_str())
}

/// Follows the object around the array of users, to find other arrays that hold addresses.
#[derive(Default)]
pub struct Wrapper {
    pub nesting: Nesting,
    last_string: Vec<u8>,
    key: String,
}

impl Wrapper {
    const MAX_KEY_BYTES: usize = 100;

    /// Whether a `[` that was just passed begins the value of [`Wrapper::key`].
    pub fn opens_array(&self) -> bool {
        self.nesting.depth == 2 && !self.nesting.in_string
    }

    /// The key of the object's own that was passed last.
    pub fn key(&self) -> &str {
        &self.key
    }

    /// Gives the key of such an array, at each address in it.
    pub fn pass(&mut self, byte: u8) -> Option<&str> {
        let was_in_string = self.nesting.in_string;
        self.nesting.pass(byte);
        match (was_in_string, self.nesting.in_string) {
            (false, true) => self.last_string.clear(),
            (true, true) if self.last_string.len() < Self::MAX_KEY_BYTES => {
                self.last_string.push(byte);
            }
            (false, false) if byte == b':' => {
                let name = String::from_utf8_lossy(&self.last_string);
                match self.nesting.depth {
                    1 => self.key = name.into(),
                    3 if Column::named(&name) == Some(Column::Email) => return Some(&self.key),
                    _ => {}
                }
            }
            _ => {}
        }
        None
    }
}

/// Follows brackets and strings, which is enough to see where a value ends.
#[derive(Default)]
pub struct Nesting {
    depth: usize,
    pub in_string: bool,
    escaped: bool,
}

impl Nesting {
    pub fn pass(&mut self, byte: u8) {
        match byte {
            _ if self.escaped => self.escaped = false,
            b'\\' if self.in_string => self.escaped = true,
            b'"' => self.in_string = !self.in_string,
            _ if self.in_string => {}
            b'{' | b'[' => self.depth += 1,
            b'}' | b']' => self.depth = self.depth.saturating_sub(1),
            _ => {}
        }
    }

    pub fn is_outside(&self) -> bool {
        self.depth == 0 && !self.in_string
    }
}
