//! A provider's public keys: cached, and fetched again when they age or a new one appears.

use std::sync::Arc;
use std::time::Duration;

use base64::Engine;
use base64::prelude::BASE64_URL_SAFE_NO_PAD;
use jsonwebtoken::DecodingKey;
use serde::Deserialize;
use serde_json::Value;
use tokio::sync::Mutex;

use super::Failure;
use crate::domain::{Timestamp, hours, minutes};
use crate::outbound::{self, Outbound};

/// Tokens signed with made-up keys must not turn into a flood of fetches.
const PAUSE: Duration = Duration::from_secs(2);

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
    keys: Arc<[Key]>,
    fresh_until: Option<Timestamp>,
    /// The last fetch that did not bring the key wanted, and its failure if it failed.
    miss: Option<(Timestamp, Option<String>)>,
}

impl KeySet {
    /// What `open` makes of the key that signed a token; it gives None for any other. A key id
    /// only narrows the search: some providers have none, and some keep one through a rotation.
    pub async fn open<T>(
        &self,
        http: &Outbound,
        url: &str,
        kid: Option<&str>,
        now: Timestamp,
        open: impl Fn(&Key) -> Option<T>,
    ) -> Result<T, Failure> {
        let try_each = |keys: Arc<[Key]>| keys.iter().filter(|key| key.may_be(kid)).find_map(&open);
        let fresh = || self.cache().fresh(now);
        if let Some(opened) = fresh().and_then(try_each) {
            return Ok(opened);
        }
        let queued = std::time::Instant::now();
        let _turn = self.fetching.lock().await;
        if let Some(opened) = fresh().and_then(try_each) {
            return Ok(opened);
        }
        let is_paused = self.cache().miss.as_ref().is_some_and(|(at, _)| now.since(*at) < PAUSE);
        let fetched = if is_paused { None } else { Some(fetch(http, url).await) };
        let now = now + queued.elapsed();
        let failure = fetched.map(|fetched| self.cache().store(fetched, now).err());
        // While the provider is down, keys that have aged are better than none.
        let keys = Arc::clone(&self.cache().keys);
        let opened = try_each(keys);
        let mut cache = self.cache();
        if let Some(failure) = failure {
            cache.miss = (failure.is_some() || opened.is_none()).then_some((now, failure));
        }
        opened.ok_or_else(|| cache.failure(kid))
    }

    fn cache(&self) -> std::sync::MutexGuard<'_, Cache> {
        self.cache.lock().unwrap_or_else(std::sync::PoisonError::into_inner)
    }
}

impl Key {
    fn may_be(&self, kid: Option<&str>) -> bool {
        self.kid.as_deref().zip(kid).is_none_or(|(own, wanted)| own == wanted)
    }
}

impl Cache {
    fn fresh(&self, now: Timestamp) -> Option<Arc<[Key]>> {
        self.fresh_until.filter(|until| now < *until).map(|_| Arc::clone(&self.keys))
    }

    fn store(
        &mut self,
        fetched: Result<(Vec<Key>, Duration), String>,
        now: Timestamp,
    ) -> Result<(), String> {
        let (keys, life) = fetched?;
        (self.keys, self.fresh_until) = (keys.into(), Some(now + life));
        Ok(())
    }

    /// Why no key opened a token.
    fn failure(&self, kid: Option<&str>) -> Failure {
        let is_known = kid.is_some() && self.keys.iter().any(|key| key.kid.as_deref() == kid);
        match &self.miss {
            _ if is_known => Failure::BadToken("its signature is wrong".into()),
            Some((_, Some(failure))) => Failure::Unavailable(format!("its keys: {failure}")),
            _ => Failure::BadToken("its key is not one of the provider's".into()),
        }
    }
}

pub(super) async fn fetch(http: &Outbound, url: &str) -> Result<(Vec<Key>, Duration), String> {
    #[derive(Deserialize)]
    struct Published {
        keys: Vec<Value>,
    }
    let reply = http.get_json::<Published>(url, None).await.map_err(|error| error.to_string())?;
    let life = outbound::max_age(reply.headers()).unwrap_or(hours(1)).clamp(minutes(1), hours(24));
    Ok((reply.body().keys.iter().filter_map(parse).collect(), life))
}

/// A key of a kind that we cannot read spoils none of the others, and a field that we do not use
/// spoils no key.
fn parse(published: &Value) -> Option<Key> {
    let text = |name| published[name].as_str();
    // Some publishers pad their base64, or use its other alphabet.
    let part = |name| Some(text(name)?.trim_end_matches('=').replace('+', "-").replace('/', "_"));
    // Java writes a sign byte first, which ring refuses.
    let number = |name| {
        let bytes = BASE64_URL_SAFE_NO_PAD.decode(part(name)?).ok()?;
        Some(bytes.into_iter().skip_while(|byte| *byte == 0).collect::<Vec<_>>())
    };
    let key = match text("kty")? {
        "RSA" => DecodingKey::from_rsa_raw_components(&number("n")?, &number("e")?),
        "EC" => DecodingKey::from_ec_components(&part("x")?, &part("y")?).ok()?,
        "OKP" => DecodingKey::from_ed_components(&part("x")?).ok()?,
        _ => return None,
    };
    Some(Key { key, kid: text("kid").map(Into::into), issuer: text("issuer").map(Into::into) })
}
