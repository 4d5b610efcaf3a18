//! A provider's public keys: cached, and fetched again when they age or a new one appears.

use std::time::Duration;

use jsonwebtoken::DecodingKey;
use jsonwebtoken::jwk::Jwk;
use serde::Deserialize;
use serde_json::Value;
use tokio::sync::Mutex;

use super::Failure;
use crate::domain::{Timestamp, hours, minutes};
use crate::outbound::Outbound;

/// Tokens with made-up key ids must not turn into a flood of fetches.
const PAUSE: Duration = Duration::from_secs(2);

#[derive(Clone)]
pub struct Key {
    kid: Option<String>,
    pub key: DecodingKey,
    /// Microsoft ties each key to an issuer.
    pub issuer: Option<String>,
}

#[derive(Default)]
pub struct KeySet {
    cache: std::sync::Mutex<Cache>,
    /// Held through a fetch, so that many requests share one.
    fetching: Mutex<()>,
}

#[derive(Default)]
struct Cache {
    keys: Vec<Key>,
    fresh_until: Option<Timestamp>,
    /// The last fetch that did not bring the key wanted, and its failure if it failed.
    miss: Option<(Timestamp, Option<String>)>,
}

impl KeySet {
    pub async fn key(
        &self,
        http: &Outbound,
        url: &str,
        kid: Option<&str>,
        now: Timestamp,
    ) -> Result<Key, Failure> {
        if let Some(key) = self.cache().fresh(kid, now) {
            return Ok(key);
        }
        let queued = std::time::Instant::now();
        let _turn = self.fetching.lock().await;
        let is_paused = self.cache().miss.as_ref().is_some_and(|(at, _)| now.since(*at) < PAUSE);
        if !is_paused && self.cache().fresh(kid, now).is_none() {
            let fetched = fetch(http, url).await;
            self.cache().store(fetched, kid, now + queued.elapsed());
        }
        // While the provider is down, keys that have aged are better than none.
        let cache = self.cache();
        cache.find(kid).ok_or_else(|| match &cache.miss {
            Some((_, Some(failure))) => Failure::Unavailable(format!("its keys: {failure}")),
            _ => Failure::BadToken("its key is not one of the provider's".into()),
        })
    }

    fn cache(&self) -> std::sync::MutexGuard<'_, Cache> {
        self.cache.lock().unwrap_or_else(std::sync::PoisonError::into_inner)
    }
}

impl Cache {
    fn find(&self, kid: Option<&str>) -> Option<Key> {
        self.keys.iter().find(|key| kid.is_none() || key.kid.as_deref() == kid).cloned()
    }

    fn fresh(&self, kid: Option<&str>, now: Timestamp) -> Option<Key> {
        self.fresh_until.filter(|until| now < *until).and_then(|_| self.find(kid))
    }

    fn store(
        &mut self,
        fetched: Result<(Vec<Key>, Duration), String>,
        kid: Option<&str>,
        now: Timestamp,
    ) {
        match fetched {
            Ok((keys, life)) => {
                (self.keys, self.fresh_until) = (keys, Some(now + life));
                self.miss = self.find(kid).is_none().then_some((now, None));
            }
            Err(failure) => self.miss = Some((now, Some(failure))),
        }
    }
}

pub(super) async fn fetch(http: &Outbound, url: &str) -> Result<(Vec<Key>, Duration), String> {
    #[derive(Deserialize)]
    struct Published {
        keys: Vec<Value>,
    }
    let reply = http.get_json::<Published>(url, None).await.map_err(|error| error.to_string())?;
    let directives = reply.headers().get("cache-control").and_then(|value| value.to_str().ok());
    let max_age = directives.and_then(|text| {
        text.split(',').find_map(|d| d.trim().strip_prefix("max-age=")?.parse().ok())
    });
    let life = max_age.map_or(hours(1), Duration::from_secs).clamp(minutes(1), hours(24));
    Ok((reply.body().keys.iter().filter_map(parse).collect(), life))
}

/// A key of a kind that we cannot read spoils none of the others.
fn parse(published: &Value) -> Option<Key> {
    let jwk = Jwk::deserialize(published).ok()?;
    let issuer = published["issuer"].as_str().map(str::to_owned);
    Some(Key { key: DecodingKey::from_jwk(&jwk).ok()?, kid: jwk.common.key_id, issuer })
}
