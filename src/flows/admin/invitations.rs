//! Inviting someone, whatever the settings say of sign-up.

use anyhow::Context;

use super::Refusal;
use super::authority::commit;
use super::groups::hold;
use crate::domain::{Channel, Email, GroupName, Purpose};
use crate::flows::prelude::*;
use crate::flows::records::invitations::Invitation;
use crate::flows::records::proofs::{self, Note, Recipient};
use crate::flows::records::{contests, invitations};
use crate::store::accounts::proofs::delete_open;

/// Takes the place of any earlier invitation to the address.
pub async fn send(
    app: &App,
    by: Actor<'_>,
    address: &Email,
    mut groups: Vec<GroupName>,
) -> Outcome<Invitation, Refusal> {
    let mut tx = app.db.begin().await?;
    match users::lock_by_email(&mut tx, address).await? {
        Some(user) if !user.is_active() => return Ok(Err(Refusal::Deactivated(user.email))),
        Some(user) if user.is_verified() => return Ok(Err(Refusal::NeedsNoInvitation(user.email))),
        // Its password may be a stranger's, and must not come by the invitation's groups.
        Some(mut user) => contests::begin_for(app, &mut tx, &mut user).await?,
        None => {}
    }
    groups.sort();
    groups.dedup();
    for group in &groups {
        or_refuse!(hold(&mut tx, group).await?);
    }
    delete_open(&mut tx, address, Purpose::Invitation).await?;
    let (to, note) = (Recipient::unproved(address, None), Note { groups, ..Note::default() });
    proofs::send_uncounted(app, &mut tx, Channel::Pages, Purpose::Invitation, to, &note).await?;
    Event::Invited { address }.emit(app, &mut tx, by, None).await?;
    let sent =
        invitations::of(app, &mut tx, address, None).await?.context("an invitation is missing")?;
    Ok(commit(app, tx, by).await?.map(|()| sent))
}

pub async fn find(app: &App, address: &Email) -> Outcome<Invitation, Refusal> {
    Ok(invitations::open_to(app, address)
        .await?
        .ok_or_else(|| Refusal::NotInvited(address.clone())))
}

/// Mails a new link, which promises what the last one did.
pub async fn resend(app: &App, by: Actor<'_>, address: &Email) -> Outcome<Invitation, Refusal> {
    send(app, by, address, or_refuse!(find(app, address).await?).groups).await
}

/// [`resend`], or a first invitation that promises no groups.
pub async fn renew(app: &App, by: Actor<'_>, address: &Email) -> Outcome<Invitation, Refusal> {
    let promised = invitations::open_to(app, address).await?.map(|open| open.groups);
    send(app, by, address, promised.unwrap_or_default()).await
}

pub async fn withdraw(app: &App, by: Actor<'_>, address: &Email) -> Outcome<(), Refusal> {
    let mut tx = app.db.begin().await?;
    if invitations::of(app, &mut tx, address, None).await?.is_none() {
        return Ok(Err(Refusal::NotInvited(address.clone())));
    }
    delete_open(&mut tx, address, Purpose::Invitation).await?;
    Event::InvitationWithdrawn { address }.emit(app, &mut tx, by, None).await?;
    commit(app, tx, by).await
}
