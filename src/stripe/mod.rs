//! The few things that we ask Stripe. We only ever read.

mod discounts;
mod reply;
mod shapes;
pub mod webhook;

use std::time::Duration;

use anyhow::{Result, anyhow, bail};
use oauth2::http::Request;
use serde::de::DeserializeOwned;

use crate::config::{BaseUrl, Settings};
use crate::domain::{Email, Secret};
use crate::outbound::Outbound;
pub use discounts::Discount;
pub use reply::Final;
use reply::{Reply, nonsense};
use shapes::{Customer, Expandable, Page, Product};
pub use shapes::{Id, Price, Subscription};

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
            self.call(path, &[("limit", "1")]).await?.check()?;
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

    /// What a price comes to in another currency than its default. None if it is tiered, or if the
    /// key may not read prices.
    pub async fn amount_in(&self, price: &Price, currency: &Id) -> Result<Option<i64>> {
        if let Some(amount) = price.amount_in(currency) {
            return Ok(Some(amount));
        }
        let path = format!("prices/{}", escape(&price.id));
        let reply = self.call(&path, &[("expand[]", "currency_options")]).await?;
        if reply.status == 403 {
            tracing::warn!("let `stripe.secret_key` read prices, to show amounts in {currency}");
            return Ok(None);
        }
        Ok(if reply.is_absent() { None } else { reply.parse::<Price>()?.amount_in(currency) })
    }

    async fn expand<T: Clone + DeserializeOwned>(
        &self,
        kind: &str,
        field: Option<&Expandable<T>>,
    ) -> Result<Option<T>> {
        match field {
            Some(Expandable::Id(id)) => self.get(&format!("{kind}/{}", escape(id)), &[]).await,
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
            let reply = self.call(path, &query).await?;
            if reply.is_missing() {
                return Ok(Vec::new());
            }
            let page: Page<serde_json::Value> = reply.parse()?;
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
        let reply = self.call(path, query).await?;
        if reply.is_absent() { Ok(None) } else { reply.parse().map(Some) }
    }

    async fn call<'a>(&self, path: &'a str, query: &[(&str, &str)]) -> Result<Reply<'a>> {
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
        Ok(Reply::new(path, reply))
    }
}

/// The id of a coupon or a plan can be any text.
fn escape(id: &str) -> String {
    url::form_urlencoded::byte_serialize(id.as_bytes()).collect::<String>().replace('+', "%20")
}
