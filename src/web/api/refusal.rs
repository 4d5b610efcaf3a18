//! The error of a server function: a status, and a body in the API's own shape.

use std::fmt::Debug;

use axum::body::Bytes;
use axum::http::{HeaderMap, StatusCode};
use axum::response::{IntoResponse, Response};
use leptos::context::use_context;
use leptos::server_fn::codec::JsonEncoding;
use leptos::server_fn::error::{FromServerFnError, ServerFnErrorErr};
use leptos_axum::ResponseOptions;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use crate::flows::{self, Policy};
use crate::web::fault::Fault;

/// An API's error shape, which also names the API.
pub trait ErrorBody:
    Debug + Serialize + DeserializeOwned + ToSchema + Send + Sync + 'static
{
    const POLICY: &'static Policy;
    /// Browsers send cookies unasked, so such an API checks where each change comes from.
    const USES_COOKIES: bool = false;

    fn word(fault: &Fault) -> Self;

    fn with_status(self, status: StatusCode) -> Refusal<Self> {
        Refusal { status, headers: Box::default(), body: Box::new(self) }
    }
}

#[derive(Debug, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Refusal<B> {
    #[serde(skip)]
    status: StatusCode,
    #[serde(skip)]
    headers: Box<HeaderMap>,
    body: Box<B>,
}

impl<B: ErrorBody> Refusal<B> {
    /// A fault's status and headers, with a body of the route's own.
    pub fn reworded(fault: &Fault, body: B) -> Self {
        Self { headers: Box::new(fault.headers()), ..body.with_status(fault.status()) }
    }
}

impl<B: ErrorBody> From<Fault> for Refusal<B> {
    fn from(fault: Fault) -> Self {
        Self::reworded(&fault, B::word(&fault))
    }
}

impl<B: ErrorBody> From<flows::Error> for Refusal<B> {
    fn from(error: flows::Error) -> Self {
        Fault::from(error).into()
    }
}

impl<B: ErrorBody> FromServerFnError for Refusal<B> {
    type Encoder = JsonEncoding;

    fn from_server_fn_error(error: ServerFnErrorErr) -> Self {
        match error {
            // Fields take any JSON value, so nothing else fails past the gateway.
            ServerFnErrorErr::Deserialization(_) | ServerFnErrorErr::Args(_) => {
                Fault::Unreadable("The request body names a field twice".into()).into()
            }
            other => flows::Error::Internal(other.into()).into(),
        }
    }

    /// Leptos asks for the body just once, as it builds the reply; the status goes with it.
    fn ser(&self) -> Bytes {
        if let Some(reply) = use_context::<ResponseOptions>() {
            reply.set_status(self.status);
            for (name, value) in self.headers.iter() {
                reply.insert_header(name.clone(), value.clone());
            }
        }
        serde_json::to_vec(&self.body).unwrap_or_default().into()
    }
}

impl<B: ErrorBody> IntoResponse for Refusal<B> {
    fn into_response(self) -> Response {
        (self.status, *self.headers, axum::Json(self.body)).into_response()
    }
}
