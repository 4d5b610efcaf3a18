//! What a user's records add up to at this moment.

use chrono::{Days, Months};

use super::LIVE;
use crate::domain::{Percent, Timestamp, days};
use crate::flows::prelude::*;
use crate::store::billing::plans::{self, Plan};
use crate::store::billing::promotions::{self, Promotion, Redemption};
use crate::store::billing::subscriptions::{self, Subscription};

pub struct Standing {
    pub subscription: Option<Current>,
    /// Those that have not run out, newest first.
    pub promotions: Vec<Granted>,
    pub access: Access,
}

/// Why a user may use a paid product, if they may.
#[derive(Clone, Copy)]
pub enum Access {
    Subscription,
    Exemption,
    Trial,
    None,
}

pub struct Current {
    pub record: Subscription,
    /// Priced in the currency that this subscription is billed in.
    pub plan: Plan,
    pub next_billing: Option<Timestamp>,
    pub discount: Option<Saving>,
}

pub struct Saving {
    pub percent_off: Option<Percent>,
    pub amount_off: Option<i64>,
    pub discounted_amount: Option<i64>,
    /// False where only a promotion of ours promises it.
    pub is_applied_by_stripe: bool,
}

pub struct Granted {
    pub promotion: Promotion,
    pub applied_at: Timestamp,
    pub valid_until: Option<Timestamp>,
}

pub async fn standing(app: &App, user: &User) -> Result<Standing> {
    let now = app.now();
    let (mut subscription, mut granted) = (None, Vec::new());
    if user.billed_since.is_some() && user.is_verified() {
        let mut conn = app.db.read().await?;
        granted = promotions::redeemed_by(&mut conn, user.id)
            .await?
            .into_iter()
            .map(Granted::from)
            .collect();
        granted.retain(|grant| grant.valid_until.is_none_or(|end| now < end));
        let record =
            subscriptions::of_user(&mut conn, user.id).await?.filter(|_| app.stripe.is_some());
        let is_live = |found: &Subscription| {
            LIVE.contains(&&*found.state.status)
                && found.state.cancel_at.is_none_or(|end| now < end)
        };
        if let Some(record) = record.filter(is_live) {
            let mut plan = plans::find(&mut conn, record.state.plan_id).await?;
            let local = &record.state.local_price;
            if let Some(currency) = &local.local_currency {
                (plan.terms.currency, plan.terms.amount) = (currency.clone(), local.local_amount);
            }
            let (next_billing, discount) =
                (next_billing(&record, &plan), saving(&record, &plan, &granted, now));
            subscription = Some(Current { record, plan, next_billing, discount });
        }
    }
    let access = if subscription.is_some() {
        Access::Subscription
    } else if is_exempt(user, now) {
        Access::Exemption
    } else if user.trial_ends_at.is_some_and(|end| now < end) {
        Access::Trial
    } else {
        Access::None
    };
    Ok(Standing { subscription, promotions: granted, access })
}

impl Standing {
    /// The newest promotion that came from a Shopify order, or the newest that did not.
    pub fn promotion(&self, from_shopify: bool) -> Option<&Granted> {
        self.promotions
            .iter()
            .find(|grant| grant.promotion.offer.shopify_order_id.is_some() == from_shopify)
    }
}

impl From<Redemption> for Granted {
    fn from(Redemption { promotion, applied_at, .. }: Redemption) -> Self {
        let lasts_until =
            promotion.offer.duration_days.map(|count| applied_at + days(count.unsigned_abs()));
        let valid_until = lasts_until.into_iter().chain(promotion.offer.valid_until).min();
        Self { promotion, applied_at, valid_until }
    }
}

fn is_exempt(user: &User, now: Timestamp) -> bool {
    let (from, until) = (user.exempt_from, user.exempt_until);
    user.is_verified()
        && from.or(until).is_some()
        && from.is_none_or(|from| from <= now)
        && until.is_none_or(|until| now < until)
}

/// The first period end at which money is collected: none while paused without end, and none
/// that the subscription does not outlast.
fn next_billing(Subscription { state, .. }: &Subscription, plan: &Plan) -> Option<Timestamp> {
    let period_end = state.period_end.or(state.trial_end)?;
    let next = match state.paused {
        0 => period_end,
        _ => {
            let resumes_at = state.resumes_at?;
            (0..4000)
                .map_while(|count| periods_after(period_end, plan, count))
                .find(|end| *end >= resumes_at)?
        }
    };
    state.cancel_at.is_none_or(|end| next < end).then_some(next)
}

fn periods_after(start: Timestamp, plan: &Plan, periods: u32) -> Option<Timestamp> {
    let count = periods.checked_mul(plan.terms.interval_count.try_into().ok()?)?;
    let later = match plan.terms.billing_interval.as_deref()? {
        "day" => start.utc().checked_add_days(Days::new(count.into())),
        "week" => start.utc().checked_add_days(Days::new(u64::from(count) * 7)),
        "month" => start.utc().checked_add_months(Months::new(count)),
        "year" => start.utc().checked_add_months(Months::new(count.checked_mul(12)?)),
        _ => None,
    };
    later.map(|later| Timestamp(later.timestamp_millis()))
}

/// Stripe's discount, which is what is charged; failing that, the promotion's percentage.
fn saving(
    record: &Subscription,
    plan: &Plan,
    granted: &[Granted],
    now: Timestamp,
) -> Option<Saving> {
    let reduction =
        Some(&record.reduction).filter(|found| found.discount_ends_at.is_none_or(|end| now < end));
    let applied = reduction
        .map(|found| (found.percent_off, found.amount_off))
        .filter(|given| *given != (None, None));
    let promised = || granted.iter().find_map(|grant| grant.promotion.offer.percent_off);
    let (percent_off, fixed) = applied.or_else(|| Some((Some(promised()?), None)))?;
    let price = plan.terms.amount;
    let amount_off = fixed
        .or_else(|| Some(percent_off?.of(price?)))
        .map(|off| price.map_or(off, |price| off.min(price)));
    Some(Saving {
        percent_off,
        amount_off,
        discounted_amount: price.zip(amount_off).map(|(price, off)| price.saturating_sub(off)),
        is_applied_by_stripe: applied.is_some(),
    })
}
