//! An endpoint that notes each call, and answers as it is told.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex};

use axum::http::{HeaderMap, StatusCode};
use axum::response::{AppendHeaders, IntoResponse};

use crate::harness::*;

#[derive(Clone, Debug)]
pub struct Call {
    pub headers: BTreeMap<String, String>,
    pub body: String,
}

impl Call {
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.body).unwrap()
    }

    pub fn id(&self) -> &str {
        &self.headers["webhook-id"]
    }
}

#[derive(Clone, Default)]
pub struct Receiver {
    pub url: String,
    state: Arc<Mutex<State>>,
}

#[derive(Default)]
struct State {
    calls: Vec<Call>,
    /// None hangs.
    status: Option<u16>,
    headers: Vec<(&'static str, String)>,
}

impl Receiver {
    pub async fn start() -> Self {
        let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
        let receiver = Self {
            url: format!("http://{}/hooks", listener.local_addr().unwrap()),
            ..Self::default()
        };
        receiver.answer(200, &[]);
        let shared = receiver.clone();
        let routes = axum::Router::new().fallback(move |headers, body| shared.take(headers, body));
        tokio::spawn(axum::serve(listener, routes).into_future());
        receiver
    }

    pub fn answer(&self, status: u16, headers: &[(&'static str, &str)]) {
        let mut state = self.state.lock().unwrap();
        state.status = Some(status);
        state.headers = headers.iter().map(|(name, value)| (*name, (*value).into())).collect();
    }

    pub fn hang(&self) {
        self.state.lock().unwrap().status = None;
    }

    pub fn calls(&self) -> Vec<Call> {
        self.state.lock().unwrap().calls.clone()
    }

    /// Waits for so many calls in all.
    pub async fn called(&self, count: usize) -> Vec<Call> {
        eventually("a webhook's calls", async || {
            Some(self.calls()).filter(|all| all.len() >= count)
        })
        .await
    }

    async fn take(self, headers: HeaderMap, body: String) -> impl IntoResponse {
        let headers =
            headers.iter().map(|(name, value)| (name.to_string(), value.to_str().unwrap().into()));
        let (status, headers) = {
            let mut state = self.state.lock().unwrap();
            state.calls.push(Call { headers: headers.collect(), body });
            (state.status, state.headers.clone())
        };
        let Some(status) = status else { return std::future::pending().await };
        // More than is read of a reply.
        (StatusCode::from_u16(status).unwrap(), AppendHeaders(headers), "x".repeat(100_000))
    }
}
