//! What can be done to an organization. Its members and the operator make the same changes.

use std::fmt::Debug;

use super::held::{Held, keeps_an_owner};
use super::refusal::Refusal;
use crate::domain::{Name, PublicId, Role};
use crate::flows::prelude::*;
use crate::store::organizations::members::{self, Member};
use crate::store::organizations::{self, Organization};

/// A change judges for itself who may make it. After a refusal, its transaction must be dropped.
/// Its `Debug` form tells it from any other, so that a double click can be recognised.
pub trait Change: Debug + Send {
    type Done: Send;

    fn apply(
        self,
        held: &mut Held<'_>,
    ) -> impl Future<Output = Outcome<Self::Done, Refusal>> + Send;
}

#[derive(Debug)]
pub struct Rename(pub Name);

impl Change for Rename {
    type Done = Organization;

    async fn apply(self, held: &mut Held<'_>) -> Outcome<Organization, Refusal> {
        or_refuse!(held.may_manage(Role::Owner));
        if held.organization.name != self.0.as_str() {
            held.organization.name = self.0.as_str().into();
            let of = held.organization.reference();
            organizations::rename(held.tx, of.id, of.name).await?;
            Event::OrganizationRenamed { of }.emit(held.app, held.tx, held.by, None).await?;
        }
        Ok(Ok(held.organization.clone()))
    }
}

/// Its credits and invitations go with it. Its members keep their accounts.
#[derive(Debug)]
pub struct Delete;

impl Change for Delete {
    type Done = ();

    async fn apply(self, held: &mut Held<'_>) -> Outcome<(), Refusal> {
        or_refuse!(held.may_give_away());
        held.dissolve().await.map(Ok)
    }
}

#[derive(Debug)]
pub struct SetRole {
    pub user: PublicId,
    pub role: Role,
}

impl Change for SetRole {
    type Done = Member;

    async fn apply(self, held: &mut Held<'_>) -> Outcome<Member, Refusal> {
        let mut member = or_refuse!(held.member(self.user).await?);
        or_refuse!(held.may_manage(member.role));
        if member.role != self.role {
            or_refuse!(held.may_give(self.role));
            or_refuse!(keeps_an_owner(held.tx, &held.organization, &member).await?);
            held.appoint(&mut member, self.role).await?;
        }
        Ok(Ok(member))
    }
}

/// Makes a member an owner. The owner who does it becomes an admin; if it is the operator, every
/// other owner does.
#[derive(Debug)]
pub struct HandOver {
    pub to: PublicId,
}

impl Change for HandOver {
    type Done = Member;

    async fn apply(self, held: &mut Held<'_>) -> Outcome<Member, Refusal> {
        or_refuse!(held.may_give_away());
        let mut heir = or_refuse!(held.member(self.to).await?);
        if !heir.user.is_admitted() {
            return Ok(Err(Refusal::UnfitHeir(heir.user.email)));
        }
        held.appoint(&mut heir, Role::Owner).await?;
        let former = match held.own() {
            Some(own) => vec![own.clone()],
            None => members::owners(held.tx, held.organization.id).await?,
        };
        for mut owner in former.into_iter().filter(|owner| owner.member_id != heir.member_id) {
            held.appoint(&mut owner, Role::Admin).await?;
        }
        Ok(Ok(heir))
    }
}

/// Anyone may remove themselves. The last member takes the organization with them, but the operator
/// must ask for that by name.
#[derive(Debug)]
pub struct Remove {
    pub user: PublicId,
}

impl Change for Remove {
    type Done = ();

    async fn apply(self, held: &mut Held<'_>) -> Outcome<(), Refusal> {
        let member = or_refuse!(held.member(self.user).await?);
        if held.own().is_none_or(|own| own.member_id != member.member_id) {
            or_refuse!(held.may_manage(member.role));
        } else if !members::has_others(held.tx, held.organization.id, member.user.id).await? {
            or_refuse!(held.has_recent_sign_in());
            return held.dissolve().await.map(Ok);
        }
        or_refuse!(keeps_an_owner(held.tx, &held.organization, &member).await?);
        held.dismiss(&member).await.map(Ok)
    }
}
