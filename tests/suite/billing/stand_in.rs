//! As much of Stripe's API as Vestibule reads, with its sharp edges, and ways to make it fail.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, MutexGuard};

use axum::extract::{Path, Query};
use axum::http::{HeaderMap, StatusCode};
use axum::response::{IntoResponse, Response};
use axum::{Json, Router, routing};
use tokio::net::TcpSocket;

use super::*;

type Parameters = HashMap<String, String>;

#[derive(Clone, Copy, Debug, Default)]
pub enum Condition {
    #[default]
    Well,
    /// Takes the request and never answers.
    Silent,
    Answering(u16, &'static str),
    /// Fails with this status and `Stripe-Should-Retry`.
    Advising(u16, bool),
}

#[derive(Clone)]
pub struct StandIn {
    pub url: String,
    state: Arc<Mutex<State>>,
}

#[derive(Default)]
struct State {
    /// Newest first, as Stripe lists them.
    objects: Vec<Value>,
    /// It holds for the paths that start so.
    condition: (&'static str, Condition),
    calls: usize,
    unopened: Option<TcpSocket>,
}

impl StandIn {
    pub fn start() -> Self {
        let stripe = Self::closed();
        stripe.open();
        stripe
    }

    /// Holds a port, but refuses connections until [`StandIn::open`].
    pub fn closed() -> Self {
        let socket = TcpSocket::new_v4().unwrap();
        socket.bind(([127, 0, 0, 1], 0).into()).unwrap();
        let url = format!("http://{}", socket.local_addr().unwrap());
        let objects = vec![product(), coupon(), discount()];
        let state = State { objects, unopened: Some(socket), ..State::default() };
        Self { url, state: Arc::new(state.into()) }
    }

    pub fn open(&self) {
        let listener = self.state().unopened.take().unwrap().listen(128).unwrap();
        let stripe = self.clone();
        let answer = async move |Path(path): Path<String>,
                                 Query(query): Query<Parameters>,
                                 headers: HeaderMap| {
            stripe.answer(&path, &query, &headers).await
        };
        let router = Router::new().route("/v1/{*path}", routing::get(answer));
        tokio::spawn(axum::serve(listener, router).into_future());
    }

    /// Adds objects, in place of any with the same id.
    pub fn put(&self, objects: impl IntoIterator<Item = Value>) {
        let mut state = self.state();
        for object in objects {
            state.objects.retain(|known| known["id"] != object["id"]);
            state.objects.insert(0, object);
        }
    }

    pub fn set(&self, condition: Condition) {
        self.set_under("", condition);
    }

    pub fn set_under(&self, path: &'static str, condition: Condition) {
        self.state().condition = (path, condition);
    }

    pub fn calls(&self) -> usize {
        self.state().calls
    }

    async fn answer(&self, path: &str, query: &Parameters, headers: &HeaderMap) -> Response {
        self.state().calls += 1;
        if headers["authorization"] != format!("Bearer {SECRET_KEY}") {
            return StatusCode::UNAUTHORIZED.into_response();
        }
        assert_eq!(headers["stripe-version"], "2025-09-30.clover");
        let (under, condition) = self.state().condition;
        match if path.starts_with(under) { condition } else { Condition::Well } {
            Condition::Well => self.state().read(path, query).map(Json).map_or_else(
                || {
                    let missing = json!({ "error": { "code": "resource_missing" } });
                    (StatusCode::NOT_FOUND, Json(missing)).into_response()
                },
                IntoResponse::into_response,
            ),
            Condition::Silent => std::future::pending().await,
            Condition::Answering(status, body) => {
                (StatusCode::from_u16(status).unwrap(), body).into_response()
            }
            Condition::Advising(status, retry) => {
                let advice = [("stripe-should-retry", retry.to_string())];
                (StatusCode::from_u16(status).unwrap(), advice).into_response()
            }
        }
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap()
    }
}

impl State {
    fn read(&self, path: &str, query: &Parameters) -> Option<Value> {
        let of_kind = |kind| self.objects.iter().filter(move |found| found["object"] == kind);
        match path {
            "customers" => {
                Some(page(of_kind("customer").filter(|c| c["email"] == *query["email"]), query))
            }
            // Unlike the list, it ignores case and matches parts of an address.
            "customers/search" => {
                let sought = query["query"].strip_prefix("email:")?.trim_matches('"');
                let fits = |c: &&Value| c["email"].to_string().to_lowercase().contains(sought);
                Some(page(of_kind("customer").filter(fits), query))
            }
            "subscriptions" => {
                self.find(&query["customer"]).filter(|found| found["deleted"] != true)?;
                let wants_all = query.get("status").is_some_and(|status| status == "all");
                let listed = of_kind("subscription")
                    .filter(|found| found["customer"] == *query["customer"])
                    .filter(|found| wants_all || found["status"] != "canceled");
                Some(page(listed, query))
            }
            _ => {
                let (kinds, id) =
                    path.split_once('/').filter(|(kinds, _)| *kinds != "discounts")?;
                let mut found = self.find(id).filter(|found| found["deleted"] != true)?.clone();
                assert_eq!(found["object"], kinds.trim_end_matches('s'));
                if let Some(field) = query.get("expand[]") {
                    let steps: Vec<_> = field.split('.').collect();
                    assert!(steps.len() <= 4, "Stripe expands four levels at most");
                    self.expand(&mut found, &steps);
                }
                if !query.get("expand[]").is_some_and(|field| field.ends_with("currency_options")) {
                    hide_currency_options(&mut found);
                }
                Some(found)
            }
        }
    }

    fn find(&self, id: &str) -> Option<&Value> {
        self.objects.iter().find(|found| found["id"] == id)
    }

    fn expand(&self, value: &mut Value, steps: &[&str]) {
        if let Some(found) = value.as_str().and_then(|id| self.find(id)) {
            *value = found.clone();
        }
        match (value, steps) {
            (Value::Array(items), _) => items.iter_mut().for_each(|item| self.expand(item, steps)),
            (value, [step, rest @ ..]) => self.expand(&mut value[*step], rest),
            (_, []) => {}
        }
    }
}

fn hide_currency_options(value: &mut Value) {
    match value {
        Value::Array(items) => items.iter_mut().for_each(hide_currency_options),
        Value::Object(fields) => {
            fields.remove("currency_options");
            fields.values_mut().for_each(hide_currency_options);
        }
        _ => {}
    }
}

fn page<'a>(found: impl Iterator<Item = &'a Value>, query: &Parameters) -> Value {
    let found: Vec<_> = found.collect();
    let after = |id: &String| found.iter().position(|item| item["id"] == **id).unwrap() + 1;
    let rest = &found[query.get("starting_after").map_or(0, after)..];
    let limit = query.get("limit").map_or(10, |limit| limit.parse().unwrap());
    assert!((1..=100).contains(&limit));
    let data = &rest[..limit.min(rest.len())];
    json!({ "object": "list", "data": data, "has_more": rest.len() > limit })
}
