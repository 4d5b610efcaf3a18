//! A value that keeps every member of an object. A map would hide a repeated key.

use std::fmt;

use serde::de::{Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};
use serde_json::Value;

use super::quote;
use super::words::is_spelled;

#[derive(Clone)]
pub enum Node {
    /// A single value as a CSV cell would hold it. Null is empty.
    Text(String),
    List(Vec<Node>),
    Object(Members),
}

#[derive(Clone, Default)]
pub struct Members(pub Vec<(String, Node)>);

static NOTHING: Node = Node::Text(String::new());

/// A value of another shape than was asked for reads as empty.
impl Node {
    pub fn text(&self) -> &str {
        if let Self::Text(text) = self { text } else { "" }
    }

    pub fn items(&self) -> &[Self] {
        if let Self::List(items) = self { items } else { &[] }
    }

    pub fn get(&self, name: &str) -> &Self {
        if let Self::Object(members) = self { members.get(name) } else { &NOTHING }
    }

    pub fn into_members(self) -> Members {
        if let Self::Object(members) = self { members } else { Members::default() }
    }

    /// The JSON that a text holds, or else the value itself.
    pub fn unwrapped(&self) -> Self {
        serde_json::from_str(self.text()).unwrap_or_else(|_| self.clone())
    }

    pub fn depth(&self) -> usize {
        match self {
            Self::Text(_) => 0,
            Self::List(items) => 1 + items.iter().map(Self::depth).max().unwrap_or(0),
            Self::Object(all) => 1 + all.0.iter().map(|(_, it)| it.depth()).max().unwrap_or(0),
        }
    }
}

impl Members {
    pub fn of_json(json: &[u8]) -> Result<Self, String> {
        match json.starts_with(b"{").then(|| serde_json::from_slice(json)) {
            Some(Ok(Node::Object(members))) => Ok(members),
            Some(Err(error)) => Err(format!("not valid JSON: {error} of this object")),
            _ => Err("not a JSON object".into()),
        }
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(|(name, _)| name.as_str())
    }

    /// Case and punctuation do not matter, here or in [`Members::get`].
    pub fn has(&self, name: &str) -> bool {
        self.names().any(|own| is_spelled(own, name))
    }

    pub fn get(&self, name: &str) -> &Node {
        self.0.iter().find(|(own, _)| is_spelled(own, name)).map_or(&NOTHING, |(_, node)| node)
    }

    /// Finds a name or a value, at any depth, that is not text.
    pub fn damage(&self) -> Option<String> {
        self.0.iter().find_map(|(name, node)| damage(name, node))
    }
}

pub fn damage(name: &str, node: &Node) -> Option<String> {
    let is_damaged = |text: &str| text.contains(['\0', char::REPLACEMENT_CHARACTER]);
    match node {
        _ if is_damaged(name) || is_damaged(node.text()) => Some(format!(
            "{} is damaged, or is in a code page that --encoding must name, such as windows-1252",
            quote(name)
        )),
        Node::Text(_) => None,
        Node::List(items) => items.iter().find_map(|item| damage(name, item)),
        Node::Object(members) => members.damage(),
    }
}

impl<'de> Deserialize<'de> for Node {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(AnyValue)
    }
}

struct AnyValue;

impl<'de> Visitor<'de> for AnyValue {
    type Value = Node;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a JSON value")
    }

    fn visit_unit<E>(self) -> Result<Node, E> {
        Ok(Node::Text(String::new()))
    }

    fn visit_bool<E>(self, value: bool) -> Result<Node, E> {
        Ok(Node::Text(value.to_string()))
    }

    fn visit_i64<E>(self, value: i64) -> Result<Node, E> {
        Ok(Node::Text(value.to_string()))
    }

    fn visit_u64<E>(self, value: u64) -> Result<Node, E> {
        Ok(Node::Text(value.to_string()))
    }

    fn visit_f64<E>(self, value: f64) -> Result<Node, E> {
        Ok(Node::Text(Value::from(value).to_string()))
    }

    fn visit_str<E>(self, value: &str) -> Result<Node, E> {
        Ok(Node::Text(value.into()))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Node, A::Error> {
        let items = std::iter::from_fn(|| list.next_element().transpose());
        items.collect::<Result<_, _>>().map(Node::List)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Node, A::Error> {
        let members = std::iter::from_fn(|| map.next_entry().transpose());
        members.collect::<Result<_, _>>().map(|all| Node::Object(Members(all)))
    }
}
