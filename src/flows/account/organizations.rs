//! What a signed-in user does in and with their organizations.

use crate::domain::{Name, PublicId, UserId};
use crate::flows::prelude::*;
use crate::flows::records::organizations::changes::Change;
use crate::flows::records::organizations::invitations::{self, Invitation};
use crate::flows::records::organizations::{self, Held, Member, Membership, Organization, Refusal};
use crate::flows::records::sessions::{self, Confirmed, Grant, Principal};
use crate::store::organizations as tables;
use crate::store::organizations::members;

/// Whoever is in so many founds no more.
const MOST: usize = 100;
const JUST_FOUNDED: JustDone<PublicId> = JustDone::new("organization founded");
const JUST_CHANGED: JustDone<()> = JustDone::new("organization changed");
const JUST_ACCEPTED: JustDone<PublicId> = JustDone::new("invitation accepted");

/// An organization, and the member who is looking at it. Every role may read all of it.
pub struct Inside {
    pub organization: Organization,
    pub own: Member,
}

/// What would come of it if the member left now.
pub enum Departure {
    Plain,
    EndsIt,
    /// They are its last owner.
    Barred,
}

impl Inside {
    pub async fn of(app: &App, user: &User, id: PublicId) -> Outcome<Self, Refusal> {
        let mut conn = app.db.read().await?;
        let own = members::find(&mut conn, id, user.uuid).await?;
        let found = own.zip(tables::find(&mut conn, id).await?).ok_or(Refusal::NoSuchOrganization);
        Ok(found.map(|(own, organization)| Self { organization, own }))
    }

    pub async fn members(&self, app: &App, after: UserId, limit: i64) -> Result<Vec<Member>> {
        Ok(members::page(&mut *app.db.read().await?, self.organization.id, after, limit).await?)
    }

    pub async fn member(&self, app: &App, user: PublicId) -> Outcome<Member, Refusal> {
        let found = members::find(&mut *app.db.read().await?, self.organization.id, user).await?;
        Ok(found.ok_or(Refusal::NoSuchMember))
    }

    pub async fn departure(&self, app: &App) -> Result<Departure> {
        let (mut conn, Self { organization, own }) = (app.db.read().await?, self);
        if !members::has_others(&mut conn, organization.id, own.user.id).await? {
            return Ok(Departure::EndsIt);
        }
        let is_kept = organizations::keeps_an_owner(&mut conn, organization, own).await?.is_ok();
        Ok(if is_kept { Departure::Plain } else { Departure::Barred })
    }

    pub async fn invitations(&self, app: &App) -> Result<Vec<Invitation>> {
        let mut conn = app.db.read().await?;
        Ok(tables::invitations::all_of(&mut conn, self.organization.id, app.now()).await?)
    }
}

/// Locks the user, unless their session has ended, and counts a change against their limit.
async fn lock(app: &App, principal: &Principal) -> Outcome<(Tx, Principal), Refusal> {
    let (mut tx, current) =
        or_refuse!(principal.lock_anew(app).await?.map_err(|_| Refusal::SignedOut));
    limits::ORGANIZATION_CHANGES.of(app, &current.user).hit(&mut tx).await?;
    Ok(Ok((tx, current)))
}

/// Tells the new organization's id.
pub async fn found(
    app: &App,
    caller: &Caller,
    principal: &Principal,
    name: &Name,
) -> Outcome<PublicId, Refusal> {
    let (mut tx, Principal { user, .. }) = or_refuse!(lock(app, principal).await?);
    let (own, typed) = (members::of_user(&mut tx, user.id).await?, [name.as_str()]);
    let just_made = JUST_FOUNDED.recall(app, &mut tx, caller, &typed).await?;
    if let Some(id) = just_made.filter(|id| own.iter().any(|it| it.organization.id == *id)) {
        return Ok(Ok(id));
    } else if own.len() >= MOST {
        return Ok(Err(Refusal::TooMany(MOST)));
    }
    let made = organizations::found(app, &mut tx, caller.into(), &user, name.as_str()).await?;
    JUST_FOUNDED.note(app, &mut tx, caller, &typed, Some(user.id), &made.organization.id).await?;
    tx.commit().await?;
    Ok(Ok(made.organization.id))
}

pub async fn change<C: Change>(
    app: &App,
    caller: &Caller,
    principal: &Principal,
    id: PublicId,
    change: C,
) -> Outcome<C::Done, Refusal> {
    let (mut tx, current) = or_refuse!(lock(app, principal).await?);
    let (user, asked) = (current.user.clone(), describe(principal, id, &change));
    let is_recent = Confirmed::of(app, caller, current).is_ok();
    let mut held = or_refuse!(Held::by_member(app, &mut tx, (caller, &user), id, is_recent).await?);
    let done = or_refuse!(change.apply(&mut held).await?);
    JUST_CHANGED.note(app, &mut tx, caller, &[&asked], Some(user.id), &()).await?;
    tx.commit().await?;
    Ok(Ok(done))
}

/// [`change`] by a form, where the first half of a double click may leave the second nothing to do.
pub async fn submit(
    app: &App,
    caller: &Caller,
    principal: &Principal,
    id: PublicId,
    wanted: impl Change,
) -> Outcome<(), Refusal> {
    let asked = describe(principal, id, &wanted);
    let Err(refusal) = change(app, caller, principal, id, wanted).await? else { return Ok(Ok(())) };
    Ok(JUST_CHANGED
        .recall(app, &mut *app.db.read().await?, caller, &[&asked])
        .await?
        .ok_or(refusal))
}

fn describe(principal: &Principal, id: PublicId, change: &impl Change) -> String {
    format!("{} {id} {change:?}", principal.session.sid)
}

/// Makes an organization the active one of this session, and of those that the user starts later.
pub async fn switch(app: &App, principal: &Principal, id: PublicId) -> Outcome<(), Refusal> {
    Ok(Ok(or_refuse!(choose(app, principal, id).await?).commit().await?))
}

/// [`switch`], for a session whose tokens name their organization. They are replaced as by a refresh.
pub async fn switch_tokens(
    app: &App,
    caller: &Caller,
    principal: &Principal,
    id: PublicId,
) -> Outcome<Grant, Refusal> {
    let mut tx = or_refuse!(choose(app, principal, id).await?);
    let grant = sessions::replace_tokens(app, &mut tx, caller, principal.session.sid).await?;
    tx.commit().await?;
    Ok(Ok(grant))
}

async fn choose(app: &App, principal: &Principal, id: PublicId) -> Outcome<Tx, Refusal> {
    let (mut tx, Principal { user, session }) = or_refuse!(lock(app, principal).await?);
    let own = members::find(&mut tx, id, user.uuid).await?;
    members::choose(&mut tx, &or_refuse!(own.ok_or(Refusal::NoSuchOrganization)), session.sid)
        .await?;
    Ok(Ok(tx))
}

pub async fn accept(
    app: &App,
    caller: &Caller,
    principal: &Principal,
    invitation: PublicId,
) -> Outcome<Membership, Refusal> {
    let (mut tx, Principal { user, .. }) = or_refuse!(lock(app, principal).await?);
    let asked = invitation.to_string();
    if let Some(id) = JUST_ACCEPTED.recall(app, &mut tx, caller, &[&asked]).await? {
        let mut own = members::of_user(&mut tx, user.id).await?.into_iter();
        return Ok(own.find(|it| it.organization.id == id).ok_or(Refusal::NoSuchInvitation));
    }
    let joined = or_refuse!(invitations::accept(app, &mut tx, caller, &user, invitation).await?);
    let id = &joined.organization.id;
    JUST_ACCEPTED.note(app, &mut tx, caller, &[&asked], Some(user.id), id).await?;
    tx.commit().await?;
    Ok(Ok(joined))
}

/// One that is gone needs no declining.
pub async fn decline(
    app: &App,
    caller: &Caller,
    principal: &Principal,
    invitation: PublicId,
) -> Outcome<(), Refusal> {
    let (mut tx, Principal { user, .. }) = or_refuse!(lock(app, principal).await?);
    match invitations::decline(app, &mut tx, caller, &user, invitation).await? {
        Ok(()) => Ok(Ok(tx.commit().await?)),
        Err(Refusal::NoSuchInvitation) => Ok(Ok(())),
        refused => Ok(refused),
    }
}
