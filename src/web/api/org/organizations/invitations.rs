//! Invitations to an organization. A token is only ever in its mail.

use super::{Asker, Organization, Refused, Why};
use crate::domain::{Role, Secret};
use crate::flows::account::organizations as own;
use crate::flows::records::organizations::invitations::{self, Invite, Withdraw};
use crate::web::api::prelude::*;

#[derive(Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
#[schema(as = org::Invitation)]
pub struct Invitation {
    id: String,
    email: String,
    role: String,
    sent_at: String,
    expires_at: String,
}

impl From<invitations::Invitation> for Invitation {
    fn from(open: invitations::Invitation) -> Self {
        Self {
            id: open.id.to_string(),
            email: open.email.to_string(),
            role: open.role.to_string(),
            sent_at: open.sent_at.to_iso_millis(),
            expires_at: open.expires_at.to_iso_millis(),
        }
    }
}

#[derive(Serialize, Deserialize, ToSchema)]
pub struct Invitations {
    invitations: Vec<Invitation>,
}

#[server(prefix = "/api/v1", endpoint = "list_invitations", input = Json, output = Json)]
pub async fn list_member_invitations() -> Result<Invitations, Refused> {
    let asker = Asker::current().await?;
    let open = asker.inside().await?.invitations(&asker.call.app).await?;
    Ok(Invitations { invitations: open.into_iter().map(Into::into).collect() })
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct Invitee {
    #[schema(value_type = String, format = "email")]
    email: Field,
    /// `owner`, `admin` or `member`, which it is unless it is given.
    #[serde(default)]
    role: Field,
}

#[server(prefix = "/api/v1", endpoint = "invite", input = Json, output = Json)]
pub async fn invite_member(#[server(flatten)] body: Invitee) -> Result<Invitation, Refused> {
    let asker = Asker::current().await?;
    let (email, role) = Checks::run(|checks| {
        let email = checks.email(&body.email);
        let is_absent = body.role.text() == Some("");
        email.zip(if is_absent { Some(Role::Member) } else { super::role(checks, &body.role) })
    })?;
    Ok(asker.change(Invite { email, role }).await?.into())
}

#[server(prefix = "/api/v1", endpoint = "withdraw_invitation", input = Json, output = Json)]
pub async fn withdraw_invitation() -> Result<(), Refused> {
    let asker = Asker::current().await?;
    asker.change(Withdraw { invitation: asker.inner_id() }).await
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct Acceptance {
    /// The last segment of the mailed link.
    token: Field,
}

#[server(prefix = "/api/v1", endpoint = "accept_invitation", input = Json, output = Json)]
pub async fn accept_invitation(
    #[server(flatten)] body: Acceptance,
) -> Result<Organization, Refused> {
    let Asker { call, principal } = Asker::current().await?;
    let token = Secret::new(Checks::run(|checks| checks.required("token", &body.token, "token"))?);
    let dead = || Refused::from(crate::flows::records::proofs::Unproved::NoneOpen);
    let open = invitations::by_link(&call.app, &token).await?.ok_or_else(dead)?;
    match own::accept(&call.app, &call.caller, &principal, open.id).await? {
        Err(Why::NoSuchInvitation) => Err(dead()),
        joined => Ok(joined?.into()),
    }
}
