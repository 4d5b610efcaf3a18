//! Organizations.

pub mod credits;
pub mod members;

use super::wire::{Page, Paging, Refused, Sent, bad, shape};
use crate::domain::{Name, PublicId};
use crate::flows::admin::organizations::{self, Listed};
use crate::flows::admin::{self, Refusal as Why, users};
use crate::flows::records::accounts::User;
use crate::flows::records::organizations::changes::{Change, Delete, Rename};
use crate::flows::records::organizations::{self as records, Refusal::NoSuchOrganization};
use crate::web::api::prelude::*;

#[derive(Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
#[schema(as = admin::Organization)]
pub struct Organization {
    id: String,
    name: String,
    credit_balance: i64,
    created_at: String,
}

impl From<records::Organization> for Organization {
    fn from(
        records::Organization { id, name, balance, created_at }: records::Organization,
    ) -> Self {
        Self {
            id: id.to_string(),
            name,
            credit_balance: balance,
            created_at: created_at.to_iso_millis(),
        }
    }
}

impl From<Listed> for Organization {
    fn from(listed: Listed) -> Self {
        listed.organization.into()
    }
}

shape! { OrganizationFilter, paged {
    /// What the name begins with.
    search: Option<String>,
} }

#[server(prefix = "/admin/api", endpoint = "list_organizations", input = Json, output = Json)]
pub async fn list_organizations(
    #[server(flatten)] sent: Sent<OrganizationFilter>,
) -> Result<Page<Organization>, Refused> {
    let (call, sent) = (Call::current()?, sent.checked()?);
    let (start, (after, limit)) = (sent.parsed::<String>("search")?, sent.paging()?);
    Ok(organizations::list(&call.app, &start.unwrap_or_default(), after, limit).await??.into())
}

shape! { NewOrganization {
    #[schema(min_length = 1, max_length = 100)]
    name: String,
    /// A verified user's id or address.
    owner: String,
} }

#[server(prefix = "/admin/api", endpoint = "create_organization", input = Json, output = Json)]
pub async fn create_organization(
    #[server(flatten)] sent: Sent<NewOrganization>,
) -> Result<Organization, Refused> {
    let (call, sent) = (Call::current()?, sent.checked()?);
    let (name, owner) = (name(&sent)?, user_in(&call, &sent, "owner").await?);
    Ok(organizations::create(&call.app, call.actor()?, &name, &owner).await??.into())
}

#[server(prefix = "/admin/api", endpoint = "show_organization", input = Json, output = Json)]
pub async fn show_organization() -> Result<Organization, Refused> {
    Ok(Call::current()?.organization().await?.into())
}

shape! { NewName {
    #[schema(min_length = 1, max_length = 100)]
    name: String,
} }

#[server(prefix = "/admin/api", endpoint = "rename_organization", input = Json, output = Json)]
pub async fn rename_organization(
    #[server(flatten)] sent: Sent<NewName>,
) -> Result<Organization, Refused> {
    Ok(Call::current()?.change(Rename(name(&sent.checked()?)?)).await?.into())
}

#[server(prefix = "/admin/api", endpoint = "delete_organization", input = Json, output = Json)]
pub async fn delete_organization() -> Result<(), Refused> {
    Call::current()?.change(Delete).await
}

#[derive(Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
#[schema(as = admin::Membership)]
pub struct Membership {
    /// The organization's, like `name`.
    id: String,
    name: String,
    role: String,
    joined_at: String,
}

impl From<records::Membership> for Membership {
    fn from(records::Membership { organization, role, joined_at }: records::Membership) -> Self {
        let (id, name) = (organization.id.to_string(), organization.name);
        Self { id, name, role: role.to_string(), joined_at: joined_at.to_iso_millis() }
    }
}

#[server(prefix = "/admin/api", endpoint = "list_memberships", input = Json, output = Json)]
pub async fn list_memberships(
    #[server(flatten)] sent: Sent<Paging>,
) -> Result<Page<Membership>, Refused> {
    let (call, sent) = (Call::current()?, sent.checked()?);
    let (all, (after, limit)) =
        (records::of_user(&call.app, call.user().await?.id).await?, sent.paging()?);
    Ok(admin::Page::within(all, after, limit, |it| it.organization.id.to_string()).into())
}

fn name<Shape: ToSchema>(sent: &Sent<Shape>) -> Result<Name, Refused> {
    let parse = |text: &str| Name::parse(text, Name::MAX).map_err(|fault| format!("it {fault}"));
    sent.text("name", parse)?.ok_or_else(|| bad("name", "it is required"))
}

/// The user whom a field names. There, a missing one is a fault of the request.
async fn user_in<Shape: ToSchema>(
    call: &Call,
    sent: &Sent<Shape>,
    field: &str,
) -> Result<User, Refused> {
    let found = users::find(&call.app, &sent.required::<String>(field)?).await?;
    found.map_err(|why| bad(field, why.cause()))
}

impl Call {
    fn organization_id(&self) -> Result<PublicId, Why> {
        self.named().map_err(|_| NoSuchOrganization.into())
    }

    async fn organization(&self) -> Result<records::Organization, Refused> {
        Ok(organizations::find(&self.app, self.organization_id()?).await??)
    }

    async fn change<C: Change>(&self, change: C) -> Result<C::Done, Refused> {
        Ok(organizations::change(&self.app, self.actor()?, self.organization_id()?, change)
            .await??)
    }
}
