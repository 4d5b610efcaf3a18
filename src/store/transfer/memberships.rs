//! The groups of many users at once.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use sqlx::FromRow;

use super::belongings::{Owned, Range};
use crate::domain::{GroupName, Timestamp, UserId};
use crate::store::access::groups;
use crate::store::engine::batch;
use crate::store::{Conn, Result, Tx};

#[derive(FromRow, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Membership {
    pub group_name: GroupName,
}

pub async fn of(conn: &mut Conn, (first, last): Range) -> Result<Vec<Owned<Membership>>> {
    let text = "SELECT user_id AS owner, group_name FROM memberships
        WHERE user_id BETWEEN $1 AND $2 ORDER BY group_name";
    sql!(text, first, last).all(conn).await
}

/// Locks a group, and makes it if it is missing.
pub async fn hold(tx: &mut Tx, name: &GroupName, now: Timestamp) -> Result<()> {
    while groups::lock(tx, name).await?.is_none() {
        groups::insert(tx, name, now).await?;
    }
    Ok(())
}

/// Puts new users in the groups that their rows name.
pub async fn insert(tx: &mut Tx, all: &[(UserId, &Membership)], now: Timestamp) -> Result<()> {
    for name in all.iter().map(|(_, own)| &own.group_name).collect::<BTreeSet<_>>() {
        hold(tx, name, now).await?;
    }
    let template = "INSERT INTO memberships (user_id, group_name) VALUES .. ON CONFLICT DO NOTHING";
    batch::run(tx, template, all, |row, (user, own)| _ = row.bind(user).bind(&own.group_name)).await
}
