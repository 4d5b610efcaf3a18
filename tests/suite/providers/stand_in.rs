//! One loopback service that plays every provider. It is as strict as the real ones about the
//! client's secret, the redirect URI, PKCE and using a code twice.

use std::collections::HashMap;
use std::sync::{Arc, LazyLock, Mutex, MutexGuard};

use axum::extract::{Form, Request, State};
use axum::http::{HeaderMap, StatusCode};
use axum::middleware::{Next, from_fn_with_state};
use axum::response::{IntoResponse, Response};
use axum::routing::{get, post};
use axum::{Json, Router};
use base64::Engine;
use base64::prelude::{BASE64_STANDARD, BASE64_URL_SAFE_NO_PAD};
use jsonwebtoken::{Algorithm, DecodingKey, Validation};
use ring::digest::{SHA256, digest};
use ring::rand::SystemRandom;
use ring::signature::{ECDSA_P256_SHA256_FIXED_SIGNING as P256, EcdsaKeyPair, KeyPair};

use super::with;
use crate::harness::*;

pub type Fields = HashMap<String, String>;

pub const SECRET: &str = "the-client-secret";

/// The `.p8` file that Apple hands out, and the public half that it keeps.
pub static APPLE_KEY: LazyLock<(String, DecodingKey)> = LazyLock::new(|| {
    let random = SystemRandom::new();
    let der = EcdsaKeyPair::generate_pkcs8(&P256, &random).unwrap();
    let pair = EcdsaKeyPair::from_pkcs8(&P256, der.as_ref(), &random).unwrap();
    let body = BASE64_STANDARD.encode(der);
    let pem = format!("-----BEGIN PRIVATE KEY-----\n{body}\n-----END PRIVATE KEY-----\n");
    (pem, DecodingKey::from_ec_der(pair.public_key().as_ref()))
});

/// How every route but the key set answers.
#[derive(Clone, Copy, Default)]
pub enum Condition {
    #[default]
    Up,
    Down,
    Silent,
    Babbling,
    /// A good reply, padded far beyond any real one.
    Flooding,
}

/// The one way in which the OpenID Connect client may send its secret.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Registration {
    #[default]
    Basic,
    UnencodedBasic,
    Body,
}

/// What a code stands for.
#[derive(Clone)]
pub struct Consent {
    /// The query of the authorization request.
    pub request: Fields,
    pub person: Value,
    pub id_token: String,
}

#[derive(Default)]
pub struct Records {
    pub condition: Condition,
    pub codes: HashMap<String, Consent>,
    pub exchanges: Vec<Fields>,
    pub revocations: Vec<Fields>,
    /// Requests that came while it was not up.
    pub failed: usize,
    /// How the OpenID Connect client is registered, and its secret if that is not [`SECRET`].
    pub acme: (Registration, Option<String>),
    /// Changes to the discovery document, and to each good token reply.
    pub metadata: Option<Value>,
    pub token_changes: Option<Value>,
    /// The status and body for a client that is not accepted, in place of `invalid_client`.
    pub client_refusal: Option<(u16, String)>,
    /// Even a client that is not accepted spends its code.
    pub ends_codes_early: bool,
    pub userinfo: Option<(u16, String)>,
    access_tokens: HashMap<String, Value>,
}

#[derive(Clone, Default)]
pub struct StandIn(Arc<Mutex<Records>>);

impl StandIn {
    pub fn records(&self) -> MutexGuard<'_, Records> {
        self.0.lock().unwrap()
    }

    pub fn routes(&self, url: &str) -> Router {
        let usual = json!({
            "issuer": url,
            "authorization_endpoint": format!("{url}/authorize"),
            "token_endpoint": format!("{url}/token"),
            "jwks_uri": format!("{url}/keys"),
        });
        let metadata = async move |State(stand_in): State<Self>| {
            Json(with(usual, stand_in.records().metadata.clone().unwrap_or(json!({}))))
        };
        Router::new()
            .route("/.well-known/openid-configuration", get(metadata.clone()))
            .route("/impostor/.well-known/openid-configuration", get(metadata))
            .route("/token", post(token))
            .route("/revoke", post(revoke))
            .route("/userinfo", get(userinfo))
            .route("/user", get(github_user))
            .route("/user/emails", get(github_addresses))
            .layer(from_fn_with_state(self.clone(), misbehave))
            .with_state(self.clone())
    }

    fn person(&self, headers: &HeaderMap) -> Result<Value, StatusCode> {
        headers.get("user-agent").ok_or(StatusCode::FORBIDDEN)?;
        let token = authorization(headers, "Bearer ").ok_or(StatusCode::UNAUTHORIZED)?;
        self.records().access_tokens.get(token).cloned().ok_or(StatusCode::UNAUTHORIZED)
    }
}

pub fn challenge(verifier: &str) -> String {
    BASE64_URL_SAFE_NO_PAD.encode(digest(&SHA256, verifier.as_bytes()))
}

async fn misbehave(State(stand_in): State<StandIn>, request: Request, next: Next) -> Response {
    let condition = stand_in.records().condition;
    stand_in.records().failed += usize::from(!matches!(condition, Condition::Up));
    match condition {
        Condition::Up => next.run(request).await,
        Condition::Down => StatusCode::BAD_GATEWAY.into_response(),
        Condition::Silent => std::future::pending().await,
        Condition::Babbling => "<h1>Maintenance</h1>".into_response(),
        Condition::Flooding => {
            let (mut head, body) = next.run(request).await.into_parts();
            let mut body = axum::body::to_bytes(body, usize::MAX).await.unwrap().to_vec();
            body.resize(3 << 20, b' ');
            head.headers.remove("content-length");
            (head, body).into_response()
        }
    }
}

async fn token(
    State(stand_in): State<StandIn>,
    headers: HeaderMap,
    Form(form): Form<Fields>,
) -> Response {
    let mut records = stand_in.records();
    records.exchanges.push(form.clone());
    let client = client(&records, &headers, &form);
    let refuse = |error| match client {
        Some("github-web") => Json(json!({ "error": "bad_verification_code" })).into_response(),
        _ => (StatusCode::BAD_REQUEST, Json(json!({ "error": error }))).into_response(),
    };
    let code = &form["code"];
    let Some(client) = client else {
        if records.ends_codes_early {
            records.codes.remove(code);
        }
        return records.client_refusal.clone().map_or_else(|| refuse("invalid_client"), canned);
    };
    let consent = records.codes.remove(code).filter(|Consent { request, .. }| {
        let proof = form.get("code_verifier").map(|verifier| challenge(verifier));
        request["client_id"] == client
            && request.get("redirect_uri") == form.get("redirect_uri")
            && request.get("code_challenge") == proof.as_ref()
    });
    let Some(consent) = consent else { return refuse("invalid_grant") };
    records.access_tokens.insert(format!("access-{code}"), consent.person);
    let tokens = json!({
        "token_type": "bearer",
        "access_token": format!("access-{code}"),
        "refresh_token": format!("refresh-{code}"),
        "id_token": (client != "github-web").then_some(consent.id_token),
    });
    Json(with(tokens, records.token_changes.clone().unwrap_or(json!({})))).into_response()
}

async fn userinfo(
    State(stand_in): State<StandIn>,
    headers: HeaderMap,
) -> Result<Response, StatusCode> {
    stand_in.person(&headers)?;
    stand_in.records().userinfo.clone().map(canned).ok_or(StatusCode::NOT_FOUND)
}

fn canned((status, body): (u16, String)) -> Response {
    (StatusCode::from_u16(status).unwrap(), body).into_response()
}

async fn revoke(
    State(stand_in): State<StandIn>,
    headers: HeaderMap,
    Form(form): Form<Fields>,
) -> StatusCode {
    if client(&stand_in.records(), &headers, &form).is_none() {
        return StatusCode::BAD_REQUEST;
    }
    stand_in.records().revocations.push(form);
    StatusCode::OK
}

/// The client, if it has shown the secret that its kind should have.
fn client<'a>(records: &Records, headers: &HeaderMap, form: &'a Fields) -> Option<&'a str> {
    let (registration, acme_secret) = &records.acme;
    let acme_secret = acme_secret.as_deref().unwrap_or(SECRET);
    if let Some(basic) = authorization(headers, "Basic ") {
        let secret: String = match registration {
            Registration::Basic => {
                url::form_urlencoded::byte_serialize(acme_secret.as_bytes()).collect()
            }
            Registration::UnencodedBasic => acme_secret.into(),
            Registration::Body => return None,
        };
        return (basic == BASE64_STANDARD.encode(format!("acme-web:{secret}")))
            .then_some("acme-web");
    }
    let (id, secret) = (form.get("client_id")?, form.get("client_secret"));
    let is_good = match id.split_once('-')? {
        ("apple", _) => *secret? == ready_made_secret(id) || is_apple_secret(id, secret?),
        ("acme", _) => *registration == Registration::Body && secret? == acme_secret,
        (_, "web") => secret? == SECRET,
        _ => secret.is_none(),
    };
    is_good.then_some(id)
}

/// Stands for one that the operator minted for this Apple client.
pub fn ready_made_secret(client_id: &str) -> String {
    format!("made-for-{client_id}")
}

fn is_apple_secret(client_id: &str, secret: &str) -> bool {
    let mut rules = Validation::new(Algorithm::ES256);
    rules.set_audience(&["https://appleid.apple.com"]);
    rules.set_issuer(&["TEAM"]);
    rules.sub = Some(client_id.into());
    // It would go by the machine's clock, and a test's may be years behind.
    rules.validate_exp = false;
    jsonwebtoken::decode::<Value>(secret, &APPLE_KEY.1, &rules)
        .is_ok_and(|token| token.header.kid.as_deref() == Some("KEY"))
}

fn authorization<'a>(headers: &'a HeaderMap, scheme: &str) -> Option<&'a str> {
    headers.get("authorization")?.to_str().ok()?.strip_prefix(scheme)
}

/// The address is private, so only the list of addresses shows it.
async fn github_user(
    State(stand_in): State<StandIn>,
    headers: HeaderMap,
) -> Result<Json<Value>, StatusCode> {
    let person = stand_in.person(&headers)?;
    let id: u64 = person["sub"].as_str().unwrap().parse().unwrap();
    Ok(Json(json!({ "id": id, "login": "octo", "name": person["name"], "email": null })))
}

async fn github_addresses(
    State(stand_in): State<StandIn>,
    headers: HeaderMap,
) -> Result<Json<Value>, StatusCode> {
    let person = stand_in.person(&headers)?;
    Ok(Json(json!([
        { "email": "secondary@example.com", "primary": false, "verified": true },
        { "email": person["email"], "primary": true, "verified": person["email_verified"] },
    ])))
}
