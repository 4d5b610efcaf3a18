//! `POST /introspect`: a backend asks about a token, in the manner of RFC 7662.

use std::sync::Arc;

use axum::Json;
use axum::body::Body;
use axum::extract::State;
use axum::http::HeaderMap;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use utoipa::ToSchema;

use crate::domain::Secret;
use crate::flows::App;
use crate::flows::admission::checkpoint::{self, Credential, Ruling};
use crate::flows::admission::gate::Verdict;
use crate::flows::records::sessions::Held;
use crate::web::fault::Fault;
use crate::web::layers::{body, client};
use crate::web::schemas::Schemas;
use crate::web::{api, browser_session};

#[derive(Deserialize, ToSchema)]
struct Question {
    /// An access token of any API or for `app`, or the value of the pages' session cookie.
    #[schema(value_type = String)]
    token: Secret,
    /// An app whose rules the user must meet.
    app: Option<String>,
}

#[derive(Serialize)]
pub struct Answer {
    active: bool,
    #[serde(flatten)]
    holder: Option<Holder>,
}

#[derive(Serialize, ToSchema)]
struct Holder {
    /// The user's UUID.
    sub: String,
    user_id: i64,
    username: String,
    email: String,
    organization_id: Option<String>,
    role: Option<String>,
    /// May be left out while the user has none.
    #[serde(skip_serializing_if = "Option::is_none")]
    groups: Option<Vec<String>>,
    subscription_status: String,
    /// What issued the token: `pages`, `token`, `cookie`, `code`, `org` or `openid`.
    client_id: String,
    sid: String,
    iss: String,
    exp: i64,
    auth_time: i64,
}

pub async fn answer(
    State(app): State<Arc<App>>,
    headers: HeaderMap,
    body: Body,
) -> Result<Json<Answer>, Fault> {
    let key = client::bearer(&headers).or_else(|| basic_password(&headers)).map(|key| key.digest());
    if !key.is_some_and(|key| app.settings.service_keys.iter().any(|known| known.digest() == key)) {
        return Err(Fault::Unauthenticated);
    }
    let bytes = body::read(&app, body, body::LIMIT).await?;
    let question: Option<Question> = match body::has_type(&headers, body::JSON) {
        true => serde_json::from_slice(&bytes).ok(),
        false => serde_urlencoded::from_bytes(&bytes).ok(),
    };
    let Question { token, app: named } =
        question.ok_or(Fault::Unreadable("The body must hold one `token`".into()))?;
    let question = checkpoint::Question { app: named.as_deref(), places: Vec::new() };
    let credentials = |_: Option<&_>| {
        [&api::POLICIES[..], &browser_session::POLICIES]
            .map(|policies| Credential::Token(policies, token.clone()))
            .into()
    };
    let ruling = checkpoint::ask(&app, &question, credentials).await?;
    let holder = holder(&app, ruling.map_err(|_| Fault::UnknownApp)?);
    Ok(Json(Answer { active: holder.is_some(), holder }))
}

fn holder(app: &App, ruling: Ruling) -> Option<Holder> {
    let has_rules = ruling.has_rules();
    let (_, Held { principal, expires_at, .. }, verdict) = ruling.holder?;
    let Verdict::Yes { subscription } = verdict else { return None };
    let (user, session) = (principal.user, principal.session);
    let groups: Vec<_> = user.groups.iter().map(String::from).collect();
    Some(Holder {
        groups: (has_rules || !groups.is_empty()).then_some(groups),
        sub: user.uuid.to_string(),
        user_id: user.id.0,
        username: user.login_name.unwrap_or(user.display_name),
        email: user.email.to_string(),
        organization_id: session.organization_id.map(|id| id.to_string()),
        role: session.role.map(|role| role.to_string()),
        subscription_status: subscription,
        client_id: session.channel.to_string(),
        sid: session.sid.to_string(),
        iss: app.site.public.as_str().into(),
        exp: expires_at.seconds(),
        auth_time: session.undoubted_at().map_or(0, |at| at.seconds()),
    })
}

/// OAuth libraries send a client id and secret this way. The id is ignored.
fn basic_password(headers: &HeaderMap) -> Option<Secret> {
    let (_, password) = client::basic(headers)?;
    percent_encoding::percent_decode_str(password.expose()).decode_utf8().ok().map(Secret::new)
}

pub fn operation(schemas: &mut Schemas) -> Value {
    let question = json!({ "schema": schemas.of::<Question>() });
    let mut answer = schemas.of::<Holder>();
    answer["properties"]["active"] = json!({ "type": "boolean" });
    answer["required"] = json!(["active"]);
    json!({
        "summary": "Tell a backend about a token. Needs one of `service_keys`",
        "security": [{ "bearer": [] }, { "basic": [] }],
        "requestBody": { "required": true, "content": { body::FORM: question, body::JSON: question } },
        "responses": {
            "200": {
                "description": "Only `active` is present unless it is true",
                "content": { body::JSON: { "schema": answer } },
            },
            "4XX": { "description": "No service key, or no token" },
            "503": { "description": "The database is down" },
        },
    })
}
