//! Organizations' credits. A balance is the sum of its ledger, and never below zero.

use anyhow::{Context, Result, ensure};

use super::{audit, find_user, lock};
use crate::domain::{Event, Name, UserId};
use crate::flows::App;
use crate::store::Conn;
use crate::store::accounts::credits::{self, Credit};
use crate::store::accounts::organizations::{self, Organization};
use crate::store::accounts::users::{self, User};

pub async fn grant(
    app: &App,
    reference: &str,
    amount: i64,
    note: Option<&Name>,
) -> Result<Organization> {
    ensure!(amount != 0, "the amount must not be 0");
    // The owner's lock holds the balance still.
    let (mut tx, owner) = lock(app, find_owner(app, reference).await?).await?;
    let before = organization(&mut tx, &owner).await?;
    let balance = before.balance.checked_add(amount).context("the balance would be too large")?;
    ensure!(balance >= 0, "the balance is {}, and cannot go below 0", before.balance);
    let entry =
        Credit { amount, note: note.map(|note| note.as_str().into()), created_at: app.now() };
    credits::post(&mut tx, before.id, &entry).await?;
    audit(app, &mut tx, Some(owner.id), Event::CreditsGranted, Some(&amount.to_string())).await?;
    tx.commit().await?;
    Ok(Organization { balance, ..before })
}

pub async fn ledger(app: &App, reference: &str, limit: u32) -> Result<(Organization, Vec<Credit>)> {
    let owner = find_owner(app, reference).await?;
    let mut conn = app.db.read().await?;
    let owner = users::find(&mut conn, owner).await?.context("the user has just been deleted")?;
    let organization = organization(&mut conn, &owner.user).await?;
    let entries = credits::recent(&mut conn, organization.id, limit.into()).await?;
    Ok((organization, entries))
}

/// `reference` names an organization or a user.
async fn find_owner(app: &App, reference: &str) -> Result<UserId> {
    if let Ok(id) = reference.parse()
        && let Some(owner) = organizations::owner(&mut *app.db.read().await?, id).await?
    {
        return Ok(owner);
    }
    Ok(find_user(app, reference).await?.id)
}

async fn organization(conn: &mut Conn, owner: &User) -> Result<Organization> {
    let found = match owner.organization_id {
        Some(id) => organizations::find(conn, id).await?,
        None => None,
    };
    found.with_context(|| {
        format!("{} has no organization; a first sign-in to the Org API makes one", owner.email)
    })
}
