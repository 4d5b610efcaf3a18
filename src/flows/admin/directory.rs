//! Lists and searches users.
//!
//! A search for any part of an address or name must read every user. Where they are too many for
//! that, it goes by an index, and so by the start of a word.

use std::collections::BTreeSet;

use base64::Engine;
use base64::prelude::BASE64_URL_SAFE_NO_PAD as BASE64;

use super::{Page, Refusal, groups};
use crate::domain::UserId;
use crate::flows::prelude::*;
use crate::store::accounts::directory::{self, Hit};
pub use crate::store::accounts::directory::{Filter, Listed};
use crate::store::plumbing::census;
use crate::store::transfer;

/// Up to so many users, there is no index.
const UNINDEXED: i64 = 10_000;
/// So many can be read through in about the time that the index takes.
const FEW: i64 = 1000;

#[derive(Clone, Default)]
pub struct Query {
    pub text: String,
    pub filter: Filter,
    pub is_newest_first: bool,
    /// Find any part of a word, however long that takes.
    pub is_thorough: bool,
}

pub struct Found {
    pub page: Page<Listed>,
    /// Only the start of each word was searched.
    pub is_by_words: bool,
}

pub async fn find(
    app: &App,
    query: &Query,
    after: Option<&str>,
    limit: u32,
) -> Outcome<Found, Refusal> {
    if let Some(group) = &query.filter.group {
        or_refuse!(groups::find(app, group).await?);
    }
    let (id, word) = or_refuse!(after.map(read_cursor).transpose()).unzip();
    let (word, text) = (word.flatten(), query.text.trim().replace(char::is_control, " "));
    let (mut conn, one_more) = (app.db.read().await?, i64::from(limit) + 1);
    let is_by_words = !(text.is_empty() || query.is_thorough)
        && census::has_users_beyond(&mut conn, FEW).await?
        && !directory::has_unindexed_beyond(&mut conn, FEW).await?;

    // Those whom the index has yet to take in come first.
    let mut found: Vec<(Option<String>, Listed)> = Vec::new();
    if word.is_none() {
        let filter = Filter { is_unindexed: is_by_words, ..query.filter.clone() };
        let read =
            directory::scan(&mut conn, (&filter, &text), (id, query.is_newest_first), one_more);
        found.extend(read.await?.into_iter().map(|listed| (None, listed)));
    }
    let start = text.trim_start_matches(|c: char| !c.is_alphanumeric()).to_lowercase();
    if (is_by_words || word.is_some()) && !start.is_empty() {
        let from = word.zip(id).unwrap_or((String::new(), UserId(0)));
        found.extend(by_word(&mut conn, (&query.filter, &start), from, limit as usize + 1).await?);
    }
    let page = Page::of(found, limit, |(word, listed)| cursor(listed.user.id, word.as_deref()));
    Ok(Ok(Found { page: page.map(|(_, listed)| listed), is_by_words }))
}

/// Reads the index until it has `count` users, each with the first of their words that fits.
async fn by_word(
    conn: &mut Conn,
    (filter, start): (&Filter, &str),
    mut from: (String, UserId),
    count: usize,
) -> Result<Vec<(Option<String>, Listed)>> {
    let (mut found, mut has_more) = (Vec::new(), true);
    while has_more && found.len() < count {
        let hits =
            directory::by_word(conn, (filter, start), (&from.0, from.1), count as i64).await?;
        has_more = hits.len() == count;
        for Hit { word, indexed_at, listed } in hits {
            from = (word.clone(), listed.user.id);
            let first = words(&listed.user).into_iter().find(|it| it.starts_with(start));
            if indexed_at.is_some() && filter.admits(&listed.user) && first.as_ref() == Some(&word)
            {
                found.push((Some(word), listed));
            }
        }
    }
    Ok(found)
}

fn cursor(id: UserId, word: Option<&str>) -> String {
    word.map_or_else(|| id.0.to_string(), |word| format!("{}.{}", id.0, BASE64.encode(word)))
}

fn read_cursor(text: &str) -> Result<(UserId, Option<String>), Refusal> {
    let (id, word) = text.split_once('.').map_or((text, None), |(id, word)| (id, Some(word)));
    let decode =
        |word| String::from_utf8(BASE64.decode(word).ok()?).ok().filter(|it| !it.contains('\0'));
    let word = word.map(|word| decode(word).ok_or(Refusal::BadCursor)).transpose()?;
    Ok((UserId(id.parse().map_err(|_| Refusal::BadCursor)?), word))
}

/// Each runs from the start of a word to the end, so that several words are one range of the index.
fn words(User { email, display_name: name, .. }: &User) -> BTreeSet<String> {
    let tails = |text: &str, end: usize| {
        let is_start = |(at, c): &(usize, char)| {
            *at < end && c.is_alphanumeric() && !text[..*at].ends_with(char::is_alphanumeric)
        };
        let starts = text.char_indices().filter(is_start).take(8);
        starts.map(|(at, _)| text[at..].to_lowercase()).collect::<Vec<_>>()
    };
    // Nobody looks for `com`.
    let (email, end) = (email.as_str(), email.as_str().rfind('.').unwrap_or_default());
    tails(email, end).into_iter().chain(tails(name, name.len())).collect()
}

/// The users who have come since a moment.
pub struct Arrivals(UserId);

impl Arrivals {
    pub async fn count(app: &App) -> Result<Self> {
        Ok(Self(transfer::last_id(&mut *app.db.read().await?).await?))
    }

    /// An import is at work, and the index had better wait for it.
    pub async fn is_flood(&self, app: &App) -> Result<bool> {
        Ok(Self::count(app).await?.0.0 - self.0.0 > FEW)
    }
}

/// Takes some users into the index, and tells whether there may be more.
pub async fn index_some(app: &App) -> Result<bool> {
    let mut conn = app.db.read().await?;
    let is_due = directory::has_unindexed_beyond(&mut conn, 0).await?
        && (census::has_users_beyond(&mut conn, UNINDEXED).await?
            || directory::has_words(&mut conn).await?);
    drop(conn);
    if is_due {
        let mut tx = app.db.begin().await?;
        let taken = directory::take_unindexed(&mut tx, 200, app.now()).await?;
        let all = taken.iter().flat_map(|user| words(user).into_iter().map(move |it| (it, user)));
        directory::add_words(&mut tx, &Vec::from_iter(all)).await?;
        tx.commit().await?;
    }
    Ok(is_due)
}
