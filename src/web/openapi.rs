//! The OpenAPI document, made from the same tables and wire types that the routes are.

use std::collections::BTreeMap;

use axum::http::{Method, StatusCode};
use serde_json::{Map, Value, json};

use super::api::{self, Endpoint, cookie};
use super::layers::body::JSON;
use super::schemas::Schemas;
use super::{browser_session, service};
use crate::domain::Channel;
use crate::flows::App;

/// The name of the type of a request's text fields.
const FIELD: &str = "Field";

pub fn document(app: &App) -> Value {
    let mut schemas = Schemas::default();
    let mut paths = BTreeMap::<&str, Map<String, Value>>::new();
    for endpoint in api::endpoints(app) {
        let (path, method) =
            (paths.entry(endpoint.path).or_default(), endpoint.method.as_str().to_lowercase());
        let operation = operation(&endpoint, &mut schemas);
        match path.get_mut(&method) {
            Some(first) => share(first, operation),
            None => drop(path.insert(method, operation)),
        }
    }
    let about = |route: service::Route| (route.method, route.path, route.operation);
    let provider = service::openid::table().map(about).into_iter().chain(service::openid::PAGES);
    let provider = provider.map(|route| (api_name(Channel::OpenId), route));
    let others = service::table().map(|route| ("Service", about(route)));
    for (tag, (method, path, operation)) in provider.chain(others) {
        let mut operation = operation(&mut schemas);
        operation["tags"] = json!([tag]);
        paths.entry(path).or_default().insert(method.into(), operation);
    }
    for (path, methods) in &mut paths {
        for (method, operation) in methods {
            operation["operationId"] = json!(operation_id(method, path));
        }
    }
    schemas.0.remove(FIELD);
    json!({
        "openapi": "3.1.0",
        "info": { "title": "Vestibule", "version": env!("CARGO_PKG_VERSION") },
        "servers": [{ "url": "/" }],
        "paths": paths,
        "components": {
            "schemas": schemas.0,
            "securitySchemes": {
                "bearer": { "type": "http", "scheme": "bearer" },
                "basic": { "type": "http", "scheme": "basic" },
                "accessCookie": { "type": "apiKey", "in": "cookie", "name": cookie::ACCESS_COOKIE },
                "pageCookie": { "type": "apiKey", "in": "cookie", "name": browser_session::cookie_name(app) },
            },
        },
    })
}

fn operation(endpoint: &Endpoint, schemas: &mut Schemas) -> Value {
    let about = &endpoint.about;
    let content = |schema: Value| json!({ JSON: { "schema": schema } });
    let tag = api_name(endpoint.policy.channel);
    let problem = format!("{}.Problem", endpoint.policy.channel);
    let problem_schema = (about.problem)(schemas);
    schemas.0.insert(problem.clone(), problem_schema);
    let problem = content(json!({ "$ref": format!("#/components/schemas/{problem}") }));

    let mut responses = json!({
        "4XX": { "description": "Refused", "content": problem },
        "5XX": { "description": "Failed; the session is unharmed", "content": problem },
    });
    for status in [Some(endpoint.status), about.also].into_iter().flatten() {
        responses[status.as_str()] = match status {
            StatusCode::NO_CONTENT => json!({ "description": "Done" }),
            _ => json!({ "description": "Done", "content": content((about.reply)(schemas)) }),
        };
    }
    let mut operation = json!({ "tags": [tag], "summary": about.summary, "responses": responses });
    if about.is_secured {
        let scheme = if endpoint.uses_cookies { "accessCookie" } else { "bearer" };
        operation["security"] = json!([{ scheme: [] }]);
    }
    match about.request.map(|request| spell_out_fields(request(schemas))) {
        Some(query) if endpoint.method == Method::GET => {
            let is_required =
                |name| query["required"].as_array().is_some_and(|all| all.contains(&json!(name)));
            let parameter = |(name, schema)| json!({ "name": name, "in": "query", "required": is_required(name), "schema": schema });
            operation["parameters"] =
                query["properties"].as_object().into_iter().flatten().map(parameter).collect();
        }
        Some(body) => {
            let is_needed = body.get("required").or(body.get("allOf")).is_some();
            operation["requestBody"] = json!({ "required": is_needed, "content": content(body) });
        }
        None => {}
    }
    for name in
        endpoint.path.split('/').filter_map(|part| part.strip_prefix('{')?.strip_suffix('}'))
    {
        let segment =
            json!({ "name": name, "in": "path", "required": true, "schema": { "type": "string" } });
        let others = operation["parameters"].as_array().into_iter().flatten().cloned();
        operation["parameters"] = others.chain([segment]).collect();
    }
    operation
}

/// A text field that is required may not be empty, and any other may be null.
fn spell_out_fields(mut schema: Value) -> Value {
    for part in schema.get_mut("allOf").and_then(Value::as_array_mut).into_iter().flatten() {
        *part = spell_out_fields(part.take());
    }
    let required = schema["required"].as_array().cloned().unwrap_or_default();
    let fields = schema.get_mut("properties").and_then(Value::as_object_mut);
    for (name, field) in fields.into_iter().flatten() {
        if field["$ref"] == format!("#/components/schemas/{FIELD}") {
            let mut text = match required.contains(&json!(name)) {
                true => json!({ "type": "string", "minLength": 1 }),
                false => json!({ "type": ["string", "null"] }),
            };
            if let Some(description) = field.get_mut("description") {
                text["description"] = description.take();
            }
            *field = text;
        }
    }
    schema
}

/// Such as `post_api_auth_login`: the name that a generated client gives the call.
fn operation_id(method: &str, path: &str) -> String {
    let words = path.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    [method].into_iter().chain(words).collect::<Vec<_>>().join("_")
}

/// Two APIs answer on one path, so each of its bodies is either one's.
fn share(first: &mut Value, second: Value) {
    let statuses = second["responses"].as_object().into_iter().flat_map(Map::keys);
    for place in
        statuses.map(|status| format!("/responses/{status}")).chain(["/requestBody".into()])
    {
        let pointer = format!("{place}/content/application~1json/schema");
        if let Some((ours, theirs)) = first.pointer_mut(&pointer).zip(second.pointer(&pointer)) {
            *ours = json!({ "anyOf": [ours.take(), theirs] });
        }
    }
    first["x-summaries"] = json!([first["summary"], second["summary"]]);
    first["tags"] = json!([first["tags"][0], second["tags"][0]]);
}

fn api_name(channel: Channel) -> &'static str {
    match channel {
        Channel::Token => "Token API",
        Channel::Cookie => "Cookie API",
        Channel::Code => "Code API",
        Channel::Org => "Org API",
        Channel::OpenId => "OpenID Connect",
        Channel::Admin => "Admin API",
        Channel::Pages => "Pages",
    }
}
