//! An organization's members.

use super::{Asker, Refused};
use crate::domain::UserId;
use crate::flows::records::organizations as records;
use crate::flows::records::organizations::changes::{HandOver, Remove, SetRole};
use crate::web::api::prelude::*;

#[derive(Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
#[schema(as = org::Member)]
pub struct Member {
    user_id: String,
    email: String,
    name: String,
    role: String,
    /// False while they are deactivated, or wait for approval.
    is_active: bool,
    joined_at: String,
}

impl From<records::Member> for Member {
    fn from(records::Member { user, role, joined_at, .. }: records::Member) -> Self {
        Self {
            user_id: user.uuid.to_string(),
            email: user.email.to_string(),
            is_active: user.is_admitted(),
            name: user.display_name,
            role: role.to_string(),
            joined_at: joined_at.to_iso_millis(),
        }
    }
}

#[derive(Serialize, Deserialize, ToSchema)]
pub struct Members {
    members: Vec<Member>,
}

#[server(prefix = "/api/v1", endpoint = "list_members", input = Json, output = Json)]
pub async fn list_members() -> Result<Members, Refused> {
    let asker = Asker::current().await?;
    let all = asker.inside().await?.members(&asker.call.app, UserId(0), i64::MAX).await?;
    Ok(Members { members: all.into_iter().map(Into::into).collect() })
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct NewRole {
    /// `owner`, `admin` or `member`.
    role: Field,
}

#[server(prefix = "/api/v1", endpoint = "change_role", input = Json, output = Json)]
pub async fn change_role(#[server(flatten)] body: NewRole) -> Result<Member, Refused> {
    let asker = Asker::current().await?;
    let role = Checks::run(|checks| super::role(checks, &body.role))?;
    Ok(asker.change(SetRole { user: asker.inner_id(), role }).await?.into())
}

#[server(prefix = "/api/v1", endpoint = "remove_member", input = Json, output = Json)]
pub async fn remove_member() -> Result<(), Refused> {
    let asker = Asker::current().await?;
    asker.change(Remove { user: asker.inner_id() }).await
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Heir {
    #[schema(value_type = String, format = "uuid")]
    user_id: Field,
}

#[server(prefix = "/api/v1", endpoint = "hand_over", input = Json, output = Json)]
pub async fn hand_organization_over(#[server(flatten)] body: Heir) -> Result<Member, Refused> {
    let asker = Asker::current().await?;
    let parse = |text: &str| text.parse().map_err(|_| "userId must be a member's UUID".into());
    let to = Checks::run(|checks| checks.rule("userId", &body.user_id, parse))?;
    Ok(asker.change(HandOver { to }).await?.into())
}
