//! The life of a legacy record: it binds to one user, once, and goes when that user does.

mod numbers;

use anyhow::Context;
pub use numbers::{Renumbered, part_numbers};
use unicode_normalization::UnicodeNormalization;

use crate::domain::{Digest, Email, PublicId};
use crate::flows::prelude::*;
use crate::store::accounts::legacy::{self, Filed, Record};
use crate::store::billing::promotions::{self, Offer};

/// Gives a locked user the record that waits under their address, if they have proved it.
pub(in crate::flows) async fn claim(app: &App, tx: &mut Tx, user: &mut User) -> Result<()> {
    let Some(number) = bind(app, tx, user).await? else { return Ok(()) };
    let holders = legacy::holders_of_number(tx, number).await?;
    for moved in numbers::renumber(tx, holders).await? {
        tracing::warn!(
            user = moved.user.0,
            from = moved.from,
            to = moved.to,
            "legacyUserId changed"
        );
        if moved.user == user.id {
            user.legacy_user_id = Some(moved.to);
        }
    }
    Ok(())
}

/// [`claim`] without the search for others with the same number, which reads every user. It tells
/// the number, and [`part_numbers`] must follow.
pub(in crate::flows) async fn bind(app: &App, tx: &mut Tx, user: &mut User) -> Result<Option<i64>> {
    if !user.is_verified() || user.legacy_user_id.is_some() {
        return Ok(None);
    }
    let Some(record) = legacy::bind_waiting(tx, user).await? else { return Ok(None) };
    user.legacy_user_id = number(&record).or(Some(user.id.0));
    if user.exempt_from.is_none() && user.exempt_until.is_none() {
        (user.exempt_from, user.exempt_until) = (record.exempt_from, record.exempt_until);
    }
    legacy::update_user(tx, user).await?;
    if let Some(offer) = offer(&record) {
        let (promotion, now) = (promotion(app, tx, &offer).await?, app.now());
        promotions::redeem(tx, user.id, promotion, now).await?;
        user.billed_since.get_or_insert(now);
    }
    Ok(user.legacy_user_id)
}

/// The record's id, if it is an integer as the Token API needs.
pub(in crate::flows) fn number(record: &Record) -> Option<i64> {
    record.source_id.as_ref()?.parse().ok()
}

/// Everyone with the same discount and group, however it was typed, shares a promotion.
pub(in crate::flows) fn offer(record: &Record) -> Option<Offer> {
    let percent = record.percent_off.filter(|percent| percent.0 > 0)?;
    let name = record.group_name.as_deref().unwrap_or("Legacy discount");
    let plain = name.nfkc().collect::<String>().to_lowercase();
    let words: Vec<_> = plain.trim_end_matches('.').split_whitespace().collect();
    Some(Offer {
        name: name.into(),
        import_key: Some(format!("{percent}% {}", words.join(" "))),
        percent_off: Some(percent),
        ..Offer::default()
    })
}

/// The id of the promotion for an offer, which is added if it is new.
pub(in crate::flows) async fn promotion(app: &App, tx: &mut Tx, offer: &Offer) -> Result<i64> {
    if let Some(found) = promotions::find_like(tx, offer).await? {
        return Ok(found.id);
    }
    let added = match promotions::insert(tx, offer, app.now()).await? {
        // Another node was first.
        None => promotions::find_like(tx, offer).await?,
        added => added,
    };
    Ok(added.context("a promotion is missing")?.id)
}

/// Something by which an import would know a deleted user.
pub(in crate::flows) enum Tombstone<'a> {
    Uuid(PublicId),
    Address(&'a Email),
    SourceId(&'a str),
}

impl<'a> Tombstone<'a> {
    pub fn of_record(record: &'a Record) -> impl Iterator<Item = Self> {
        let id = record.source_id.as_deref().map(Self::SourceId);
        [Self::Address(&record.email)].into_iter().chain(id)
    }

    pub fn digest(&self, app: &App) -> Digest {
        let digest = |kind: &str, name: &str| app.vault.lasting_digest("tombstone", &[kind, name]);
        match self {
            Self::Uuid(uuid) => digest("uuid", &uuid.to_string()),
            Self::Address(email) => digest("address", email.as_str()),
            Self::SourceId(id) => digest("source id", id),
        }
    }
}

/// Marks a locked user, who is about to be deleted, as not to be imported again.
pub(in crate::flows) async fn bury(app: &App, tx: &mut Tx, user: &User) -> Result<()> {
    let mut names = vec![Tombstone::Uuid(user.uuid).digest(app)];
    if let Some(Filed { record, .. }) = legacy::of_user(tx, user.id).await? {
        names.extend(Tombstone::of_record(&record).map(|name| name.digest(app)));
    }
    for name in &names {
        legacy::add_tombstone(tx, name).await?;
    }
    Ok(())
}
