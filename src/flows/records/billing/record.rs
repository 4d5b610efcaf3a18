//! Writes down what a sync learnt from Stripe, each part with its entry in the billing audit.

use anyhow::Result;
use serde_json::json;

use crate::domain::{SyncStatus, Timestamp, UserId};
use crate::flows::prelude::*;
use crate::store::billing::billing_audit::{self, Finding};
use crate::store::billing::promotions;
use crate::store::billing::subscriptions::{self, LocalPrice, Reduction, State, Subscription};
use crate::stripe;

/// A subscription at Stripe, and its customer.
pub type Candidate = (String, stripe::Subscription);

pub async fn failure(app: &App, id: UserId, error: &anyhow::Error) -> Result<()> {
    let Some(mut tx) = lock(app, id).await? else { return Ok(()) };
    note(app, &mut tx, id, SyncStatus::Failed, format!("{error:#}"), None).await?;
    if error.is::<stripe::Final>() {
        // No retry will bring the change that this sync was for, so the next sign-in must.
        subscriptions::forget_asking(&mut tx, id).await?;
    }
    Ok(tx.commit().await?)
}

/// Nothing qualifies, which ends a subscription that did.
pub async fn no_subscription(app: &App, id: UserId, all: &[Candidate], reason: &str) -> Result<()> {
    let Some(mut tx) = lock(app, id).await? else { return Ok(()) };
    if let Some(known) = subscriptions::of_user(&mut tx, id).await? {
        let state = match all
            .iter()
            .find(|(_, found)| found.id.as_str() == known.state.stripe_subscription_id)
        {
            Some(ended) => state(ended, known.state.plan_id, known.state.local_price),
            None => State { status: "canceled".into(), ..known.state },
        };
        save(app, &mut tx, id, &state, None).await?;
    }
    note(app, &mut tx, id, SyncStatus::Skipped, reason.into(), None).await?;
    billing_audit::settle(&mut tx, id, [None, None], app.now()).await?;
    subscriptions::mark_asked(&mut tx, id, app.now()).await?;
    Ok(tx.commit().await?)
}

/// None if the user has been deleted meanwhile.
pub async fn subscription(
    app: &App,
    id: UserId,
    chosen: &Candidate,
    plan: i64,
    local_price: LocalPrice,
    skipped: Option<&str>,
) -> Result<Option<Subscription>> {
    let Some(mut tx) = lock(app, id).await? else { return Ok(None) };
    let before = subscriptions::of_user(&mut tx, id).await?.map(|known| known.state);
    let saved = save(app, &mut tx, id, &state(chosen, plan, local_price), Some(&chosen.1)).await?;
    promotions::backfill(&mut tx, id, saved.id, None).await?;
    if let Some(skipped) = skipped {
        note(app, &mut tx, id, SyncStatus::Review, skipped.into(), Some(chosen)).await?;
    }
    // Only for a new subscription, or each retry of an unreadable discount would add audit rows.
    if before.is_none_or(|before| before.stripe_subscription_id != chosen.1.id.as_str()) {
        subscriptions::set_reduction(&mut tx, id, &Reduction::default()).await?;
        note(app, &mut tx, id, SyncStatus::Migrated, chosen.1.status.to_string(), Some(chosen))
            .await?;
    }
    tx.commit().await?;
    Ok(Some(saved))
}

/// The last step of a sync, so it also settles the audit.
pub async fn discount(
    app: &App,
    id: UserId,
    chosen: &Candidate,
    skipped: Option<&str>,
    saved: &Subscription,
    discount: Option<stripe::Discount>,
) -> Result<()> {
    let has_discount = discount.is_some();
    let reduction = discount.map_or_else(Reduction::default, |discount| Reduction {
        stripe_discount_id: discount.id.map(|id| id.to_string()),
        percent_off: discount.percent_off,
        amount_off: discount.amount_off,
        discount_ends_at: discount.ends_at,
    });
    let Some(mut tx) = lock(app, id).await? else { return Ok(()) };
    subscriptions::set_reduction(&mut tx, id, &reduction).await?;
    promotions::backfill(&mut tx, id, saved.id, reduction.stripe_discount_id.as_deref()).await?;
    let unrecorded = (has_discount && promotions::redeemed_by(&mut tx, id).await?.is_empty())
        .then_some("Stripe gives a discount that no promotion of ours records");
    if let Some(unrecorded) = unrecorded {
        note(app, &mut tx, id, SyncStatus::Review, unrecorded.into(), Some(chosen)).await?;
    }
    billing_audit::settle(&mut tx, id, [skipped, unrecorded], app.now()).await?;
    note(app, &mut tx, id, SyncStatus::Migrated, chosen.1.status.to_string(), Some(chosen)).await?;
    subscriptions::mark_asked(&mut tx, id, app.now()).await?;
    Ok(tx.commit().await?)
}

fn state((customer, found): &Candidate, plan_id: i64, local_price: LocalPrice) -> State {
    State {
        plan_id,
        local_price,
        stripe_customer_id: customer.clone(),
        stripe_subscription_id: found.id.to_string(),
        status: found.status.to_string(),
        period_start: found.period_start(),
        period_end: found.period_end(),
        trial_start: found.trial_start.map(Into::into),
        trial_end: found.trial_end.map(Into::into),
        cancel_at: found.cancel_at(),
        canceled_at: found.canceled_at.map(Into::into),
        paused: found.pause_collection.is_some().into(),
        resumes_at: found
            .pause_collection
            .as_ref()
            .and_then(|pause| pause.resumes_at)
            .map(Into::into),
    }
}

async fn save(
    app: &App,
    tx: &mut Tx,
    id: UserId,
    state: &State,
    source: Option<&stripe::Subscription>,
) -> Result<Subscription> {
    let (known, now) = (subscriptions::of_user(tx, id).await?, app.now());
    if known.as_ref().is_none_or(|known| known.state != *state) {
        announce(app, tx, id, state).await?;
    }
    let created_at = source.and_then(|source| source.created).map(Into::into);
    let created_at = created_at.or(known.as_ref().map(|known| known.created_at)).unwrap_or(now);
    let updated_at =
        known.and_then(|known| if known.state == *state { known.updated_at } else { Some(now) });
    Ok(subscriptions::save(tx, id, state, (created_at, updated_at), now).await?)
}

async fn announce(app: &App, tx: &mut Tx, id: UserId, state: &State) -> Result<()> {
    let found = users::find(tx, id).await?;
    let more = json!({ "subscription": {
        "id": state.stripe_subscription_id,
        "status": state.status,
        "paused": state.paused != 0,
        "periodEnd": state.period_end.map(Timestamp::to_iso_millis),
        "cancelAt": state.cancel_at.map(Timestamp::to_iso_millis),
    } });
    let user = found.as_ref().map(|found| &found.user);
    News { topic: Topic::SubscriptionUpdated, user, more }.announce(app, tx);
    Ok(())
}

/// None if the user has been deleted meanwhile.
async fn lock(app: &App, id: UserId) -> Result<Option<Tx>> {
    let mut tx = app.db.begin().await?;
    Ok(users::lock(&mut tx, id).await?.map(|_| tx))
}

async fn note(
    app: &App,
    tx: &mut Tx,
    id: UserId,
    status: SyncStatus,
    detail: String,
    about: Option<&Candidate>,
) -> Result<()> {
    let finding = Finding {
        status,
        detail,
        stripe_customer_id: about.map(|(customer, _)| customer.clone()),
        stripe_subscription_id: about.map(|(_, found)| found.id.to_string()),
    };
    Ok(billing_audit::record(tx, id, &finding, app.now()).await?)
}
