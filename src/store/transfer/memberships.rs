//! The groups of many users at once.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use sqlx::FromRow;

use super::belongings::{Owned, Range};
use crate::domain::{GroupName, Groups, Timestamp, UserId};
use crate::store::access::groups;
use crate::store::engine::batch;
use crate::store::{Conn, Result, Tx};

#[derive(FromRow, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Membership {
    group_name: GroupName,
}

pub async fn of(conn: &mut Conn, (first, last): Range) -> Result<Vec<Owned<Membership>>> {
    let text = "SELECT user_id AS owner, group_name FROM memberships
        WHERE user_id BETWEEN $1 AND $2 ORDER BY group_name";
    sql!(text, first, last).all(conn).await
}

/// Puts new users in their groups, and makes those that are missing.
pub async fn insert(tx: &mut Tx, all: &[(UserId, &Membership)], now: Timestamp) -> Result<()> {
    for name in all.iter().map(|(_, own)| &own.group_name).collect::<BTreeSet<_>>() {
        while groups::lock(tx, name).await?.is_none() {
            groups::insert(tx, name, now).await?;
        }
    }
    for own in all.chunk_by(|one, other| one.0 == other.0) {
        let names = Groups::of(own.iter().map(|(_, own)| own.group_name.as_str()));
        groups::set_names(tx, own[0].0, &names).await?;
    }
    let template = "INSERT INTO memberships (user_id, group_name) VALUES .. ON CONFLICT DO NOTHING";
    batch::run(tx, template, all, |row, (user, own)| _ = row.bind(user).bind(&own.group_name)).await
}
