//! What the operator does to groups.

use super::Refusal;
use super::authority::commit;
use super::users::lock;
use crate::domain::GroupName;
use crate::flows::prelude::*;
use crate::flows::records::contests;
use crate::flows::records::groups::{NotJoined, join, leave};
pub use crate::store::access::groups::Group;
use crate::store::access::{apps, groups};

/// No group's members are counted beyond `most`.
pub async fn list(app: &App, most: i64) -> Result<Vec<Group>> {
    Ok(groups::all(&mut *app.db.read().await?, most).await?)
}

pub async fn names(app: &App) -> Result<Vec<GroupName>> {
    let mut names = groups::names(&mut *app.db.read().await?).await?;
    names.sort();
    Ok(names)
}

pub async fn find(app: &App, group: &GroupName) -> Outcome<(), Refusal> {
    let exists = names(app).await?.contains(group);
    Ok(if exists { Ok(()) } else { Err(NotJoined::NoSuchGroup(group.clone()).into()) })
}

pub async fn members(app: &App, group: &GroupName) -> Outcome<Vec<User>, Refusal> {
    or_refuse!(find(app, group).await?);
    Ok(Ok(groups::members(&mut *app.db.read().await?, group).await?))
}

pub async fn create(app: &App, by: Actor<'_>, group: &GroupName) -> Outcome<(), Refusal> {
    if group.is_everyone() {
        return Ok(Err(Refusal::EveryoneIsNoGroup));
    }
    let mut tx = app.db.begin().await?;
    apps::revise(&mut tx).await?;
    if !groups::insert(&mut tx, group, app.now()).await? {
        return Ok(Err(Refusal::GroupExists(group.clone())));
    }
    Event::GroupCreated { group }.emit(app, &mut tx, by, None).await?;
    commit(app, tx, by).await
}

/// Apps go on naming it, and so admit no one through it.
pub async fn delete(app: &App, by: Actor<'_>, group: &GroupName) -> Outcome<(), Refusal> {
    if *group == GroupName::admins() {
        return Ok(Err(Refusal::AdminsStay));
    }
    let mut tx = app.db.begin().await?;
    or_refuse!(hold(&mut tx, group).await?);
    groups::delete(&mut tx, group).await?;
    Event::GroupDeleted { group }.emit(app, &mut tx, by, None).await?;
    commit(app, tx, by).await
}

pub async fn add(
    app: &App,
    by: Actor<'_>,
    group: &GroupName,
    user: &User,
) -> Outcome<User, Refusal> {
    let (mut tx, mut user) = or_refuse!(lock(app, user.id).await?);
    or_refuse!(admit(app, &mut tx, by, &mut user, group).await?);
    Ok(commit(app, tx, by).await?.map(|()| user))
}

/// An unverified account's password may be a stranger's, and must not come by the group.
pub(super) async fn admit(
    app: &App,
    tx: &mut Tx,
    by: Actor<'_>,
    user: &mut User,
    group: &GroupName,
) -> Outcome<(), NotJoined> {
    if !user.groups.has(group) {
        contests::begin_for(app, tx, user).await?;
    }
    join(app, tx, by, user, (group, None)).await
}

pub async fn remove(
    app: &App,
    by: Actor<'_>,
    group: &GroupName,
    user: &User,
) -> Outcome<User, Refusal> {
    let (mut tx, mut user) = or_refuse!(lock(app, user.id).await?);
    // A misspelt name must not pass for a removal.
    if !user.groups.has(group) {
        or_refuse!(hold(&mut tx, group).await?);
    }
    leave(app, &mut tx, by, &mut user, group).await?;
    Ok(commit(app, tx, by).await?.map(|()| user))
}

/// Locks a group, if it exists.
pub(super) async fn hold(tx: &mut Tx, group: &GroupName) -> Outcome<(), NotJoined> {
    Ok(groups::lock(tx, group)
        .await?
        .map(drop)
        .ok_or_else(|| NotJoined::NoSuchGroup(group.clone())))
}
