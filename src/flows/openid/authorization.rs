//! Takes an authorization request to its next step. Each step judges all of it again, so what was
//! true before a sign-in counts for nothing after.

use std::sync::Arc;

pub use super::grant::Offer;
use super::parameters::Parameters;
use super::refusal::{Kind, Refusal};
use super::request::{Back, Request};
use super::{code, consents, documents};
use crate::domain::{GrantType, RedirectUri};
use crate::flows::admission::gate::{self, Lack, Verdict};
use crate::flows::plumbing::apps::{Apps, Protected};
use crate::flows::plumbing::clients::Client;
use crate::flows::prelude::*;
use crate::flows::records::refused_uris;
use crate::flows::records::sessions::Principal;
use crate::flows::records::{apps, clients};

/// Why nobody may be sent back to the app.
#[derive(Clone, Copy)]
pub enum Untrusted {
    Client,
    /// The client's metadata document cannot be had, or is not sound.
    Document,
    RedirectUri,
}

/// What comes next.
pub enum Next {
    SignIn,
    SecondStep,
    NotAllowed(Arc<Protected>, Lack),
    /// The user is asked whether a stranger may have this.
    Consent(Offer),
    /// The user is asked to go on as who they are.
    Continue(Client),
    Return(Reply),
}

/// What the app is told.
pub struct Reply {
    pub to: RedirectUri,
    pub by_form: bool,
    pub fields: Vec<(&'static str, String)>,
}

/// What the user has said.
#[derive(Clone, Copy, PartialEq)]
pub enum Answer {
    Yes,
    No,
}

pub async fn read(
    app: &App,
    caller: &Caller,
    sent: &Parameters,
) -> Outcome<Result<Request, Reply>, Untrusted> {
    let id = sent.get("client_id").ok().flatten().unwrap_or_default();
    let known = apps::current(app).await?;
    if let Err(why) = documents::fetch_if_due(app, caller, &known, id).await? {
        tracing::warn!(client = ?clipped(id), "a client's metadata document is refused: {why}");
        return Ok(Err(Untrusted::Document));
    }
    let uri =
        sent.get("redirect_uri").unwrap_or_else(|refusal| Some(refusal.why)).unwrap_or_default();
    let (_, uri) = or_refuse!(trust(app, &known, id, uri).await?);
    let read = Request::read(app, id, Back::of(uri.clone(), sent), sent).await?;
    Ok(Ok(read.map_err(|refusal| refuse(app, &Back::of(uri, sent), refusal))))
}

pub async fn advance(
    app: &App,
    caller: &Caller,
    request: &Request,
    principal: Option<&Principal>,
    answer: Option<Answer>,
) -> Outcome<Next, Untrusted> {
    let known = apps::current(app).await?;
    let (client, _) =
        or_refuse!(trust(app, &known, &request.client_id, request.back.uri.as_str()).await?);
    let step = match offer(&known, client, request) {
        _ if answer == Some(Answer::No) => {
            Err(Kind::AccessDenied.because("The user did not go on"))
        }
        Ok(offer) => judge(app, caller, request, offer, principal, answer).await?,
        Err(refusal) => Err(refusal),
    };
    let step = if request.is_silent { step.and_then(without_page) } else { step };
    Ok(Ok(step.unwrap_or_else(|refusal| Next::Return(refuse(app, &request.back, refusal)))))
}

/// These two are the usual mistakes in setting an app up, so the log tells all about them.
async fn trust(
    app: &App,
    known: &Apps,
    id: &str,
    sent: &str,
) -> Outcome<(Client, RedirectUri), Untrusted> {
    let Some(client) = clients::by_id(app, known, id).await? else {
        tracing::warn!(client = ?clipped(id), "no app has that client id and a redirect URI");
        return Ok(Err(Untrusted::Client));
    };
    let own = &client.terms().redirect_uris;
    if let Some(uri) = sent.parse::<RedirectUri>().ok().filter(|uri| uri.is_among(own)) {
        return Ok(Ok((client, uri)));
    }
    let registered: Vec<_> = own.iter().map(RedirectUri::as_str).collect();
    tracing::warn!(client = id, sent = ?clipped(sent), ?registered, "the redirect URI is not registered");
    if let Client::Operators(own) = &client {
        refused_uris::note(app, own, clipped(sent)).await?;
    }
    Ok(Err(Untrusted::RedirectUri))
}

pub(super) fn clipped(text: &str) -> &str {
    &text[..text.floor_char_boundary(1000)]
}

fn offer(known: &Apps, client: Client, request: &Request) -> Result<Offer, Refusal> {
    let terms = client.terms();
    if !client.may(GrantType::Code) {
        return Err(Refusal::GRANT_NOT_ALLOWED);
    } else if request.challenge.is_none() && (terms.secret.is_none() || terms.require_pkce) {
        return Err(Kind::InvalidRequest.because("This client must send a code_challenge"));
    }
    let audience = clients::audience(known, client, request.resource.as_deref());
    let audience = audience.ok_or(Refusal::UNKNOWN_RESOURCE)?;
    Ok(Offer { scopes: audience.allowed(&request.scopes), audience })
}

async fn judge(
    app: &App,
    caller: &Caller,
    request: &Request,
    offer: Offer,
    principal: Option<&Principal>,
    answer: Option<Answer>,
) -> Outcome<Next, Refusal> {
    let Some(principal) = principal.filter(|it| !request.wants_sign_in(app, it)) else {
        return Ok(Ok(Next::SignIn));
    };
    if !request.takes(&principal.user) {
        return Ok(Err(Kind::LoginRequired.because("Someone else has signed in")));
    }
    match gate::decide_for(app, principal, &offer.audience).await? {
        (Verdict::Yes { .. }, _) => {}
        (Verdict::SecondStep, _) => return Ok(Ok(Next::SecondStep)),
        (Verdict::NotAllowed(lack), Some(by)) => return Ok(Ok(Next::NotAllowed(by.clone(), lack))),
        (Verdict::NotAllowed(_) | Verdict::SignIn, _) => return Ok(Ok(Next::SignIn)),
    }
    let (client, uri) = (&offer.audience.client, &request.back.uri);
    if answer.is_none() && client.is_stranger() {
        // An earlier yes counts only where no other program could be using the client's name.
        let is_assured = client.terms().secret.is_some() || uri.is_assured();
        if !(request.is_silent
            && is_assured
            && consents::cover(app, &principal.user, &offer).await?)
        {
            return Ok(Ok(Next::Consent(offer)));
        }
    } else if answer.is_none() && !request.is_silent {
        // A phone's browser opens an installed app only after a tap.
        if uri.is_native() || (request.selects_account && !request.has_caused(app, principal)) {
            return Ok(Ok(Next::Continue(client.clone())));
        }
    }
    Ok(Ok(match code::make(app, caller, principal, request, &offer).await? {
        Some(code) => Next::Return(reply(app, &request.back, vec![("code", code.expose().into())])),
        None => Next::SignIn,
    }))
}

fn without_page(step: Next) -> Result<Next, Refusal> {
    Err(match step {
        Next::Return(_) => return Ok(step),
        Next::SignIn => Kind::LoginRequired.because("The user must sign in"),
        Next::SecondStep => Kind::InteractionRequired.because("The user must pass a second step"),
        Next::NotAllowed(..) => Kind::AccessDenied.because("The user may not open this app"),
        Next::Consent(_) | Next::Continue(_) => {
            Kind::ConsentRequired.because("The user must be asked")
        }
    })
}

fn refuse(app: &App, back: &Back, Refusal { kind, why }: Refusal) -> Reply {
    tracing::info!(error = kind.word(), "an authorization request is refused: {why}");
    reply(app, back, vec![("error", kind.word()), ("error_description", why.into())])
}

fn reply(app: &App, back: &Back, mut fields: Vec<(&'static str, String)>) -> Reply {
    fields.extend(back.state.clone().map(|state| ("state", state)));
    fields.push(("iss", app.site.public.as_str().into()));
    Reply { to: back.uri.clone(), by_form: back.by_form, fields }
}
