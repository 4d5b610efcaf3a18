//! One line of an API's route table.

use axum::http::{Method, StatusCode};
use axum::response::{IntoResponse, Response};
use leptos::server_fn::ServerFn;

use super::refusal::{ErrorBody, Refusal};
use crate::flows::Policy;
use crate::flows::limits::{self, Rule};
use crate::web::fault::Fault;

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
    pub fn of<F, Body>() -> Self
    where
        F: ServerFn<Error = Refusal<Body>>,
        Body: ErrorBody,
    {
        Self {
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

    pub fn at(self, path: &'static str) -> Self {
        Self { path, ..self }
    }

    pub fn created(self) -> Self {
        Self { status: StatusCode::CREATED, ..self }
    }

    pub fn no_content(self) -> Self {
        Self { status: StatusCode::NO_CONTENT, ..self }
    }

    pub fn limit(self, limit: Limit) -> Self {
        Self { limit, ..self }
    }
}
