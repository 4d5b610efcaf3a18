//! Back-channel logout: tells an app's server that one of its sessions has ended.

use anyhow::{Context, Result, bail};
use oauth2::http::{Request, StatusCode};
use serde_json::json;

use crate::domain::{PublicId, minutes};
use crate::flows::App;
use crate::flows::plumbing::queue::LogoutNotice;
use crate::flows::plumbing::signing_keys;

/// The app has read the token, and will have none of it. To send it again would not help.
#[derive(Debug, thiserror::Error)]
#[error("the app refused the logout token")]
pub struct Refused;

/// Each attempt signs a new token, since a token is short-lived.
pub async fn deliver(app: &App, notice: &LogoutNotice) -> Result<()> {
    let signer = signing_keys::signer(app, notice.algorithm).await?;
    let now = app.now();
    let claims = json!({
        "iss": app.site.public.as_str(),
        "aud": notice.client_id,
        "sub": notice.sub,
        "sid": notice.sid,
        "jti": PublicId::random(),
        "iat": now.seconds(),
        "exp": (now + minutes(2)).seconds(),
        "events": { "http://schemas.openid.net/event/backchannel-logout": {} },
    });
    let form = format!("logout_token={}", signer.sign("logout+jwt", &claims)?.expose());
    let request =
        Request::post(&notice.uri).header("content-type", "application/x-www-form-urlencoded");
    let reply = app.client_calls.logouts.send(request.body(form.into())?).await;
    match reply.context("the app cannot be reached")?.status() {
        status if status.is_success() => Ok(()),
        StatusCode::BAD_REQUEST => Err(Refused.into()),
        status => bail!("the app answered {status}"),
    }
}
