//! Which module names which, read from `use` lines and from paths in the code alike.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::TokenTree;

use crate::repository::source::{begins, between_commas, inside, tokens};

pub type Path = Vec<String>;

#[derive(Default)]
pub struct Graph {
    modules: BTreeSet<Path>,
    /// What each name that a `use` brings into a module stands for.
    aliases: BTreeMap<Path, Path>,
    /// Each module, with a path as it spells it.
    pub mentions: Vec<(Path, Path)>,
}

impl Graph {
    pub fn of(files: &[(impl AsRef<str>, impl AsRef<str>)]) -> Self {
        let mut graph = Self::default();
        for (name, text) in files {
            let module = name.as_ref().split_terminator("::").map(String::from).collect();
            graph.read(&module, &tokens(text.as_ref()));
        }
        graph
    }

    /// Each module, with a module that defines something it names. A re-export hides nothing.
    pub fn imports(&self) -> impl Iterator<Item = (&Path, Path)> {
        self.mentions.iter().map(|(from, path)| (from, self.home(path)))
    }

    fn home(&self, path: &[String]) -> Path {
        let known = (0..=path.len()).rfind(|&end| self.modules.contains(&path[..end])).unwrap_or(0);
        match path.get(..=known).and_then(|name| self.aliases.get(name)) {
            Some(target) => self.home(&[target, &path[known + 1..]].concat()),
            None => path[..known].to_vec(),
        }
    }

    fn read(&mut self, module: &Path, mut rest: &[TokenTree]) {
        self.modules.insert(module.clone());
        while let [first, others @ ..] = rest {
            if begins(rest, &["mod"])
                && let Some(body) = rest.get(2).and_then(inside)
            {
                self.read(&[&module[..], &[rest[1].to_string()]].concat(), &body);
                rest = &rest[3..];
            } else if begins(rest, &["use"]) {
                rest = self.follow(module, module.clone(), others, true);
            } else if begins(rest, &["pub"]) && others.first().and_then(inside).is_some() {
                rest = &rest[2..];
            } else if matches!(first, TokenTree::Ident(_)) && begins(others, &[":", ":"]) {
                rest = self.follow(module, module.clone(), rest, false);
            } else {
                self.read(module, &inside(first).unwrap_or_default());
                rest = others;
            }
        }
    }

    /// Takes the path, or the tree of paths, at the start of `rest`. Gives what comes after it.
    fn follow<'a>(
        &mut self,
        module: &Path,
        mut path: Path,
        mut rest: &'a [TokenTree],
        is_use: bool,
    ) -> &'a [TokenTree] {
        while let [first, others @ ..] = rest {
            rest = others;
            if let Some(branches) = inside(first) {
                for branch in between_commas(&branches) {
                    self.follow(module, path.clone(), branch, is_use);
                }
                return rest;
            }
            match &*first.to_string() {
                "crate" => path.clear(),
                "super" => drop(path.pop()),
                "self" | "*" | "<" => {}
                name => path.push(name.into()),
            }
            if !begins(rest, &[":", ":"]) {
                break;
            }
            rest = &rest[2..];
        }
        let name =
            if begins(rest, &["as"]) { Some(rest[1].to_string()) } else { path.last().cloned() };
        let alias = [&module[..], name.as_slice()].concat();
        // Another crate's path looks like a child of this module, and must not stand for itself.
        if is_use && !path.starts_with(&alias) {
            self.aliases.insert(alias, path.clone());
        }
        self.mentions.push((module.clone(), path));
        rest
    }
}
