//! What our JWTs say.

use serde::Deserialize;
use serde_json::json;

use super::Rejected;
use crate::crypto::jwt;
use crate::domain::{PublicId, Secret, Timestamp};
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
        claims["accountId"] = json!(user.organization_id);
        claims["role"] = json!(user.role);
    }
    signing_keys::sign(app, conn, &claims).await
}

pub async fn verified_sid(
    app: &App,
    policy: &Policy,
    usage: Use,
    token: &Secret,
) -> Outcome<PublicId, Rejected> {
    Ok(match signing_keys::verify(app, token, &audience(policy, usage)).await? {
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
    let Named { aud, exp, .. } = jwt::unverified_claims(token.expose())?;
    (aud == audience(policy, Use::Access)).then(|| Timestamp(exp.saturating_mul(1000)))
}
