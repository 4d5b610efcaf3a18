//! Invitations. An address has one at most, so it is their id.

use super::wire::{Page, Paging, Refused, Sent, about_groups, shape};
use crate::flows::admin::{self, invitations};
use crate::flows::records::invitations::{self as open, all_open};
use crate::web::api::prelude::*;

#[derive(Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Invitation {
    /// The address again.
    id: String,
    email: String,
    groups: Vec<String>,
    sent_at: String,
    expires_at: String,
}

impl From<open::Invitation> for Invitation {
    fn from(open::Invitation { email, groups, sent_at, expires_at }: open::Invitation) -> Self {
        Self {
            id: email.to_string(),
            email: email.to_string(),
            groups: groups.iter().map(ToString::to_string).collect(),
            sent_at: sent_at.to_iso_millis(),
            expires_at: expires_at.to_iso_millis(),
        }
    }
}

#[server(prefix = "/admin/api", endpoint = "list_invitations", input = Json, output = Json)]
pub async fn list_invitations(
    #[server(flatten)] sent: Sent<Paging>,
) -> Result<Page<Invitation>, Refused> {
    let (call, sent) = (Call::current()?, sent.checked()?);
    let (after, limit) = sent.paging()?;
    Ok(admin::Page::within(all_open(&call.app).await?, after, limit, |it| it.email.to_string())
        .into())
}

shape! { NewInvitation {
    #[schema(format = "email")]
    email: String,
    groups: Option<Vec<String>>,
} }

#[server(prefix = "/admin/api", endpoint = "invite", input = Json, output = Json)]
pub async fn invite(#[server(flatten)] sent: Sent<NewInvitation>) -> Result<Invitation, Refused> {
    let (call, sent) = (Call::current()?, sent.checked()?);
    let (email, groups) = (sent.required("email")?, sent.json("groups")?.unwrap_or_default());
    Ok(invitations::send(&call.app, call.actor()?, &email, groups)
        .await?
        .map_err(about_groups)?
        .into())
}

#[server(prefix = "/admin/api", endpoint = "uninvite", input = Json, output = Json)]
pub async fn uninvite() -> Result<(), Refused> {
    let call = Call::current()?;
    Ok(invitations::withdraw(&call.app, call.actor()?, &call.named()?).await??)
}
