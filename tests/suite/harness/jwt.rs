//! Reads JWTs, and makes ones that no verifier should take.

use std::time::UNIX_EPOCH;

use base64::Engine;
use base64::prelude::BASE64_URL_SAFE_NO_PAD as BASE64;
use jsonwebtoken::{Algorithm, EncodingKey};
use serde_json::{Value, json};

use super::installation::Installation;

pub fn header(token: &str) -> Value {
    part(token, 0)
}

pub fn claims(token: &str) -> Value {
    part(token, 1)
}

/// Seconds from `iat` to `exp`.
pub fn lifetime(token: &str) -> u64 {
    let claims = claims(token);
    claims["exp"].as_u64().unwrap() - claims["iat"].as_u64().unwrap()
}

/// `token` with other claims under its old signature.
pub fn with_claims(token: &str, claims: &Value) -> String {
    let parts: Vec<_> = token.split('.').collect();
    format!("{}.{}.{}", parts[0], encode(claims), parts[2])
}

/// `token` with its claims and key id intact, but no good signature: none at all, an empty one,
/// one with a bit changed, and an HMAC whose secret is the public key.
pub fn forgeries(token: &str, public_key: &[u8]) -> Vec<String> {
    let (signed, signature) = token.rsplit_once('.').unwrap();
    let relabelled = |alg| {
        let header = json!({ "typ": "JWT", "alg": alg, "kid": header(token)["kid"] });
        format!("{}.{}", encode(&header), encode(&claims(token)))
    };
    let mut flipped = BASE64.decode(signature).unwrap();
    flipped[5] ^= 1;
    let (as_hmac, secret) = (relabelled("HS256"), EncodingKey::from_secret(public_key));
    let hmac = jsonwebtoken::crypto::sign(as_hmac.as_bytes(), &secret, Algorithm::HS256).unwrap();
    vec![
        format!("{}.", relabelled("none")),
        format!("{}.{signature}", relabelled("none")),
        format!("{signed}."),
        format!("{signed}.{}", BASE64.encode(flipped)),
        format!("{as_hmac}.{hmac}"),
    ]
}

impl Installation {
    /// The test's time, as a JWT writes it.
    pub fn unix_time(&self) -> u64 {
        self.clock.now().duration_since(UNIX_EPOCH).unwrap().as_secs()
    }
}

fn part(token: &str, index: usize) -> Value {
    let bytes = BASE64.decode(token.split('.').nth(index).expect("a JWT")).expect("base64url");
    serde_json::from_slice(&bytes).expect("JSON")
}

fn encode(part: &Value) -> String {
    BASE64.encode(part.to_string())
}
