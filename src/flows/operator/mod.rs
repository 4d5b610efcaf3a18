//! What the operator does from the command line.

use anyhow::{Context, Result};

use super::App;
use crate::store::users::{self, User};

/// The user whom `reference` names: an address, an integer id or a UUID.
pub async fn find_user(app: &App, reference: &str) -> Result<User> {
    let mut conn = app.db.read().await?;
    let found = if let Ok(id) = reference.parse() {
        users::find(&mut conn, crate::domain::UserId(id)).await?
    } else if let Ok(uuid) = reference.parse() {
        users::find_by_uuid(&mut conn, uuid).await?
    } else {
        let email = reference
            .parse()
            .with_context(|| format!("`{reference}` is not an address, an id or a UUID"))?;
        users::find_by_email(&mut conn, &email).await?
    };
    Ok(found.with_context(|| format!("there is no user {reference}"))?.user)
}
