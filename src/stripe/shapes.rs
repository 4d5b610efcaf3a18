//! Stripe's objects, in both their older and their current shapes.

use std::collections::HashMap;
use std::fmt;

use serde::{Deserialize, Serialize};

use crate::domain::{Email, Timestamp};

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

impl<T> Expandable<T> {
    pub fn object(&self) -> Option<&T> {
        match self {
            Self::Id(_) => None,
            Self::Object(object) => Some(object),
        }
    }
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
    currency: Option<Id>,
    cancel_at: Option<Seconds>,
    cancel_at_period_end: Option<bool>,
    items: Option<Page<Item>>,
    /// Before basil, the period and the discount stood here and not on the items.
    #[serde(flatten)]
    root: Item,
}

#[derive(Deserialize)]
struct Item {
    id: Option<String>,
    price: Option<Price>,
    plan: Option<Price>,
    current_period_start: Option<Seconds>,
    current_period_end: Option<Seconds>,
    #[serde(flatten)]
    discounts: Discounts,
}

#[derive(Deserialize)]
pub struct Pause {
    pub resumes_at: Option<Seconds>,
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

    /// What it is billed in, which need not be its price's default.
    pub fn currency(&self) -> Option<&Id> {
        self.currency.as_ref().or_else(|| Some(&self.price()?.currency))
    }

    pub(super) fn own_discounts(&self) -> &Discounts {
        &self.root.discounts
    }

    /// The first item's id and discounts.
    pub(super) fn item_discounts(&self) -> Option<(&str, &Discounts)> {
        let item = self.items.as_ref()?.data.first()?;
        Some((item.id.as_deref().unwrap_or_default(), &item.discounts))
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
    #[serde(flatten)]
    default: Amount,
    /// Absent unless it is expanded.
    currency_options: Option<HashMap<String, Amount>>,
    recurring: Option<Recurring>,
    #[serde(flatten)]
    plan_terms: Recurring,
}

#[derive(Deserialize)]
struct Amount {
    unit_amount: Option<i64>,
    unit_amount_decimal: Option<String>,
    amount: Option<i64>,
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
        self.default.minor_units()
    }

    pub(super) fn amount_in(&self, currency: &Id) -> Option<i64> {
        self.currency_options.as_ref()?.get(currency.as_str())?.minor_units()
    }
}

impl Amount {
    fn minor_units(&self) -> Option<i64> {
        let decimal =
            || Some(self.unit_amount_decimal.as_ref()?.parse::<f64>().ok()?.round() as i64);
        self.unit_amount.or(self.amount).or_else(decimal)
    }
}

#[derive(Clone, Deserialize)]
pub struct Product {
    pub name: Option<String>,
}

/// The discounts on a customer, a subscription or an item.
#[derive(Default, Deserialize)]
pub struct Discounts {
    discount: Option<Expandable<AppliedCoupon>>,
    discounts: Option<Vec<Expandable<AppliedCoupon>>>,
}

impl Discounts {
    /// None if any is only an id. Versions that have both fields repeat a lone discount in each.
    pub fn expanded(&self) -> Option<Vec<AppliedCoupon>> {
        let listed = self.discounts.as_deref().unwrap_or_default();
        let all = match &self.discount {
            Some(only) if listed.len() < 2 => std::slice::from_ref(only),
            _ => listed,
        };
        all.iter().map(|discount| discount.object().cloned()).collect()
    }
}

/// What Stripe calls a discount.
#[derive(Clone, Deserialize)]
pub struct AppliedCoupon {
    pub id: Option<Id>,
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
    pub fn ends_at(&self) -> Option<Timestamp> {
        self.end.map(Into::into)
    }

    pub fn coupon_field(&self) -> &'static str {
        if self.coupon.is_some() { "coupon" } else { "source.coupon" }
    }

    pub fn coupon(&self) -> Option<&Expandable<Coupon>> {
        self.coupon.as_ref().or_else(|| self.source.as_ref()?.coupon.as_ref())
    }
}

#[derive(Clone, Default, Deserialize)]
pub struct Coupon {
    pub id: Option<String>,
    pub percent_off: Option<f64>,
    amount_off: Option<i64>,
    currency: Option<String>,
    /// Absent unless it is expanded.
    currency_options: Option<HashMap<String, AmountOff>>,
}

#[derive(Clone, Deserialize)]
struct AmountOff {
    amount_off: Option<i64>,
}

impl Coupon {
    pub fn amount_off(&self, currency: Option<&Id>) -> Option<i64> {
        match self.currency.as_deref().zip(currency.map(Id::as_str)) {
            Some((own, wanted)) if own != wanted => {
                self.currency_options.as_ref()?.get(wanted)?.amount_off
            }
            _ => self.amount_off,
        }
    }

    /// It takes off an amount, but does not say how much in this currency.
    pub fn lacks(&self, currency: Option<&Id>) -> bool {
        self.amount_off.is_some() && self.amount_off(currency).is_none()
    }
}
