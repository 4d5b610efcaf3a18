//! One line of an API's route table.

use std::ops::Deref;

use axum::http::{Method, StatusCode};
use axum::response::{IntoResponse, Response};
use leptos::server_fn::ServerFn;
use utoipa::ToSchema;

use super::refusal::{ErrorBody, Refusal};
use crate::flows::Policy;
use crate::flows::plumbing::limits::{self, Rule};
use crate::web::fault::Fault;
use crate::web::schemas::Schemas;

#[derive(Clone)]
pub struct Endpoint {
    pub policy: &'static Policy,
    pub method: Method,
    pub path: &'static str,
    /// The server function's own path. It differs where two functions share a public one.
    pub function: &'static str,
    pub status: StatusCode,
    pub limit: Limit,
    pub uses_cookies: bool,
    pub refuse: fn(Fault) -> Response,
    pub about: About,
}

type Schema = fn(&mut Schemas) -> serde_json::Value;

/// What the OpenAPI document says of an endpoint. The schemas are the function's own types.
#[derive(Clone)]
pub struct About {
    pub summary: &'static str,
    pub request: Option<Schema>,
    pub reply: Schema,
    pub problem: Schema,
    /// A second status of success.
    pub also: Option<StatusCode>,
    pub is_secured: bool,
}

#[derive(Clone, Copy)]
pub enum Limit {
    None,
    Requests(Rule),
    /// Only refused requests count, because clients sign out when a good refresh fails.
    Refusals(Rule),
}

impl Endpoint {
    /// A POST to the function's own path, under the general limit for anonymous posts.
    pub fn of<F, Body>(summary: &'static str) -> Self
    where
        F: ServerFn<Error = Refusal<Body>, Output: ToSchema> + Deref<Target: ToSchema + Sized>,
        Body: ErrorBody,
    {
        Self::new::<F, Body>(summary, Some(Schemas::of::<F::Target>))
    }

    /// Like [`Endpoint::of`], for a function that takes no arguments.
    pub fn bare<F, Body>(summary: &'static str) -> Self
    where
        F: ServerFn<Error = Refusal<Body>, Output: ToSchema>,
        Body: ErrorBody,
    {
        const { assert!(size_of::<F>() == 0, "the function takes a body") };
        Self::new::<F, Body>(summary, None)
    }

    fn new<F, Body>(summary: &'static str, request: Option<Schema>) -> Self
    where
        F: ServerFn<Error = Refusal<Body>, Output: ToSchema>,
        Body: ErrorBody,
    {
        let (reply, problem) = (Schemas::of::<F::Output>, Schemas::of::<Body>);
        Self {
            about: About { summary, request, reply, problem, also: None, is_secured: false },
            policy: Body::POLICY,
            method: Method::POST,
            path: F::PATH,
            function: F::PATH,
            status: StatusCode::OK,
            uses_cookies: Body::USES_COOKIES,
            limit: Limit::Requests(limits::ANONYMOUS_POSTS),
            refuse: |fault| Refusal::<Body>::from(fault).into_response(),
        }
    }

    pub fn get(self) -> Self {
        Self { method: Method::GET, limit: Limit::None, ..self }
    }

    pub fn by(self, method: Method) -> Self {
        Self { method, ..self }
    }

    pub fn at(self, path: &'static str) -> Self {
        Self { path, ..self }
    }

    pub fn created(self) -> Self {
        Self { status: StatusCode::CREATED, ..self }
    }

    /// The function answers 201 instead when it makes an account.
    pub fn or_created(mut self) -> Self {
        self.about.also = Some(StatusCode::CREATED);
        self
    }

    /// The function needs this API's access credential.
    pub fn secured(mut self) -> Self {
        self.about.is_secured = true;
        self
    }

    pub fn no_content(self) -> Self {
        Self { status: StatusCode::NO_CONTENT, ..self }
    }

    pub fn limit(self, limit: Limit) -> Self {
        Self { limit, ..self }
    }
}

/// Endpoints under one prefix that all need a bearer token, and so are spared the limit on posts.
macro_rules! secured_table {
    ($prefix:literal; $($method:ident $path:literal $kind:ident $function:ty, $summary:literal $(, $status:ident)?;)+) => {
        vec![$(
            Endpoint::$kind::<$function, _>($summary)
                .at(concat!($prefix, $path))
                .by(axum::http::Method::$method)
                .limit(Limit::None)
                .secured()
                $(.$status())?
        ),+]
    };
}
pub(super) use secured_table;
