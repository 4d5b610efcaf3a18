//! Organizations' credits. A balance is the sum of its ledger, and never below zero.

use super::Refusal;
use super::users::{find, lock};
use crate::domain::Name;
use crate::flows::prelude::*;
use crate::store::accounts::credits::{self, Credit};
use crate::store::accounts::organizations::{self, Organization};

pub async fn grant(
    app: &App,
    by: Actor<'_>,
    reference: &str,
    amount: i64,
    note: Option<&Name>,
) -> Outcome<Organization, Refusal> {
    if amount == 0 {
        return Ok(Err(Refusal::NoAmount));
    }
    let owner = or_refuse!(find_owner(app, reference).await?);
    // The owner's lock holds the balance still.
    let (mut tx, owner) = or_refuse!(lock(app, owner.id).await?);
    let before = or_refuse!(organization(&mut tx, &owner).await?);
    let balance = or_refuse!(before.balance.checked_add(amount).ok_or(Refusal::BalanceTooLarge));
    if balance < 0 {
        return Ok(Err(Refusal::BalanceTooLow(before.balance)));
    }
    let entry =
        Credit { amount, note: note.map(|note| note.as_str().into()), created_at: app.now() };
    credits::post(&mut tx, before.id, &entry).await?;
    Event::CreditsGranted { amount }.emit(app, &mut tx, by, &owner).await?;
    tx.commit().await?;
    Ok(Ok(Organization { balance, ..before }))
}

pub async fn ledger(
    app: &App,
    reference: &str,
    limit: u32,
) -> Outcome<(Organization, Vec<Credit>), Refusal> {
    let owner = or_refuse!(find_owner(app, reference).await?);
    let mut conn = app.db.read().await?;
    let organization = or_refuse!(organization(&mut conn, &owner).await?);
    let entries = credits::recent(&mut conn, organization.id, limit.into()).await?;
    Ok(Ok((organization, entries)))
}

/// `reference` names an organization or a user.
async fn find_owner(app: &App, reference: &str) -> Outcome<User, Refusal> {
    let owner = match reference.parse() {
        Ok(id) => organizations::owner(&mut *app.db.read().await?, id).await?,
        Err(_) => None,
    };
    find(app, &owner.map_or(reference.into(), |owner| owner.0.to_string())).await
}

async fn organization(conn: &mut Conn, owner: &User) -> Outcome<Organization, Refusal> {
    let found = match owner.organization_id {
        Some(id) => organizations::find(conn, id).await?,
        None => None,
    };
    Ok(found.ok_or_else(|| Refusal::NoOrganization(owner.email.clone())))
}
