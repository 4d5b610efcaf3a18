//! What the operator does to organizations: all that an owner can, and adding a member unasked.

use base64::Engine;
use base64::prelude::BASE64_URL_SAFE_NO_PAD as BASE64;

use super::authority::commit;
use super::users::lock;
use super::{Page, Refusal};
use crate::domain::{Name, PublicId, Role, UserId};
use crate::flows::prelude::*;
use crate::flows::records::organizations::changes::{Change, SetRole};
use crate::flows::records::organizations::invitations::Invitation;
use crate::flows::records::organizations::{self as records, Held, Member, Organization};
pub use crate::store::organizations::Listed;
use crate::store::organizations::{self, invitations, members};

/// By name. `start` is what the name begins with, in either case.
pub async fn list(
    app: &App,
    start: &str,
    after: Option<&str>,
    limit: u32,
) -> Outcome<Page<Listed>, Refusal> {
    let after = or_refuse!(after.map(|it| read_cursor(it).ok_or(Refusal::BadCursor)).transpose());
    let after = after.as_ref().map(|(key, id)| (key.as_str(), *id));
    let (mut conn, start) = (app.db.read().await?, start.trim().replace(char::is_control, " "));
    let found = organizations::by_name(&mut conn, &start, after, i64::from(limit) + 1).await?;
    let cursor = |it: &Listed| format!("{}.{}", it.organization.id, BASE64.encode(&it.name_key));
    Ok(Ok(Page::of(found, limit, cursor)))
}

fn read_cursor(text: &str) -> Option<(String, PublicId)> {
    let (id, key) = text.split_once('.')?;
    let key = String::from_utf8(BASE64.decode(key).ok()?).ok().filter(|it| !it.contains('\0'))?;
    Some((key, id.parse().ok()?))
}

pub async fn find(app: &App, id: PublicId) -> Outcome<Organization, Refusal> {
    let found = organizations::find(&mut *app.db.read().await?, id).await?;
    Ok(found.ok_or(records::Refusal::NoSuchOrganization.into()))
}

/// In the order in which they got their accounts.
pub async fn members(
    app: &App,
    of: &Organization,
    after: Option<&str>,
    limit: u32,
) -> Outcome<Page<Member>, Refusal> {
    let after = UserId(or_refuse!(after.map_or(Ok(0), str::parse).map_err(|_| Refusal::BadCursor)));
    let found =
        members::page(&mut *app.db.read().await?, of.id, after, i64::from(limit) + 1).await?;
    Ok(Ok(Page::of(found, limit, |member| member.user.id.0.to_string())))
}

pub async fn member(app: &App, of: &Organization, user: &User) -> Outcome<Member, Refusal> {
    let found = members::find(&mut *app.db.read().await?, of.id, user.uuid).await?;
    Ok(found.ok_or(records::Refusal::NoSuchMember.into()))
}

pub async fn invitations(app: &App, of: &Organization) -> Result<Vec<Invitation>> {
    Ok(invitations::all_of(&mut *app.db.read().await?, of.id, app.now()).await?)
}

pub async fn create(
    app: &App,
    by: Actor<'_>,
    name: &Name,
    owner: &User,
) -> Outcome<Organization, Refusal> {
    let (mut tx, owner) = or_refuse!(lock(app, owner.id).await?);
    if !owner.is_verified() {
        return Ok(Err(records::Refusal::Unverified(owner.email).into()));
    } else if !owner.is_admitted() {
        return Ok(Err(records::Refusal::UnfitHeir(owner.email).into()));
    }
    let made = records::found(app, &mut tx, by, &owner, name.as_str()).await?;
    Ok(commit(app, tx, by).await?.map(|()| made.organization))
}

/// Makes a user a member, and refuses one who is.
pub async fn add(
    app: &App,
    by: Actor<'_>,
    id: PublicId,
    user: &User,
    role: Role,
) -> Outcome<Member, Refusal> {
    let (mut tx, user) = or_refuse!(lock(app, user.id).await?);
    let mut held = or_refuse!(Held::by_operator(app, &mut tx, by, id).await?);
    if held.member(user.uuid).await?.is_ok() {
        return Ok(Err(records::Refusal::AlreadyMember(user.email).into()));
    }
    let member = or_refuse!(held.admit(&user, role).await?);
    Ok(commit(app, tx, by).await?.map(|()| member))
}

/// Makes a user a member, unless they are one. With no `role`, a member keeps theirs.
pub async fn seat(
    app: &App,
    by: Actor<'_>,
    id: PublicId,
    user: &User,
    role: Option<Role>,
) -> Outcome<Member, Refusal> {
    let (mut tx, user) = or_refuse!(lock(app, user.id).await?);
    let mut held = or_refuse!(Held::by_operator(app, &mut tx, by, id).await?);
    let member = or_refuse!(match (held.member(user.uuid).await?, role) {
        (Ok(member), None) => Ok(member),
        (Ok(_), Some(role)) => SetRole { user: user.uuid, role }.apply(&mut held).await?,
        (Err(_), role) => held.admit(&user, role.unwrap_or(Role::Member)).await?,
    });
    Ok(commit(app, tx, by).await?.map(|()| member))
}

pub async fn change<C: Change>(
    app: &App,
    by: Actor<'_>,
    id: PublicId,
    change: C,
) -> Outcome<C::Done, Refusal> {
    let mut tx = app.db.begin().await?;
    let mut held = or_refuse!(Held::by_operator(app, &mut tx, by, id).await?);
    let done = or_refuse!(change.apply(&mut held).await?);
    Ok(commit(app, tx, by).await?.map(|()| done))
}
