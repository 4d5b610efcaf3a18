//! Who we are to an authenticator.

use anyhow::{Context, Result};
use webauthn_rs::{Webauthn, WebauthnBuilder};

use crate::config::{AndroidApp, Settings};

/// None if passkeys are turned off, or the public URL is an IP address, which WebAuthn refuses.
pub fn relying_party(settings: &Settings) -> Result<Option<Webauthn>> {
    let (site, passkeys) = (settings.site(), &settings.passkeys);
    let origin = site.public.url();
    let Some(host) = origin.domain().filter(|_| passkeys.enabled) else { return Ok(None) };
    let builder = WebauthnBuilder::new(passkeys.rp_id.as_deref().unwrap_or(host), origin)
        .ok()
        .context("setting `passkeys.rp_id`: use the host of `public_url`, or a domain above it")?;
    let apps = Vec::from_iter(settings.mobile.android_apps.iter().filter_map(AndroidApp::origin));
    let builder =
        passkeys.origins.iter().chain(&apps).fold(builder, WebauthnBuilder::append_allowed_origin);
    Ok(Some(builder.rp_name(&settings.brand.name).build()?))
}
