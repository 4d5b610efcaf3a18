//! Calls to other services. Each has a time-out and a size limit, and follows no redirect.

use std::sync::LazyLock;
use std::time::Duration;

use oauth2::http::{Request, Response};
use serde::de::DeserializeOwned;
use tokio::sync::OnceCell;

const MAX_REPLY: usize = 2 * 1024 * 1024;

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
    /// Built at first use: many installations never call out.
    client: OnceCell<reqwest::Client>,
}

impl Outbound {
    pub fn new(timeout: Duration) -> Self {
        Self { timeout, client: OnceCell::new() }
    }

    pub async fn send(&self, request: Request<Vec<u8>>) -> Result<Response<Vec<u8>>, Unreachable> {
        let mut reply = self.client().await?.execute(request.try_into()?).await?;
        let mut body = Vec::new();
        while let Some(chunk) = reply.chunk().await? {
            if body.len() + chunk.len() > MAX_REPLY {
                return Err(Unreachable("the reply is too large".into()));
            }
            body.extend_from_slice(&chunk);
        }
        Ok(Response::from(reply).map(|_| body))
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
        let timeout = self.timeout;
        let building = || async move {
            // The system's roots may be hundreds of files.
            let built = tokio::task::spawn_blocking(move || build(timeout)).await;
            Ok(built.map_err(|error| Unreachable(error.to_string()))??)
        };
        self.client.get_or_try_init(building).await
    }
}

fn build(timeout: Duration) -> reqwest::Result<reqwest::Client> {
    let builder = reqwest::Client::builder()
        .timeout(timeout)
        .redirect(reqwest::redirect::Policy::none())
        .user_agent(concat!("vestibule/", env!("CARGO_PKG_VERSION")));
    SYSTEM_ROOTS.iter().cloned().fold(builder, reqwest::ClientBuilder::add_root_certificate).build()
}
