//! Organizations. Each has one owner and a credit ledger.

use anyhow::Context;

use crate::flows::prelude::*;
use crate::store::accounts::organizations;
pub use crate::store::accounts::organizations::Organization;

/// Makes a locked user the owner of a new organization.
pub(in crate::flows) async fn found(
    app: &App,
    tx: &mut Tx,
    owner: &mut User,
    name: &str,
) -> Result<()> {
    owner.organization_id = Some(organizations::insert(tx, name, app.now()).await?);
    owner.role = Some("owner".into());
    Ok(users::update(tx, owner).await?)
}

/// Takes a locked user out of their organization, which ends with its last member.
pub(in crate::flows) async fn leave(tx: &mut Tx, user: &mut User) -> Result<()> {
    let Some(organization) = user.organization_id.take() else { return Ok(()) };
    user.role = None;
    users::update(tx, user).await?;
    Ok(organizations::delete_if_empty(tx, organization).await?)
}

pub async fn of(app: &App, user: &User) -> Result<Option<Organization>> {
    let Some(id) = user.organization_id else { return Ok(None) };
    let found = organizations::find(&mut *app.db.read().await?, id).await?;
    Ok(Some(found.context("a user's organization is missing")?))
}
