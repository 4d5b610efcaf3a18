//! Passkeys. Each is discoverable and needs user verification, so one alone signs a user in.
//!
//! A ceremony's state travels sealed with the client, so that offering a passkey on the sign-in
//! page stores no challenge.

use std::time::Duration;

use anyhow::Context;
use serde::Serialize;
use serde_json::{Value, json};
use webauthn_rs::prelude::{self as webauthn, Webauthn};

use crate::domain::{Name, Secret, UserId, minutes};
use crate::flows::prelude::*;
use crate::store::accounts::passkeys;
pub use crate::store::accounts::passkeys::Passkey;

pub(in crate::flows) const LIFE: Duration = minutes(10);

/// WebAuthn options in their JSON form, and the state to send back with the answer.
pub struct Ceremony {
    pub options: Value,
    pub state: String,
}

impl Ceremony {
    pub(in crate::flows) fn new(
        app: &App,
        context: &str,
        options: impl Serialize,
        state: impl Serialize,
    ) -> Result<Self> {
        Ok(Self {
            options: json!(options),
            state: app.vault.seal_until(context, app.now() + LIFE, &state)?,
        })
    }
}

pub(in crate::flows) fn party(app: &App) -> anyhow::Result<&Webauthn> {
    app.relying_party.as_ref().context("passkeys are off")
}

pub(in crate::flows) fn id_of(credential_id: &[u8]) -> String {
    Secret::encode(credential_id).digest().0
}

pub(in crate::flows) fn parse(stored: &Passkey) -> anyhow::Result<webauthn::Passkey> {
    Ok(serde_json::from_str(&stored.credential)?)
}

/// Whether a passkey from outside is one that we could have stored.
pub(in crate::flows) fn is_sound(passkey: &Passkey) -> bool {
    Name::parse(&passkey.name, Name::MAX).is_ok()
        && parse(passkey).is_ok_and(|parsed| id_of(parsed.cred_id()) == passkey.id)
}

pub async fn list(app: &App, user: UserId) -> Result<Vec<Passkey>> {
    Ok(passkeys::of_user(&mut *app.db.read().await?, user).await?)
}
