//! `vestibule group`

use anyhow::Result;
use clap::{Args, Subcommand};

use super::output::Output;
use super::users::summary;
use crate::domain::GroupName;
use crate::flows::Actor::Operator;
use crate::flows::App;
use crate::flows::admin::{groups, users};

#[derive(Subcommand)]
pub enum Command {
    /// List the groups, or the members of one
    List { name: Option<GroupName> },
    /// Create a group
    Create {
        /// Up to 64 lower-case letters, digits, - and _
        name: GroupName,
    },
    /// Delete a group. An app that names it admits no one through it
    Delete { name: GroupName },
    /// Put a user in a group
    Add(Member),
    /// Take a user out of a group. It holds from their next request
    Remove(Member),
}

#[derive(Args)]
pub struct Member {
    name: GroupName,
    /// An address, id or UUID
    user: String,
}

pub async fn run(app: &App, out: Output, command: Command) -> Result<()> {
    let (verb, name, user) = match command {
        Command::List { name: None } => {
            let all = groups::list(app, i64::MAX).await?.into_iter();
            let all = all.map(|group| record! { "name": group.name, "members": group.members });
            out.table(all.collect(), "There are no groups.");
            return Ok(());
        }
        Command::List { name: Some(name) } => {
            let members = groups::members(app, &name).await??;
            out.table(members.iter().map(summary).collect(), "The group has no members.");
            return Ok(());
        }
        Command::Create { name } => {
            groups::create(app, Operator, &name).await??;
            out.done(&format!("Created group {name}"), record! { "name": name });
            return Ok(());
        }
        Command::Delete { name } => {
            groups::delete(app, Operator, &name).await??;
            out.done(&format!("Deleted group {name}"), record! { "name": name });
            return Ok(());
        }
        Command::Add(Member { name, user }) => {
            let user =
                groups::add(app, Operator, &name, &users::find(app, &user).await??).await??;
            if !user.is_verified() {
                eprintln!(
                    "warning: {} is not verified. Anyone could have signed up with it, so its password is \
                     dropped unless whoever proves the address also types it",
                    user.email
                );
            }
            ("is in", name, user)
        }
        Command::Remove(Member { name, user }) => {
            let user = users::find(app, &user).await??;
            ("is not in", name.clone(), groups::remove(app, Operator, &name, &user).await??)
        }
    };
    let groups: Vec<_> = user.groups.iter().collect();
    let facts = record! { "id": user.id, "email": user.email, "groups": groups };
    out.done(&format!("{} {verb} group {name}", user.email), facts);
    Ok(())
}
