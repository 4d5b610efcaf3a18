//! An access token of a user's grant, judged against its session and today's rules.

use serde::{Deserialize, Serialize};

use super::gate::{self, Verdict};
use crate::crypto::jwt;
use crate::domain::{PublicId, Scope, Scopes, Secret};
use crate::flows::plumbing::apps::Protected;
use crate::flows::plumbing::clients::Audience;
use crate::flows::prelude::*;
use crate::flows::records::sessions::{self, Held, grants};
use crate::flows::records::{apps, clients};

/// What an access token says (RFC 9068). No other token of ours has `client_id` and `scope`.
#[derive(Serialize, Deserialize)]
pub struct AccessClaims {
    pub iss: String,
    pub sub: String,
    pub aud: String,
    pub client_id: String,
    pub scope: Scopes,
    pub jti: String,
    pub iat: i64,
    pub exp: i64,
    /// None where a client acts for itself.
    #[serde(flatten)]
    pub sign_in: Option<SignIn>,
}

#[derive(Serialize, Deserialize)]
pub struct SignIn {
    pub sid: PublicId,
    pub auth_time: i64,
    pub amr: Vec<String>,
}

impl AccessClaims {
    /// Anyone could have written them.
    pub fn unverified(token: &Secret) -> Option<Self> {
        jwt::unverified_claims(token.expose())
    }

    pub fn resource(&self) -> Option<&str> {
        (self.aud != self.client_id).then_some(&self.aud)
    }
}

pub struct Bearer {
    /// With only the scopes that the client may still have.
    pub claims: AccessClaims,
    pub audience: Audience,
    pub held: Held,
    pub subscription: String,
}

impl Bearer {
    /// Whether a proxy may let it through. An app that has only ever stood behind one has not asked
    /// for other clients' tokens, so those need one of its own scopes.
    pub fn opens(&self, target: &Protected) -> bool {
        let has_own_scope = self.claims.scope.iter().any(|name| name.parse::<Scope>().is_err());
        self.audience.apps().last().is_some_and(|it| it.key == target.key)
            && (has_own_scope || self.audience.client.key() == target.key)
    }
}

/// None unless the token is live, and the gate would let its user in.
pub async fn check(app: &App, token: &Secret) -> Result<Option<Bearer>> {
    let Some(mut claims) = AccessClaims::unverified(token) else { return Ok(None) };
    let Some(held) = sessions::identify(app, &grants::POLICY, token).await? else {
        return Ok(None);
    };
    let known = apps::as_of(app, held.access_revision).await?;
    let client =
        clients::by_key(app, &known, held.client_key.as_deref().unwrap_or_default()).await?;
    let Some(audience) = client.and_then(|it| clients::audience(&known, it, claims.resource()))
    else {
        return Ok(None);
    };
    let (Verdict::Yes { subscription }, _) =
        gate::decide_for(app, &held.principal, &audience).await?
    else {
        return Ok(None);
    };
    claims.scope = audience.allowed(&claims.scope);
    Ok(Some(Bearer { claims, audience, held, subscription }))
}
