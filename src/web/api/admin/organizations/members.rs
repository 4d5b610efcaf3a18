//! An organization's members, and those who are invited to it.

use super::user_in;
use crate::domain::{PublicId, Role};
use crate::flows::admin::{self, organizations};
use crate::flows::records::organizations as records;
use crate::flows::records::organizations::changes::{HandOver, Remove, SetRole};
use crate::flows::records::organizations::invitations::{self, Invite, Withdraw};
use crate::web::api::admin::wire::{Page, Paging, Refused, Sent, shape};
use crate::web::api::prelude::*;

#[derive(Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
#[schema(as = admin::Member)]
pub struct Member {
    user_id: String,
    email: String,
    name: String,
    status: String,
    role: String,
    joined_at: String,
}

impl From<records::Member> for Member {
    fn from(records::Member { user, role, joined_at, .. }: records::Member) -> Self {
        Self {
            user_id: user.uuid.to_string(),
            email: user.email.to_string(),
            status: user.status().to_string(),
            name: user.display_name,
            role: role.to_string(),
            joined_at: joined_at.to_iso_millis(),
        }
    }
}

#[server(prefix = "/admin/api", endpoint = "list_members", input = Json, output = Json)]
pub async fn list_members(#[server(flatten)] sent: Sent<Paging>) -> Result<Page<Member>, Refused> {
    let (call, sent) = (Call::current()?, sent.checked()?);
    let (of, (after, limit)) = (call.organization().await?, sent.paging()?);
    Ok(organizations::members(&call.app, &of, after, limit).await??.into())
}

shape! { Seat {
    /// `member` unless it is given.
    #[schema(pattern = "^(owner|admin|member)$")]
    role: Option<String>,
} }

#[server(prefix = "/admin/api", endpoint = "seat_member", input = Json, output = Json)]
pub async fn seat_member(#[server(flatten)] sent: Sent<Seat>) -> Result<Member, Refused> {
    let (call, role) = (Call::current()?, sent.checked()?.parsed("role")?);
    let (id, user) = (call.organization_id()?, call.user().await?);
    Ok(organizations::seat(&call.app, call.actor()?, id, &user, role).await??.into())
}

shape! { NewRole {
    #[schema(pattern = "^(owner|admin|member)$")]
    role: String,
} }

#[server(prefix = "/admin/api", endpoint = "change_role", input = Json, output = Json)]
pub async fn change_role(#[server(flatten)] sent: Sent<NewRole>) -> Result<Member, Refused> {
    let (call, role) = (Call::current()?, sent.checked()?.required("role")?);
    Ok(call.change(SetRole { user: call.user().await?.uuid, role }).await?.into())
}

#[server(prefix = "/admin/api", endpoint = "unseat_member", input = Json, output = Json)]
pub async fn unseat_member() -> Result<(), Refused> {
    let call = Call::current()?;
    call.change(Remove { user: call.user().await?.uuid }).await
}

shape! { Heir {
    /// A member's id or address.
    user_id: String,
} }

#[server(prefix = "/admin/api", endpoint = "hand_over", input = Json, output = Json)]
pub async fn hand_organization_over(
    #[server(flatten)] sent: Sent<Heir>,
) -> Result<Member, Refused> {
    let call = Call::current()?;
    let to = user_in(&call, &sent.checked()?, "userId").await?.uuid;
    Ok(call.change(HandOver { to }).await?.into())
}

#[derive(Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct MemberInvitation {
    id: String,
    email: String,
    role: String,
    /// The address of the member who sent it. Null for the operator's.
    sent_by: Option<String>,
    sent_at: String,
    expires_at: String,
}

impl From<invitations::Invitation> for MemberInvitation {
    fn from(open: invitations::Invitation) -> Self {
        Self {
            id: open.id.to_string(),
            email: open.email.to_string(),
            role: open.role.to_string(),
            sent_by: open.sender_email.map(|email| email.to_string()),
            sent_at: open.sent_at.to_iso_millis(),
            expires_at: open.expires_at.to_iso_millis(),
        }
    }
}

#[server(prefix = "/admin/api", endpoint = "list_member_invitations", input = Json, output = Json)]
pub async fn list_member_invitations(
    #[server(flatten)] sent: Sent<Paging>,
) -> Result<Page<MemberInvitation>, Refused> {
    let (call, sent) = (Call::current()?, sent.checked()?);
    let (of, (after, limit)) = (call.organization().await?, sent.paging()?);
    let open = organizations::invitations(&call.app, &of).await?;
    Ok(admin::Page::within(open, after, limit, |it| it.email.to_string()).into())
}

shape! { Invitee {
    #[schema(format = "email")]
    email: String,
    /// `member` unless it is given.
    #[schema(pattern = "^(owner|admin|member)$")]
    role: Option<String>,
} }

#[server(prefix = "/admin/api", endpoint = "invite_member", input = Json, output = Json)]
pub async fn invite_member(
    #[server(flatten)] sent: Sent<Invitee>,
) -> Result<MemberInvitation, Refused> {
    let (call, sent) = (Call::current()?, sent.checked()?);
    let (email, role) = (sent.required("email")?, sent.parsed("role")?.unwrap_or(Role::Member));
    Ok(call.change(Invite { email, role }).await?.into())
}

#[server(prefix = "/admin/api", endpoint = "uninvite_member", input = Json, output = Json)]
pub async fn uninvite_member() -> Result<(), Refused> {
    let call = Call::current()?;
    let id = call.segments.last().and_then(|id| id.parse::<PublicId>().ok());
    let invitation = id.ok_or(admin::Refusal::from(records::Refusal::NoSuchInvitation))?;
    call.change(Withdraw { invitation }).await
}
