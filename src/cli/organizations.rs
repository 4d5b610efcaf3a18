//! `vestibule organization`

use anyhow::{Context, Result, ensure};
use clap::{Args, Subcommand, value_parser};

use super::output::{Output, Record};
use super::prompt;
use super::values::name;
use crate::domain::{Email, Name, PublicId, Role};
use crate::flows::Actor::Operator;
use crate::flows::App;
use crate::flows::admin::organizations::{self, Listed, change};
use crate::flows::admin::{Page, users};
use crate::flows::records::accounts::User;
use crate::flows::records::organizations::changes::{Delete, HandOver, Remove, Rename, SetRole};
use crate::flows::records::organizations::invitations::{Invitation, Invite, Withdraw};
use crate::flows::records::organizations::{Member, Organization};

#[derive(Subcommand)]
pub enum Command {
    /// List the organizations, by name. `vestibule user show` lists a user's
    List {
        /// Only those whose name begins with this
        #[arg(long, value_name = "TEXT", default_value = "", hide_default_value = true)]
        search: String,
        /// Go on where an earlier list stopped
        #[arg(long, value_name = "CURSOR")]
        after: Option<String>,
        /// The most to list
        #[arg(long, default_value_t = 100, value_parser = value_parser!(u32).range(1..))]
        limit: u32,
    },
    /// Show an organization and its members
    Show(Which),
    /// Create an organization
    Create {
        #[arg(value_parser = name)]
        name: Name,
        /// A verified user's address, id or UUID
        #[arg(long, value_name = "USER")]
        owner: String,
    },
    /// Give an organization another name
    Rename {
        #[command(flatten)]
        which: Which,
        #[arg(value_parser = name)]
        name: Name,
    },
    /// Delete an organization and its credits, for good. Its members keep their accounts
    Delete {
        #[command(flatten)]
        which: Which,
        /// Do not ask first
        #[arg(long, short)]
        yes: bool,
    },
    /// Make a verified user a member, without asking them
    Add {
        #[command(flatten)]
        seat: Seat,
        /// owner, admin or member [default: member, or the role that they have]
        #[arg(long)]
        role: Option<Role>,
    },
    /// Change a member's role
    SetRole {
        #[command(flatten)]
        seat: Seat,
        /// owner, admin or member
        role: Role,
    },
    /// Make a member the only owner. The other owners become admins
    HandOver(Seat),
    /// Take a member out. It holds from their next request
    Remove(Seat),
    /// Mail someone a link to join, good for 7 days, whatever `sign_up` says
    Invite {
        #[command(flatten)]
        which: Which,
        address: Email,
        /// owner, admin or member
        #[arg(long, default_value = "member")]
        role: Role,
    },
    /// Withdraw an invitation
    Uninvite {
        #[command(flatten)]
        which: Which,
        address: Email,
    },
    /// List an organization's open invitations
    Invitations(Which),
}

#[derive(Args)]
pub struct Which {
    /// Its id, as `vestibule organization list` shows it
    #[arg(value_name = "ORGANIZATION", value_parser = id)]
    id: PublicId,
}

fn id(text: &str) -> Result<PublicId, &'static str> {
    text.parse().map_err(|_| "that is no id; `vestibule organization list` shows them")
}

#[derive(Args)]
pub struct Seat {
    #[command(flatten)]
    which: Which,
    /// An address, id or UUID
    user: String,
}

impl Seat {
    async fn find(self, app: &App) -> Result<(PublicId, User)> {
        Ok((self.which.id, users::find(app, &self.user).await??))
    }
}

pub async fn run(app: &App, out: Output, command: Command) -> Result<()> {
    let find = async |which: Which| anyhow::Ok(organizations::find(app, which.id).await??);
    match command {
        Command::List { search, after, limit } => {
            list(out, organizations::list(app, &search, after.as_deref(), limit).await??);
        }
        Command::Show(which) => {
            let found = find(which).await?;
            let members = organizations::members(app, &found, None, u32::MAX).await??.items;
            out.one_with(summary(&found), "members", members.iter().map(member).collect());
        }
        Command::Create { name, owner } => {
            let owner = users::find(app, &owner).await??;
            tell(out, "Created", &organizations::create(app, Operator, &name, &owner).await??);
        }
        Command::Rename { which, name } => {
            tell(out, "Renamed", &change(app, Operator, which.id, Rename(name)).await??);
        }
        Command::Delete { which, yes } => {
            let found = find(which).await?;
            let question =
                format!("Delete {:?} and its {} credits for good?", found.name, found.balance);
            ensure!(yes || prompt::agrees(&question)?, "nothing was deleted; confirm with --yes");
            change(app, Operator, found.id, Delete).await??;
            tell(out, "Deleted", &found);
        }
        Command::Add { seat, role } => {
            let (id, user) = seat.find(app).await?;
            tell_role(out, &organizations::seat(app, Operator, id, &user, role).await??);
        }
        Command::SetRole { seat, role } => {
            let (id, user) = seat.find(app).await?;
            tell_role(out, &change(app, Operator, id, SetRole { user: user.uuid, role }).await??);
        }
        Command::HandOver(seat) => {
            let (id, user) = seat.find(app).await?;
            tell_role(out, &change(app, Operator, id, HandOver { to: user.uuid }).await??);
        }
        Command::Remove(seat) => {
            let (id, User { uuid, email, .. }) = seat.find(app).await?;
            change(app, Operator, id, Remove { user: uuid }).await??;
            out.done(
                &format!("{email} is no longer a member"),
                record! { "userId": uuid, "email": email },
            );
        }
        Command::Invite { which, address, role } => {
            let sent = change(app, Operator, which.id, Invite { email: address, role }).await??;
            out.done(
                &format!("Invited {}. The running server sends the mail.", sent.email),
                invitation(&sent),
            );
        }
        Command::Uninvite { which, address } => {
            let found = find(which).await?;
            let mut open = organizations::invitations(app, &found).await?.into_iter();
            let own = open.find(|it| it.email == address);
            let own = own.with_context(|| format!("{address} has no open invitation to it"))?;
            change(app, Operator, found.id, Withdraw { invitation: own.id }).await??;
            out.done(&format!("Withdrew the invitation of {address}."), invitation(&own));
        }
        Command::Invitations(which) => {
            let open = organizations::invitations(app, &find(which).await?).await?;
            out.table(open.iter().map(invitation).collect(), "There are no open invitations.");
        }
    }
    Ok(())
}

fn list(out: Output, Page { items, next }: Page<Listed>) {
    let row =
        |it: &Listed| [summary(&it.organization), record! { "owner": it.owner_email }].concat();
    out.table(items.iter().map(row).collect(), "No organizations were found.");
    if let Some(next) = next {
        eprintln!("There are more: add --after {next}, or raise --limit.");
    }
}

fn tell(out: Output, verb: &str, of: &Organization) {
    out.done(&format!("{verb} organization {}: {}", of.id, of.name), summary(of));
}

fn tell_role(out: Output, of: &Member) {
    out.done(&format!("{} has the role {}", of.user.email, of.role), member(of));
}

fn summary(Organization { id, name, balance, created_at }: &Organization) -> Record {
    record! { "id": id, "name": name, "balance": balance, "createdAt": created_at.to_iso_seconds() }
}

fn member(Member { user, role, joined_at, .. }: &Member) -> Record {
    record! {
        "userId": user.uuid,
        "email": user.email,
        "role": role,
        "status": user.status(),
        "joinedAt": joined_at.to_iso_seconds(),
    }
}

fn invitation(open: &Invitation) -> Record {
    record! {
        "email": open.email,
        "role": open.role,
        "sentBy": open.sender_email,
        "expiresAt": open.expires_at.to_iso_seconds(),
    }
}
