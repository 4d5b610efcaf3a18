//! An organization under its lock, with whoever is changing it. Every change to its members goes
//! through here, so each is judged on the roles as they are at that moment.

use super::refusal::{LastOwner, Refusal};
use crate::domain::{PublicId, Role, UserId};
use crate::flows::prelude::*;
use crate::store::organizations::members::{self, Member};
use crate::store::organizations::{self, Organization, invitations};

pub struct Held<'a> {
    pub(in crate::flows) app: &'a App,
    pub(in crate::flows) tx: &'a mut Tx,
    pub(in crate::flows) organization: Organization,
    pub(super) by: Actor<'a>,
    pub(super) power: Power,
}

pub enum Power {
    Operator,
    Member {
        own: Box<Member>,
        has_recent_sign_in: bool,
    },
    /// Someone who is not a member yet, and acts on their invitation alone.
    Invited,
}

impl<'a> Held<'a> {
    pub(in crate::flows) async fn by_operator(
        app: &'a App,
        tx: &'a mut Tx,
        by: Actor<'a>,
        id: PublicId,
    ) -> Outcome<Self, Refusal> {
        Self::lock(app, tx, by, id, Power::Operator).await
    }

    pub(in crate::flows) async fn by_member(
        app: &'a App,
        tx: &'a mut Tx,
        (caller, user): (&'a Caller, &User),
        id: PublicId,
        has_recent_sign_in: bool,
    ) -> Outcome<Self, Refusal> {
        let by = Actor::Member { caller, uuid: user.uuid };
        let mut held = or_refuse!(Self::lock(app, tx, by, id, Power::Invited).await?);
        let own =
            or_refuse!(held.member(user.uuid).await?.map_err(|_| Refusal::NoSuchOrganization));
        held.power = Power::Member { own: own.into(), has_recent_sign_in };
        Ok(Ok(held))
    }

    pub(super) async fn lock(
        app: &'a App,
        tx: &'a mut Tx,
        by: Actor<'a>,
        id: PublicId,
        power: Power,
    ) -> Outcome<Self, Refusal> {
        let found = organizations::lock(tx, id).await?.ok_or(Refusal::NoSuchOrganization);
        Ok(found.map(|organization| Self { app, tx, organization, by, power }))
    }

    /// The member who is acting, if it is one.
    pub(super) fn own(&self) -> Option<&Member> {
        if let Power::Member { own, .. } = &self.power { Some(own) } else { None }
    }

    /// Refuses unless they may give this role, and change or remove whoever has it.
    pub(super) fn may_manage(&self, role: Role) -> Result<(), Refusal> {
        match &self.power {
            Power::Operator => Ok(()),
            Power::Member { own, .. } if own.role.manages(role) => Ok(()),
            Power::Member { .. } | Power::Invited => Err(Refusal::Forbidden),
        }
    }

    /// Making an owner and deleting are sensitive changes: the owner who is there cannot undo them.
    pub(super) fn may_give_away(&self) -> Result<(), Refusal> {
        self.may_manage(Role::Owner).and(self.has_recent_sign_in())
    }

    pub(super) fn has_recent_sign_in(&self) -> Result<(), Refusal> {
        match self.power {
            Power::Member { has_recent_sign_in: false, .. } => Err(Refusal::NotRecent),
            _ => Ok(()),
        }
    }

    pub(super) fn may_give(&self, role: Role) -> Result<(), Refusal> {
        if role == Role::Owner { self.may_give_away() } else { self.may_manage(role) }
    }

    pub(in crate::flows) async fn member(&mut self, user: PublicId) -> Outcome<Member, Refusal> {
        Ok(members::find(self.tx, self.organization.id, user).await?.ok_or(Refusal::NoSuchMember))
    }

    /// Adds a locked user who is no member, and ends their invitation.
    pub(in crate::flows) async fn admit(
        &mut self,
        user: &User,
        role: Role,
    ) -> Outcome<Member, Refusal> {
        if !user.is_verified() {
            return Ok(Err(Refusal::Unverified(user.email.clone())));
        }
        let (of, joined_at) = (self.organization.reference(), self.app.now());
        let member_id = members::insert(self.tx, of.id, user.id, role, joined_at).await?;
        invitations::delete(self.tx, of.id, &user.email).await?;
        Event::MemberJoined { of, role }.emit(self.app, self.tx, self.by, user).await?;
        Ok(Ok(Member { member_id, user: user.clone(), role, joined_at }))
    }

    /// The invitations that they could no longer send end with their old role.
    pub(super) async fn appoint(&mut self, member: &mut Member, role: Role) -> Result<()> {
        if std::mem::replace(&mut member.role, role) == role {
            return Ok(());
        }
        members::set_role(self.tx, member).await?;
        for offered in Role::ALL.into_iter().filter(|offered| !role.manages(*offered)) {
            invitations::delete_sent_by(self.tx, member.member_id, offered).await?;
        }
        let of = self.organization.reference();
        Event::RoleChanged { of, role }.emit(self.app, self.tx, self.by, &member.user).await
    }

    pub(super) async fn dissolve(&mut self) -> Result<()> {
        let of = self.organization.reference();
        let all = members::page(self.tx, of.id, UserId(0), i64::MAX).await?;
        let left = Vec::from_iter(
            all.iter().map(|it| (Event::MemberLeft { of, role: it.role }, &it.user)),
        );
        Event::emit_each(self.app, self.tx, self.by, &left).await?;
        organizations::delete(self.tx, of.id).await?;
        Event::OrganizationDeleted { of }.emit(self.app, self.tx, self.by, None).await
    }

    /// The invitations that they sent go with them, and so does any that would let them back in.
    pub(super) async fn dismiss(&mut self, member: &Member) -> Result<()> {
        let (of, role) = (self.organization.reference(), member.role);
        members::delete(self.tx, member).await?;
        invitations::delete(self.tx, of.id, &member.user.email).await?;
        Event::MemberLeft { of, role }.emit(self.app, self.tx, self.by, &member.user).await
    }
}

/// Refuses unless a locked organization would have an owner without this member. One who cannot
/// sign in does not take the place of one who can.
pub async fn keeps_an_owner(
    conn: &mut Conn,
    organization: &Organization,
    leaver: &Member,
) -> Outcome<(), LastOwner> {
    let stands_in = |other: &Member| {
        other.member_id != leaver.member_id
            && (other.user.is_admitted() || !leaver.user.is_admitted())
    };
    let is_kept = leaver.role != Role::Owner
        || members::owners(conn, organization.id).await?.iter().any(stands_in);
    let (id, name) = (organization.id, organization.name.clone());
    Ok(if is_kept { Ok(()) } else { Err(LastOwner { id, name }) })
}
