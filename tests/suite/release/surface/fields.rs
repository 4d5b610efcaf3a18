//! The JSON APIs' operations and fields, as the OpenAPI document has them.
//!
//! Each API is described alone: on a shared path, one API's field would cover for another's.

use std::collections::{BTreeMap, BTreeSet};

use super::*;

pub const APIS: [&str; 4] = ["token", "cookie", "code", "org"];

#[derive(Default)]
struct Field {
    types: BTreeSet<String>,
    is_required: bool,
}

/// By names such as `post /api/auth/login reply 200 application/json.user.id`.
type Fields = BTreeMap<String, Field>;

pub async fn document(api: &str) -> Value {
    let server =
        TestServer::with(&format!("apis = '{api}'\npublic_url = 'http://localhost:3000'")).await;
    server.anonymous().get("/openapi.json").await.assert_status(200).json()
}

#[tokio::test]
async fn no_operation_or_field_is_gone_or_would_surprise_an_old_client() {
    for api in APIS {
        let now = fields(&document(api).await);
        for release in Release::all() {
            let then = serde_json::from_str(&release.surface(&format!("openapi-{api}.json")));
            let then = fields(&then.unwrap());
            assert!(then.keys().any(|name| name.ends_with(".user.email")), "{api} has no fields");

            assert_none(&breaches(&then, &now));
        }
    }
}

fn breaches(then: &Fields, now: &Fields) -> Vec<String> {
    let is_sent = |name: &str| name.contains(" request");
    let changed = then.iter().filter_map(|(name, then)| {
        let breach = match (now.get(name), is_sent(name)) {
            (None, _) => "is gone",
            (Some(now), true) if !then.types.is_subset(&now.types) => "takes fewer types",
            (Some(now), true) if now.is_required && !then.is_required => "is now required",
            (Some(now), false) if !now.types.is_subset(&then.types) => "has a new type",
            (Some(now), false) if then.is_required && !now.is_required => "may now be absent",
            _ => return None,
        };
        Some(format!("{name} {breach}"))
    });
    let demanded = now.iter().filter(|(name, field)| {
        let has_old_parent = name.rsplit_once('.').is_some_and(|(at, _)| then.contains_key(at));
        is_sent(name) && field.is_required && has_old_parent && !then.contains_key(*name)
    });
    changed.chain(demanded.map(|(name, _)| format!("{name} is new and required"))).collect()
}

fn fields(document: &Value) -> Fields {
    let mut reader = Reader { document, fields: Fields::new() };
    for (path, methods) in members(&document["paths"]) {
        for (method, operation) in members(methods) {
            reader.operation(&format!("{method} {path}"), operation);
        }
    }
    reader.fields
}

struct Reader<'a> {
    document: &'a Value,
    fields: Fields,
}

impl Reader<'_> {
    fn operation(&mut self, at: &str, operation: &Value) {
        self.note(&format!("{at} request"));
        for parameter in items(&operation["parameters"]) {
            let at = format!("{at} request.{}", parameter["name"].as_str().unwrap());
            self.note(&at).is_required = parameter["required"] == true;
            self.schema(&at, &parameter["schema"]);
        }
        for (kind, body) in members(&operation["requestBody"]["content"]) {
            self.schema(&format!("{at} request {kind}"), &body["schema"]);
        }
        for (status, reply) in members(&operation["responses"]) {
            let at = format!("{at} reply {status}");
            self.note(&at);
            for (name, part) in members(&reply["content"]).chain(members(&reply["headers"])) {
                self.schema(&format!("{at} {name}"), &part["schema"]);
            }
        }
    }

    fn schema(&mut self, at: &str, schema: &Value) {
        if let Some(target) = schema["$ref"].as_str() {
            return self.schema(at, self.document.pointer(&target[1..]).expect(target));
        }
        let types = items(&schema["type"]).chain([&schema["type"]]).filter_map(Value::as_str);
        self.note(at).types.extend(types.map(Into::into));
        for part in ["allOf", "anyOf", "oneOf"].into_iter().flat_map(|key| items(&schema[key])) {
            self.schema(at, part);
        }
        if let Some(item) = schema.get("items") {
            self.schema(&format!("{at}[]"), item);
        }
        for (name, property) in members(&schema["properties"]) {
            let at = format!("{at}.{name}");
            self.note(&at).is_required |= items(&schema["required"]).any(|listed| listed == name);
            self.schema(&at, property);
        }
    }

    fn note(&mut self, at: &str) -> &mut Field {
        self.fields.entry(at.into()).or_default()
    }
}

fn members(value: &Value) -> impl Iterator<Item = (&String, &Value)> {
    value.as_object().into_iter().flatten()
}

fn items(value: &Value) -> impl Iterator<Item = &Value> {
    value.as_array().into_iter().flatten()
}
