//! Who may have an account. It is asked when one is made, and again when its address is proved:
//! until then the account is nobody's, and the settings may have changed.

use super::groups;
use super::invitations::{self, Invitation};
use crate::config::SignUpMode;
use crate::domain::{Digest, Email, Purpose};
use crate::flows::prelude::*;
use crate::store::accounts::{legacy, proofs};
use crate::store::organizations::invitations::sent_to;
use crate::store::sessions::{self, Which};

/// Fails unless someone may sign up with this address.
pub async fn check(app: &App, conn: &mut Conn, email: &Email) -> Result<()> {
    if is_open_to(app, conn, email).await? { Ok(()) } else { Err(Error::SignUpClosed) }
}

pub async fn is_open_to(app: &App, conn: &mut Conn, email: &Email) -> Result<bool> {
    let terms = &app.settings.sign_up;
    Ok((terms.takes_uninvited() && terms.takes_domain_of(email))
        || is_invited(app, conn, email).await?
        || (terms.mode != SignUpMode::Closed && is_asked_by_member(app, conn, email).await?))
}

/// Whether someone who signs up with this address is let in as soon as they prove it.
pub async fn needs_no_approval(app: &App, conn: &mut Conn, email: &Email) -> Result<bool> {
    let terms = &app.settings.sign_up;
    Ok((terms.mode == SignUpMode::Open && terms.takes_domain_of(email))
        || is_invited(app, conn, email).await?
        || (matches!(terms.mode, SignUpMode::Open | SignUpMode::Invite)
            && is_asked_by_member(app, conn, email).await?))
}

/// Whether an account may move to this address. A member's invitation is no help here: anyone could
/// send one to their own.
pub async fn takes_address(app: &App, conn: &mut Conn, email: &Email) -> Result<bool> {
    Ok(app.settings.sign_up.takes_domain_of(email) || is_invited(app, conn, email).await?)
}

/// By the operator: to the site, to an organization, or by an import.
async fn is_invited(app: &App, conn: &mut Conn, email: &Email) -> Result<bool> {
    Ok(invitations::of(app, conn, email, None).await?.is_some()
        || sent_to(conn, email, app.now()).await?.iter().any(|it| it.sender_id.is_none())
        || legacy::is_waiting(conn, email).await?)
}

async fn is_asked_by_member(app: &App, conn: &mut Conn, email: &Email) -> Result<bool> {
    Ok(app.settings.sign_up.members_invite && !sent_to(conn, email, app.now()).await?.is_empty())
}

/// What awaits whoever proves an address. It is read first, since proving ends invitations.
pub struct Welcome {
    invitation: Option<Invitation>,
    has_signed_up: bool,
    must_wait: bool,
}

impl Welcome {
    /// For an address that the operator vouches for, or that a user moves to.
    pub async fn to_address(app: &App, tx: &mut Tx, email: &Email) -> Result<Self> {
        let invitation = invitations::of(app, tx, email, None).await?;
        Ok(Self { invitation, has_signed_up: false, must_wait: false })
    }

    /// For a locked, unverified user. `using` is the proof that is being spent, if any. One who
    /// could no longer sign up is left to an admin.
    pub async fn to_user(
        app: &App,
        tx: &mut Tx,
        user: &User,
        using: Option<&Digest>,
    ) -> Result<Self> {
        let invitation = invitations::of(app, tx, &user.email, using).await?;
        let has_signed_up = users::has_signed_up(tx, user.id).await?;
        let is_welcome = invitation.is_some() || needs_no_approval(app, tx, &user.email).await?;
        Ok(Self { invitation, has_signed_up, must_wait: has_signed_up && !is_welcome })
    }

    pub fn is_invited(&self) -> bool {
        self.invitation.is_some()
    }

    /// The locked user has proved the address.
    pub async fn extend(
        self,
        app: &App,
        tx: &mut Tx,
        by: Actor<'_>,
        user: &mut User,
    ) -> Result<()> {
        if let Some(Invitation { groups, sent_at, .. }) = &self.invitation {
            proofs::delete_open(tx, &user.email, Purpose::Invitation).await?;
            for group in groups {
                groups::join_if_possible(app, tx, by, user, (group, Some(*sent_at))).await?;
            }
        }
        for group in app.settings.sign_up.groups.iter().filter(|_| self.has_signed_up) {
            groups::join_if_possible(app, tx, by, user, (group, None)).await?;
        }
        if self.must_wait {
            user.waiting_since = Some(app.now());
            users::update(tx, user).await?;
            sessions::revoke(tx, user.id, Which::All, app.now()).await?;
            Event::ApprovalRequested.emit(app, tx, by, &*user).await?;
        }
        Ok(())
    }
}
