//! Checks that an event came from Stripe, and reads whom it concerns.

use ring::hmac;
use serde::Deserialize;
use serde_json::Value;

use super::Id;
use crate::domain::{Secret, Timestamp};

const TOLERANCE_SECONDS: u64 = 300;

#[derive(Debug, thiserror::Error)]
pub enum BadEvent {
    #[error("The Stripe-Signature header does not match this body and `stripe.webhook_secret`")]
    Signature,
    #[error("The signature's timestamp is more than five minutes from this server's time")]
    Age,
    #[error("The body is not a Stripe event")]
    Shape,
}

/// The customer whose billing the event changes, if it is such an event. Nothing else in it is
/// used: events repeat, arrive out of order, and come in the endpoint's version rather than ours.
pub fn customer(
    secret: &Secret,
    header: &str,
    body: &[u8],
    now: Timestamp,
) -> Result<Option<Id>, BadEvent> {
    let values = |name| header.split(',').filter_map(move |part| part.trim().strip_prefix(name));
    let time = values("t=").next().ok_or(BadEvent::Signature)?;
    let key = hmac::Key::new(hmac::HMAC_SHA256, secret.expose().trim().as_bytes());
    let signed = [time.as_bytes(), b".", body].concat();
    let mut tags = values("v1=").take(8).filter_map(|tag| hex::decode(tag).ok());
    if !tags.any(|tag| hmac::verify(&key, &signed, &tag).is_ok()) {
        return Err(BadEvent::Signature);
    }
    if !time.parse().is_ok_and(|time: i64| time.abs_diff(now.seconds()) <= TOLERANCE_SECONDS) {
        return Err(BadEvent::Age);
    }
    let event: Value = serde_json::from_slice(body).map_err(|_| BadEvent::Shape)?;
    let (kind, object) = (event["type"].as_str().ok_or(BadEvent::Shape)?, &event["data"]["object"]);
    let id = match kind {
        "customer.updated" | "customer.deleted" => &object["id"],
        _ if kind.starts_with("customer.subscription.")
            || kind.starts_with("customer.discount.")
            || kind.starts_with("invoice.") =>
        {
            object["customer"].get("id").unwrap_or(&object["customer"])
        }
        _ => return Ok(None),
    };
    Ok(Id::deserialize(id).ok())
}
