//! The few things that we ask Stripe. We only ever read.

mod shapes;
pub mod webhook;

use std::time::Duration;

use anyhow::{Result, anyhow, bail, ensure};
use oauth2::http::Request;
use serde::Deserialize;
use serde::de::DeserializeOwned;

use crate::config::{BaseUrl, Settings};
use crate::domain::{Email, Secret};
use crate::outbound::Outbound;
use shapes::{AppliedCoupon, Coupon, Customer, Expandable, Page, Product};
pub use shapes::{Discount, Id, Price, Subscription};

/// Without a pinned version, the account's default would decide the shapes.
const VERSION: &str = "2025-09-30.clover";
const TIMEOUT: Duration = Duration::from_secs(5);
const MAX_PAGES: usize = 10;

pub struct Stripe {
    base: String,
    key: Secret,
    http: Outbound,
}

impl Stripe {
    /// None without a secret key.
    pub fn new(settings: &Settings) -> Option<Self> {
        let base =
            settings.stripe.api_url.as_ref().map_or("https://api.stripe.com", BaseUrl::as_str);
        Some(Self {
            base: format!("{}/v1", base.trim_end_matches("/v1")),
            key: settings.stripe.secret_key.clone()?,
            http: Outbound::new(TIMEOUT),
        })
    }

    /// Whether the key may read each kind of thing that we ask for.
    pub async fn probe(&self) -> Result<()> {
        for path in ["customers", "subscriptions", "products", "coupons"] {
            let (status, _) = self.call(path, &[("limit", "1")]).await?;
            ensure!(status == 200, "Stripe answered {status} when asked for {path}");
        }
        Ok(())
    }

    /// Every customer with this address, in any case. The list is exact and current; the search
    /// ignores case, but lags and is not offered to every account.
    pub async fn customers(&self, email: &Email) -> Result<Vec<Id>> {
        let mut found: Vec<Customer> = self.list("customers", &[("email", email.as_str())]).await?;
        let mut spellings =
            vec![email.to_string(), format!("{}@{}", email.local_part(), email.ascii_domain())];
        spellings.dedup();
        for spelling in spellings {
            let query = [("query", &*format!("email:\"{spelling}\"")), ("limit", "100")];
            let searched: Option<Page<Customer>> = self.get("customers/search", &query).await?;
            found.extend(searched.into_iter().flat_map(|page| page.data));
        }
        // The search also matches parts of an address.
        let mut ids: Vec<_> = found
            .into_iter()
            .filter(|c| c.address().as_ref() == Some(email))
            .map(|c| c.id)
            .collect();
        ids.sort();
        ids.dedup();
        Ok(ids)
    }

    pub async fn customer_address(&self, customer: &Id) -> Result<Option<Email>> {
        let found: Option<Customer> = self.get(&format!("customers/{customer}"), &[]).await?;
        Ok(found.and_then(|customer| customer.address()))
    }

    /// In every status. A customer that has been deleted has none.
    pub async fn subscriptions(&self, customer: &str) -> Result<Vec<Subscription>> {
        self.list("subscriptions", &[("customer", customer), ("status", "all")]).await
    }

    pub async fn plan_name(&self, price: &Price) -> Result<String> {
        let product = self.expand::<Product>("products", price.product.as_ref()).await?;
        let name = product.and_then(|product| product.name).or_else(|| price.nickname.clone());
        Ok(name.map_or_else(|| price.id.to_string(), |name| name.replace('\0', "")))
    }

    /// The subscription's first discount. A discount can be had only by expanding its holder.
    pub async fn discount(&self, subscription: &Subscription) -> Result<Option<Discount>> {
        let has_own = subscription.has_own_discount();
        let found = match subscription.first_discount() {
            None => None,
            Some(Expandable::Object(found)) => Some(found.clone()),
            Some(Expandable::Id(_)) => {
                let field = if has_own { "discounts" } else { "items.data.discounts" };
                self.expanded_discount(subscription, field).await?
            }
        };
        let Some(found) = found else { return Ok(None) };
        let mut coupon = self.expand::<Coupon>("coupons", found.coupon()).await?;
        // A deleted coupon cannot be fetched, yet it goes on applying to those who had it.
        if coupon.is_none() && found.coupon().is_some() && has_own {
            let again = self.expanded_discount(subscription, "discounts.source.coupon").await?;
            coupon = self.expand("coupons", again.as_ref().and_then(AppliedCoupon::coupon)).await?;
        }
        Ok(Some(Discount::new(&found, coupon.unwrap_or_default())))
    }

    async fn expanded_discount(
        &self,
        subscription: &Subscription,
        field: &str,
    ) -> Result<Option<AppliedCoupon>> {
        let path = format!("subscriptions/{}", subscription.id);
        let again: Option<Subscription> = self.get(&path, &[("expand[]", field)]).await?;
        let refused = || anyhow!("Stripe would not expand {field}");
        match again.ok_or_else(refused)?.first_discount() {
            Some(Expandable::Object(found)) => Ok(Some(found.clone())),
            Some(Expandable::Id(_)) => Err(refused()),
            None => Ok(None),
        }
    }

    async fn expand<T: Clone + DeserializeOwned>(
        &self,
        kind: &str,
        field: Option<&Expandable<T>>,
    ) -> Result<Option<T>> {
        match field {
            Some(Expandable::Id(id)) => {
                let id: String = url::form_urlencoded::byte_serialize(id.as_bytes()).collect();
                self.get(&format!("{kind}/{}", id.replace('+', "%20")), &[]).await
            }
            Some(Expandable::Object(object)) => Ok(Some(object.clone())),
            None => Ok(None),
        }
    }

    async fn list<T: DeserializeOwned>(
        &self,
        path: &str,
        filter: &[(&str, &str)],
    ) -> Result<Vec<T>> {
        let mut items: Vec<serde_json::Value> = Vec::new();
        for _ in 0..MAX_PAGES {
            let after =
                items.last().and_then(|item| item["id"].as_str()).map(|id| ("starting_after", id));
            let query: Vec<_> =
                filter.iter().copied().chain([("limit", "100")]).chain(after).collect();
            let (status, body) = self.call(path, &query).await?;
            if is_missing(&body) {
                return Ok(Vec::new());
            }
            ensure!(status == 200, "Stripe answered {status} when asked for {path}");
            let page: Page<serde_json::Value> = parse(path, &body)?;
            items.extend(page.data);
            if !page.has_more {
                return items
                    .into_iter()
                    .map(|item| T::deserialize(item).map_err(|_| nonsense(path)))
                    .collect();
            }
        }
        bail!("Stripe has more than {MAX_PAGES} pages of {path} for this user")
    }

    /// None if Stripe has no such thing, or does not offer the call.
    async fn get<T: DeserializeOwned>(
        &self,
        path: &str,
        query: &[(&str, &str)],
    ) -> Result<Option<T>> {
        match self.call(path, query).await? {
            (200, body) => parse(path, &body).map(Some),
            (400 | 404 | 405, _) => Ok(None),
            (status, _) => bail!("Stripe answered {status} when asked for {path}"),
        }
    }

    async fn call(&self, path: &str, query: &[(&str, &str)]) -> Result<(u16, Vec<u8>)> {
        let request =
            Request::get(format!("{}/{path}?{}", self.base, serde_urlencoded::to_string(query)?))
                .header("authorization", format!("Bearer {}", self.key.expose().trim()))
                .header("stripe-version", VERSION)
                .body(Vec::new())?;
        let reply = self
            .http
            .send(request)
            .await
            .map_err(|error| anyhow!("cannot reach Stripe: {error}"))?;
        ensure!(reply.status() != 401, "Stripe does not accept `stripe.secret_key`");
        Ok((reply.status().as_u16(), reply.into_body()))
    }
}

fn is_missing(body: &[u8]) -> bool {
    #[derive(Deserialize)]
    struct Refusal {
        error: serde_json::Value,
    }
    serde_json::from_slice(body).is_ok_and(|Refusal { error }| error["code"] == "resource_missing")
}

fn parse<T: DeserializeOwned>(path: &str, body: &[u8]) -> Result<T> {
    serde_json::from_slice(body).map_err(|_| nonsense(path))
}

fn nonsense(path: &str) -> anyhow::Error {
    anyhow!("Stripe's reply about {path} is not in a shape that we know")
}
