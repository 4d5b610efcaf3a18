//! Another service that signs RS256 tokens and publishes its keys on loopback.

use std::sync::{Arc, Mutex, MutexGuard};

use axum::http::StatusCode;
use axum::routing::get;
use axum::{Json, Router};
use base64::Engine;
use base64::prelude::BASE64_URL_SAFE_NO_PAD as BASE64;
use jsonwebtoken::{Algorithm, EncodingKey, Header};
use ring::rsa::{KeyPair, PublicKeyComponents};
use serde_json::{Value, json};
use tokio::net::TcpListener;
use tokio_rustls::rustls::pki_types::PrivatePkcs8KeyDer;
use tokio_rustls::rustls::pki_types::pem::PemObject;

/// Made for these tests, and trusted by nothing else. ring cannot generate RSA keys.
#[derive(Clone, Copy)]
pub struct RsaKey {
    pub kid: &'static str,
    pem: &'static [u8],
}

impl RsaKey {
    /// The one that an issuer publishes at first.
    pub const FIRST: Self = Self { kid: "first", pem: include_bytes!("issuer-1.key") };
    pub const SECOND: Self = Self { kid: "second", pem: include_bytes!("issuer-2.key") };

    /// The same key, under another id. An empty one is left out.
    pub fn named(self, kid: &'static str) -> Self {
        Self { kid, ..self }
    }

    pub fn sign(&self, claims: &Value) -> String {
        let header = Header { kid: self.id(), ..Header::new(Algorithm::RS256) };
        jsonwebtoken::encode(&header, claims, &EncodingKey::from_rsa_pem(self.pem).unwrap())
            .unwrap()
    }

    pub fn jwk(&self) -> Value {
        let der = PrivatePkcs8KeyDer::from_pem_slice(self.pem).unwrap();
        let pair = KeyPair::from_pkcs8(der.secret_pkcs8_der()).unwrap();
        let PublicKeyComponents::<Vec<u8>> { n, e } = pair.public().into();
        let mut jwk = json!({
            "kty": "RSA", "alg": "RS256", "use": "sig",
            "n": BASE64.encode(n), "e": BASE64.encode(e),
        });
        if let Some(id) = self.id() {
            jwk["kid"] = id.into();
        }
        jwk
    }

    fn id(&self) -> Option<String> {
        (!self.kid.is_empty()).then(|| self.kid.into())
    }
}

#[derive(Clone)]
pub struct Issuer {
    /// `http://127.0.0.1:<port>`
    pub url: String,
    state: Arc<Mutex<State>>,
}

struct State {
    /// None while the key set is down.
    keys: Option<Vec<Value>>,
    fetches: usize,
}

impl Issuer {
    /// Serves the key set at `keys_path`, beside whatever `routes` makes of the issuer's URL.
    pub async fn start(keys_path: &str, routes: impl FnOnce(&str) -> Router) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let state = State { keys: Some(vec![RsaKey::FIRST.jwk()]), fetches: 0 };
        let url = format!("http://{}", listener.local_addr().unwrap());
        let issuer = Self { url, state: Arc::new(state.into()) };
        let shared = issuer.clone();
        let router = routes(&issuer.url).route(keys_path, get(async move || shared.key_set()));
        tokio::spawn(axum::serve(listener, router).into_future());
        issuer
    }

    /// Replaces the published JWKs.
    pub fn publish(&self, keys: impl Into<Vec<Value>>) {
        self.state().keys = Some(keys.into());
    }

    /// The key set answers 503 until the next [`Issuer::publish`].
    pub fn fail(&self) {
        self.state().keys = None;
    }

    /// How often the key set has been asked for.
    pub fn fetches(&self) -> usize {
        self.state().fetches
    }

    fn key_set(&self) -> Result<Json<Value>, StatusCode> {
        let mut state = self.state();
        state.fetches += 1;
        let keys = state.keys.as_ref().ok_or(StatusCode::SERVICE_UNAVAILABLE)?;
        Ok(Json(json!({ "keys": keys })))
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap()
    }
}
