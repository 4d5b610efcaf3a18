//! Signing in with a passkey.

use serde::Deserialize;
use serde_json::{Value, json};
use webauthn_rs::prelude::{self as webauthn, Credential, PublicKeyCredential};

use crate::domain::{Method, Obstacle, PublicId, Secret};
use crate::flows::admission::{Denied, issue};
use crate::flows::prelude::*;
use crate::flows::records::factors::passkeys::{Ceremony, LIFE, id_of, parse, party};
use crate::flows::records::sessions::Grant;
use crate::store::accounts::passkeys::{self, Passkey};

/// Sealed state can be sent twice, so each one that signs someone in is remembered.
const SPENT: Handoff<()> = Handoff::new("spent passkey challenge", LIFE);

/// Ties a sign-in to the channel, and on the pages to the browser, that began it.
fn sign_in_context(caller: &Caller) -> String {
    let browser = caller.browser.as_ref().map_or("", Secret::expose);
    format!("passkey sign-in {} {browser}", caller.policy.channel)
}

pub async fn begin_sign_in(app: &App, caller: &Caller) -> Result<Ceremony> {
    limits::PASSKEY_CHALLENGES.admit(app, caller).await?;
    let (options, state) =
        party(app)?.start_discoverable_authentication().map_err(anyhow::Error::from)?;
    Ceremony::new(app, &sign_in_context(caller), options.public_key, state)
}

pub async fn sign_in(
    app: &App,
    caller: &Caller,
    (state, credential): (&str, &Value),
) -> Outcome<Grant, Denied> {
    let wrong = || Denied::WrongCredentials { is_legacy: false, has_signed_in: false };
    let party = party(app)?;
    let challenge =
        or_refuse!(app.vault.open_at(&sign_in_context(caller), app.now(), state).ok_or_else(wrong));
    let answer = or_refuse!(PublicKeyCredential::deserialize(credential).map_err(|_| wrong()));
    let (handle, id) =
        or_refuse!(party.identify_discoverable_authentication(&answer).map_err(|_| wrong()));

    let mut tx = app.db.begin().await?;
    let found = users::find_by_uuid(&mut tx, PublicId::from_bytes(handle.into_bytes())).await?;
    let user = or_refuse!(found.ok_or_else(wrong)).user;
    let user = or_refuse!(users::lock(&mut tx, user.id).await?.ok_or_else(wrong));
    let held =
        passkeys::of_user(&mut tx, user.id).await?.into_iter().find(|held| held.id == id_of(id));
    if let Some(held) = held
        && let mut passkey = with_eligibility_of(&answer, parse(&held)?)
        && SPENT.peek(app, &mut tx, state).await?.is_none()
        && let Ok(result) =
            party.finish_discoverable_authentication_v2(&answer, challenge, &passkey)
        && result.user_verified()
    {
        passkey.update_credential(&result);
        let used = Passkey {
            credential: json!(passkey).to_string(),
            last_used_at: Some(app.now()),
            ..held
        };
        passkeys::update(&mut tx, &used).await?;
        SPENT.put(app, &mut tx, state, None, &()).await?;
        return issue(app, tx, caller, user, Method::Passkey).await;
    }
    Event::SignInFailed { at: Obstacle::Passkey }.emit(app, &mut tx, caller, &user).await?;
    tx.commit().await?;
    Ok(Err(wrong()))
}

/// A passkey starts or stops being eligible for backup when its owner changes how it is synced.
/// webauthn-rs would refuse it from then on, but we have no rule about where a key is kept. The
/// flag is under the signature that is checked next.
fn with_eligibility_of(answer: &PublicKeyCredential, held: webauthn::Passkey) -> webauthn::Passkey {
    const FLAGS_AT: usize = 32;
    const BACKUP_ELIGIBLE: u8 = 0x08;
    let flags = answer.response.authenticator_data.get(FLAGS_AT);
    let mut credential = Credential::from(held);
    credential.backup_eligible = flags.is_some_and(|flags| flags & BACKUP_ELIGIBLE != 0);
    credential.into()
}
