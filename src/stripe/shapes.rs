//! Stripe's objects, in both their older and their current shapes.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::domain::{Email, Percent, Timestamp};

/// An id that Stripe made, safe to put in a path.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(try_from = "String")]
pub struct Id(String);

impl Id {
    pub fn as_str(&self) -> &str {
        &self.0
    }
}

impl TryFrom<String> for Id {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        let is_plain =
            text.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"_-".contains(&byte));
        if is_plain && (1..=255).contains(&text.len()) {
            Ok(Self(text))
        } else {
            Err("not a Stripe id")
        }
    }
}

impl fmt::Display for Id {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// Seconds since the Unix epoch.
#[derive(Clone, Copy, Deserialize)]
pub struct Seconds(i64);

impl From<Seconds> for Timestamp {
    fn from(seconds: Seconds) -> Self {
        Self(seconds.0.saturating_mul(1000))
    }
}

#[derive(Clone, Deserialize)]
#[serde(untagged)]
pub enum Expandable<T> {
    Id(String),
    Object(T),
}

#[derive(Deserialize)]
pub struct Page<T> {
    pub data: Vec<T>,
    #[serde(default)]
    pub has_more: bool,
}

#[derive(Deserialize)]
pub struct Customer {
    pub id: Id,
    email: Option<String>,
}

impl Customer {
    pub fn address(&self) -> Option<Email> {
        self.email.as_ref()?.parse().ok()
    }
}

#[derive(Deserialize)]
pub struct Subscription {
    pub id: Id,
    pub status: Id,
    pub created: Option<Seconds>,
    pub trial_start: Option<Seconds>,
    pub trial_end: Option<Seconds>,
    pub canceled_at: Option<Seconds>,
    pub pause_collection: Option<Pause>,
    cancel_at: Option<Seconds>,
    cancel_at_period_end: Option<bool>,
    items: Option<Page<Item>>,
    /// Before basil, the period and the discount stood here and not on the items.
    #[serde(flatten)]
    root: Item,
}

#[derive(Deserialize)]
struct Item {
    price: Option<Price>,
    plan: Option<Price>,
    current_period_start: Option<Seconds>,
    current_period_end: Option<Seconds>,
    discount: Option<Expandable<AppliedCoupon>>,
    discounts: Option<Vec<Expandable<AppliedCoupon>>>,
}

#[derive(Deserialize)]
pub struct Pause {
    pub resumes_at: Option<Seconds>,
}

impl Item {
    fn first_discount(&self) -> Option<&Expandable<AppliedCoupon>> {
        self.discount.as_ref().or_else(|| self.discounts.as_ref()?.first())
    }
}

impl Subscription {
    fn item(&self) -> &Item {
        self.items.as_ref().and_then(|items| items.data.first()).unwrap_or(&self.root)
    }

    pub fn price(&self) -> Option<&Price> {
        self.item().price.as_ref().or(self.item().plan.as_ref()).or(self.root.plan.as_ref())
    }

    pub fn period_start(&self) -> Option<Timestamp> {
        self.root.current_period_start.or(self.item().current_period_start).map(Into::into)
    }

    pub fn period_end(&self) -> Option<Timestamp> {
        self.root.current_period_end.or(self.item().current_period_end).map(Into::into)
    }

    /// When it is set to end.
    pub fn cancel_at(&self) -> Option<Timestamp> {
        self.period_end()
            .filter(|_| self.cancel_at_period_end == Some(true))
            .or(self.cancel_at.map(Into::into))
    }

    pub(super) fn has_own_discount(&self) -> bool {
        self.root.first_discount().is_some()
    }

    pub(super) fn first_discount(&self) -> Option<&Expandable<AppliedCoupon>> {
        self.root.first_discount().or_else(|| self.item().first_discount())
    }
}

/// A price, or the plan that came before prices. A plan's id can be any text.
#[derive(Deserialize)]
pub struct Price {
    pub id: String,
    pub currency: Id,
    pub active: Option<bool>,
    pub(super) nickname: Option<String>,
    pub(super) product: Option<Expandable<Product>>,
    unit_amount: Option<i64>,
    unit_amount_decimal: Option<String>,
    amount: Option<i64>,
    recurring: Option<Recurring>,
    #[serde(flatten)]
    plan_terms: Recurring,
}

#[derive(Deserialize)]
pub struct Recurring {
    pub interval: Option<Id>,
    pub interval_count: Option<i64>,
    pub trial_period_days: Option<i64>,
}

impl Price {
    pub fn terms(&self) -> &Recurring {
        self.recurring.as_ref().unwrap_or(&self.plan_terms)
    }

    /// None for a tiered price.
    pub fn amount(&self) -> Option<i64> {
        let decimal =
            || Some(self.unit_amount_decimal.as_ref()?.parse::<f64>().ok()?.round() as i64);
        self.unit_amount.or(self.amount).or_else(decimal)
    }
}

#[derive(Clone, Deserialize)]
pub struct Product {
    pub name: Option<String>,
}

/// What Stripe calls a discount.
#[derive(Clone, Deserialize)]
pub struct AppliedCoupon {
    id: Option<Id>,
    end: Option<Seconds>,
    coupon: Option<Expandable<Coupon>>,
    /// Holds the coupon from clover on.
    source: Option<Source>,
}

#[derive(Clone, Deserialize)]
struct Source {
    coupon: Option<Expandable<Coupon>>,
}

impl AppliedCoupon {
    pub fn coupon(&self) -> Option<&Expandable<Coupon>> {
        self.coupon.as_ref().or_else(|| self.source.as_ref()?.coupon.as_ref())
    }
}

#[derive(Clone, Default, Deserialize)]
pub struct Coupon {
    percent_off: Option<f64>,
    amount_off: Option<i64>,
}

/// A discount with its coupon looked up.
pub struct Discount {
    pub id: Option<Id>,
    pub percent_off: Option<Percent>,
    pub amount_off: Option<i64>,
    pub ends_at: Option<Timestamp>,
}

impl Discount {
    pub(super) fn new(applied: &AppliedCoupon, coupon: Coupon) -> Self {
        Self {
            id: applied.id.clone(),
            percent_off: coupon.percent_off.and_then(Percent::from_f64),
            amount_off: coupon.amount_off,
            ends_at: applied.end.map(Into::into),
        }
    }
}
