//! What follows when someone proves an unverified account's mailbox.
//!
//! Anyone can register anyone's address, so an unverified account owns nothing: unless the proof
//! comes from whoever set the account up, all that was set up is dropped.

use super::identities::links;
use super::proofs::Opened;
use super::sessions::{authenticate, end_everything, refresher};
use super::sign_up::{Claim, Ticket};
use super::{App, Caller, Policy, Result, legacy, organizations};
use crate::domain::{AuthType, Digest, Event, Purpose, Secret, UserId};
use crate::mail::letters;
use crate::store::users::{self, User};
use crate::store::{Tx, devices, proofs};

/// Who proved the mailbox.
pub enum Prover<'a> {
    /// Whoever set the account up.
    Owner,
    /// Someone who is setting a password of their own in the same step.
    Resetter,
    /// Someone who signed up again with a name and password of their own.
    Claimant(&'a Claim),
    Stranger,
}

impl Prover<'_> {
    /// The account will be left without a password.
    pub fn leaves_no_password(&self, user: &User) -> bool {
        matches!(self, Self::Stranger) && !user.is_verified()
    }
}

/// Spends a proof, and takes it as proof of the user's mailbox.
pub async fn prove_by(
    app: &App,
    caller: &Caller,
    opened: &mut Opened,
    user: &mut User,
    prover: Prover<'_>,
) -> Result<()> {
    opened.spend(app).await?;
    prove(app, &mut opened.tx, caller, user, prover, Some(&opened.proof.link_hash)).await
}

/// Marks a locked user as verified. `using` is the proof that is being spent, if any.
pub async fn prove(
    app: &App,
    tx: &mut Tx,
    caller: &Caller,
    user: &mut User,
    prover: Prover<'_>,
    using: Option<&Digest>,
) -> Result<()> {
    if user.is_verified() {
        return Ok(());
    }
    let now = app.now();
    (user.verified_at, user.updated_at, user.contested_at) = (Some(now), Some(now), None);
    if !matches!(prover, Prover::Owner) {
        clear(app, tx, user, using).await?;
        caller.audit(app, tx, user.id, Event::AccountCleared, None).await?;
    }
    match prover {
        Prover::Owner | Prover::Resetter => {}
        Prover::Claimant(claim) => {
            user.set_names(&claim.names);
            users::set_password(tx, user.id, Some(&claim.password_hash)).await?;
        }
        Prover::Stranger => {
            let letter = letters::account_cleared(app.site.public.as_str());
            app.queue_mail(tx, &user.email, letter).await?;
        }
    }
    users::update(tx, user).await?;
    legacy::claim(app, tx, user).await?;
    proofs::delete_open(tx, user.id, Purpose::Verify).await?;
    caller.audit(app, tx, user.id, Event::EmailVerified, None).await
}

async fn clear(app: &App, tx: &mut Tx, user: &mut User, using: Option<&Digest>) -> Result<()> {
    end_everything(app, tx, user.id, using).await?;
    links::detach(app, tx, user.id, None).await?;
    devices::forget_browsers(tx, user.id).await?;
    users::set_password(tx, user.id, None).await?;
    users::set_login_name(tx, user, None).await?;
    user.auth_type = AuthType::Email;
    organizations::leave(tx, user).await
}

/// What someone holds, besides the proof, that ties them to a sign-up.
#[derive(Default)]
pub struct Ties {
    /// The user of a session that came with the request.
    pub session_of: Option<UserId>,
    pub ticket: Option<Ticket>,
}

impl Ties {
    pub async fn of_session(app: &App, policy: &Policy, token: Option<Secret>) -> Result<Self> {
        let Some(token) = token else { return Ok(Self::default()) };
        let principal = authenticate(app, policy, &token).await?.ok();
        Ok(Self { session_of: principal.map(|principal| principal.user.id), ticket: None })
    }

    pub async fn of_refresh_token(app: &App, policy: &Policy, token: &Secret) -> Result<Self> {
        Ok(Self { session_of: refresher(app, policy, token).await?.ok(), ticket: None })
    }

    /// None if nothing ties them to this account.
    pub fn prover(&self, user: UserId) -> Option<Prover<'_>> {
        match self.ticket.as_ref().filter(|ticket| ticket.user == Some(user)) {
            Some(ticket) => Some(ticket.claim.as_ref().map_or(Prover::Owner, Prover::Claimant)),
            None => (self.session_of == Some(user)).then_some(Prover::Owner),
        }
    }

    pub fn cover(&self, user: UserId) -> bool {
        self.prover(user).is_some()
    }
}
