//! Makes the tokens of a grant.

use std::sync::Arc;

use serde_json::json;

use super::claims;
use crate::crypto::jwt::Signer;
use crate::domain::{Channel, GrantType, PublicId, Scope, Scopes, Secret, Timestamp};
use crate::flows::admission::bearer::{AccessClaims, SignIn};
use crate::flows::plumbing::clients::Audience;
use crate::flows::prelude::*;
use crate::flows::records::sessions::{self, Grant, Mint, Tokens, grants};
use crate::store::sessions::Session;

/// What the token endpoint hands out.
pub struct Issued {
    pub access: Secret,
    /// In seconds.
    pub expires_in: i64,
    pub scopes: Scopes,
    pub refresh: Option<Secret>,
    pub id: Option<Secret>,
}

/// All that one request's tokens are made from.
pub struct Issuer {
    pub audience: Audience,
    pub scopes: Scopes,
    pub signer: Arc<Signer>,
    pub login_sid: PublicId,
    pub subscription: String,
    /// When the browser's session would lapse, if the grant ends with it.
    pub parent_expires_at: Option<Timestamp>,
}

impl Mint for Issuer {
    fn expiry(&self, app: &App, session: &Session) -> Timestamp {
        let terms = self.audience.client.terms();
        let life = terms.refresh_token_lifetime.0.max(terms.access_token_lifetime.0);
        sessions::deadline(app, Channel::OpenId, session.started_at).min(app.now() + life)
    }

    async fn mint(
        &self,
        app: &App,
        _: &mut Tx,
        user: &User,
        session: &mut Session,
    ) -> Result<Tokens> {
        let (client, issued_at) = (&self.audience.client, app.now());
        let expires_at = self.within(session, issued_at + client.terms().access_token_lifetime.0);
        let (auth_time, amr) = (session.proved_at.seconds(), claims::methods(session));
        let claims = AccessClaims {
            sub: user.uuid.to_string(),
            sign_in: Some(SignIn { sid: session.sid, auth_time, amr }),
            ..access_claims(app, &self.audience, &self.scopes, (issued_at, expires_at))
        };
        let refresh = || sessions::opaque_refresh_token(app, &grants::POLICY, session.sid);
        Ok(Tokens {
            access: self.signer.sign(client.terms().access_token_type.as_str(), &claims)?,
            issued_at,
            // To the second, as the token says it.
            access_expires_at: Timestamp(claims.exp * 1000),
            refresh: client.may(GrantType::Refresh).then(refresh),
            csrf: None,
        })
    }
}

impl Issuer {
    /// Adds an ID token, once the others are stored.
    pub async fn finish(&self, app: &App, grant: Grant, nonce: Option<&str>) -> Result<Issued> {
        let Grant { user, session, tokens: Tokens { access, issued_at, refresh, .. } } = grant;
        // A repeated refresh brings the access token of the first, whatever it asks for itself.
        let said = AccessClaims::unverified(&access).ok_or_else(|| anyhow::anyhow!("no claims"))?;
        let mut id = None;
        if said.scope.has(Scope::OpenId) {
            let client = &self.audience.client;
            let mut claims = json!({
                "iss": said.iss,
                "aud": client.id(),
                "azp": client.id(),
                "iat": issued_at.seconds(),
                "exp": self.within(&session, issued_at + client.terms().id_token_lifetime.0).seconds(),
                "auth_time": session.proved_at.seconds(),
                "amr": claims::methods(&session),
                "sid": self.login_sid,
                "at_hash": Secret::encode(&access.sha256().as_ref()[..16]),
            });
            let about =
                claims::about(app, (&user, &session), &self.subscription, &said.scope).await?;
            for (name, value) in
                about.into_iter().chain(nonce.map(|it| ("nonce".into(), json!(it))))
            {
                claims[name] = value;
            }
            id = Some(self.signer.sign("JWT", &claims)?);
        }
        let expires_in = said.exp - issued_at.seconds();
        Ok(Issued { access, expires_in, scopes: said.scope, refresh, id })
    }

    /// Others check a JWT by its signature alone, so it must not outlast its session.
    fn within(&self, session: &Session, time: Timestamp) -> Timestamp {
        time.min(session.expires_at).min(self.parent_expires_at.unwrap_or(time))
    }
}

/// The claims of a client that acts for itself.
pub fn access_claims(
    app: &App,
    audience: &Audience,
    scopes: &Scopes,
    (issued_at, expires_at): (Timestamp, Timestamp),
) -> AccessClaims {
    AccessClaims {
        iss: app.site.public.as_str().into(),
        sub: audience.client.id().into(),
        aud: audience.name().into(),
        client_id: audience.client.id().into(),
        scope: scopes.clone(),
        jti: PublicId::random().to_string(),
        iat: issued_at.seconds(),
        exp: expires_at.seconds(),
        sign_in: None,
    }
}
