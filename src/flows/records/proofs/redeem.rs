//! Checks a link or a code, and uses it up.

use super::{MAX_GUESSES, NOTE_CONTEXT, Note};
use crate::domain::{
    AuthType, Code, Digest, Email, Name, Password, Purpose, Secret, Timestamp, UserId,
};
use crate::flows::plumbing::double_click;
use crate::flows::plumbing::limits::within_limit;
use crate::flows::prelude::*;
use crate::flows::records::accounts;
use crate::store::accounts::proofs::{self, Proof};

pub enum Presented {
    Link(Secret),
    Code { email: Email, code: Code },
}

impl Presented {
    /// The address that this claims to have been mailed to. None for an unknown link.
    pub(in crate::flows) async fn addressee(
        &self,
        tx: &mut Tx,
        purpose: Purpose,
    ) -> Result<Option<Email>> {
        Ok(match self {
            Self::Code { email, .. } => Some(email.clone()),
            Self::Link(token) => {
                proofs::find(tx, purpose, &token.digest()).await?.map(|proof| proof.email)
            }
        })
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Unproved {
    UnknownAddress,
    NoneOpen,
    TooManyGuesses,
    Expired,
    /// Also stands for all those above when accounts are concealed.
    Wrong,
    /// The proof is good, and nothing was changed.
    Deactivated,
}

/// A good proof, in the transaction that has locked it. Dropping it consumes nothing.
pub struct Opened {
    pub tx: Tx,
    pub proof: Proof,
    pub note: Note,
    submission: Option<Digest>,
}

impl Opened {
    /// The same browser made the same submission a moment ago, and its work is done.
    pub fn is_repeat(&self) -> bool {
        self.proof.used_at.is_some()
    }

    pub fn has_lost_its_sign_up(&self) -> bool {
        has_lost_its_sign_up(&self.proof, &self.note)
    }

    pub async fn spend(&mut self, app: &App) -> Result<()> {
        if !self.is_repeat() {
            proofs::spend(&mut self.tx, &self.proof, self.submission.as_ref(), app.now()).await?;
        }
        Ok(())
    }
}

/// The account that a proof was mailed for is gone, and it carries no sign-up of its own. So no
/// password goes with it, and it does not speak for whoever has signed up since.
fn has_lost_its_sign_up(proof: &Proof, note: &Note) -> bool {
    proof.user_id.is_none() && note.claim.is_none()
}

/// What a page may show about a live link.
pub struct Link {
    pub email: Email,
    pub user: Option<UserId>,
    pub next: Option<String>,
    pub has_lost_its_sign_up: bool,
}

/// Looks at a link without consuming it, as a mail scanner's visit must not.
pub async fn inspect(app: &App, purpose: Purpose, token: Option<Secret>) -> Result<Option<Link>> {
    let Some(token) = token else { return Ok(None) };
    let proof = proofs::find(&mut *app.db.read().await?, purpose, &token.digest()).await?;
    let live = proof.filter(|proof| proof.used_at.is_none() && app.now() < proof.expires_at);
    let Some(proof) = live else { return Ok(None) };
    let note = app.vault.open(NOTE_CONTEXT, &proof.sealed_note)?;
    let has_lost_its_sign_up = has_lost_its_sign_up(&proof, &note);
    let Proof { email, user_id: user, .. } = proof;
    Ok(Some(Link { email, user, next: note.next, has_lost_its_sign_up }))
}

/// Opens a proof that was mailed to a user's own address, and locks that user. A proof that has
/// outlived an unverified account opens whichever has the address now, or a new one.
///
/// `password` is any that came with it, which a repeat must match.
pub async fn open(
    app: &App,
    caller: &Caller,
    purpose: Purpose,
    presented: &Presented,
    password: Option<&Password>,
) -> Outcome<(Opened, User), Unproved> {
    let unknown = conceal(app, Unproved::UnknownAddress);
    loop {
        let mut tx = app.db.begin().await?;
        let email = or_refuse!(presented.addressee(&mut tx, purpose).await?.ok_or(unknown));
        let holder = users::lock_by_email(&mut tx, &email).await?;
        let sought = Sought { purpose, email: &email, user: holder.as_ref(), password };
        match (open_in(app, tx, caller, sought, presented).await?, holder) {
            (Err(Unproved::NoneOpen), None) => return Ok(Err(unknown)),
            (Err(unproved), _) => return Ok(Err(unproved)),
            (Ok(_), Some(holder)) if !holder.is_active() => return Ok(Err(Unproved::Deactivated)),
            (Ok(opened), Some(holder)) => return Ok(Ok((opened, holder))),
            (Ok(opened), None) => drop(opened),
        }
        // A user's lock comes before their proofs', so the account is made in a step of its own.
        let (mut tx, names) = (app.db.begin().await?, Name::of_address(&email).into());
        accounts::add(app, &mut tx, caller, &email, &names, None, AuthType::Email).await?;
        tx.commit().await?;
    }
}

/// Which proofs a presented link or code is compared with.
pub struct Sought<'a> {
    pub purpose: Purpose,
    pub email: &'a Email,
    pub user: Option<&'a User>,
    pub password: Option<&'a Password>,
}

/// Like [`open`], in a transaction that has already locked the user, if there is one.
pub async fn open_in(
    app: &App,
    mut tx: Tx,
    caller: &Caller,
    sought: Sought<'_>,
    presented: &Presented,
) -> Outcome<Opened, Unproved> {
    let now = app.now();
    let submission = caller.browser.as_ref().map(|browser| {
        let password = sought.password.map(Password::normalized).unwrap_or_default();
        app.vault.digest("submission", &[browser.expose(), &password])
    });
    let user = sought.user.map(|user| user.id);
    let mut sent = proofs::lock_for(&mut tx, sought.purpose, sought.email, user).await?;
    sent.retain(|proof| {
        proof.used_at.is_none_or(|at| {
            now.since(at) < double_click::WINDOW
                && submission.is_some()
                && proof.used_by_hash == submission
        })
    });
    let picked = match presented {
        Presented::Link(token) => pick_link(sent, token, now),
        Presented::Code { code, .. } => {
            pick_code(app, &mut tx, caller, &sought, sent, code).await?
        }
    };
    match picked {
        Ok(proof) => {
            let note = app.vault.open(NOTE_CONTEXT, &proof.sealed_note)?;
            Ok(Ok(Opened { tx, proof, note, submission }))
        }
        Err(unproved) => {
            tx.commit().await?;
            Ok(Err(conceal(app, unproved)))
        }
    }
}

fn pick_link(sent: Vec<Proof>, token: &Secret, now: Timestamp) -> Result<Proof, Unproved> {
    let hash = token.digest();
    let proof = sent.into_iter().find(|proof| proof.link_hash == hash).ok_or(Unproved::NoneOpen)?;
    if now < proof.expires_at { Ok(proof) } else { Err(Unproved::Expired) }
}

async fn pick_code(
    app: &App,
    tx: &mut Tx,
    caller: &Caller,
    sought: &Sought<'_>,
    mut sent: Vec<Proof>,
    code: &Code,
) -> Outcome<Proof, Unproved> {
    if sent.is_empty() {
        return Ok(Err(Unproved::NoneOpen));
    }
    sent.retain(|proof| app.now() < proof.code_expires_at);
    if sent.is_empty() {
        return Ok(Err(Unproved::Expired));
    }
    sent.retain(|proof| proof.guesses < MAX_GUESSES);
    let daily = limits::WRONG_CODES.on(app, sought.email.as_str());
    if sent.is_empty() || !within_limit(daily.check(tx).await)? {
        return Ok(Err(Unproved::TooManyGuesses));
    }
    let hash = super::code_hash(app, sought.purpose, sought.email, code);
    if let Some(index) = sent.iter().position(|proof| proof.code_hash == hash) {
        return Ok(Ok(sent.swap_remove(index)));
    }
    for proof in &sent {
        proofs::count_guess(tx, &proof.link_hash).await?;
    }
    daily.allows(tx).await?;
    Event::CodeRefused { purpose: sought.purpose }.emit(app, tx, caller, sought.user).await?;
    Ok(Err(Unproved::Wrong))
}

fn conceal(app: &App, unproved: Unproved) -> Unproved {
    if app.settings.conceal_accounts { Unproved::Wrong } else { unproved }
}
