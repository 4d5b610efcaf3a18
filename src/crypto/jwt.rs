//! Our own JWTs: keys, signing and checking.

use anyhow::{Result, anyhow};
use base64::Engine;
use base64::prelude::BASE64_URL_SAFE_NO_PAD as BASE64;
use jsonwebtoken::{DecodingKey, Validation};
use ring::rand::SystemRandom;
use ring::rsa::PublicKeyComponents;
use ring::signature::{ECDSA_P256_SHA256_FIXED_SIGNING as P256, EcdsaKeyPair, KeyPair};
use ring::signature::{RSA_PKCS1_SHA256, RsaKeyPair};
use rsa::pkcs8::EncodePrivateKey;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use crate::domain::{Algorithm, Secret};

/// 65537, which all our RSA keys have.
const EXPONENT: &str = "AQAB";

/// PKCS #8.
#[derive(Serialize, Deserialize)]
pub struct PrivateKey(Vec<u8>);

impl PrivateKey {
    /// An RSA key can take a second or more.
    pub fn generate(algorithm: Algorithm) -> Result<Self> {
        Ok(Self(match algorithm {
            Algorithm::Es256 => {
                let made = EcdsaKeyPair::generate_pkcs8(&P256, &SystemRandom::new());
                made.map_err(failed)?.as_ref().into()
            }
            Algorithm::Rs256 => {
                rsa::RsaPrivateKey::new(&mut rand::rng(), 2048)?.to_pkcs8_der()?.as_bytes().into()
            }
        }))
    }
}

/// A private key, parsed.
pub struct Signer {
    pub kid: String,
    pair: Pair,
}

enum Pair {
    Curve(EcdsaKeyPair),
    Rsa(RsaKeyPair),
}

impl Signer {
    pub fn new(kid: String, algorithm: Algorithm, PrivateKey(key): &PrivateKey) -> Result<Self> {
        let pair = match algorithm {
            Algorithm::Es256 => {
                EcdsaKeyPair::from_pkcs8(&P256, key, &SystemRandom::new()).map(Pair::Curve)
            }
            Algorithm::Rs256 => RsaKeyPair::from_pkcs8(key).map(Pair::Rsa),
        };
        Ok(Self { kid, pair: pair.map_err(failed)? })
    }

    pub fn public_key(&self) -> PublicKey {
        match &self.pair {
            Pair::Curve(pair) => PublicKey(Algorithm::Es256, BASE64.encode(pair.public_key())),
            Pair::Rsa(pair) => {
                let modulus = PublicKeyComponents::<Vec<u8>>::from(pair.public()).n;
                PublicKey(Algorithm::Rs256, BASE64.encode(modulus))
            }
        }
    }

    /// jsonwebtoken would parse the key anew for each token. `kind` is the header's `typ`.
    pub fn sign(&self, kind: &str, claims: &impl Serialize) -> Result<Secret> {
        let algorithm = match self.pair {
            Pair::Curve(_) => Algorithm::Es256,
            Pair::Rsa(_) => Algorithm::Rs256,
        };
        let header = json!({ "typ": kind, "alg": algorithm, "kid": self.kid }).to_string();
        let text = BASE64.encode(header) + "." + &BASE64.encode(serde_json::to_vec(claims)?);
        let (random, bytes) = (SystemRandom::new(), text.as_bytes());
        let signature = match &self.pair {
            Pair::Curve(pair) => BASE64.encode(pair.sign(&random, bytes).map_err(failed)?),
            Pair::Rsa(pair) => {
                let mut signature = vec![0; pair.public().modulus_len()];
                pair.sign(&RSA_PKCS1_SHA256, &random, bytes, &mut signature).map_err(failed)?;
                BASE64.encode(signature)
            }
        };
        Ok(Secret::new(text + "." + &signature))
    }
}

/// An uncompressed curve point or a modulus, in base64url.
pub struct PublicKey(pub Algorithm, pub String);

impl PublicKey {
    /// Checks the signature alone. The caller checks the audience, and the expiry by our own clock.
    pub fn verify<T: DeserializeOwned>(&self, token: &Secret) -> Option<T> {
        let (algorithm, key) = match self.0 {
            Algorithm::Es256 => {
                let point = BASE64.decode(&self.1).ok()?;
                (jsonwebtoken::Algorithm::ES256, DecodingKey::from_ec_der(&point))
            }
            Algorithm::Rs256 => {
                let key = DecodingKey::from_rsa_components(&self.1, EXPONENT).ok()?;
                (jsonwebtoken::Algorithm::RS256, key)
            }
        };
        let mut validation = Validation::new(algorithm);
        (validation.validate_exp, validation.validate_aud) = (false, false);
        jsonwebtoken::decode(token.expose(), &key, &validation).ok().map(|data| data.claims)
    }

    pub fn to_jwk(&self, kid: &str) -> Option<Value> {
        let mut jwk = match self.0 {
            Algorithm::Es256 => {
                let point = BASE64.decode(&self.1).ok()?;
                let (x, y) = point.get(1..)?.split_at_checked(32)?;
                json!({ "kty": "EC", "crv": "P-256", "x": BASE64.encode(x), "y": BASE64.encode(y) })
            }
            Algorithm::Rs256 => json!({ "kty": "RSA", "n": self.1, "e": EXPONENT }),
        };
        (jwk["alg"], jwk["use"], jwk["kid"]) = (json!(self.0), json!("sig"), json!(kid));
        Some(jwk)
    }
}

fn failed(error: impl std::fmt::Display) -> anyhow::Error {
    anyhow!("a signing key failed: {error}")
}

pub fn key_id(token: &Secret) -> Option<String> {
    let kid = jsonwebtoken::decode_header(token.expose()).ok()?.kid?;
    kid.bytes().all(|byte| byte.is_ascii_graphic()).then_some(kid)
}

/// A JWT's claims as they stand. Anyone could have written them.
pub fn unverified_claims<T: DeserializeOwned>(token: &str) -> Option<T> {
    serde_json::from_slice(&BASE64.decode(token.split('.').nth(1)?).ok()?).ok()
}
