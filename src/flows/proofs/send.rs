//! Mails a proof.

use std::time::Duration;

use super::{MAX_GUESSES, NOTE_CONTEXT, Note};
use crate::domain::{Email, Purpose, Secret, UserId};
use crate::flows::limits::{self, Rule};
use crate::flows::{App, Caller, Error, Result};
use crate::mail::letters;
use crate::store::Tx;
use crate::store::proofs::{self, Proof};
use crate::store::users::{self, User};

pub struct Recipient<'a> {
    pub email: &'a Email,
    pub user: Option<UserId>,
    pub name: Option<&'a str>,
}

impl<'a> From<&'a User> for Recipient<'a> {
    fn from(user: &'a User) -> Self {
        Self { email: &user.email, user: Some(user.id), name: Some(&user.display_name) }
    }
}

/// A pause that an API wants between two mails for one purpose.
pub type Cooldown = Option<Rule>;

pub enum Requested {
    /// The mail is queued, if the account has any use for it.
    Accepted,
    /// Never given when accounts are concealed.
    UnknownAddress,
    CoolingDown(Duration),
}

/// Answers a request to verify, reset or sign in by mail.
///
/// Limits count unknown addresses too, so that a refusal says nothing about an account.
pub async fn request(
    app: &App,
    caller: &Caller,
    purpose: Purpose,
    email: &Email,
    note: &Note,
    cooldown: Cooldown,
) -> Result<Requested> {
    let mut tx = app.db.begin().await?;
    let user = users::lock_by_email(&mut tx, email).await?;
    let is_known = user.is_some() || app.settings.conceal_accounts;
    if let Some(rule) = cooldown {
        match rule.on(app, email.as_str()).hit(&mut tx).await {
            Err(Error::Limited { .. }) if !is_known => return Ok(Requested::UnknownAddress),
            Err(Error::Limited { retry_after }) => return Ok(Requested::CoolingDown(retry_after)),
            other => other?,
        }
    }
    limits::MAILS.on(app, email.as_str()).hit(&mut tx).await?;
    let has_use =
        |user: &User| user.is_active() && !(purpose == Purpose::Verify && user.is_verified());
    if let Some(user) = user.filter(has_use) {
        send(app, &mut tx, caller, purpose, (&user).into(), note).await?;
    }
    tx.commit().await?;
    Ok(if is_known { Requested::Accepted } else { Requested::UnknownAddress })
}

/// Stores a new proof and queues its mail. Earlier ones stay good: mail arrives in any order.
pub async fn send(
    app: &App,
    tx: &mut Tx,
    caller: &Caller,
    purpose: Purpose,
    to: Recipient<'_>,
    note: &Note,
) -> Result<()> {
    let now = app.now();
    let earlier = proofs::lock_for(tx, purpose, to.email, to.user).await?;
    let live =
        earlier.iter().filter(|proof| proof.used_at.is_none() && now < proof.code_expires_at);
    // Codes that are live together share one count of guesses.
    let guesses = live.map(|proof| proof.guesses).filter(|count| *count < MAX_GUESSES).max();

    let (code, code_life) = super::new_code(purpose);
    let token = Secret::random();
    let link_terms = super::link_terms(purpose);
    let proof = Proof {
        link_hash: token.digest(),
        purpose,
        email: to.email.clone(),
        user_id: to.user,
        code_hash: super::code_hash(app, purpose, to.email, &code),
        guesses: guesses.unwrap_or(0),
        sealed_note: app.vault.seal(NOTE_CONTEXT, note)?,
        created_at: now,
        code_expires_at: now + code_life,
        expires_at: now + link_terms.map_or(code_life, |(_, life)| life),
        used_at: None,
        used_by_hash: None,
    };
    proofs::insert(tx, &proof).await?;

    let base = app.site.base_for(caller.policy.channel);
    let link = link_terms
        .map(|(path, life)| (Secret::new(format!("{base}/{path}/{}", token.expose())), life));
    let letter = letters::proof(purpose, (&code, code_life), link).greeting(to.name);
    app.queue_mail(tx, to.email, letter).await
}

pub async fn sent_within(
    app: &App,
    tx: &mut Tx,
    purpose: Purpose,
    user: &User,
    span: Duration,
) -> Result<bool> {
    let sent = proofs::lock_for(tx, purpose, &user.email, Some(user.id)).await?;
    Ok(sent.iter().any(|proof| app.now().since(proof.created_at) < span))
}
