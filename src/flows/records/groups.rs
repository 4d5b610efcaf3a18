//! Joining and leaving groups.

use crate::domain::{GroupName, Groups, Timestamp};
use crate::flows::prelude::*;
use crate::store::access::groups;

#[derive(Debug, thiserror::Error)]
pub enum NotJoined {
    #[error("there is no group `{0}`; `vestibule group create {0}` makes it")]
    NoSuchGroup(GroupName),
    #[error("a user can be in at most {} groups", Groups::MOST)]
    TooMany,
}

/// Puts a locked user in a group, unless they are in it. What was promised at one time, `as_of`,
/// does not hold for a later group of the same name.
pub async fn join(
    app: &App,
    tx: &mut Tx,
    by: Actor<'_>,
    user: &mut User,
    (group, as_of): (&GroupName, Option<Timestamp>),
) -> Outcome<(), NotJoined> {
    if user.groups.has(group) {
        return Ok(Ok(()));
    }
    let made = groups::lock(tx, group).await?;
    if made.is_none_or(|made| as_of.is_some_and(|as_of| made > as_of)) {
        return Ok(Err(NotJoined::NoSuchGroup(group.clone())));
    }
    if user.groups.iter().count() >= Groups::MOST {
        return Ok(Err(NotJoined::TooMany));
    }
    groups::add(tx, user.id, &mut user.groups, group).await?;
    Event::GroupJoined { group }.emit(app, tx, by, &*user).await.map(Ok)
}

/// [`join`], where a group that is missing must not stop a sign-in.
pub async fn join_if_possible(
    app: &App,
    tx: &mut Tx,
    by: Actor<'_>,
    user: &mut User,
    group: (&GroupName, Option<Timestamp>),
) -> Result<()> {
    if let Err(why) = join(app, tx, by, user, group).await? {
        tracing::warn!(user = user.id.0, "a user was not put in a group: {why}");
    }
    Ok(())
}

/// Takes a locked user out of a group, if they are in it.
pub async fn leave(
    app: &App,
    tx: &mut Tx,
    by: Actor<'_>,
    user: &mut User,
    group: &GroupName,
) -> Result<()> {
    if user.groups.has(group) {
        groups::remove(tx, user.id, &mut user.groups, group).await?;
        Event::GroupLeft { group }.emit(app, tx, by, &*user).await?;
    }
    Ok(())
}
