//! `/forward-auth` in the OpenAPI document.

use serde_json::{Map, Value, json};

use super::identity::HEADERS;

pub fn operation() -> Value {
    let headers: Map<_, _> = HEADERS
        .iter()
        .map(|name| (name.to_string(), json!({ "schema": { "type": "string" } })))
        .collect();
    json!({
        "summary": "Tell a proxy who is behind a request. Takes any method and any credential",
        "security": [{ "bearer": [] }, { "pageCookie": [] }, { "accessCookie": [] }],
        "parameters": [{
            "name": "app",
            "in": "query",
            "description": "The app whose rules apply. Without it, the forwarded host decides",
            "schema": { "type": "string" },
        }, {
            "name": "redirect",
            "in": "query",
            "description": "`true` asks for a redirect in place of a 401",
            "schema": { "type": "string" },
        }, {
            "name": "preflight",
            "in": "query",
            "description": "`true` lets a CORS preflight from an allowed origin through",
            "schema": { "type": "string" },
        }],
        "responses": {
            "200": { "description": "A user who may enter; or, with empty headers, a preflight or a public path", "headers": headers },
            "302": { "description": "To the sign-in page: for a page view, with `redirect=true`" },
            "401": { "description": "Not signed in, or a second step is needed. `Location` names the sign-in page" },
            "403": { "description": "The user may not enter, the app is unknown, or a change by cookie came from another origin" },
            "503": { "description": "The database is down" },
        },
    })
}
