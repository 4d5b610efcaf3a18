//! Brings our copy of one user's billing up to date. It runs as a task, so never twice at once
//! for a user, and no older answer from Stripe can overwrite a newer one.

use std::cmp::Reverse;
use std::time::Duration;

use anyhow::{Context, Result};

use super::{LIVE, is_eligible};
use crate::domain::{SyncStatus, UserId};
use crate::flows::App;
use crate::store::billing_audit::{self, Finding};
use crate::store::subscriptions::{self, PlanTerms, Reduction, State, Subscription};
use crate::store::users::{self, User};
use crate::store::{Tx, promotions};
use crate::stripe::{self, Id, Stripe};

/// Shorter than a task may take, so that a sync that runs out of time is audited too.
const DEADLINE: Duration = Duration::from_secs(20);

/// A subscription at Stripe, and its customer.
type Candidate = (String, stripe::Subscription);

pub async fn run(app: &App, id: UserId) -> Result<()> {
    let Some(stripe) = &app.stripe else { return Ok(()) };
    let synced = tokio::time::timeout(DEADLINE, sync(app, stripe, id)).await;
    let synced = synced.context("Stripe is too slow").flatten();
    if let Err(error) = &synced
        && let Some(mut tx) = lock(app, id).await?
    {
        note(app, &mut tx, id, SyncStatus::Failed, format!("{error:#}"), None).await?;
        tx.commit().await?;
    }
    synced
}

/// For a customer that a webhook names before any sign-in has found it.
pub async fn match_customer(app: &App, customer: &Id) -> Result<()> {
    let Some(stripe) = &app.stripe else { return Ok(()) };
    let Some(email) = stripe.customer_address(customer).await? else { return Ok(()) };
    let mut tx = app.db.begin().await?;
    if let Some(user) = users::lock_by_email(&mut tx, &email).await?.filter(is_eligible) {
        subscriptions::bind_customer(&mut tx, customer.as_str(), user.id, app.now()).await?;
        super::queue_sync(app, &mut tx, &user).await?;
    }
    Ok(tx.commit().await?)
}

async fn sync(app: &App, stripe: &Stripe, id: UserId) -> Result<()> {
    let found = users::find(&mut *app.db.read().await?, id).await?;
    let Some(user) = found.map(|found| found.user).filter(User::is_verified) else { return Ok(()) };
    let customers = bind_customers(app, stripe, &user).await?;
    let mut all = Vec::new();
    for customer in &customers {
        all.extend(
            stripe
                .subscriptions(customer)
                .await?
                .into_iter()
                .map(|found| (customer.clone(), found)),
        );
    }
    let rank =
        |(_, found): &Candidate| LIVE.iter().position(|status| *status == found.status.as_str());
    let mut live: Vec<_> = all.iter().filter(|candidate| rank(candidate).is_some()).collect();
    live.sort_by_key(|candidate| {
        (rank(candidate), Reverse(candidate.1.period_end()), &candidate.1.id)
    });

    let Some((chosen, skipped)) = live.split_first() else {
        let reason = if customers.is_empty() {
            "no Stripe customer"
        } else {
            "no active, trialing or past-due subscription"
        };
        return skip(app, id, &all, reason).await;
    };
    let skipped: Vec<_> = skipped.iter().map(|(_, found)| found.id.as_str()).collect();
    let skipped = (!skipped.is_empty())
        .then(|| format!("several subscriptions qualify; skipped {}", skipped.join(", ")));
    let skipped = skipped.as_deref();
    let Some(saved) = migrate(app, stripe, id, chosen, skipped).await? else { return Ok(()) };
    // The subscription is written by now, whatever becomes of its discount.
    let discount = stripe.discount(&chosen.1).await.context("the discount could not be read")?;
    finish(app, id, chosen, skipped, &saved, discount).await
}

/// The user's customers: those bound before, and any with the address that never were.
async fn bind_customers(app: &App, stripe: &Stripe, user: &User) -> Result<Vec<String>> {
    let looked_up =
        if is_eligible(user) { stripe.customers(&user.email).await } else { Ok(Vec::new()) };
    let matching = match looked_up {
        Ok(matching) => matching,
        // A search that is down must not hold back a cancellation by a customer we know.
        Err(error) => {
            let bound = subscriptions::customers_of(&mut *app.db.read().await?, user.id).await?;
            return if bound.is_empty() { Err(error) } else { Ok(bound) };
        }
    };
    let mut tx = app.db.begin().await?;
    if users::lock(&mut tx, user.id).await?.is_some_and(|locked| locked.email == user.email) {
        for customer in matching {
            subscriptions::bind_customer(&mut tx, customer.as_str(), user.id, app.now()).await?;
        }
    }
    let customers = subscriptions::customers_of(&mut tx, user.id).await?;
    tx.commit().await?;
    Ok(customers)
}

/// Records that nothing qualifies, which ends a subscription that did.
async fn skip(app: &App, id: UserId, all: &[Candidate], reason: &str) -> Result<()> {
    let Some(mut tx) = lock(app, id).await? else { return Ok(()) };
    if let Some(known) = subscriptions::of_user(&mut tx, id).await? {
        let state = match all
            .iter()
            .find(|(_, found)| found.id.as_str() == known.state.stripe_subscription_id)
        {
            Some(ended) => state(ended, known.state.plan_id),
            None => State { status: "canceled".into(), ..known.state },
        };
        save(app, &mut tx, id, &state, None).await?;
    }
    note(app, &mut tx, id, SyncStatus::Skipped, reason.into(), None).await?;
    billing_audit::settle(&mut tx, id, [None, None], app.now()).await?;
    subscriptions::mark_asked(&mut tx, id, app.now()).await?;
    Ok(tx.commit().await?)
}

async fn migrate(
    app: &App,
    stripe: &Stripe,
    id: UserId,
    chosen: &Candidate,
    skipped: Option<&str>,
) -> Result<Option<Subscription>> {
    let plan = upsert_plan(app, stripe, &chosen.1).await?;
    let Some(mut tx) = lock(app, id).await? else { return Ok(None) };
    let before = subscriptions::of_user(&mut tx, id).await?.map(|known| known.state);
    let saved = save(app, &mut tx, id, &state(chosen, plan), Some(&chosen.1)).await?;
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

async fn upsert_plan(
    app: &App,
    stripe: &Stripe,
    subscription: &stripe::Subscription,
) -> Result<i64> {
    let price =
        subscription.price().with_context(|| format!("{} has no price", subscription.id))?;
    let known = subscriptions::plan_for_price(&mut *app.db.read().await?, &price.id).await?;
    let terms = PlanTerms {
        stripe_price_id: price.id.clone(),
        name: match &known {
            Some(plan) => plan.terms.name.clone(),
            None => stripe.plan_name(price).await?,
        },
        billing_interval: price.terms().interval.as_ref().map(Id::to_string),
        interval_count: price.terms().interval_count.unwrap_or(1),
        amount: price.amount(),
        currency: price.currency.to_string(),
        trial_days: price.terms().trial_period_days,
    };
    let is_archived = price.active == Some(false);
    if let Some(plan) =
        known.filter(|plan| plan.terms == terms && plan.archived_at.is_some() == is_archived)
    {
        return Ok(plan.id);
    }
    let mut tx = app.db.begin().await?;
    let plan = subscriptions::save_plan(&mut tx, &terms, is_archived.then(|| app.now()), app.now())
        .await?;
    tx.commit().await?;
    Ok(plan.id)
}

/// Applies the discount, and brings the audit up to date.
async fn finish(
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

fn state((customer, found): &Candidate, plan_id: i64) -> State {
    State {
        plan_id,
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
    let created_at = source.and_then(|source| source.created).map(Into::into);
    let created_at = created_at.or(known.as_ref().map(|known| known.created_at)).unwrap_or(now);
    let updated_at =
        known.and_then(|known| if known.state == *state { known.updated_at } else { Some(now) });
    Ok(subscriptions::save(tx, id, state, (created_at, updated_at), now).await?)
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
