//! The way from HTTP to a server function.
//!
//! Leptos leaves a body's size and type unchecked, cannot parse an empty one, redirects clients
//! that accept HTML, and answers every error with 500. All of that is dealt with here, once: a
//! function always gets a JSON object, whichever method the public route has.

use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

use axum::Router;
use axum::body::{Body, Bytes};
use axum::extract::{FromRequestParts, RawPathParams, Request};
use axum::http::header::ALLOW;
use axum::http::request::Parts;
use axum::http::{Method, StatusCode, Uri};
use axum::response::{IntoResponse, Response};
use axum::routing::{MethodRouter, any};
use leptos::context::provide_context;
use leptos::server_fn::error::SERVER_FN_ERROR_HEADER;
use serde_json::Value;

use super::call::Call;
use super::endpoint::{Endpoint, Limit};
use super::refusal::{ErrorBody, Refusal};
use super::shared_paths;
use crate::flows::App;
use crate::web::fault::Fault;
use crate::web::layers::{body, client, origin};

pub fn routes(app: &Arc<App>, endpoints: Vec<Endpoint>) -> Router {
    let mut by_path = BTreeMap::<_, Vec<_>>::new();
    for endpoint in endpoints {
        by_path.entry(endpoint.path).or_default().push(endpoint);
    }
    by_path.into_iter().fold(Router::new(), |router, (path, endpoints)| {
        let shared = Arc::new((Arc::clone(app), endpoints));
        router.route(path, any(async move |request| serve(&shared.0, &shared.1, request).await))
    })
}

pub fn not_found<B: ErrorBody>() -> MethodRouter {
    any(async || Refusal::<B>::from(Fault::NotFound).into_response())
}

async fn serve(app: &Arc<App>, endpoints: &[Endpoint], request: Request) -> Response {
    let (parts, body) = request.into_parts();
    let method = if parts.method == Method::HEAD { &Method::GET } else { &parts.method };
    let mut candidates = endpoints.iter().filter(|endpoint| endpoint.method == method);
    let (Some(mut endpoint), rival) = (candidates.next(), candidates.next()) else {
        return wrong_method(endpoints);
    };
    let arguments = arguments(app, &parts, body).await;
    if let (Some(rival), Ok(body)) = (rival, &arguments)
        && rival.policy.channel == shared_paths::owner(rival.path, &parts.headers, body)
    {
        endpoint = rival;
    }
    call(app, endpoint, parts, arguments).await.unwrap_or_else(endpoint.refuse)
}

fn wrong_method(endpoints: &[Endpoint]) -> Response {
    let mut methods: Vec<_> = endpoints.iter().map(|endpoint| endpoint.method.as_str()).collect();
    methods.dedup();
    let refusal = endpoints.first().map(|endpoint| (endpoint.refuse)(Fault::WrongMethod));
    ([(ALLOW, methods.join(", "))], refusal.unwrap_or_default()).into_response()
}

/// The function's arguments as a JSON object: the body, or for a GET the query.
async fn arguments(app: &App, request: &Parts, body: Body) -> Result<Bytes, Fault> {
    let empty = Bytes::from_static(b"{}");
    if request.method.is_safe() {
        let Some(query) = request.uri.query() else { return Ok(empty) };
        let pairs: HashMap<_, _> = url::form_urlencoded::parse(query.as_bytes()).collect();
        return serde_json::to_vec(&pairs).map(Bytes::from).map_err(|_| Fault::Internal);
    }
    let bytes = body::read(app, body, body::LIMIT).await?;
    if bytes.is_empty() {
        return Ok(empty);
    }
    if !body::has_type(&request.headers, body::JSON) {
        return Err(Fault::WrongContentType(body::JSON));
    }
    match serde_json::from_slice(&bytes) {
        Ok(Value::Object(_)) => Ok(bytes),
        Ok(_) => Err(Fault::Unreadable("The request body must be a JSON object".into())),
        Err(error) => Err(Fault::Unreadable(format!(
            "The request body is not valid JSON, or is nested too deeply (line {}, column {})",
            error.line(),
            error.column()
        ))),
    }
}

async fn call(
    app: &Arc<App>,
    endpoint: &Endpoint,
    mut parts: Parts,
    arguments: Result<Bytes, Fault>,
) -> Result<Response, Fault> {
    if endpoint.uses_cookies && !parts.method.is_safe() {
        origin::check(&app.site, &parts.headers)?;
    }
    let caller = client::caller(app, endpoint.policy, &parts);
    let mut request = Request::new(Body::from(arguments?));
    (*request.method_mut(), *request.uri_mut()) =
        (Method::POST, Uri::from_static(endpoint.function));
    if let Limit::Requests(rule) = endpoint.limit {
        rule.admit(app, &caller).await?;
    }

    let named =
        RawPathParams::from_request_parts(&mut parts, &()).await.map_err(|_| Fault::NotFound)?;
    let call = Arc::new(Call {
        segments: named.iter().map(|(_, value)| value.into()).collect(),
        app: Arc::clone(app),
        caller,
        headers: parts.headers,
        path: endpoint.path,
    });
    let context = Arc::clone(&call);
    let provide = move || provide_context(Arc::clone(&context));
    let mut response =
        leptos_axum::handle_server_fns_with_context(provide, request).await.into_response();

    response.headers_mut().remove(SERVER_FN_ERROR_HEADER);
    match (response.status(), endpoint.limit) {
        (StatusCode::OK, _) if endpoint.status == StatusCode::NO_CONTENT => {
            return Ok(endpoint.status.into_response());
        }
        (StatusCode::OK, _) => *response.status_mut() = endpoint.status,
        (StatusCode::UNAUTHORIZED, Limit::Refusals(rule)) => rule.admit(app, &call.caller).await?,
        _ => {}
    }
    Ok(response)
}
