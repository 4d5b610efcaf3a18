//! Organizations' credits. A balance is the sum of its ledger, and never below zero.

use super::authority::commit;
use super::{Page, Refusal, organizations, paging, users};
use crate::domain::{Name, PublicId, Role};
use crate::flows::prelude::*;
use crate::flows::records::organizations::{Held, Organization, of_user};
pub use crate::store::organizations::credits::Posted;
use crate::store::organizations::credits::{self, Credit};
use crate::store::organizations::members;

pub struct Posting {
    /// Below zero to spend.
    pub amount: i64,
    pub note: Option<Name>,
    /// A posting that comes again under the same key is made once.
    pub key: Option<IdempotencyKey>,
}

#[derive(Clone, PartialEq)]
pub struct IdempotencyKey(String);

impl std::str::FromStr for IdempotencyKey {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let fits = (1..=255).contains(&text.len()) && text.bytes().all(|it| it.is_ascii_graphic());
        fits.then(|| Self(text.into())).ok_or("use 1 to 255 ASCII letters, digits and marks")
    }
}

/// Tells the entry, and the organization with the balance that it has now.
pub async fn post(
    app: &App,
    by: Actor<'_>,
    id: PublicId,
    Posting { amount, note, key }: Posting,
) -> Outcome<(Organization, Posted), Refusal> {
    if amount == 0 {
        return Ok(Err(Refusal::NoAmount));
    }
    let mut tx = app.db.begin().await?;
    let before = or_refuse!(Held::by_operator(app, &mut tx, by, id).await?).organization;
    let (note, idempotency_key) = (note.map(|it| it.as_str().into()), key.map(|it| it.0));
    if let Some(key) = &idempotency_key
        && let Some(earlier) = credits::by_key(&mut tx, id, key).await?
    {
        let is_same = (earlier.credit.amount, &earlier.credit.note) == (amount, &note);
        return Ok(if is_same { Ok((before, earlier)) } else { Err(Refusal::KeyReused) });
    }
    let balance = or_refuse!(before.balance.checked_add(amount).ok_or(Refusal::BalanceTooLarge));
    if balance < 0 {
        return Ok(Err(Refusal::BalanceTooLow(before.balance)));
    }
    let entry = Credit { amount, note, created_at: app.now(), idempotency_key };
    let posted = credits::post(&mut tx, id, &entry).await?;
    record(app, &mut tx, by, &before, amount).await?;
    Ok(commit(app, tx, by).await?.map(|()| (Organization { balance, ..before }, posted)))
}

/// A backend may spend at every request, which would bury all else in the owner's own activity.
async fn record(
    app: &App,
    tx: &mut Tx,
    by: Actor<'_>,
    to: &Organization,
    amount: i64,
) -> Result<()> {
    let of = to.reference();
    if amount < 0 && matches!(by, Actor::Key { .. }) {
        return Event::CreditsSpent { of, amount: amount.unsigned_abs() }
            .emit(app, tx, by, None)
            .await;
    }
    let owners = members::owners(tx, of.id).await?;
    Event::CreditsGranted { of, amount }.emit(app, tx, by, owners.first().map(|it| &it.user)).await
}

/// The newest first.
pub async fn ledger(
    app: &App,
    of: &Organization,
    after: Option<&str>,
    limit: u32,
) -> Outcome<Page<Posted>, Refusal> {
    let (before, one_more) = (or_refuse!(paging::id_before(after)), i64::from(limit) + 1);
    let found = credits::recent(&mut *app.db.read().await?, of.id, before, one_more).await?;
    Ok(Ok(Page::of(found, limit, |entry| entry.id.to_string())))
}

/// `reference` is an organization's id, or names a user and so the first one that they own.
pub async fn holder(app: &App, reference: &str) -> Outcome<Organization, Refusal> {
    if let Ok(id) = reference.parse()
        && let Ok(found) = organizations::find(app, id).await?
    {
        return Ok(Ok(found));
    }
    let user = or_refuse!(users::find(app, reference).await?);
    let owned = of_user(app, user.id).await?.into_iter().find(|it| it.role == Role::Owner);
    Ok(owned.map(|it| it.organization).ok_or(Refusal::NoOrganization(user.email)))
}
