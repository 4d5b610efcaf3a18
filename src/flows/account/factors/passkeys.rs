//! Adding, naming and removing a user's passkeys.

use serde::Deserialize;
use serde_json::{Value, json};
use webauthn_rs::prelude::{RegisterPublicKeyCredential, Uuid};

use super::{Refusal, begin_change, may_have_factors};
use crate::domain::{Method, Name};
use crate::flows::prelude::*;
use crate::flows::records::accounts;
use crate::flows::records::factors::passkeys::{Ceremony, id_of, list, parse, party};
use crate::flows::records::sessions::{Confirmed, Lapsed, Principal};
use crate::store::accounts::passkeys::{self, Passkey};
use crate::store::sessions;

const MOST: usize = 20;

fn registration_context(confirmed: &Confirmed) -> String {
    format!("passkey registration {}", confirmed.sid())
}

pub async fn begin_registration(app: &App, confirmed: &Confirmed) -> Outcome<Ceremony, Refusal> {
    let user = confirmed.user();
    or_refuse!(may_have_factors(user));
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
        Ceremony::new(app, &registration_context(confirmed), options.public_key, state)?;
    // Signing in with no address needs the authenticator to keep the credential.
    let selection = &mut ceremony.options["authenticatorSelection"];
    (selection["residentKey"], selection["requireResidentKey"]) = (json!("required"), json!(true));
    Ok(Ok(ceremony))
}

pub async fn register(
    app: &App,
    caller: &Caller,
    confirmed: &Confirmed,
    name: &Name,
    (state, credential): (&str, &Value),
) -> Outcome<Passkey, Refusal> {
    let party = party(app)?;
    let state = app.vault.open_at(&registration_context(confirmed), app.now(), state);
    let made = state.zip(RegisterPublicKeyCredential::deserialize(credential).ok());
    let made = made.and_then(|(state, made)| party.finish_passkey_registration(&made, &state).ok());
    let (mut tx, user) = or_refuse!(begin_change(app, caller, confirmed).await?);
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
    sessions::pass_second_step(&mut tx, confirmed.sid(), Method::Passkey, app.now()).await?;
    Event::PasskeyAdded.emit(app, &mut tx, caller, &user).await?;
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
    let (mut tx, user) = or_refuse!(principal.lock(app).await?.map_err(Lapsed::SignedOut));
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
    confirmed: &Confirmed,
    id: &str,
) -> Outcome<(), Refusal> {
    let (mut tx, user) = or_refuse!(begin_change(app, caller, confirmed).await?);
    if id.contains('\0') || passkeys::delete(&mut tx, user.id, Some(id)).await? == 0 {
        return Ok(Err(Refusal::Moot));
    }
    if !accounts::has_way_in(app, &mut tx, user.id).await? {
        return Ok(Err(Refusal::LastWayIn));
    }
    Event::PasskeyRemoved.emit(app, &mut tx, caller, &user).await?;
    Ok(Ok(tx.commit().await?))
}
