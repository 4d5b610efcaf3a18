//! Asks the captcha service whether a token is good.

use std::net::IpAddr;
use std::time::Duration;

use oauth2::http::Request;
use oauth2::http::header::CONTENT_TYPE;
use serde::Deserialize;

use crate::config::{BaseUrl, Captcha, CaptchaService};
use crate::domain::Secret;
use crate::outbound::{Outbound, Unreachable};

const PATIENCE: Duration = Duration::from_secs(5);

#[derive(Clone, Copy, Debug, thiserror::Error)]
pub enum Unsolved {
    #[error("This request needs a captcha's token in the header x-captcha-token")]
    Missing,
    #[error("The captcha's token is wrong, expired or already used")]
    Refused,
    /// No fault of the person's.
    #[error("The captcha could not be checked, please try again later")]
    Unchecked,
}

pub struct Judge {
    url: String,
    longest_token: usize,
    settings: Captcha,
    http: Outbound,
}

#[derive(Deserialize)]
struct Verdict {
    success: bool,
    #[serde(rename = "error-codes")]
    codes: Option<Vec<String>>,
}

impl Judge {
    pub fn new(settings: &Captcha) -> Option<Self> {
        let &CaptchaService { verify_url, longest_token, .. } = settings.service()?;
        let url = settings.verify_url.as_ref().map_or(verify_url.into(), BaseUrl::as_written);
        Some(Self { url, longest_token, settings: settings.clone(), http: Outbound::new(PATIENCE) })
    }

    /// Fails if the service finds fault with anything but the token.
    pub async fn accepts(&self, token: &Secret, from: Option<IpAddr>) -> Result<bool, Unreachable> {
        // The service would call such a request faulty, as if we were to blame.
        if token.expose().len() > self.longest_token || !token.expose().is_ascii() {
            return Ok(false);
        }
        let form = url::form_urlencoded::Serializer::new(String::new())
            .extend_pairs(
                self.settings.secret_key.as_ref().map(|key| ("secret", key.expose().trim())),
            )
            .append_pair("sitekey", self.settings.site_key.trim())
            .append_pair("response", token.expose())
            .extend_pairs(from.map(|address| ("remoteip", address.to_string())))
            .finish();
        let request = Request::post(&self.url)
            .header(CONTENT_TYPE, "application/x-www-form-urlencoded")
            .body(form.into_bytes())
            .map_err(|error| Unreachable(error.to_string()))?;
        let reply = self.http.send(request).await?;
        let status = reply.status();
        // A refusal may come with a 4xx.
        let fits = |it: &Verdict| status.is_success() || (status.is_client_error() && !it.success);
        let verdict = serde_json::from_slice(reply.body()).ok().filter(fits);
        let Verdict { success, codes } =
            verdict.ok_or_else(|| Unreachable(format!("it answered {status}, with no verdict")))?;
        let is_of_token =
            |code: &&String| code.ends_with("-response") || *code == "timeout-or-duplicate";
        match codes.iter().flatten().find(|code| !success && !is_of_token(code)) {
            Some(code) => Err(Unreachable(format!("it answered {code:?}"))),
            None => Ok(success),
        }
    }
}
