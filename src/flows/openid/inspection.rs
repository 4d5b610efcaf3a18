//! What a client may learn of a token, or do to one: userinfo, introspection and revocation.

use serde_json::{Map, Value, json};

use super::identification::Identified;
use super::parameters::Parameters;
use super::refusal::{Kind, Refusal};
use super::{claims, grant, machine};
use crate::domain::{Scope, Secret};
use crate::flows::admission::bearer::{self, AccessClaims, Bearer};
use crate::flows::plumbing::clients::Audience;
use crate::flows::plumbing::signing_keys;
use crate::flows::prelude::*;
use crate::flows::records::sessions::{self, Offered, Principal, Which};
use crate::store::sessions::{grants, revoke as revoke_row};

const NO_TOKEN: &str = "The token is missing";

pub async fn userinfo(app: &App, token: &Secret) -> Outcome<Map<String, Value>, Refusal> {
    let ended = Kind::InvalidToken.because("The access token is wrong, expired or revoked");
    let bearer = or_refuse!(bearer::check(app, token).await?.ok_or(ended));
    if !bearer.claims.scope.has(Scope::OpenId) {
        return Ok(Err(Kind::InsufficientScope.because("This needs the scope openid")));
    }
    about(app, &bearer).await.map(Ok)
}

/// None for a token that does not hold, or that is neither the client's own nor meant for it.
pub async fn introspect(
    app: &App,
    caller: &Caller,
    asker: &Identified,
    sent: &Parameters,
) -> Outcome<Option<Value>, Refusal> {
    if asker.client.terms().secret.is_none() {
        return Ok(Err(Kind::InvalidClient.because("Only a client with a secret may introspect")));
    }
    let (token, key) = (or_refuse!(sent.secret("token", NO_TOKEN)), asker.client.key());
    let is_theirs = |it: &Audience| it.client.key() == key || it.apps().any(|app| app.key == key);
    let (claims, about) = match AccessClaims::unverified(&token).map(|it| it.sign_in.is_some()) {
        None => return refresh_token(app, caller, asker, token).await.map(Ok),
        Some(true) => {
            match bearer::check(app, &token).await?.filter(|it| is_theirs(&it.audience)) {
                Some(bearer) => (json!(bearer.claims), about(app, &bearer).await?),
                None => return Ok(Ok(None)),
            }
        }
        Some(false) => match signing_keys::verify(app, &token).await? {
            Some(claims)
                if machine::check(app, &asker.known, &claims)
                    .await?
                    .is_some_and(|it| is_theirs(&it)) =>
            {
                (json!(claims), Map::new())
            }
            _ => return Ok(Ok(None)),
        },
    };
    let Value::Object(claims) = claims else { return Ok(Ok(None)) };
    let kind = ("token_type".into(), json!("Bearer"));
    Ok(Ok(Some(claims.into_iter().chain(about).chain([kind]).collect())))
}

async fn refresh_token(
    app: &App,
    caller: &Caller,
    asker: &Identified,
    token: Secret,
) -> Result<Option<Value>> {
    let offered = Offered::Refresh(token.clone());
    let Ok((sid, _)) = offered.read(app, caller.policy).await? else { return Ok(None) };
    let Ok(judged) = grant::look(app, asker, sid).await? else { return Ok(None) };
    Ok(sessions::refresher(app, caller.policy, &token).await?.ok().map(|_| {
        json!({
            "iss": app.site.public.as_str(),
            "sub": judged.found.user.uuid,
            "client_id": asker.client.id(),
            "scope": judged.issuer.scopes,
            "sid": sid,
            "exp": judged.found.session.expires_at.seconds(),
        })
    }))
}

/// Either token ends its whole grant. One that is not known needs no revoking.
pub async fn revoke(
    app: &App,
    caller: &Caller,
    asker: &Identified,
    sent: &Parameters,
) -> Outcome<(), Refusal> {
    const NOT_THEIRS: Refusal = Kind::UnauthorizedClient.because("That token is another client's");
    let token = or_refuse!(sent.secret("token", NO_TOKEN));
    let sid = match signing_keys::verify::<AccessClaims>(app, &token).await? {
        Some(claims) if claims.client_id != asker.client.id() => return Ok(Err(NOT_THEIRS)),
        Some(AccessClaims { sign_in: Some(sign_in), .. }) => sign_in.sid,
        Some(claims) => return machine::revoke(app, &claims).await.map(Ok),
        None => match Offered::Refresh(token).read(app, caller.policy).await? {
            Ok((sid, _)) => sid,
            Err(_) => return Ok(Ok(())),
        },
    };
    let mut tx = app.db.begin().await?;
    let Some(grant) = grants::find(&mut tx, sid).await? else { return Ok(Ok(())) };
    if grant.client_key != asker.client.key() {
        return Ok(Err(NOT_THEIRS));
    }
    let user = users::lock(&mut tx, grant.user_id).await?;
    // The app is not told, since it knows.
    if revoke_row(&mut tx, grant.user_id, Which::Session(sid), app.now()).await? > 0 {
        Event::SignedOut.emit(app, &mut tx, caller, &user).await?;
    }
    Ok(Ok(tx.commit().await?))
}

async fn about(app: &App, bearer: &Bearer) -> Result<Map<String, Value>> {
    let Principal { user, session } = &bearer.held.principal;
    claims::about(app, (user, session), &bearer.subscription, &bearer.claims.scope).await
}
