//! Groups and their members. `users?group=` lists those.

use super::wire::{Page, Paging, Refused, Sent, shape};
use crate::domain::GroupName;
use crate::flows::admin::{self, groups};
use crate::web::api::prelude::*;

#[derive(Serialize, Deserialize, ToSchema)]
pub struct Group {
    name: String,
}

impl From<GroupName> for Group {
    fn from(name: GroupName) -> Self {
        Self { name: name.to_string() }
    }
}

#[server(prefix = "/admin/api", endpoint = "list_groups", input = Json, output = Json)]
pub async fn list_groups(#[server(flatten)] sent: Sent<Paging>) -> Result<Page<Group>, Refused> {
    let (call, sent) = (Call::current()?, sent.checked()?);
    let (after, limit) = sent.paging()?;
    Ok(admin::Page::within(groups::names(&call.app).await?, after, limit, GroupName::to_string)
        .into())
}

shape! { NewGroup {
    #[schema(pattern = "^[a-z0-9_-]{1,64}$")]
    name: String,
} }

#[server(prefix = "/admin/api", endpoint = "create_group", input = Json, output = Json)]
pub async fn create_group(#[server(flatten)] sent: Sent<NewGroup>) -> Result<Group, Refused> {
    let (call, sent) = (Call::current()?, sent.checked()?);
    let name = sent.required("name")?;
    groups::create(&call.app, call.actor()?, &name).await??;
    Ok(name.into())
}

#[server(prefix = "/admin/api", endpoint = "delete_group", input = Json, output = Json)]
pub async fn delete_group() -> Result<(), Refused> {
    let call = Call::current()?;
    Ok(groups::delete(&call.app, call.actor()?, &call.named()?).await??)
}

#[server(prefix = "/admin/api", endpoint = "add_member", input = Json, output = Json)]
pub async fn add_member() -> Result<(), Refused> {
    let call = Call::current()?;
    Ok(groups::add(&call.app, call.actor()?, &call.named()?, &call.user().await?)
        .await?
        .map(drop)?)
}

#[server(prefix = "/admin/api", endpoint = "remove_member", input = Json, output = Json)]
pub async fn remove_member() -> Result<(), Refused> {
    let call = Call::current()?;
    Ok(groups::remove(&call.app, call.actor()?, &call.named()?, &call.user().await?)
        .await?
        .map(drop)?)
}
