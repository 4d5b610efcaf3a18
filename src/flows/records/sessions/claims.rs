//! What our JWTs say.

use anyhow::Context;
use serde::Deserialize;
use serde_json::json;

use super::Rejected;
use crate::crypto::jwt;
use crate::domain::{Algorithm, Channel, PublicId, Secret, Timestamp};
use crate::flows::plumbing::signing_keys;
use crate::flows::prelude::*;
use crate::store::sessions::Session;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Use {
    Access,
    Refresh,
}

#[derive(Deserialize)]
struct Named {
    sid: PublicId,
    aud: String,
    exp: i64,
}

/// Each API and use has its own audience, so no token passes for another.
fn audience(policy: &Policy, usage: Use) -> String {
    match usage {
        Use::Access => format!("{}-api", policy.channel),
        Use::Refresh => format!("{}-api/refresh", policy.channel),
    }
}

/// A grant's tokens name their app instead. Only they can name a session of that channel.
fn is_for(policy: &Policy, usage: Use, named: &Named) -> bool {
    policy.channel == Channel::OpenId || named.aud == audience(policy, usage)
}

pub async fn sign(
    app: &App,
    conn: &mut Conn,
    policy: &Policy,
    usage: Use,
    (user, session): (&User, &Session),
    (issued_at, expires_at): (Timestamp, Timestamp),
) -> Result<Secret> {
    let mut claims = json!({
        "iss": app.site.public.as_str(),
        "aud": audience(policy, usage),
        "sub": user.uuid,
        "sid": session.sid,
        "jti": PublicId::random(),
        "iat": issued_at.seconds(),
        "exp": expires_at.seconds(),
        "email": user.email,
        "email_verified": user.is_verified(),
    });
    if let Some(name) = &user.login_name {
        claims["username"] = json!(name);
    }
    if policy.needs_organization {
        claims["accountId"] = json!(session.organization_id);
        claims["role"] = json!(session.role);
    }
    let signer = signing_keys::newest(app, conn, Algorithm::Es256).await?;
    Ok(signer.context("there is no signing key")?.sign("JWT", &claims)?)
}

pub async fn verified_sid(
    app: &App,
    policy: &Policy,
    usage: Use,
    token: &Secret,
) -> Outcome<PublicId, Rejected> {
    let named = signing_keys::verify(app, token).await?;
    Ok(match named.filter(|named| is_for(policy, usage, named)) {
        Some(Named { sid, exp, .. }) if app.now().seconds() < exp => Ok(sid),
        Some(_) => Err(Rejected::Stale),
        None => Err(Rejected::Unknown),
    })
}

/// The session that a JWT claims, before anything about it is checked.
pub fn claimed_sid(token: &Secret) -> Result<PublicId, Rejected> {
    jwt::unverified_claims(token.expose()).map(|Named { sid, .. }| sid).ok_or(Rejected::Malformed)
}

/// The expiry that a JWT claims, if it claims to be an access token of this API.
pub fn claimed_expiry(policy: &Policy, token: &Secret) -> Option<Timestamp> {
    let named = jwt::unverified_claims(token.expose())?;
    is_for(policy, Use::Access, &named).then(|| Timestamp(named.exp.saturating_mul(1000)))
}
