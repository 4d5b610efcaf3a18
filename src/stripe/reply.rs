//! What Stripe answered to one call, and whether a failed one is worth making again.

use anyhow::{Result, anyhow};
use oauth2::http::Response;
use serde::de::DeserializeOwned;
use serde_json::Value;

/// A failure that Stripe says would only repeat.
#[derive(Debug, thiserror::Error)]
#[error("{0}, and said not to retry")]
pub struct Final(String);

pub struct Reply<'a> {
    path: &'a str,
    pub status: u16,
    should_retry: Option<bool>,
    body: Vec<u8>,
}

impl<'a> Reply<'a> {
    pub fn new(path: &'a str, reply: Response<Vec<u8>>) -> Self {
        let advice = reply.headers().get("stripe-should-retry");
        let should_retry = advice.and_then(|advice| advice.to_str().ok()?.parse().ok());
        Self { path, status: reply.status().as_u16(), should_retry, body: reply.into_body() }
    }

    /// Stripe has no such thing.
    pub fn is_missing(&self) -> bool {
        let says_so = |body: Value| body["error"]["code"] == "resource_missing";
        self.should_retry != Some(true) && serde_json::from_slice(&self.body).is_ok_and(says_so)
    }

    /// Stripe has no such thing, or does not offer the call.
    pub fn is_absent(&self) -> bool {
        self.should_retry != Some(true) && matches!(self.status, 400 | 404 | 405)
    }

    pub fn parse<T: DeserializeOwned>(&self) -> Result<T> {
        self.check()?;
        serde_json::from_slice(&self.body).map_err(|_| nonsense(self.path))
    }

    pub fn check(&self) -> Result<()> {
        let failure = || format!("Stripe answered {} when asked for {}", self.status, self.path);
        match (self.status, self.should_retry) {
            (200, _) => Ok(()),
            // The operator can mend the key, and then it is not the same call.
            (401, _) => Err(anyhow!("Stripe does not accept `stripe.secret_key`")),
            (status, Some(false)) if status != 403 => Err(Final(failure()).into()),
            _ => Err(anyhow!(failure())),
        }
    }
}

pub fn nonsense(path: &str) -> anyhow::Error {
    anyhow!("Stripe's reply about {path} is not in a shape that we know")
}
