//! The OpenID provider's part of the OpenAPI document.

use serde_json::{Map, Value, json};

use super::tokens::{DeviceCodes, Tokens};
use super::{AUTHORIZE, LOGOUT};
use crate::web::layers::body::{FORM, JSON};
use crate::web::schemas::Schemas;

type Operation = fn(&mut Schemas) -> Value;

/// The endpoints to which an app sends a browser.
pub const PAGES: [(&str, &str, Operation); 4] = [
    ("get", AUTHORIZE, |_| page("Ask a user to sign in to an app", AUTHORIZATION)),
    ("post", AUTHORIZE, |_| posted_page(AUTHORIZATION)),
    ("get", LOGOUT, |_| page("Sign the browser out, and send it back to an app", DEPARTURE)),
    ("post", LOGOUT, |_| posted_page(DEPARTURE)),
];

const AUTHORIZATION: &str = "client_id redirect_uri response_type response_mode scope state nonce \
    code_challenge code_challenge_method prompt max_age login_hint id_token_hint resource claims";
const DEPARTURE: &str = "id_token_hint client_id post_logout_redirect_uri state";

pub fn metadata(_: &mut Schemas) -> Value {
    open("The issuer, its endpoints and what they offer", "The provider's metadata")
}

pub fn keys(_: &mut Schemas) -> Value {
    open("The keys that verify our JWTs", "A JWK set")
}

pub fn webfinger(_: &mut Schemas) -> Value {
    let mut operation =
        open("Name the issuer for an address, known or not", "A link to the issuer");
    let text = json!({ "type": "string", "minLength": 1 });
    operation["parameters"] =
        json!([{ "name": "resource", "in": "query", "required": true, "schema": text }]);
    operation["responses"]["400"] = error("No `resource`");
    operation
}

pub fn token(schemas: &mut Schemas) -> Value {
    let names =
        "grant_type code redirect_uri code_verifier refresh_token device_code scope resource";
    let summary = "Get tokens for a code, a refresh token, a device code or the client itself";
    by_client(summary, names, Some(schemas.of::<Tokens>()))
}

pub fn device(schemas: &mut Schemas) -> Value {
    let summary = "Begin the sign-in of a device that has no browser";
    by_client(summary, "scope resource nonce", Some(schemas.of::<DeviceCodes>()))
}

pub fn introspect(_: &mut Schemas) -> Value {
    let active = json!({ "active": { "type": "boolean" } });
    let answer = json!({ "type": "object", "required": ["active"], "properties": active });
    by_client(
        "Tell a client about a token that is its own, or is meant for it",
        "token",
        Some(answer),
    )
}

pub fn revoke(_: &mut Schemas) -> Value {
    by_client("End the grant that a token belongs to", "token", None)
}

pub fn userinfo(_: &mut Schemas) -> Value {
    json!({
        "summary": "The claims that an access token's scopes open",
        "security": [{ "bearer": [] }],
        "responses": responses("200", Some(texts("sub email name preferred_username"))),
    })
}

pub fn register(_: &mut Schemas) -> Value {
    let mut metadata = texts("client_name token_endpoint_auth_method id_token_signed_response_alg");
    for name in ["redirect_uris", "grant_types"] {
        metadata["properties"][name] = json!({ "type": "array", "items": { "type": "string" } });
    }
    metadata["required"] = json!(["redirect_uris"]);
    json!({
        "summary": "Register a client. Needs `oauth.registration`",
        "requestBody": { "required": true, "content": { JSON: { "schema": metadata } } },
        "responses": responses("201", Some(texts("client_id client_secret"))),
    })
}

fn open(summary: &str, description: &str) -> Value {
    json!({ "summary": summary, "responses": { "200": { "description": description } } })
}

/// A public client names itself in the body, and any other may do so.
fn by_client(summary: &str, names: &str, reply: Option<Value>) -> Value {
    let form = texts(&format!("{names} client_id client_secret"));
    json!({
        "summary": summary,
        "description": "The client's id and secret go in a Basic header, or in the body.",
        "requestBody": { "content": { FORM: { "schema": form } } },
        "responses": responses("200", reply),
    })
}

fn page(summary: &str, names: &str) -> Value {
    let parameter = |name| json!({ "name": name, "in": "query", "schema": { "type": "string" } });
    let html = |description| json!({ "description": description, "content": { "text/html": {} } });
    json!({
        "summary": summary,
        "parameters": names.split(' ').map(parameter).collect::<Value>(),
        "responses": {
            "200": html("A page for the user"),
            "303": { "description": "On to the app, or to another page" },
            "4XX": html("The user cannot go on"),
        },
    })
}

fn posted_page(names: &str) -> Value {
    json!({
        "summary": "The same as GET, with the parameters in a form",
        "requestBody": { "content": { FORM: { "schema": texts(names) } } },
        "responses": { "303": { "description": "On to GET" }, "4XX": { "description": "The body is no form" } },
    })
}

fn responses(status: &str, reply: Option<Value>) -> Value {
    let mut done = json!({ "description": "Done" });
    if let Some(schema) = reply {
        done["content"] = json!({ JSON: { "schema": schema } });
    }
    json!({ status: done, "4XX": error("Refused"), "5XX": error("Failed; the grant is unharmed") })
}

fn error(description: &str) -> Value {
    let mut schema = texts("error error_description");
    schema["required"] = json!(["error", "error_description"]);
    json!({ "description": description, "content": { JSON: { "schema": schema } } })
}

/// An object with these members, all text.
fn texts(names: &str) -> Value {
    let members: Map<_, _> =
        names.split(' ').map(|name| (name.into(), json!({ "type": "string" }))).collect();
    json!({ "type": "object", "properties": members })
}
