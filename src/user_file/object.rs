//! Makes one JSON object into a row.

use super::columns::{Meaning, Names};
use super::nested::Search;
use super::node::Node;
use super::signs::Sign;
use super::{Cells, Content, quote};

/// The key that marks a line of `vestibule export`.
const EXPORT_MARK: &str = "vestibule";
/// An export's own keys for a bar and a second step.
const EXPORT_SIGNS: [&str; 3] = ["deactivated_at", "authenticator", "recovery_codes"];

pub fn members(json: &[u8]) -> Result<Vec<(String, Node)>, String> {
    match json.starts_with(b"{").then(|| serde_json::from_slice(json)) {
        Some(Ok(Node::Object(members))) => Ok(members),
        Some(Err(error)) => Err(format!("not valid JSON: {error} of this object")),
        _ => Err("not a JSON object".into()),
    }
}

pub fn content(
    json: Vec<u8>,
    members: &[(String, Node)],
    names: &mut Names,
) -> Result<Content, String> {
    let keys = || members.iter().map(|(name, _)| name.as_str());
    if keys().any(|name| name == EXPORT_MARK) {
        return check_export(keys(), names).map(|()| Content::Export(json));
    }
    let mut cells = Box::<Cells>::default();
    for (meaning, (name, value)) in names.sort_out(keys())?.into_iter().zip(members) {
        match (meaning, value) {
            (Meaning::Column(column), Node::Text(text)) => cells.set(column, text)?,
            (Meaning::Column(column), _) => return Err(format!("{column} must be a single value")),
            _ => _ = Search::new(names, &mut cells).node(name, value),
        }
        if !meaning.is_read() {
            names.note_ignored(name);
        }
    }
    Ok(Content::Cells(cells))
}

/// Someone who adds `"disabled": true` to an exported line must not be passed over.
fn check_export<'a>(keys: impl Iterator<Item = &'a str>, names: &mut Names) -> Result<(), String> {
    let mut foreign = keys.filter(|key| !EXPORT_SIGNS.contains(key));
    let decides = |key: &&str| match names.meaning(key) {
        Meaning::Sign(Sign::Verified { .. }) => false,
        Meaning::Sign(sign) => sign.is_decisive(),
        _ => false,
    };
    foreign.find(decides).map_or(Ok(()), |key| {
        Err(format!("{} has no meaning in an export; `deactivated_at` bars a user", quote(key)))
    })
}
