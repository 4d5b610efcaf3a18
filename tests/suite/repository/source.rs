//! The files of `src/` as tokens, which reach into macros and leave comments out.

use std::fs;
use std::path::{Path, PathBuf};

use proc_macro2::{TokenStream, TokenTree};

pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// Every file under `src/`, from there.
pub fn paths() -> Vec<PathBuf> {
    let src = root().join("src");
    let (mut waiting, mut found) = (vec![src.clone()], Vec::new());
    while let Some(path) = waiting.pop() {
        match fs::read_dir(&path) {
            Ok(entries) => waiting.extend(entries.map(|entry| entry.unwrap().path())),
            Err(_) => found.push(path.strip_prefix(&src).unwrap().to_owned()),
        }
    }
    found
}

/// Each file's module, such as `flows::records`, and its text. The crate's own has no name.
pub fn modules() -> Vec<(String, String)> {
    let read = |path: PathBuf| {
        let name = path.with_extension("").to_str().unwrap().replace('/', "::");
        let name = if name == "lib" { "" } else { name.trim_end_matches("::mod") };
        (name.to_owned(), fs::read_to_string(root().join("src").join(path)).unwrap())
    };
    paths().into_iter().filter(|path| path != Path::new("main.rs")).map(read).collect()
}

pub fn tokens(text: &str) -> Vec<TokenTree> {
    text.parse::<TokenStream>().unwrap().into_iter().collect()
}

/// What stands in brackets of any kind.
pub fn inside(token: &TokenTree) -> Option<Vec<TokenTree>> {
    let TokenTree::Group(group) = token else { return None };
    Some(group.stream().into_iter().collect())
}

/// Whether `tokens` begin with these words and marks.
pub fn begins(tokens: &[TokenTree], start: &[&str]) -> bool {
    let fits = |(token, text): (&TokenTree, &&str)| match token {
        TokenTree::Ident(word) => word == text,
        TokenTree::Punct(mark) => text.chars().eq([mark.as_char()]),
        TokenTree::Group(_) | TokenTree::Literal(_) => false,
    };
    tokens.len() >= start.len() && tokens.iter().zip(start).all(fits)
}

pub fn between_commas(tokens: &[TokenTree]) -> impl Iterator<Item = &[TokenTree]> {
    tokens
        .split(|token| begins(std::slice::from_ref(token), &[","]))
        .filter(|part| !part.is_empty())
}
