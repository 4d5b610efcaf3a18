//! Provider sign-in where the app made the trip itself, and brings us a code or an ID token.

use crate::domain::{AuthType, Secret};
use crate::flows::prelude::*;
use crate::providers::{Exchange, Failure, Platform, Profile, Provider};

pub enum Refusal {
    RedirectUri,
    Provider(Failure),
}

impl From<Failure> for Refusal {
    fn from(failure: Failure) -> Self {
        Self::Provider(failure)
    }
}

pub async fn by_id_token(
    app: &App,
    provider: &str,
    token: &Secret,
    platform: Platform,
) -> Result<Profile, Failure> {
    let provider = app.providers.get(provider)?;
    super::logged(provider, provider.check_id_token(token, platform, None, app.now()).await)
}

/// Always exchanges the code. An ID token that came with it must be good too, and the same person's.
pub async fn by_code(
    app: &App,
    provider: &str,
    request: &Exchange<'_>,
    id_token: Option<&Secret>,
) -> Outcome<(Profile, Option<Secret>), Refusal> {
    let provider = or_refuse!(app.providers.get(provider));
    if !or_refuse!(allows_redirect(app, provider, request)) {
        return Ok(Err(Refusal::RedirectUri));
    }
    let mut claimed = None;
    if let Some(token) = id_token {
        let checked =
            provider.check_id_token(token, request.platform, request.nonce, app.now()).await;
        claimed = Some(or_refuse!(super::logged(provider, checked)).subject);
    }
    let (profile, id_token) = or_refuse!(super::exchange(app, provider, request).await?);
    if claimed.is_some_and(|subject| subject != profile.subject) {
        return Ok(Err(Failure::BadToken("it is not the code's".into()).into()));
    }
    Ok(Ok((profile, id_token)))
}

/// The operator's patterns decide. Without any, Google's PKCE flow takes what its platform
/// usually has, and elsewhere the provider's own check of the URI is enough.
fn allows_redirect(
    app: &App,
    provider: &Provider,
    request: &Exchange<'_>,
) -> Result<bool, Failure> {
    let (client, uri) = (provider.client(request.platform)?, request.redirect_uri);
    let is_web = request.platform == Platform::Web;
    let has_patterns = !client.redirect_patterns.is_empty() && (is_web || client.is_native);
    Ok(if has_patterns {
        client.lists(uri)
    } else if provider.kind != AuthType::Google || request.verifier.is_none() {
        true
    } else if is_web {
        uri.starts_with("http") && app.site.destination(uri).is_some()
    } else {
        uri.starts_with("com.googleusercontent.apps.")
    })
}
