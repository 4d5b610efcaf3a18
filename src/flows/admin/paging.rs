//! A long list, a part at a time.

use super::Refusal;

pub struct Page<T> {
    pub items: Vec<T>,
    /// What asks for the next part, if there is more.
    pub next: Option<String>,
}

impl<T> Page<T> {
    /// `items` were read with a limit of one more than `limit`.
    pub(super) fn of(mut items: Vec<T>, limit: u32, cursor: impl Fn(&T) -> String) -> Self {
        let has_more = items.len() > limit as usize;
        items.truncate(limit as usize);
        Self { next: items.last().filter(|_| has_more).map(cursor), items }
    }

    /// For a list that is short enough to read whole. `key` is unique.
    pub fn within(
        mut all: Vec<T>,
        after: Option<&str>,
        limit: u32,
        key: impl Fn(&T) -> String,
    ) -> Self {
        all.retain(|item| after.is_none_or(|after| *key(item) > *after));
        all.sort_by_cached_key(&key);
        Self::of(all, limit, key)
    }

    pub fn map<U>(self, change: impl FnMut(T) -> U) -> Page<U> {
        Page { items: self.items.into_iter().map(change).collect(), next: self.next }
    }
}

/// The id below which a list that begins with the newest goes on.
pub(super) fn id_before(after: Option<&str>) -> Result<i64, Refusal> {
    after.map_or(Ok(i64::MAX), str::parse).map_err(|_| Refusal::BadCursor)
}
