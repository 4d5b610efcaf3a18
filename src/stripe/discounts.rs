//! Which discounts Stripe takes off a subscription's price, and what they come to.

use anyhow::{Result, anyhow};

use super::shapes::{AppliedCoupon, Coupon, Discounts};
use super::{Id, Stripe, Subscription, escape};
use crate::domain::{Percent, Timestamp};

/// One discount with its coupon looked up, or several taken together.
pub struct Discount {
    pub id: Option<Id>,
    pub percent_off: Option<Percent>,
    /// In the subscription's currency.
    pub amount_off: Option<i64>,
    pub ends_at: Option<Timestamp>,
}

/// What a discount is attached to. A discount can be had only by expanding its holder.
struct Holder {
    path: String,
    field: &'static str,
}

impl Stripe {
    /// The item's discounts come off `price` first, and then the subscription's. The customer's
    /// counts only for a subscription that has none.
    pub async fn discount(
        &self,
        customer: &str,
        subscription: &Subscription,
        price: Option<i64>,
        now: Timestamp,
    ) -> Result<Option<Discount>> {
        let currency = subscription.currency();
        let mut all = self.of_item(subscription, now).await?;
        let holder =
            Holder { path: format!("subscriptions/{}", subscription.id), field: "discounts" };
        let mut wider = self.held(&holder, subscription.own_discounts(), currency, now).await?;
        if wider.is_empty() {
            let holder =
                Holder { path: format!("customers/{}", escape(customer)), field: "discount" };
            let listed = self.get(&holder.path, &[]).await?.unwrap_or_default();
            wider = self.held(&holder, &listed, currency, now).await?;
        }
        all.extend(wider);
        Ok(all.into_iter().reduce(|first, second| first.followed_by(second, price)))
    }

    async fn of_item(&self, subscription: &Subscription, now: Timestamp) -> Result<Vec<Discount>> {
        let Some((id, listed)) = subscription.item_discounts() else { return Ok(Vec::new()) };
        let again: Option<Subscription> = match listed.expanded() {
            Some(_) => None,
            None => {
                let path = format!("subscriptions/{}", subscription.id);
                self.get(&path, &[("expand[]", "items.data.discounts")]).await?
            }
        };
        let listed =
            again.as_ref().and_then(Subscription::item_discounts).map_or(listed, |of| of.1);
        // From the subscription, an item's coupon lies deeper than Stripe will expand.
        let holder =
            Holder { path: format!("subscription_items/{}", escape(id)), field: "discounts" };
        self.held(&holder, listed, subscription.currency(), now).await
    }

    /// Those of a holder's discounts that have not ended.
    async fn held(
        &self,
        holder: &Holder,
        listed: &Discounts,
        currency: Option<&Id>,
        now: Timestamp,
    ) -> Result<Vec<Discount>> {
        let applied = match listed.expanded() {
            Some(applied) => applied,
            None => (self.expand_holder(holder, "").await?)
                .ok_or_else(|| anyhow!("Stripe would not expand {}", holder.field))?,
        };
        let mut found = Vec::new();
        for applied in applied.iter().filter(|of| of.ends_at().is_none_or(|end| now < end)) {
            let coupon = self.coupon(holder, applied, currency).await?.unwrap_or_default();
            found.push(Discount {
                id: applied.id.clone(),
                percent_off: coupon.percent_off.and_then(Percent::from_f64),
                amount_off: coupon.amount_off(currency),
                ends_at: applied.ends_at(),
            });
        }
        Ok(found)
    }

    async fn coupon(
        &self,
        holder: &Holder,
        applied: &AppliedCoupon,
        currency: Option<&Id>,
    ) -> Result<Option<Coupon>> {
        let mut coupon = self.expand("coupons", applied.coupon()).await?;
        // A deleted coupon cannot be fetched, yet it goes on applying to those who had it.
        if coupon.is_none() && applied.coupon().is_some() {
            coupon = self.coupon_through(holder, applied, "").await?;
        }
        let Some(id) =
            coupon.as_ref().filter(|of| of.lacks(currency)).and_then(|of| of.id.as_ref())
        else {
            return Ok(coupon);
        };
        let path = format!("coupons/{}", escape(id));
        match self.get(&path, &[("expand[]", "currency_options")]).await? {
            None => self.coupon_through(holder, applied, ".currency_options").await,
            found => Ok(found),
        }
    }

    async fn coupon_through(
        &self,
        holder: &Holder,
        applied: &AppliedCoupon,
        deeper: &str,
    ) -> Result<Option<Coupon>> {
        let all =
            self.expand_holder(holder, &format!(".{}{deeper}", applied.coupon_field())).await?;
        let again = all.iter().flatten().find(|again| again.id == applied.id);
        Ok(again.and_then(|again| again.coupon()?.object()).cloned())
    }

    async fn expand_holder(
        &self,
        Holder { path, field }: &Holder,
        deeper: &str,
    ) -> Result<Option<Vec<AppliedCoupon>>> {
        let again: Option<Discounts> =
            self.get(path, &[("expand[]", &format!("{field}{deeper}"))]).await?;
        Ok(again.and_then(|again| again.expanded()))
    }
}

impl Discount {
    /// The second comes off what the first leaves. The sum holds until either ends.
    fn followed_by(self, second: Self, price: Option<i64>) -> Self {
        let left = price.map(|price| second.leaves(self.leaves(price)));
        let fixed = || Some(self.amount_off?.saturating_add(second.amount_off?));
        let percents = self.percent_off.zip(second.percent_off);
        Self {
            percent_off: percents.map(|(a, b)| Percent(a.0 + b.of(10_000 - a.0))),
            amount_off: price.zip(left).map(|(price, left)| price - left).or_else(fixed),
            ends_at: self.ends_at.into_iter().chain(second.ends_at).min(),
            id: second.id.or(self.id),
        }
    }

    fn leaves(&self, price: i64) -> i64 {
        let off = self.amount_off.or(self.percent_off.map(|percent| percent.of(price)));
        price - off.unwrap_or_default().clamp(0, price.max(0))
    }
}
