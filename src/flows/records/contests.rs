//! An unverified address is contested once a second person may want it: a sign-up with another
//! password was tried, or a legacy record waits for it.
//!
//! A contest belongs to the address. Were it only on the account, whoever holds that could end it
//! by deleting the account and signing up again.

use crate::domain::{Email, days};
use crate::flows::prelude::*;
use crate::store::accounts::legacy;

/// The account's own mark lasts as long as the account, and travels in an export.
const CONTESTED: Handoff<()> = Handoff::new("contested address", days(90));

/// `holder` is the locked account that has the address, if any does.
pub async fn begin(app: &App, tx: &mut Tx, email: &Email, holder: Option<&mut User>) -> Result<()> {
    match holder {
        Some(holder) if holder.is_verified() || holder.is_active() => {
            begin_for(app, tx, holder).await
        }
        _ => CONTESTED.put(app, tx, email.as_str(), None, &()).await,
    }
}

/// For a locked account that is given something. A deactivated one is marked too: it keeps what it
/// is given for longer than its address stays contested.
pub async fn begin_for(app: &App, tx: &mut Tx, user: &mut User) -> Result<()> {
    if user.is_verified() {
        return Ok(());
    }
    user.contested_at = Some(app.now());
    users::update(tx, user).await?;
    CONTESTED.put(app, tx, user.email.as_str(), None, &()).await
}

/// Leaves the contest of an account that is being deleted to its address.
pub async fn outlive(app: &App, tx: &mut Tx, user: &User) -> Result<()> {
    if user.contested_at.is_some() { begin(app, tx, &user.email, None).await } else { Ok(()) }
}

pub async fn is_contested(app: &App, tx: &mut Tx, user: &User) -> Result<bool> {
    Ok(user.contested_at.is_some()
        || CONTESTED.peek(app, tx, user.email.as_str()).await?.is_some()
        || legacy::is_waiting(tx, &user.email).await?)
}

/// The mailbox has been proved.
pub async fn settle(app: &App, tx: &mut Tx, email: &Email) -> Result<()> {
    CONTESTED.take(app, tx, email.as_str()).await.map(drop)
}
