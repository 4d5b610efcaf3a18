//! Our own JWTs: ES256 keys, signing and checking.

use anyhow::{Result, anyhow};
use base64::Engine;
use base64::prelude::BASE64_URL_SAFE_NO_PAD as BASE64;
use jsonwebtoken::{Algorithm, DecodingKey, EncodingKey, Header, Validation};
use ring::rand::SystemRandom;
use ring::signature::{ECDSA_P256_SHA256_FIXED_SIGNING as P256, EcdsaKeyPair, KeyPair};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::domain::Secret;

/// PKCS #8.
#[derive(Serialize, Deserialize)]
pub struct PrivateKey(Vec<u8>);

/// An uncompressed curve point, in base64url.
pub struct PublicKey(pub String);

pub fn generate() -> Result<(PrivateKey, PublicKey)> {
    let random = SystemRandom::new();
    let pkcs8 = EcdsaKeyPair::generate_pkcs8(&P256, &random).map_err(|error| anyhow!("{error}"))?;
    let pair = EcdsaKeyPair::from_pkcs8(&P256, pkcs8.as_ref(), &random);
    let public = BASE64.encode(pair.map_err(|error| anyhow!("{error}"))?.public_key());
    Ok((PrivateKey(pkcs8.as_ref().to_vec()), PublicKey(public)))
}

impl PrivateKey {
    pub fn sign(&self, kid: &str, claims: &impl Serialize) -> Result<Secret> {
        let header = Header { kid: Some(kid.into()), ..Header::new(Algorithm::ES256) };
        Ok(Secret::new(jsonwebtoken::encode(&header, claims, &EncodingKey::from_ec_der(&self.0))?))
    }
}

impl PublicKey {
    /// Checks the signature and the audience. The caller checks the expiry, by our own clock.
    pub fn verify<T: DeserializeOwned>(&self, token: &Secret, audience: &str) -> Option<T> {
        let mut validation = Validation::new(Algorithm::ES256);
        validation.validate_exp = false;
        validation.set_audience(&[audience]);
        validation.set_required_spec_claims(&["aud"]);
        let key = DecodingKey::from_ec_der(&BASE64.decode(&self.0).ok()?);
        jsonwebtoken::decode(token.expose(), &key, &validation).ok().map(|data| data.claims)
    }

    pub fn to_jwk(&self, kid: &str) -> Option<serde_json::Value> {
        let point = BASE64.decode(&self.0).ok()?;
        let (x, y) = point.get(1..)?.split_at_checked(32)?;
        Some(serde_json::json!({
            "kty": "EC", "crv": "P-256", "alg": "ES256", "use": "sig", "kid": kid,
            "x": BASE64.encode(x), "y": BASE64.encode(y),
        }))
    }
}

pub fn key_id(token: &Secret) -> Option<String> {
    let kid = jsonwebtoken::decode_header(token.expose()).ok()?.kid?;
    kid.bytes().all(|byte| byte.is_ascii_graphic()).then_some(kid)
}

/// A JWT's claims as they stand. Anyone could have written them.
pub fn unverified_claims<T: DeserializeOwned>(token: &str) -> Option<T> {
    serde_json::from_slice(&BASE64.decode(token.split('.').nth(1)?).ok()?).ok()
}
