//! Organizations: who belongs to which, and what each role may change.
//!
//! Each keeps an owner, and ends with its last member.

pub mod changes;
mod held;
pub mod invitations;
mod refusal;

use crate::domain::{PublicId, Role, UserId};
use crate::flows::prelude::*;
pub use crate::store::organizations::Organization;
pub use crate::store::organizations::members::{Member, Membership};
use crate::store::organizations::{self, members};
use crate::store::sessions::Session;
pub use held::Held;
pub(in crate::flows) use held::keeps_an_owner;
pub use refusal::{LastOwner, Refusal};

/// Makes a locked user the owner of a new organization.
pub(in crate::flows) async fn found(
    app: &App,
    tx: &mut Tx,
    by: Actor<'_>,
    owner: &User,
    name: &str,
) -> Result<Membership> {
    let (id, now, role) = (PublicId::random(), app.now(), Role::Owner);
    let organization = Organization { id, name: name.into(), balance: 0, created_at: now };
    organizations::insert(tx, id, name, now).await?;
    members::insert(tx, id, owner.id, role, now).await?;
    let of = organization.reference();
    Event::OrganizationCreated { of }.emit(app, tx, by, owner).await?;
    News::of_member(Topic::OrganizationMemberAdded, of, owner, role).announce(app, tx);
    Ok(Membership { organization, role, joined_at: now })
}

/// Gives a locked user's session an organization, if it has none and they have one. Where its API
/// cannot do without, one is founded.
pub(in crate::flows) async fn seat(
    app: &App,
    tx: &mut Tx,
    caller: &Caller,
    user: &User,
    session: &mut Session,
) -> Result<()> {
    if session.organization_id.is_none() {
        let mut own = members::preferred(tx, user.id).await?;
        if own.is_none() && caller.policy.needs_organization {
            own = Some(found(app, tx, caller.into(), user, &user.display_name).await?);
        }
        (session.organization_id, session.role) =
            own.map(|own| (own.organization.id, own.role)).unzip();
    }
    Ok(())
}

/// Takes a locked user out of every organization, or else out of none. The trail has no entry for
/// this, since it has one for the cause.
pub(in crate::flows) async fn leave_all(
    app: &App,
    tx: &mut Tx,
    user: &User,
) -> Outcome<(), LastOwner> {
    let mut ids =
        Vec::from_iter(members::of_user(tx, user.id).await?.iter().map(|it| it.organization.id));
    // In one order, so that two who leave lock them alike.
    ids.sort();
    let mut own = Vec::new();
    for id in ids {
        let locked = organizations::lock(tx, id).await?;
        let Some((organization, member)) = locked.zip(members::find(tx, id, user.uuid).await?)
        else {
            continue;
        };
        let has_others = members::has_others(tx, id, user.id).await?;
        if has_others {
            or_refuse!(keeps_an_owner(tx, &organization, &member).await?);
        }
        own.push((organization, member, has_others));
    }
    for (organization, member, has_others) in own {
        let of = organization.reference();
        members::delete(tx, &member).await?;
        News::of_member(Topic::OrganizationMemberRemoved, of, user, member.role).announce(app, tx);
        if !has_others {
            organizations::delete(tx, of.id).await?;
            News::of_organization(Topic::OrganizationDeleted, of).announce(app, tx);
        }
    }
    Ok(Ok(()))
}

/// Whether the user is an owner of an organization that has other members.
pub(in crate::flows) async fn leads_others(conn: &mut Conn, user: &User) -> Result<bool> {
    for own in members::of_user(conn, user.id).await? {
        if own.role == Role::Owner
            && members::has_others(conn, own.organization.id, user.id).await?
        {
            return Ok(true);
        }
    }
    Ok(false)
}

/// The oldest first.
pub async fn of_user(app: &App, user: UserId) -> Result<Vec<Membership>> {
    Ok(members::of_user(&mut *app.db.read().await?, user).await?)
}

/// The one that the user's next session will start in.
pub async fn preferred(app: &App, user: UserId) -> Result<Option<Membership>> {
    Ok(members::preferred(&mut *app.db.read().await?, user).await?)
}

/// The one that a session acts in.
pub async fn active(app: &App, session: &Session) -> Result<Option<Organization>> {
    let Some(id) = session.organization_id else { return Ok(None) };
    Ok(organizations::find(&mut *app.db.read().await?, id).await?)
}
