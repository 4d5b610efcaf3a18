//! The Token API's replies.

use super::billing::{Promotion, Subscription, date};
use crate::domain::{AuthType, Secret, UserType};
use crate::flows::records::sessions::Grant;
use crate::flows::records::{accounts, billing};
use crate::web::api::prelude::*;
use crate::web::fault::whole_seconds;

#[derive(Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct SignedIn {
    token: String,
    refresh_token: String,
    csrf_token: String,
    /// Seconds until `token` expires.
    expires_in: u64,
    user: User,
}

impl SignedIn {
    pub async fn new(call: &Call, Grant { user, tokens, .. }: Grant) -> Result<Self, Fault> {
        let text = |secret: Option<Secret>| secret.map(|s| s.expose().into()).unwrap_or_default();
        Ok(Self {
            token: tokens.access.expose().into(),
            refresh_token: text(tokens.refresh),
            csrf_token: text(tokens.csrf),
            expires_in: whole_seconds(tokens.access_expires_at.since(tokens.issued_at)),
            user: User::load(call, user).await?,
        })
    }
}

#[derive(Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
#[schema(as = token::User)]
pub struct User {
    id: i64,
    username: String,
    email: String,
    type_code: String,
    type_name: String,
    first_name: Option<String>,
    last_name: Option<String>,
    is_active: bool,
    created_at: String,
    verified_at: Option<String>,
    updated_at: Option<String>,
    auth_type_code: String,
    auth_type_name: String,
    subscription_exemption_starts_at: Option<String>,
    subscription_exemption_ends_at: Option<String>,
    legacy_user_id: Option<i64>,
    last_login_at: Option<String>,
    subscription: Option<Subscription>,
    promotion: Option<Promotion>,
}

impl User {
    pub async fn load(call: &Call, user: accounts::User) -> Result<Self, Fault> {
        let standing = billing::standing(&call.app, &user).await?;
        Ok(Self {
            subscription: Subscription::new(&user, &standing),
            promotion: Promotion::new(&standing),
            id: user.id.0,
            is_active: user.is_active(),
            username: user.display_name,
            email: user.email.to_string(),
            type_code: user.user_type.to_string(),
            type_name: type_name(user.user_type).into(),
            first_name: user.first_name,
            last_name: user.last_name,
            created_at: user.created_at.to_iso_seconds(),
            verified_at: date(user.verified_at),
            updated_at: date(user.updated_at),
            auth_type_code: user.auth_type.to_string(),
            auth_type_name: auth_type_name(user.auth_type),
            subscription_exemption_starts_at: date(user.exempt_from),
            subscription_exemption_ends_at: date(user.exempt_until),
            legacy_user_id: user.legacy_user_id,
            last_login_at: date(user.last_login_at),
        })
    }
}

fn type_name(user_type: UserType) -> &'static str {
    match user_type {
        UserType::Subscribed => "Subscribed",
        UserType::Regular => "Regular",
    }
}

fn auth_type_name(auth_type: AuthType) -> String {
    match auth_type {
        AuthType::Email | AuthType::OpenId => auth_type.label().into(),
        provider => format!("{} OAuth", provider.label()),
    }
}
