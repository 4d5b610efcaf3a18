//! The authorization code.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::grant::{self, Offer};
use super::identification::Identified;
use super::parameters::Parameters;
use super::refusal::{Kind, Refusal};
use super::request::Request;
use super::tokens::Issued;
use crate::domain::{Digest, GrantType, PublicId, RedirectUri, Secret, hours, minutes};
use crate::flows::prelude::*;
use crate::flows::records::sessions::{self, Principal, Which};

const LIFE: Duration = minutes(5);
/// A code is remembered long after its life, so that its reuse is noticed.
const CODES: Handoff<Code> = Handoff::new("authorization code", hours(1));

#[derive(Serialize, Deserialize)]
struct Code {
    grant: PublicId,
    redirect_uri: RedirectUri,
    challenge: Option<Digest>,
    nonce: Option<String>,
}

/// None if the browser's session has just ended.
pub(super) async fn make(
    app: &App,
    caller: &Caller,
    principal: &Principal,
    request: &Request,
    offer: &Offer,
) -> Result<Option<Secret>> {
    let Ok((mut tx, principal)) = principal.lock_anew(app).await? else { return Ok(None) };
    let grant =
        grant::begin(app, &mut tx, (caller, &principal), offer, None, app.now() + LIFE).await?;
    let (challenge, nonce) = (request.challenge.clone(), request.nonce.clone());
    let noted = Code { grant, redirect_uri: request.back.uri.clone(), challenge, nonce };
    let code = Secret::random();
    CODES.put(app, &mut tx, code.expose(), Some(principal.user.id), &noted).await?;
    tx.commit().await?;
    Ok(Some(code))
}

pub async fn redeem(
    app: &App,
    caller: &Caller,
    asker: &Identified,
    sent: &Parameters,
) -> Outcome<Issued, Refusal> {
    or_refuse!(asker.may(GrantType::Code));
    let code = or_refuse!(sent.secret("code", "The code is missing"));
    let code = CODES.peek(app, &mut *app.db.read().await?, code.expose()).await?;
    let code = or_refuse!(code.ok_or(Kind::InvalidGrant.because("The code is not known")));
    or_refuse!(code.check(asker, sent));
    let resource = or_refuse!(sent.get("resource"));
    let (mut tx, judged) = or_refuse!(grant::lock(app, asker, code.grant, resource).await?);
    if !judged.grant.is_redeemed() {
        return judged.redeem(app, tx, code.nonce.as_deref()).await.map(Ok);
    }
    // Only a request that is right in all else gets here, so a code alone cannot end a grant.
    let user = &judged.found.user;
    sessions::revoke(app, &mut tx, user.id, Which::Session(code.grant)).await?;
    Event::TokenReused.emit(app, &mut tx, caller, user).await?;
    tx.commit().await?;
    Ok(Err(Kind::InvalidGrant.because("The code was used before, so its tokens are revoked")))
}

impl Code {
    fn check(&self, asker: &Identified, sent: &Parameters) -> Result<(), Refusal> {
        let refuse = |why| Err(Kind::InvalidGrant.because(why));
        if sent.get("redirect_uri")? != Some(self.redirect_uri.as_str()) {
            return refuse("The redirect_uri is not that of the authorization request");
        }
        if !self.redirect_uri.is_among(&asker.client.terms().redirect_uris) {
            return refuse("The redirect_uri is not registered for this client");
        }
        match (&self.challenge, sent.get("code_verifier")?) {
            (None, None) => Ok(()),
            (None, Some(_)) => refuse("There is a code_verifier, but there was no code_challenge"),
            (Some(_), None) => refuse("The code_verifier is missing"),
            (Some(_), Some(verifier)) if !(43..=128).contains(&verifier.len()) => {
                refuse("A code_verifier has 43 to 128 characters")
            }
            (Some(challenge), Some(verifier)) if Secret::new(verifier).digest() == *challenge => {
                Ok(())
            }
            (Some(_), Some(_)) => refuse("The code_verifier is wrong"),
        }
    }
}
