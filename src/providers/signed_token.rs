//! The checks that every token from outside must pass, whoever issued it.

use jsonwebtoken::errors::ErrorKind::{InvalidAlgorithm, InvalidSignature};
use jsonwebtoken::{Algorithm, Validation};
use serde::Deserialize;
use serde_json::Value;

use super::Failure;
use super::key_set::{Key, KeySet};
use crate::domain::Timestamp;
use crate::outbound::Outbound;

/// Seconds by which the issuer's clock may differ from ours.
const LEEWAY: i64 = 30;

pub struct Expected<'a> {
    pub keys: &'a KeySet,
    pub keys_url: &'a str,
    pub algorithms: &'a [Algorithm],
    /// `{tenantid}` in one stands for the token's `tid`.
    pub issuers: &'a [String],
    pub audiences: &'a [&'a str],
}

#[derive(Deserialize)]
struct Registered {
    iss: Option<String>,
    exp: Option<f64>,
    nbf: Option<f64>,
}

/// Checks the algorithm, signature, issuer, audience and times, and gives the claims.
pub async fn verify(
    http: &Outbound,
    token: &str,
    expected: Expected<'_>,
    now: Timestamp,
) -> Result<Value, Failure> {
    check(http, token, expected, &["iss", "aud", "exp"], now).await
}

/// The same for signed userinfo, which admits no one, and need not name an issuer, audience or end.
pub async fn verify_statement(
    http: &Outbound,
    token: &str,
    expected: Expected<'_>,
    now: Timestamp,
) -> Result<Value, Failure> {
    check(http, token, expected, &[], now).await
}

/// The same for a notification, which tells of the past, and so need not have an end.
pub async fn verify_notice(
    http: &Outbound,
    token: &str,
    expected: Expected<'_>,
    now: Timestamp,
) -> Result<Value, Failure> {
    check(http, token, expected, &["iss", "aud"], now).await
}

async fn check(
    http: &Outbound,
    token: &str,
    expected: Expected<'_>,
    required: &[&str],
    now: Timestamp,
) -> Result<Value, Failure> {
    let header = jsonwebtoken::decode_header(token).map_err(refused)?;
    if !expected.algorithms.contains(&header.alg) {
        return Err(refused(format!("{:?} is not an allowed algorithm", header.alg)));
    }
    let mut validation = Validation::new(header.alg);
    validation.validate_exp = false;
    validation.set_audience(expected.audiences);
    validation.set_required_spec_claims(required);
    let open = |key: &Key| match jsonwebtoken::decode::<Value>(token, &key.key, &validation) {
        Err(error) if matches!(error.kind(), InvalidSignature | InvalidAlgorithm) => None,
        decoded => Some((decoded, key.issuer.clone())),
    };
    let kid = header.kid.as_deref();
    let (decoded, key_issuer) = expected.keys.open(http, expected.keys_url, kid, now, open).await?;
    let claims = decoded.map_err(refused)?.claims;

    let Registered { iss, exp, nbf } = Registered::deserialize(&claims).map_err(refused)?;
    // Other issuers than Microsoft have a `tid` too, which need not be a GUID.
    let tid = uuid::Uuid::deserialize(&claims["tid"]).ok();
    if let Some(iss) = iss {
        let is_issuer = |pattern: &String| match tid {
            _ if !pattern.contains("{tenantid}") => *pattern == iss,
            Some(tenant) => pattern.replace("{tenantid}", &tenant.to_string()) == iss,
            None => false,
        };
        if !expected.issuers.iter().any(is_issuer) || !key_issuer.as_ref().is_none_or(is_issuer) {
            return Err(refused(format!("{iss:?} is not the expected issuer")));
        }
    }
    let now = now.seconds();
    if exp.is_some_and(|exp| exp as i64 <= now - LEEWAY)
        || nbf.is_some_and(|nbf| nbf as i64 > now + LEEWAY)
    {
        return Err(refused("it has expired, or is not valid yet"));
    }
    Ok(claims)
}

fn refused(reason: impl ToString) -> Failure {
    Failure::BadToken(reason.to_string())
}
