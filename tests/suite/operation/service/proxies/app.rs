//! An app that knows nothing of Vestibule.

use axum::body::Bytes;
use axum::extract::{DefaultBodyLimit, Request};
use axum::http::{HeaderMap, StatusCode};
use axum::routing::any;
use axum::{Json, Router};
use hyper_util::rt::TokioIo;
use tokio::net::TcpListener;

use crate::harness::*;

/// Starts the app, and gives its address.
pub async fn serve() -> String {
    let socket = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let address = socket.local_addr().unwrap().to_string();
    let routes = Router::new().route("/socket", any(echo_bytes)).route("/tunnel", any(tunnel));
    let routes = routes.fallback(describe);
    tokio::spawn(axum::serve(socket, routes.layer(DefaultBodyLimit::disable())).into_future());
    address
}

/// Answers with what it was sent. An empty header is as good as none.
async fn describe(method: Method, headers: HeaderMap, body: Bytes) -> Json<Value> {
    let mut identity: Vec<_> = (headers.iter())
        .filter(|(name, value)| name.as_str().contains("vestibule") && !value.is_empty())
        .map(|(name, value)| format!("{name}: {}", value.to_str().unwrap()))
        .collect();
    identity.sort();
    Json(json!({ "method": method.as_str(), "identity": identity, "length": body.len() }))
}

/// Takes an upgrade, and then sends back whatever comes.
async fn echo_bytes(mut request: Request) -> (StatusCode, [(&'static str, &'static str); 2]) {
    let is_asked = request.headers().get("upgrade").is_some_and(|kind| kind == "websocket");
    let upgrading = hyper::upgrade::on(&mut request);
    tokio::spawn(async move {
        let (mut from, mut to) = tokio::io::split(TokioIo::new(upgrading.await.ok()?));
        tokio::io::copy(&mut from, &mut to).await.ok()
    });
    let status = if is_asked { StatusCode::SWITCHING_PROTOCOLS } else { StatusCode::BAD_REQUEST };
    (status, [("connection", "upgrade"), ("upgrade", "websocket")])
}

/// Takes an upgrade to HTTP/2, after which no proxy would see the requests.
async fn tunnel(headers: HeaderMap) -> (StatusCode, [(&'static str, &'static str); 2]) {
    let is_asked = headers.get("upgrade").is_some_and(|kind| kind == "h2c");
    let status = if is_asked { StatusCode::SWITCHING_PROTOCOLS } else { StatusCode::BAD_REQUEST };
    (status, [("connection", "upgrade"), ("upgrade", "h2c")])
}
