//! What a program may have been written against. Anything may be added, and nothing taken away.

mod commands;
mod fields;
mod flags;
mod library;
mod routes;
mod settings;

use std::fs;
use std::path::Path;

use super::fixture::Release;
use super::likeness::assert_none;
use crate::harness::*;

/// Writes what the server and the binary can say of themselves. `routes.txt`, `metrics.txt` and
/// `settings.toml` are written by hand.
pub async fn describe(folder: &Path) {
    fs::create_dir(folder).expect("a new folder, since a pinned release is never rewritten");
    let write = |file: &str, text: String| fs::write(folder.join(file), text + "\n").unwrap();
    for api in fields::APIS {
        write(&format!("openapi-{api}.json"), fields::document(api).await.to_string());
    }
    write("flags.txt", flags::all().await.join("\n"));
    write("commands.json", format!("{:#}", commands::describe().await));
}

/// The lines of a list, without blanks and comments.
fn entries(list: &str) -> Vec<&str> {
    let entries: Vec<_> = list.lines().filter(|l| !l.is_empty() && !l.starts_with('#')).collect();
    assert!(!entries.is_empty(), "an empty list would prove nothing");
    entries
}
