//! What someone holds, besides a proof, that ties them to a sign-up.

use serde::{Deserialize, Serialize};

use super::mailbox::Prover;
use crate::domain::{Email, Secret, UserId};
use crate::flows::prelude::*;
use crate::flows::records::proofs::{Claim, Link};
use crate::flows::records::sessions::{authenticate, refresher};

/// What a browser holds, sealed, between signing up and verifying. It is not a session.
#[derive(Serialize, Deserialize)]
pub struct Ticket {
    pub email: Email,
    /// The account that this browser made, or whose password it gave.
    user: Option<UserId>,
    pub(super) claim: Option<Claim>,
    #[serde(default)]
    padding: String,
}

/// What a sign-up on the pages came to.
pub(super) enum Applied {
    AsHolder(UserId),
    AsClaimant,
    /// The address has a verified account, and that is concealed.
    InVain,
}

impl Ticket {
    /// For someone who gave an unverified account's own password.
    pub fn for_owner(user: &User) -> Self {
        Self { email: user.email.clone(), user: Some(user.id), claim: None, padding: String::new() }
    }

    /// Sealing does not hide a length, so this one depends only on what was typed. It would
    /// otherwise tell a taken address, and an unverified account's password.
    pub(super) fn for_sign_up(email: Email, claim: Claim, applied: Applied) -> Self {
        let length = |ticket: &Self| serde_json::json!(ticket).to_string().len();
        let (user, claim) = (Some(UserId(i64::MAX)), Some(claim));
        let mut ticket = Self { email, user, claim, padding: String::new() };
        let longest = length(&ticket);
        (ticket.user, ticket.claim) = match applied {
            Applied::AsHolder(user) => (Some(user), None),
            Applied::AsClaimant => (None, ticket.claim),
            Applied::InVain => (None, None),
        };
        ticket.padding = " ".repeat(longest - length(&ticket));
        ticket
    }
}

#[derive(Default)]
pub struct Ties {
    /// The user of a session that came with the request.
    pub session_of: Option<UserId>,
    pub ticket: Option<Ticket>,
}

impl Ties {
    /// Mail is often opened after the access token has lapsed, so a refresh token counts too.
    pub async fn of_tokens(
        app: &App,
        policy: &Policy,
        access: Option<&Secret>,
        refresh: Option<&Secret>,
    ) -> Result<Self> {
        let mut session_of = None;
        if let Some(token) = access {
            session_of = authenticate(app, policy, token).await?.ok().map(|held| held.user.id);
        }
        if let (None, Some(token)) = (session_of, refresh) {
            session_of = refresher(app, policy, token).await?.ok();
        }
        Ok(Self { session_of, ticket: None })
    }

    /// None if nothing ties them to this account.
    pub(super) fn prover(&self, user: &User) -> Option<Prover<'_>> {
        self.prover_at(&user.email, Some(user.id))
    }

    /// Whether they must give the sign-up's password to verify by this link.
    pub fn must_give_password(&self, link: &Link) -> bool {
        !link.has_lost_its_sign_up && self.prover_at(&link.email, link.user).is_none()
    }

    /// A claim is on the address, so it holds when the account that it met has been replaced.
    fn prover_at(&self, address: &Email, user: Option<UserId>) -> Option<Prover<'_>> {
        let holder = match &self.ticket {
            Some(Ticket { email, claim: Some(claim), .. }) if email == address => {
                return Some(Prover::Claimant(claim));
            }
            Some(Ticket { user, claim: None, .. }) => *user,
            _ => None,
        };
        (user.is_some() && [holder, self.session_of].contains(&user)).then_some(Prover::Owner)
    }
}
