//! An app's own server, on loopback. It notes each request, and answers as it is told.

use std::sync::{Arc, Mutex};

use axum::http::{HeaderMap, StatusCode};

use super::*;

#[derive(Clone)]
pub struct Peer {
    pub origin: String,
    state: Arc<Mutex<State>>,
}

#[derive(Default)]
struct State {
    reply: (StatusCode, HeaderMap, String),
    is_hanging: bool,
    bodies: Vec<String>,
}

impl Peer {
    pub async fn start() -> Self {
        let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
        let peer = Self {
            origin: format!("http://{}", listener.local_addr().unwrap()),
            state: Arc::default(),
        };
        let own = peer.clone();
        let router = axum::Router::new().fallback(async move |body: String| {
            let reply = {
                let mut state = own.state.lock().unwrap();
                state.bodies.push(body);
                (!state.is_hanging).then(|| state.reply.clone())
            };
            match reply {
                Some(reply) => reply,
                None => std::future::pending().await,
            }
        });
        tokio::spawn(axum::serve(listener, router).into_future());
        peer
    }

    pub fn answer(&self, status: u16, headers: Fields, body: impl ToString) {
        let headers =
            headers.iter().map(|(name, value)| (name.parse().unwrap(), value.parse().unwrap()));
        self.state.lock().unwrap().reply =
            (status.try_into().unwrap(), headers.collect(), body.to_string());
    }

    pub fn hang(&self) {
        self.state.lock().unwrap().is_hanging = true;
    }

    pub fn requests(&self) -> usize {
        self.state.lock().unwrap().bodies.len()
    }

    /// The setting that has an app's logout tokens sent here.
    pub fn hearing_for(&self, app: &str) -> String {
        format!("apps.{app}.backchannel_logout_uri = '{}/logout'\n", self.origin)
    }

    /// Waits for a logout token, and takes it.
    pub async fn logout_token(&self) -> String {
        let body =
            eventually("a logout token", async || self.state.lock().unwrap().bodies.pop()).await;
        body.strip_prefix("logout_token=").unwrap().into()
    }
}
