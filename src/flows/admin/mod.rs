//! What the operator does from the command line.

pub mod credits;
pub mod doctor;
pub mod health;
pub mod import;
pub mod promotions;
pub mod storage;
pub mod trail;
pub mod users;

use anyhow::{Context, Result};

use super::App;
use super::plumbing::signing_keys;
use crate::domain::{Event, UserId};
use crate::store::accounts::users::User;
use crate::store::plumbing::audit::Entry;
use crate::store::{self, Tx};

/// The user whom `reference` names: an address, an integer id or a UUID.
pub async fn find_user(app: &App, reference: &str) -> Result<User> {
    let mut conn = app.db.read().await?;
    let found = if let Ok(id) = reference.parse() {
        store::accounts::users::find(&mut conn, UserId(id)).await?
    } else if let Ok(uuid) = reference.parse() {
        store::accounts::users::find_by_uuid(&mut conn, uuid).await?
    } else {
        let email = reference
            .parse()
            .with_context(|| format!("`{reference}` is not an address, an id or a UUID"))?;
        store::accounts::users::find_by_email(&mut conn, &email).await?
    };
    Ok(found.with_context(|| format!("there is no user {reference}"))?.user)
}

/// Makes a new key the one that signs JWTs, and gives its id.
pub async fn rotate_key(app: &App) -> Result<String> {
    let mut tx = app.db.begin().await?;
    let kid = signing_keys::rotate(app, &mut tx).await?;
    audit(app, &mut tx, None, Event::KeyRotated, Some(&kid)).await?;
    tx.commit().await?;
    Ok(kid)
}

async fn lock(app: &App, user: UserId) -> Result<(Tx, User)> {
    let mut tx = app.db.begin().await?;
    let user = store::accounts::users::lock(&mut tx, user)
        .await?
        .context("the user has just been deleted")?;
    Ok((tx, user))
}

/// Records an act of the operator, which is an event with no channel.
pub(in crate::flows) async fn audit(
    app: &App,
    tx: &mut Tx,
    user_id: Option<UserId>,
    event: Event,
    detail: Option<&str>,
) -> store::Result<()> {
    let (detail, created_at) = (detail.map(str::to_owned), app.now());
    let entry = Entry {
        user_id,
        event,
        detail,
        channel: None,
        address: None,
        device_name: None,
        created_at,
    };
    store::plumbing::audit::insert(tx, &entry).await
}
