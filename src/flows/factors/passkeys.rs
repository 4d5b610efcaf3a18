//! Passkeys. Each is discoverable and needs user verification, so one alone signs a user in.
//!
//! A ceremony's state travels sealed with the client, so that offering a passkey on the sign-in
//! page writes nothing.

use std::time::Duration;

use anyhow::Context;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use webauthn_rs::prelude::{
    self as webauthn, PublicKeyCredential, RegisterPublicKeyCredential, Uuid, Webauthn,
};

use super::{Refusal, announce, begin_change, may_change};
use crate::domain::{Event, Method, Name, PublicId, Sealed, Secret, Timestamp, UserId, minutes};
use crate::flows::error::or_refuse;
use crate::flows::handoffs::Handoff;
use crate::flows::sessions::{self, Denied, Grant, Principal};
use crate::flows::{App, Caller, Outcome, Result, account};
use crate::store::passkeys::{self, Passkey};
use crate::store::users;

const LIFE: Duration = minutes(10);
const MOST: usize = 20;
/// Sealed state can be sent twice, so each one that signs someone in is remembered.
const SPENT: Handoff<()> = Handoff::new("spent passkey challenge", LIFE);

/// WebAuthn options in their JSON form, and the state to send back with the answer.
pub struct Ceremony {
    pub options: Value,
    pub state: String,
}

impl Ceremony {
    fn new(
        app: &App,
        context: &str,
        options: impl Serialize,
        state: impl Serialize,
    ) -> Result<Self> {
        Ok(Self {
            options: json!(options),
            state: app.vault.seal(context, &(app.now() + LIFE, state))?.0,
        })
    }

    fn open<T: DeserializeOwned>(app: &App, context: &str, state: &str) -> Option<T> {
        let (until, state): (Timestamp, T) = app.vault.open(context, &Sealed(state.into())).ok()?;
        (app.now() < until).then_some(state)
    }
}

fn party(app: &App) -> anyhow::Result<&Webauthn> {
    app.relying_party.as_ref().context("passkeys are off")
}

/// Ties a sign-in to the channel, and on the pages to the browser, that began it.
fn sign_in_context(caller: &Caller) -> String {
    format!(
        "passkey sign-in {} {}",
        caller.policy.channel,
        caller.browser.as_ref().map_or("", Secret::expose)
    )
}

fn registration_context(principal: &Principal) -> String {
    format!("passkey registration {}", principal.session.sid)
}

fn id_of(credential_id: &[u8]) -> String {
    Secret::encode(credential_id).digest().0
}

fn parse(stored: &Passkey) -> anyhow::Result<webauthn::Passkey> {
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

pub async fn begin_registration(app: &App, principal: &Principal) -> Outcome<Ceremony, Refusal> {
    or_refuse!(may_change(app, principal));
    let user = &principal.user;
    let held: anyhow::Result<_> = list(app, user.id)
        .await?
        .iter()
        .map(|stored| Ok(parse(stored)?.cred_id().clone()))
        .collect();
    let handle = Uuid::from_bytes(*user.uuid.as_bytes());
    let started = party(app)?.start_passkey_registration(
        handle,
        user.email.as_str(),
        &user.display_name,
        Some(held?),
    );
    let (options, state) = started.map_err(anyhow::Error::from)?;
    let mut ceremony =
        Ceremony::new(app, &registration_context(principal), options.public_key, state)?;
    // Signing in with no address needs the authenticator to keep the credential.
    let selection = &mut ceremony.options["authenticatorSelection"];
    (selection["residentKey"], selection["requireResidentKey"]) = (json!("required"), json!(true));
    Ok(Ok(ceremony))
}

pub async fn register(
    app: &App,
    caller: &Caller,
    principal: &Principal,
    name: &Name,
    (state, credential): (&str, &Value),
) -> Outcome<Passkey, Refusal> {
    let party = party(app)?;
    let state = Ceremony::open(app, &registration_context(principal), state);
    let made = state.zip(RegisterPublicKeyCredential::deserialize(credential).ok());
    let made = made.and_then(|(state, made)| party.finish_passkey_registration(&made, &state).ok());
    let (mut tx, user) = or_refuse!(begin_change(app, principal).await?);
    let made = or_refuse!(made.ok_or(Refusal::BadCredential));
    if passkeys::of_user(&mut tx, user.id).await?.len() >= MOST {
        return Ok(Err(Refusal::TooMany));
    }
    let passkey = Passkey {
        id: id_of(made.cred_id()),
        name: name.as_str().into(),
        credential: json!(made).to_string(),
        created_at: app.now(),
        last_used_at: None,
    };
    if !passkeys::insert(&mut tx, user.id, &passkey).await? {
        return Ok(Err(Refusal::BadCredential));
    }
    announce(app, &mut tx, caller, &user, Event::PasskeyAdded).await?;
    tx.commit().await?;
    Ok(Ok(passkey))
}

/// A name opens nothing, so it needs no recent sign-in.
pub async fn rename(
    app: &App,
    principal: &Principal,
    id: &str,
    name: &Name,
) -> Outcome<Passkey, Refusal> {
    let (mut tx, user) = or_refuse!(principal.lock(app).await?);
    let found =
        passkeys::of_user(&mut tx, user.id).await?.into_iter().find(|passkey| passkey.id == id);
    let passkey = Passkey { name: name.as_str().into(), ..or_refuse!(found.ok_or(Refusal::Moot)) };
    passkeys::update(&mut tx, &passkey).await?;
    tx.commit().await?;
    Ok(Ok(passkey))
}

pub async fn remove(
    app: &App,
    caller: &Caller,
    principal: &Principal,
    id: &str,
) -> Outcome<(), Refusal> {
    let (mut tx, user) = or_refuse!(begin_change(app, principal).await?);
    if id.contains('\0') || passkeys::delete(&mut tx, user.id, Some(id)).await? == 0 {
        return Ok(Err(Refusal::Moot));
    }
    if !account::has_way_in(app, &mut tx, user.id).await? {
        return Ok(Err(Refusal::LastWayIn));
    }
    announce(app, &mut tx, caller, &user, Event::PasskeyRemoved).await?;
    Ok(Ok(tx.commit().await?))
}

pub fn begin_sign_in(app: &App, caller: &Caller) -> Result<Ceremony> {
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
        or_refuse!(Ceremony::open(app, &sign_in_context(caller), state).ok_or_else(wrong));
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
        && let mut passkey = parse(&held)?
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
        return sessions::issue(app, tx, caller, user, Method::Passkey).await;
    }
    caller.audit(app, &mut tx, user.id, Event::SignInFailed, Some("passkey")).await?;
    tx.commit().await?;
    Ok(Err(wrong()))
}
