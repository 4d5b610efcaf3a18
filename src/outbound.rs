//! Calls to other services. Each has a time-out and a size limit, and follows no redirect.

use std::sync::OnceLock;
use std::time::Duration;

use oauth2::http::{Request, Response};
use serde::de::DeserializeOwned;

const MAX_REPLY: usize = 2 * 1024 * 1024;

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
    client: OnceLock<reqwest::Client>,
}

impl Outbound {
    pub fn new(timeout: Duration) -> Self {
        Self { timeout, client: OnceLock::new() }
    }

    pub async fn send(&self, request: Request<Vec<u8>>) -> Result<Response<Vec<u8>>, Unreachable> {
        let mut reply = self.client()?.execute(request.try_into()?).await?;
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

    fn client(&self) -> reqwest::Result<&reqwest::Client> {
        if let Some(client) = self.client.get() {
            return Ok(client);
        }
        let client = reqwest::Client::builder()
            .timeout(self.timeout)
            .redirect(reqwest::redirect::Policy::none())
            .user_agent(concat!("vestibule/", env!("CARGO_PKG_VERSION")))
            .build()?;
        Ok(self.client.get_or_init(|| client))
    }
}
