//! Stripe's objects as it sends them. The dates lie far ahead, so that no test grows stale.

use ring::hmac;

use crate::harness::{Value, json};

pub trait With {
    /// The same object with these fields set. A name such as `/items/data/0/price` reaches inside.
    fn with(self, fields: Value) -> Self;
}

impl With for Value {
    fn with(mut self, fields: Value) -> Self {
        for (path, value) in fields.as_object().unwrap() {
            let (parent, name) = path.rsplit_once('/').unwrap_or(("", path));
            self.pointer_mut(parent).expect(path)[name] = value.clone();
        }
        self
    }
}

/// Midnight UTC on a day such as `2090-06-01`, in Unix seconds.
pub fn on(day: &str) -> i64 {
    chrono::DateTime::parse_from_rfc3339(&format!("{day}T00:00:00Z")).unwrap().timestamp()
}

pub fn customer(id: &str, email: &str) -> Value {
    json!({ "object": "customer", "id": id, "email": email })
}

pub fn product() -> Value {
    json!({ "object": "product", "id": "prod_pro", "name": "Pro Plan", "active": true })
}

/// Twenty percent off.
pub fn coupon() -> Value {
    json!({
        "object": "coupon", "id": "SUMMER 20%", "percent_off": 20.0, "amount_off": null,
        "duration": "forever",
    })
}

/// The stand-in shows it only where it is expanded.
pub fn discount() -> Value {
    json!({
        "object": "discount", "id": "di_1", "end": null,
        "source": { "type": "coupon", "coupon": coupon()["id"] },
    })
}

/// An active subscription of `cus_ada` at 9.99 USD a month, in the current shape.
pub fn subscription(id: &str) -> Value {
    let price = json!({
        "object": "price", "id": "price_pro", "active": true, "currency": "usd", "nickname": null,
        "product": "prod_pro", "unit_amount": 999, "unit_amount_decimal": "999",
        "recurring": { "interval": "month", "interval_count": 1, "trial_period_days": 14 },
    });
    let item = json!({
        "object": "subscription_item", "id": "si_1", "price": price, "discounts": [],
        "current_period_start": on("2090-06-01"), "current_period_end": on("2090-07-01"),
    });
    json!({
        "object": "subscription", "id": id, "customer": "cus_ada", "status": "active",
        "created": on("2023-06-01"), "trial_start": null, "trial_end": null,
        "cancel_at": null, "cancel_at_period_end": false, "canceled_at": null,
        "pause_collection": null, "discounts": [],
        "items": { "object": "list", "data": [item], "has_more": false },
    })
}

/// The same, with [`discount`].
pub fn discounted(id: &str) -> Value {
    subscription(id).with(json!({ "discounts": ["di_1"] }))
}

/// [`discounted`] as it looked before 2025: the period and the whole discount stand at the root.
pub fn discounted_before_basil(id: &str) -> Value {
    let price = subscription(id)["items"]["data"][0]["price"].take();
    subscription(id).with(json!({
        "current_period_start": on("2090-06-01"), "current_period_end": on("2090-07-01"),
        "discount": { "object": "discount", "id": "di_1", "end": null, "coupon": coupon() },
        "/items/data": [{ "object": "subscription_item", "id": "si_1", "price": price }],
    }))
}

pub fn event(kind: &str, object: &Value) -> String {
    json!({ "object": "event", "id": "evt_1", "type": kind, "data": { "object": object } })
        .to_string()
}

/// A `Stripe-Signature` header.
pub fn signature(secret: &str, time: u64, body: &str) -> String {
    let key = hmac::Key::new(hmac::HMAC_SHA256, secret.as_bytes());
    format!("t={time},v1={}", hex::encode(hmac::sign(&key, format!("{time}.{body}").as_bytes())))
}
