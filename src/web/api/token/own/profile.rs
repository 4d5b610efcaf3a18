//! The account as a whole.

use super::{Refused, confirmed, mutating_principal, reader, refused};
use crate::domain::Name;
use crate::flows::account::{self, Renaming, Undeleted, email};
use crate::flows::records::factors::authenticator;
use crate::flows::records::sessions::Lapsed;
use crate::flows::records::{accounts, links};
use crate::web::api::prelude::*;
use crate::web::api::token::sessions::Current;

/// What is left out stays as it is.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Names {
    /// The display name.
    #[serde(default)]
    username: Field,
    /// An empty one removes it.
    #[serde(default)]
    first_name: Field,
    /// Likewise.
    #[serde(default)]
    last_name: Field,
}

impl Names {
    fn check(&self, checks: &mut Checks) -> Option<Renaming> {
        let display =
            self.username.if_sent(|it| checks.name("username", it, "Username", Name::MAX));
        let first = self.first_name.if_sent(|it| checks.name_part("firstName", it, "First name"));
        let last = self.last_name.if_sent(|it| checks.name_part("lastName", it, "Last name"));
        // Or a misspelt field would pass for a change that was made.
        if let (Some(None), Some(None), Some(None)) = (&display, &first, &last) {
            checks.required(
                "username",
                &self.username,
                "One of username, firstName and lastName",
            )?;
        }
        Some(Renaming { display: display?, first: first?, last: last? })
    }
}

#[server(prefix = "/api/auth", endpoint = "update-me", input = Json, output = Json)]
pub async fn update_me(#[server(flatten)] body: Names) -> Result<Current, Refused> {
    let call = Call::current()?;
    let (principal, names) =
        (mutating_principal(&call).await?, Checks::run(|checks| body.check(checks))?);
    let user = account::rename(&call.app, &principal, names).await?.map_err(Lapsed::SignedOut)?;
    Ok(Current::load(&call, user).await?)
}

#[server(prefix = "/api/auth", endpoint = "delete-me", input = Json, output = Json)]
pub async fn delete_me() -> Result<Message, Refused> {
    let call = Call::current()?;
    match account::delete(&call.app, &call.caller, &confirmed(&call).await?).await? {
        Ok(()) => Ok("Account deleted".into()),
        Err(Undeleted::Lapsed(lapsed)) => Err(lapsed.into()),
        Err(Undeleted::LastOwner(last)) => {
            Err(refused(StatusCode::CONFLICT, last.to_owner(), "LAST_OWNER"))
        }
    }
}

#[derive(Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Account {
    has_password: bool,
    pending_email: Option<String>,
    mfa_enabled: bool,
    recovery_codes_left: i64,
    #[schema(inline)]
    providers: Vec<Linked>,
}

#[derive(Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct Linked {
    provider: String,
    email: Option<String>,
    /// Apple has said that it no longer forwards mail for this address.
    relay_disabled: bool,
}

#[server(prefix = "/api/auth", endpoint = "account", input = Json, output = Json)]
pub async fn show_account() -> Result<Account, Refused> {
    let call = Call::current()?;
    let (app, user) = (&call.app, reader(&call).await?.user.id);
    let codes = authenticator::status(app, user).await?;
    let linked = |identity: links::Identity| Linked {
        relay_disabled: identity.is_relay_off(),
        provider: identity.provider,
        email: identity.email.map(|email| email.to_string()),
    };
    Ok(Account {
        has_password: accounts::has_password(app, user).await?,
        pending_email: email::pending(app, user).await?.map(|email| email.to_string()),
        mfa_enabled: codes.is_some(),
        recovery_codes_left: codes.unwrap_or(0),
        providers: links::list(app, user).await?.into_iter().map(linked).collect(),
    })
}
