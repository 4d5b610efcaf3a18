//! Finds a user's hash in Auth0's second file. The hashes wait in a file without a name, and only
//! 16 bytes for each stay in memory.

use std::fs::File;
use std::hash::{BuildHasher, RandomState};
use std::io::{self, BufRead, BufReader, BufWriter, Seek, SeekFrom, Write};
use std::path::Path;

use anyhow::{anyhow, bail};

use super::prelude::*;
use crate::user_file::containers::{Objects, read_side_file};

pub struct Hashes {
    /// A line of JSON for each: the id, and the hash.
    kept: BufReader<File>,
    /// The digest of each id, in order, and where its line starts.
    index: Vec<(u64, u64)>,
    digester: RandomState,
    used: usize,
}

/// What follows `auth0|` in the user's id.
pub fn id_of(line: &Members) -> Option<&str> {
    [line.get("alt_id"), line.get("_id").get("$oid")]
        .map(Node::text)
        .into_iter()
        .find(|id| !id.is_empty())
}

impl Hashes {
    pub fn read(path: &Path) -> Result<Self> {
        Self::gather(path)
            .with_context(|| format!("cannot read the password hashes in {}", path.display()))
    }

    fn gather(path: &Path) -> Result<Self> {
        let (head, text) = read_side_file(File::open(path)?)?;
        let (mut kept, mut length) = (BufWriter::new(tempfile::tempfile()?), 0);
        let (mut index, digester) = (Vec::new(), RandomState::new());
        Objects::for_each(&head, text, |place, line| {
            let line = line.and_then(|it| it.damage().map_or(Ok(it), Err));
            let line = line.map_err(|why| anyhow!("{place}: {why}"))?;
            let Some(id) = id_of(&line) else {
                bail!("{place} has no `_id`, so this is not that file")
            };
            let text = serde_json::to_string(&(id, line.get("passwordHash").text()))?;
            index.push((digester.hash_one(id), length));
            length += text.len() as u64 + 1;
            Ok(writeln!(kept, "{text}")?)
        })?;
        index.sort_unstable();
        Ok(Self {
            kept: BufReader::with_capacity(256, kept.into_inner()?),
            index,
            digester,
            used: 0,
        })
    }

    pub fn take(&mut self, id: &str) -> io::Result<Option<String>> {
        let digest = self.digester.hash_one(id);
        let first = self.index.partition_point(|(own, _)| *own < digest);
        for (_, start) in self.index[first..].iter().take_while(|(own, _)| *own == digest) {
            let mut line = String::new();
            self.kept.seek(SeekFrom::Start(*start))?;
            self.kept.read_line(&mut line)?;
            let (own, hash): (String, String) = serde_json::from_str(&line)?;
            if own == id {
                self.used += 1;
                return Ok(Some(hash));
            }
        }
        Ok(None)
    }

    pub fn unused(&self) -> usize {
        self.index.len().saturating_sub(self.used)
    }
}
