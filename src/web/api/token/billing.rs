//! The subscription and the promotion in the Token API's user object.

use serde_json::Number;

use crate::domain::{Percent, Timestamp};
use crate::flows::records::accounts::User;
use crate::flows::records::billing::{self, Current, Granted, Standing};
use crate::web::api::prelude::*;

pub fn date(time: Option<Timestamp>) -> Option<String> {
    time.map(Timestamp::to_iso_seconds)
}

#[derive(Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Subscription {
    id: i64,
    user_id: i64,
    email: String,
    username: String,
    plan: Plan,
    status: String,
    current_period_start: Option<String>,
    current_period_end: Option<String>,
    trial_start: Option<String>,
    trial_end: Option<String>,
    cancel_at_period_end: bool,
    canceled_at: Option<String>,
    created_at: String,
    updated_at: Option<String>,
    pause_collection_resumes_at: Option<String>,
    next_billing_date: Option<String>,
    promotion: Option<AppliedPromotion>,
    discount: Option<Discount>,
    shopify_promotion: Option<ShopifyPromotion>,
}

impl Subscription {
    pub fn new(user: &User, standing: &Standing) -> Option<Self> {
        let Current { record, plan, next_billing, discount } = standing.subscription.as_ref()?;
        let state = &record.state;
        Some(Self {
            id: record.id,
            user_id: user.id.0,
            email: user.email.to_string(),
            username: user.display_name.clone(),
            plan: plan.clone().into(),
            status: state.status.clone(),
            current_period_start: date(state.period_start),
            current_period_end: date(state.period_end),
            trial_start: date(state.trial_start),
            trial_end: date(state.trial_end),
            cancel_at_period_end: state.cancel_at.is_some() && state.cancel_at == state.period_end,
            canceled_at: date(state.canceled_at),
            created_at: record.created_at.to_iso_seconds(),
            updated_at: date(record.updated_at),
            pause_collection_resumes_at: date(state.resumes_at),
            next_billing_date: date(*next_billing),
            promotion: standing.promotion(false).map(|grant| (&grant.promotion).into()),
            discount: discount.as_ref().map(|saving| Discount {
                percent_off: saving.percent_off.map(Percent::to_number),
                amount_off: saving.amount_off,
                discounted_amount: saving.discounted_amount,
            }),
            shopify_promotion: standing.promotion(true).map(Into::into),
        })
    }
}

#[derive(Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct Plan {
    id: i64,
    stripe_price_id: String,
    name: String,
    interval: Option<String>,
    /// In the currency's minor unit. Null for a tiered price.
    amount: Option<i64>,
    currency: String,
    trial_period_days: Option<i64>,
    is_active: bool,
    created_at: String,
    updated_at: Option<String>,
}

impl From<billing::Plan> for Plan {
    fn from(plan: billing::Plan) -> Self {
        Self {
            id: plan.id,
            stripe_price_id: plan.terms.stripe_price_id,
            name: plan.terms.name,
            interval: plan.terms.billing_interval,
            amount: plan.terms.amount,
            currency: plan.terms.currency,
            trial_period_days: plan.terms.trial_days,
            is_active: plan.archived_at.is_none(),
            created_at: plan.created_at.to_iso_seconds(),
            updated_at: date(plan.updated_at),
        }
    }
}

#[derive(Serialize, Deserialize, ToSchema)]
struct AppliedPromotion {
    id: i64,
    name: String,
    coupon: Coupon,
}

#[derive(Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct Coupon {
    id: i64,
    r#type: String,
    name: String,
    #[schema(value_type = Option<f64>)]
    percent_off: Option<Number>,
    trial_days: Option<i64>,
}

impl From<&billing::Promotion> for AppliedPromotion {
    fn from(billing::Promotion { id, offer }: &billing::Promotion) -> Self {
        let is_trial = offer.percent_off.is_none() && offer.trial_days.is_some();
        let (kind, name) =
            if is_trial { ("TRIA", "Free Trial") } else { ("DISC", "Discount Percentage") };
        let percent_off = offer.percent_off.map(Percent::to_number);
        let coupon = Coupon {
            id: *id,
            r#type: kind.into(),
            name: name.into(),
            percent_off,
            trial_days: offer.trial_days,
        };
        Self { id: *id, name: offer.name.clone(), coupon }
    }
}

#[derive(Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct Discount {
    #[schema(value_type = Option<f64>)]
    percent_off: Option<Number>,
    amount_off: Option<i64>,
    discounted_amount: Option<i64>,
}

#[derive(Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct ShopifyPromotion {
    id: i64,
    shopify_order_id: Option<i64>,
    name: String,
    duration_days: Option<i64>,
    #[schema(value_type = Option<f64>)]
    percent_off: Option<Number>,
    applied_at: String,
}

impl From<&Granted> for ShopifyPromotion {
    fn from(Granted { promotion, applied_at, .. }: &Granted) -> Self {
        Self {
            id: promotion.id,
            shopify_order_id: promotion.offer.shopify_order_id,
            name: promotion.offer.name.clone(),
            duration_days: promotion.offer.duration_days,
            percent_off: promotion.offer.percent_off.map(Percent::to_number),
            applied_at: applied_at.to_iso_seconds(),
        }
    }
}

#[derive(Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Promotion {
    id: i64,
    name: String,
    code: Option<String>,
    applied_at: String,
    valid_until: Option<String>,
}

impl Promotion {
    pub fn new(standing: &Standing) -> Option<Self> {
        let Granted { promotion, applied_at, valid_until } =
            standing.promotion(false).or(standing.promotion(true))?;
        Some(Self {
            id: promotion.id,
            name: promotion.offer.name.clone(),
            code: promotion.offer.code.clone(),
            applied_at: applied_at.to_iso_seconds(),
            valid_until: date(*valid_until),
        })
    }
}
