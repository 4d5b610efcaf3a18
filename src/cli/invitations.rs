//! `vestibule user invite`, and the commands that go with it.

use anyhow::Result;
use clap::Subcommand;

use super::output::Output;
use crate::domain::{Email, GroupName};
use crate::flows::Actor::Operator;
use crate::flows::App;
use crate::flows::admin::invitations::{send, withdraw};
use crate::flows::records::invitations;

#[derive(Subcommand)]
pub enum Command {
    /// Mail someone a link to join, good for 7 days. It replaces any earlier one
    Invite {
        address: Email,
        /// Put them in this group when they join. May be repeated
        #[arg(long = "group", value_name = "NAME")]
        groups: Vec<GroupName>,
    },
    /// Withdraw an invitation
    Uninvite { address: Email },
    /// List the open invitations
    Invitations,
}

pub async fn run(app: &App, out: Output, command: Command) -> Result<()> {
    match command {
        Command::Invite { address, groups } => {
            let facts = record! { "email": address, "groups": groups };
            send(app, Operator, &address, groups).await??;
            out.done(&format!("Invited {address}. The running server sends the mail."), facts);
        }
        Command::Uninvite { address } => {
            withdraw(app, Operator, &address).await??;
            out.done(
                &format!("Withdrew the invitation of {address}."),
                record! { "email": address },
            );
        }
        Command::Invitations => {
            let open = invitations::all_open(app).await?.into_iter().map(|invitation| {
                record! {
                    "email": invitation.email,
                    "groups": invitation.groups,
                    "sentAt": invitation.sent_at.to_iso_seconds(),
                    "expiresAt": invitation.expires_at.to_iso_seconds(),
                }
            });
            out.table(open.collect(), "There are no open invitations.");
        }
    }
    Ok(())
}
