//! Calls to other services. Each has a time-out and a size limit, and follows no redirect.

use std::sync::{Arc, LazyLock};
use std::time::Duration;

use oauth2::http::response::Parts;
use oauth2::http::{HeaderMap, Request, Response};
use reqwest::dns::{Addrs, Name, Resolve, Resolving};
use serde::de::DeserializeOwned;
use tokio::sync::OnceCell;
use url::Host;

use crate::domain::{Timestamp, is_public};

const NOT_PUBLIC: &str = "its host is not at a public address";

/// Trusted beside the built-in roots. What cannot be read is left out: it would fail every call,
/// even those that the built-in roots can serve.
static SYSTEM_ROOTS: LazyLock<Vec<reqwest::Certificate>> = LazyLock::new(|| {
    let found = rustls_native_certs::load_native_certs();
    for error in &found.errors {
        tracing::warn!("some of the system's root certificates cannot be read: {error}");
    }
    let mut trial = rustls::RootCertStore::empty();
    let usable = found.certs.iter().filter(|&der| trial.add(der.clone()).is_ok());
    usable.filter_map(|der| reqwest::Certificate::from_der(der).ok()).collect()
});

/// No usable reply came. The text never holds the URL, whose query may be personal.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Unreachable(pub String);

impl From<reqwest::Error> for Unreachable {
    fn from(error: reqwest::Error) -> Self {
        Self(format!("{:#}", anyhow::Error::from(error.without_url())))
    }
}

pub struct Outbound {
    timeout: Duration,
    max_reply: usize,
    is_public_only: bool,
    /// Built at first use: many installations never call out.
    client: OnceCell<reqwest::Client>,
}

impl Outbound {
    pub fn new(timeout: Duration) -> Self {
        Self { timeout, max_reply: 2 << 20, is_public_only: false, client: OnceCell::new() }
    }

    pub fn with_max_reply(self, max_reply: usize) -> Self {
        Self { max_reply, ..self }
    }

    /// For URLs that strangers choose, which must not reach into the operator's network.
    pub fn public_only(self) -> Self {
        Self { is_public_only: true, ..self }
    }

    pub async fn send(&self, request: Request<Vec<u8>>) -> Result<Response<Vec<u8>>, Unreachable> {
        let mut reply = self.begin(request).await?;
        let body = self.read(&mut reply).await?;
        Ok(Response::from(reply).map(|_| body))
    }

    /// For a reply whose body does not matter. It is read only so that the connection can be kept.
    pub async fn send_for_head(&self, request: Request<Vec<u8>>) -> Result<Parts, Unreachable> {
        let mut reply = self.begin(request).await?;
        let _ = tokio::time::timeout(Duration::from_secs(1), self.read(&mut reply)).await;
        Ok(Response::from(reply).into_parts().0)
    }

    async fn begin(&self, request: Request<Vec<u8>>) -> Result<reqwest::Response, Unreachable> {
        let request = reqwest::Request::try_from(request)?;
        // An address in the URL goes past the resolver.
        let is_allowed = match request.url().host() {
            Some(Host::Ipv4(address)) => is_public(address.into()),
            Some(Host::Ipv6(address)) => is_public(address.into()),
            _ => true,
        };
        if self.is_public_only && !is_allowed {
            return Err(Unreachable(NOT_PUBLIC.into()));
        }
        Ok(self.client().await?.execute(request).await?)
    }

    async fn read(&self, reply: &mut reqwest::Response) -> Result<Vec<u8>, Unreachable> {
        let mut body = Vec::new();
        while let Some(chunk) = reply.chunk().await? {
            if body.len() + chunk.len() > self.max_reply {
                return Err(Unreachable("the reply is too large".into()));
            }
            body.extend_from_slice(&chunk);
        }
        Ok(body)
    }

    /// GETs JSON. Any status but a success is a failure.
    pub async fn get_json<T: DeserializeOwned>(
        &self,
        url: &str,
        bearer: Option<&str>,
    ) -> Result<Response<T>, Unreachable> {
        let mut request = Request::get(url).header("accept", "application/json");
        if let Some(token) = bearer {
            request = request.header("authorization", format!("Bearer {token}"));
        }
        let request = request.body(Vec::new()).map_err(|error| Unreachable(error.to_string()))?;
        let (head, body) = self.send(request).await?.into_parts();
        if !head.status.is_success() {
            return Err(Unreachable(format!("it answered {}", head.status)));
        }
        let parsed = serde_json::from_slice(&body);
        let parsed =
            parsed.map_err(|_| Unreachable("its reply is not the JSON expected".into()))?;
        Ok(Response::from_parts(head, parsed))
    }

    async fn client(&self) -> Result<&reqwest::Client, Unreachable> {
        let Self { timeout, is_public_only, .. } = *self;
        let building = || async move {
            // The system's roots may be hundreds of files.
            let built = tokio::task::spawn_blocking(move || build(timeout, is_public_only)).await;
            Ok(built.map_err(|error| Unreachable(error.to_string()))??)
        };
        self.client.get_or_try_init(building).await
    }
}

/// How long a reply says that it may be kept.
pub fn max_age(headers: &HeaderMap) -> Option<Duration> {
    let directives = headers.get("cache-control")?.to_str().ok()?.split(',').map(str::trim);
    let seconds = directives.filter_map(|directive| match directive {
        "no-store" | "no-cache" => Some(0),
        _ => directive.strip_prefix("max-age=")?.parse().ok(),
    });
    seconds.min().map(Duration::from_secs)
}

/// How long a reply asks us to wait, in seconds or until a date.
pub fn retry_after(headers: &HeaderMap, now: Timestamp) -> Option<Duration> {
    let text = headers.get("retry-after")?.to_str().ok()?.trim();
    let date = || {
        chrono::DateTime::parse_from_rfc2822(text).ok().map(|it| Timestamp(it.timestamp_millis()))
    };
    text.parse().ok().map(Duration::from_secs).or_else(|| Some(date()?.since(now)))
}

fn build(timeout: Duration, is_public_only: bool) -> reqwest::Result<reqwest::Client> {
    let mut builder = reqwest::Client::builder()
        .timeout(timeout)
        .redirect(reqwest::redirect::Policy::none())
        .user_agent(concat!("vestibule/", env!("CARGO_PKG_VERSION")));
    if is_public_only {
        // A proxy would resolve the name itself.
        builder = builder.no_proxy().dns_resolver(Arc::new(PublicResolver));
    }
    SYSTEM_ROOTS.iter().cloned().fold(builder, reqwest::ClientBuilder::add_root_certificate).build()
}

/// The addresses that it has checked are the ones dialled, so a name cannot change in between.
struct PublicResolver;

impl Resolve for PublicResolver {
    fn resolve(&self, name: Name) -> Resolving {
        Box::pin(async move {
            let found: Vec<_> = tokio::net::lookup_host((name.as_str(), 0)).await?.collect();
            match found.iter().all(|socket| is_public(socket.ip())) {
                true => Ok(Box::new(found.into_iter()) as Addrs),
                false => Err(NOT_PUBLIC.into()),
            }
        })
    }
}
