//! Reads a request's body, within limits of size and time.

use std::time::Duration;

use axum::body::{Body, Bytes, HttpBody};
use axum::http::HeaderMap;
use axum::http::header::CONTENT_TYPE;
use http_body_util::{BodyExt, LengthLimitError, Limited};

use crate::flows::App;
use crate::web::fault::Fault;

pub const LIMIT: usize = 64 * 1024;
pub const JSON: &str = "application/json";
pub const FORM: &str = "application/x-www-form-urlencoded";

pub async fn read(app: &App, mut body: Body, limit: usize) -> Result<Bytes, Fault> {
    if body.is_end_stream() {
        return Ok(Bytes::new());
    }
    if body.size_hint().lower() <= limit as u64 {
        let reading = Limited::new(&mut body, limit).collect();
        match tokio::time::timeout(app.settings.http.body_timeout.0, reading).await {
            Ok(Ok(collected)) => return Ok(collected.to_bytes()),
            Ok(Err(error)) if error.is::<LengthLimitError>() => {}
            Ok(Err(_)) => return Err(Fault::Unreadable("The request body was cut short".into())),
            Err(_) => return Err(Fault::TooSlow),
        }
    }
    tokio::spawn(discard(body));
    Err(Fault::TooLarge(limit))
}

/// Closing a socket with unread data resets it, and the client would never see our refusal.
async fn discard(mut body: Body) {
    let draining = async { while let Some(Ok(_)) = body.frame().await {} };
    let _ = tokio::time::timeout(Duration::from_secs(1), draining).await;
}

/// Whether the Content-Type is `wanted`, whatever its parameters.
pub fn has_type(headers: &HeaderMap, wanted: &str) -> bool {
    let given = headers.get(CONTENT_TYPE).and_then(|value| value.to_str().ok());
    given
        .and_then(|value| value.split(';').next())
        .is_some_and(|t| t.trim().eq_ignore_ascii_case(wanted))
}
