//! GitHub has no ID token, so its API is asked who signed in.

use serde::Deserialize;
use serde_json::Value;

use super::{Failure, PersonName, Profile, Provider};
use crate::config::BaseUrl;

#[derive(Deserialize)]
struct User {
    id: u64,
    login: Value,
    #[serde(default)]
    name: Value,
}

#[derive(Deserialize)]
struct Address {
    email: String,
    primary: bool,
    verified: bool,
}

pub async fn profile(provider: &Provider, access_token: &str) -> Result<Profile, Failure> {
    let api = provider.settings.api_url.as_ref().map_or("https://api.github.com", BaseUrl::as_str);
    let (user_url, addresses_url) =
        (format!("{api}/user"), format!("{api}/user/emails?per_page=100"));
    let (user, addresses) = tokio::try_join!(
        provider.http.get_json::<User>(&user_url, Some(access_token)),
        provider.http.get_json::<Vec<Address>>(&addresses_url, Some(access_token)),
    )?;
    let (user, primary) = (user.body(), addresses.body().iter().find(|address| address.primary));
    let name = if user.name.is_null() { &user.login } else { &user.name };
    Ok(Profile {
        provider: provider.name.clone(),
        subject: user.id.to_string(),
        email: primary.and_then(|address| address.email.parse().ok()),
        is_authoritative: primary.is_some_and(|address| address.verified),
        name: PersonName::new(name, &Value::Null, &Value::Null),
        grant: None,
        groups: Vec::new(),
        is_address_pending: false,
    })
}
