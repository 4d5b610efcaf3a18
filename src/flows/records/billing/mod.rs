//! Subscriptions and promotions. Stripe is the truth; we keep a copy, so that no reply needs it.

mod record;
mod standing;
pub mod sync;

use std::time::Duration;

use crate::domain::{UserType, days};
use crate::flows::plumbing::queue::Task;
use crate::flows::prelude::*;
use crate::store::billing::billing_audit::{self, Entry};
pub use crate::store::billing::plans::Plan;
pub use crate::store::billing::promotions::{Offer, Promotion};
use crate::store::billing::{customers, subscriptions};
use crate::stripe::webhook::{self, BadEvent};
pub use standing::{Access, Current, Granted, Standing, standing};

/// The statuses that count as a subscription, best first.
const LIVE: [&str; 3] = ["active", "trialing", "past_due"];

/// Anyone can register any address, so only a verified one may be looked up.
fn is_eligible(user: &User) -> bool {
    user.is_verified() && user.user_type == UserType::Subscribed
}

/// With a webhook, how long our copy is trusted before a sign-in checks it.
const FRESH: Duration = days(1);

/// A queued sync.
pub(in crate::flows) struct Pending(String);

pub(in crate::flows) async fn queue_sync(
    app: &App,
    tx: &mut Tx,
    user: &User,
) -> Result<Option<Pending>> {
    if app.stripe.is_none() || !is_eligible(user) {
        return Ok(None);
    }
    Ok(Some(Pending(Task::SyncBilling(user.id).queue(app, tx).await?)))
}

/// Queues the sync that a sign-in calls for, and gives it if the reply should wait. Without a
/// webhook, a sign-in is our only word of a change.
pub(in crate::flows) async fn sync_for_sign_in(
    app: &App,
    tx: &mut Tx,
    user: &User,
) -> Result<Option<Pending>> {
    let synced_at = match app.settings.stripe.webhook_secret {
        Some(_) => subscriptions::asked_at(tx, user.id).await?,
        None => None,
    };
    if synced_at.is_some_and(|at| app.now().since(at) < FRESH) {
        return Ok(None);
    }
    Ok(queue_sync(app, tx, user).await?.filter(|_| synced_at.is_none()))
}

impl Pending {
    /// Gives the sync a moment to finish. The sign-in stands whatever happens.
    pub(in crate::flows) async fn wait(self, app: &App, user: &mut User) {
        queue::wait(app, &self.0, app.settings.stripe.wait.0).await;
        if let Ok(mut conn) = app.db.read().await
            && let Ok(Some(found)) = users::find(&mut conn, user.id).await
        {
            user.billed_since = found.user.billed_since;
        }
    }
}

/// Takes a webhook as word that a customer has changed, and asks Stripe how things now stand.
/// That makes repeats and the order of events harmless.
pub async fn receive_event(app: &App, signature: &str, body: &[u8]) -> Outcome<(), BadEvent> {
    let Some(secret) = &app.settings.stripe.webhook_secret else {
        return Ok(Err(BadEvent::Signature));
    };
    let Some(customer) = or_refuse!(webhook::customer(secret, signature, body, app.now())) else {
        return Ok(Ok(()));
    };
    let mut tx = app.db.begin().await?;
    let task = match customers::binding(&mut tx, customer.as_str()).await? {
        Some(Some(user)) => Task::SyncBilling(user),
        Some(None) => return Ok(Ok(())),
        None => Task::MatchCustomer(customer),
    };
    let name = task.queue(app, &mut tx).await?;
    tx.commit().await?;
    queue::wait(app, &name, app.settings.stripe.wait.0).await;
    Ok(Ok(()))
}

pub async fn audit(app: &App, everything: bool, limit: u32) -> Result<Vec<Entry>> {
    Ok(billing_audit::list(&mut *app.db.read().await?, everything, limit.into()).await?)
}
