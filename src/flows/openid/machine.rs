//! Client credentials: the tokens of a client that acts for itself. They belong to no user, and so
//! to no session, and cost no write.

use std::time::Duration;

use super::identification::Identified;
use super::parameters::Parameters;
use super::refusal::{Kind, Refusal};
use super::tokens::{self, Issued};
use crate::domain::{GrantType, Scope, Scopes, Timestamp};
use crate::flows::admission::bearer::AccessClaims;
use crate::flows::plumbing::apps::Apps;
use crate::flows::plumbing::clients::{Audience, Client};
use crate::flows::plumbing::signing_keys;
use crate::flows::prelude::*;
use crate::flows::records::clients;

const REVOKED: Handoff<()> = Handoff::new("revoked client token", Duration::ZERO);

pub async fn issue(app: &App, asker: &Identified, sent: &Parameters) -> Outcome<Issued, Refusal> {
    let audience = or_refuse!(asker.audience(or_refuse!(sent.get("resource"))));
    or_refuse!(admit(&audience));
    let asked = audience.allowed(&or_refuse!(sent.scopes()).unwrap_or_default());
    let scopes = Scopes::of(asked.iter().filter(|name| name.parse::<Scope>().is_err()));
    let (terms, now) = (asker.client.terms(), app.now());
    let span = (now, now + terms.access_token_lifetime.0);
    let mut claims = tokens::access_claims(app, &audience, &scopes, span);
    claims.jti = stamped(app, &asker.client, &claims.jti);
    let signer = signing_keys::signer(app, terms.algorithm).await?;
    let access = signer.sign(terms.access_token_type.as_str(), &claims)?;
    Ok(Ok(Issued { access, expires_in: claims.exp - claims.iat, scopes, refresh: None, id: None }))
}

/// Whom a token whose signature is good is for, if it still holds.
pub(super) async fn check(
    app: &App,
    known: &Apps,
    claims: &AccessClaims,
) -> Result<Option<Audience>> {
    let client = known.client(&claims.client_id).map(Client::Operators);
    let id = claims.jti.split('.').next().unwrap_or_default();
    let audience = client
        .filter(|client| stamped(app, client, id) == claims.jti && app.now().seconds() < claims.exp)
        .and_then(|client| clients::audience(known, client, claims.resource()))
        .filter(|audience| admit(audience).is_ok());
    let is_revoked = REVOKED.peek(app, &mut *app.db.read().await?, &claims.jti).await?.is_some();
    Ok(audience.filter(|_| !is_revoked))
}

pub(super) async fn revoke(app: &App, claims: &AccessClaims) -> Result<()> {
    let until = Timestamp(claims.exp.saturating_mul(1000));
    app.db.write(async |tx| REVOKED.put_until(app, tx, &claims.jti, None, &(), until).await).await
}

fn admit(Audience { client, resource }: &Audience) -> Result<(), Refusal> {
    if !client.may(GrantType::Credentials) {
        Err(Refusal::GRANT_NOT_ALLOWED)
    } else if resource.as_ref().is_some_and(|it| it.key != client.key() && it.terms.has_rules()) {
        Err(Kind::InvalidTarget.because("That app has rules that only a user can meet"))
    } else {
        Ok(())
    }
}

/// The stamp is void once the app has another secret, or has been deleted and made again.
fn stamped(app: &App, client: &Client, id: &str) -> String {
    let secret = client.terms().secret.as_ref().map_or("", |secret| &secret.digest.0);
    format!("{id}.{}", &app.vault.digest("client token", &[id, client.key(), secret]).0[..16])
}
