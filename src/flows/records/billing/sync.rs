//! Brings our copy of one user's billing up to date. It runs as a task, so never twice at once
//! for a user, and no older answer from Stripe can overwrite a newer one.

use std::cmp::Reverse;
use std::time::Duration;

use anyhow::{Context, Result};

use super::record::{self, Candidate};
use super::{LIVE, is_eligible};
use crate::domain::UserId;
use crate::flows::prelude::*;
use crate::store::billing::customers;
use crate::store::billing::plans::{self, PlanTerms};
use crate::store::billing::subscriptions::LocalPrice;
use crate::stripe::{self, Id, Stripe};

/// Shorter than a task may take, so that a sync that runs out of time is audited too.
const DEADLINE: Duration = Duration::from_secs(20);

pub async fn run(app: &App, id: UserId) -> Result<()> {
    let Some(stripe) = &app.stripe else { return Ok(()) };
    let synced = tokio::time::timeout(DEADLINE, sync(app, stripe, id)).await;
    let synced = synced.context("Stripe is too slow").flatten();
    if let Err(error) = &synced {
        record::failure(app, id, error).await?;
    }
    synced
}

/// For a customer that a webhook names before any sign-in has found it.
pub async fn match_customer(app: &App, customer: &Id) -> Result<()> {
    let Some(stripe) = &app.stripe else { return Ok(()) };
    let Some(email) = stripe.customer_address(customer).await? else { return Ok(()) };
    let mut tx = app.db.begin().await?;
    if let Some(user) = users::lock_by_email(&mut tx, &email).await?.filter(is_eligible) {
        customers::bind(&mut tx, customer.as_str(), user.id, app.now()).await?;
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
        let found = stripe.subscriptions(customer).await?;
        all.extend(found.into_iter().map(|found| (customer.clone(), found)));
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
        return record::no_subscription(app, id, &all, reason).await;
    };
    let skipped: Vec<_> = skipped.iter().map(|(_, found)| found.id.as_str()).collect();
    let skipped = (!skipped.is_empty())
        .then(|| format!("several subscriptions qualify; skipped {}", skipped.join(", ")));
    let skipped = skipped.as_deref();
    let (customer, subscription) = chosen;
    let price =
        subscription.price().with_context(|| format!("{} has no price", subscription.id))?;
    let plan = upsert_plan(app, stripe, price).await?;
    // A plan is shared by all who pay its price, in whichever currency.
    let (local, amount) = match subscription.currency().filter(|own| **own != price.currency) {
        Some(currency) => {
            let amount = stripe.amount_in(price, currency).await?;
            let local_currency = Some(currency.to_string());
            (LocalPrice { local_currency, local_amount: amount }, amount)
        }
        None => (LocalPrice::default(), price.amount()),
    };
    let Some(saved) = record::subscription(app, id, chosen, plan, local, skipped).await? else {
        return Ok(());
    };
    // The subscription is written by now, whatever becomes of its discount.
    let discount = stripe.discount(customer, subscription, amount, app.now()).await;
    let discount = discount.context("the discount could not be read")?;
    record::discount(app, id, chosen, skipped, &saved, discount).await
}

/// The user's customers: those bound before, and any with the address that never were.
async fn bind_customers(app: &App, stripe: &Stripe, user: &User) -> Result<Vec<String>> {
    let looked_up =
        if is_eligible(user) { stripe.customers(&user.email).await } else { Ok(Vec::new()) };
    let matching = match looked_up {
        Ok(matching) => matching,
        // A search that is down must not hold back a cancellation by a customer we know.
        Err(error) => {
            let bound = customers::of_user(&mut *app.db.read().await?, user.id).await?;
            return if bound.is_empty() { Err(error) } else { Ok(bound) };
        }
    };
    let mut tx = app.db.begin().await?;
    if users::lock(&mut tx, user.id).await?.is_some_and(|locked| locked.email == user.email) {
        for customer in matching {
            customers::bind(&mut tx, customer.as_str(), user.id, app.now()).await?;
        }
    }
    let customers = customers::of_user(&mut tx, user.id).await?;
    tx.commit().await?;
    Ok(customers)
}

async fn upsert_plan(app: &App, stripe: &Stripe, price: &stripe::Price) -> Result<i64> {
    let known = plans::for_price(&mut *app.db.read().await?, &price.id).await?;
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
    let archived_at = is_archived.then(|| app.now());
    Ok(app.db.write(async |tx| plans::save(tx, &terms, archived_at, app.now()).await).await?.id)
}
