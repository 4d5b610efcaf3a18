//! A user's organizations.

mod invitations;
mod members;

use super::Refused;
use super::wire::{self, Problem, SignedIn};
use crate::domain::{Name, PublicId, Role};
use crate::flows::account::organizations::{self as own, Inside};
use crate::flows::records::organizations::changes::{Change, Delete, Rename};
use crate::flows::records::organizations::{self as records, Membership, Refusal as Why};
use crate::flows::records::sessions::Principal;
use crate::web::api::prelude::*;
use crate::web::organization_refusal;

pub fn endpoints() -> Vec<Endpoint> {
    use invitations::{AcceptInvitation, InviteMember, ListMemberInvitations, WithdrawInvitation};
    use members::{ChangeRole, HandOrganizationOver, ListMembers, RemoveMember};

    secured_table! { "/api/v1/";
        GET "organizations" bare ListOrganizations, "The user's organizations, oldest first";
        POST "organizations" of CreateOrganization, "Found an organization. It does not become the active one", created;
        PATCH "organizations/{id}" of RenameOrganization, "Rename an organization";
        DELETE "organizations/{id}" bare DeleteOrganization, "Delete an organization, with its credits", no_content;
        POST "organizations/{id}/switch" bare Switch, "Make an organization the active one. The new tokens replace the old";
        POST "organizations/{id}/hand-over" of HandOrganizationOver, "Make a member an owner, and become an admin";
        GET "organizations/{id}/members" bare ListMembers, "An organization's members";
        PATCH "organizations/{id}/members/{userId}" of ChangeRole, "Change a member's role";
        DELETE "organizations/{id}/members/{userId}" bare RemoveMember, "Remove a member, or leave", no_content;
        GET "organizations/{id}/invitations" bare ListMemberInvitations, "An organization's open invitations";
        POST "organizations/{id}/invitations" of InviteMember, "Mail an invitation, in place of any earlier one", created;
        DELETE "organizations/{id}/invitations/{invitationId}" bare WithdrawInvitation, "Withdraw an invitation", no_content;
        POST "invitations/accept" of AcceptInvitation, "Accept an invitation to the user's own address";
    }
}

#[derive(Serialize, Deserialize, ToSchema)]
#[schema(as = org::Membership)]
pub struct Organization {
    id: String,
    name: String,
    /// The user's: `owner`, `admin` or `member`.
    role: String,
}

impl Organization {
    fn new(id: PublicId, name: &str, role: Role) -> Self {
        Self { id: id.to_string(), name: name.into(), role: role.to_string() }
    }
}

impl From<Membership> for Organization {
    fn from(Membership { organization, role, .. }: Membership) -> Self {
        Self::new(organization.id, &organization.name, role)
    }
}

#[derive(Serialize, Deserialize, ToSchema)]
pub struct Organizations {
    organizations: Vec<Organization>,
}

#[server(prefix = "/api/v1", endpoint = "list_organizations", input = Json, output = Json)]
pub async fn list_organizations() -> Result<Organizations, Refused> {
    let asker = Asker::current().await?;
    let all = records::of_user(&asker.call.app, asker.principal.user.id).await?;
    Ok(Organizations { organizations: all.into_iter().map(Into::into).collect() })
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct Named {
    name: Field,
}

impl Named {
    fn check(&self) -> Result<Name, Checks> {
        Checks::run(|checks| checks.name("name", &self.name, "name", Name::MAX))
    }
}

#[server(prefix = "/api/v1", endpoint = "create_organization", input = Json, output = Json)]
pub async fn create_organization(#[server(flatten)] body: Named) -> Result<Organization, Refused> {
    let (Asker { call, principal }, name) = (Asker::current().await?, body.check()?);
    let id = own::found(&call.app, &call.caller, &principal, &name).await??;
    Ok(Organization::new(id, name.as_str(), Role::Owner))
}

#[server(prefix = "/api/v1", endpoint = "rename_organization", input = Json, output = Json)]
pub async fn rename_organization(#[server(flatten)] body: Named) -> Result<Organization, Refused> {
    let renamed = Asker::current().await?.change(Rename(body.check()?)).await?;
    Ok(Organization::new(renamed.id, &renamed.name, Role::Owner))
}

#[server(prefix = "/api/v1", endpoint = "delete_organization", input = Json, output = Json)]
pub async fn delete_organization() -> Result<(), Refused> {
    Asker::current().await?.change(Delete).await
}

#[server(prefix = "/api/v1", endpoint = "switch_organization", input = Json, output = Json)]
pub async fn switch() -> Result<SignedIn, Refused> {
    let asker = Asker::current().await?;
    let (call, id) = (&asker.call, asker.organization()?);
    Ok(own::switch_tokens(&call.app, &call.caller, &asker.principal, id).await??.into())
}

/// A request, and the user of its bearer token.
struct Asker {
    call: std::sync::Arc<Call>,
    principal: Principal,
}

impl Asker {
    async fn current() -> Result<Self, Refused> {
        let call = Call::current()?;
        Ok(Self { principal: call.bearer_principal().await?.ok_or_else(wire::no_token)?, call })
    }

    fn organization(&self) -> Result<PublicId, Why> {
        self.call.segments.first().and_then(|id| id.parse().ok()).ok_or(Why::NoSuchOrganization)
    }

    /// The id of the member or the invitation. What is no id stands for one that nothing has, so
    /// that the refusal is the same.
    fn inner_id(&self) -> PublicId {
        self.call.segments.last().and_then(|id| id.parse().ok()).unwrap_or_else(PublicId::random)
    }

    async fn inside(&self) -> Result<Inside, Refused> {
        Ok(Inside::of(&self.call.app, &self.principal.user, self.organization()?).await??)
    }

    async fn change<C: Change>(&self, change: C) -> Result<C::Done, Refused> {
        let (call, id) = (&self.call, self.organization()?);
        Ok(own::change(&call.app, &call.caller, &self.principal, id, change).await??)
    }
}

fn role(checks: &mut Checks, field: &Field) -> Option<Role> {
    checks.rule("role", field, |text| {
        text.parse().map_err(|_| "role must be owner, admin or member".into())
    })
}

impl From<Why> for Refused {
    fn from(why: Why) -> Self {
        let (status, code) = organization_refusal::kind(&why);
        let mut message = why.to_string();
        // An address keeps its case.
        if !matches!(why, Why::AlreadyMember(_) | Why::Unverified(_) | Why::UnfitHeir(_)) {
            message[..1].make_ascii_uppercase();
        }
        Problem::new(message, code).with_status(status)
    }
}
