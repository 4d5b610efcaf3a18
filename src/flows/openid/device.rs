//! The device flow (RFC 8628): a device shows a code, and its user says yes in a browser elsewhere.

use std::net::IpAddr;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::authorization::Answer;
use super::grant::{self, Offer};
use super::identification::Identified;
use super::parameters::Parameters;
use super::refusal::{Kind, Refusal};
use super::tokens::Issued;
use crate::domain::{GrantType, PublicId, Scopes, Secret, Timestamp, UserCode, hours, minutes};
use crate::flows::admission::gate::{self, Verdict};
use crate::flows::prelude::*;
use crate::flows::records::sessions::Principal;
use crate::flows::records::{apps, clients};

pub const LIFE: Duration = minutes(10);
pub const INTERVAL: Duration = Duration::from_secs(5);

// The device and the browser write to different rows, so neither can undo the other's word.
/// By device code. It lingers, so that a late poll is told that it has expired.
const ASKED: Handoff<Asked> = Handoff::new("device request", hours(1));
/// By user code, until the user has answered.
const DEVICE_CODES: Handoff<Secret> = Handoff::new("user code", LIFE);
/// By device code: the grant, or none for a no.
const ANSWERS: Handoff<Option<PublicId>> = Handoff::new("device answer", LIFE);
/// By device code: the last poll, and the pause that is due after it.
const POLLS: Handoff<(Timestamp, Duration)> = Handoff::new("device poll", LIFE);
const JUST_ANSWERED: JustDone<bool> = JustDone::new("device answered");

#[derive(Serialize, Deserialize)]
struct Asked {
    client_key: String,
    scopes: Scopes,
    resource: Option<String>,
    nonce: Option<String>,
    address: IpAddr,
    expires_at: Timestamp,
}

/// Gives the device code, and the code to show.
pub async fn begin(
    app: &App,
    caller: &Caller,
    asker: &Identified,
    sent: &Parameters,
) -> Outcome<(Secret, UserCode), Refusal> {
    or_refuse!(asker.may(GrantType::Device));
    let audience = or_refuse!(asker.audience(or_refuse!(sent.get("resource"))));
    let asked = Asked {
        client_key: asker.client.key().into(),
        scopes: audience.allowed(&or_refuse!(sent.scopes()).unwrap_or_default()),
        resource: audience.resource_url().map(Into::into),
        nonce: or_refuse!(sent.owned("nonce")),
        address: caller.address,
        expires_at: app.now() + LIFE,
    };
    if asked.nonce.as_ref().is_some_and(|nonce| nonce.len() > 1000) {
        return Ok(Err(Kind::InvalidRequest.because("The nonce is longer than 1000 bytes")));
    }
    limits::DEVICE_CODES.admit(app, caller).await?;
    let (device_code, mut shown, mut tx) =
        (Secret::random(), UserCode::random(), app.db.begin().await?);
    while DEVICE_CODES.peek(app, &mut tx, shown.expose()).await?.is_some() {
        shown = UserCode::random();
    }
    ASKED.put(app, &mut tx, device_code.expose(), None, &asked).await?;
    DEVICE_CODES.put(app, &mut tx, shown.expose(), None, &device_code).await?;
    tx.commit().await?;
    Ok(Ok((device_code, shown)))
}

/// A device that waits for its user's word.
pub struct Waiting {
    pub offer: Offer,
    pub address: IpAddr,
    pub code: UserCode,
    expires_at: Timestamp,
}

/// The code is short, so a wrong one counts against the account and against its address.
pub async fn find(
    app: &App,
    caller: &Caller,
    user: &User,
    code: UserCode,
) -> Result<Option<Waiting>> {
    let (known, mut tx) = (apps::current(app).await?, app.db.begin().await?);
    // Counted first, so that guesses sent together cannot all pass. A right one is rolled back.
    limits::WRONG_USER_CODES.of(app, user).hit(&mut tx).await?;
    limits::USER_CODES_FROM_CLIENT.on(app, "").from(caller).hit(&mut tx).await?;
    let mut asked = None;
    if let Some(device_code) = DEVICE_CODES.peek(app, &mut tx, code.expose()).await? {
        asked = ASKED.peek(app, &mut tx, device_code.expose()).await?;
    }
    let Some(Asked { client_key, scopes, resource, address, expires_at, .. }) = asked else {
        return Ok(tx.commit().await.map(|()| None)?);
    };
    drop(tx);
    let client = clients::by_key(app, &known, &client_key).await?;
    let audience = client.and_then(|client| clients::audience(&known, client, resource.as_deref()));
    Ok(audience.map(|audience| Waiting {
        offer: Offer { audience, scopes },
        address,
        code,
        expires_at,
    }))
}

/// Whether the device has been let in. None if the user may not say so, or someone else was first.
pub async fn answer(
    app: &App,
    caller: &Caller,
    principal: &Principal,
    waiting: &Waiting,
    answer: Answer,
) -> Result<Option<bool>> {
    let Ok((mut tx, principal)) = principal.lock_anew(app).await? else { return Ok(None) };
    let Waiting { offer, address, code, expires_at } = waiting;
    let Some(device_code) = DEVICE_CODES.take(app, &mut tx, code.expose()).await? else {
        return JUST_ANSWERED.recall(app, &mut tx, caller, &[code.expose()]).await;
    };
    let mut grant = None;
    if answer == Answer::Yes {
        let (Verdict::Yes { .. }, _) = gate::decide_for(app, &principal, &offer.audience).await?
        else {
            return Ok(None);
        };
        let (by, device) = ((caller, &principal), Some(address.to_string()));
        grant = Some(grant::begin(app, &mut tx, by, offer, device, *expires_at).await?);
    }
    ANSWERS.put(app, &mut tx, device_code.expose(), None, &grant).await?;
    JUST_ANSWERED.note(app, &mut tx, caller, &[code.expose()], None, &grant.is_some()).await?;
    tx.commit().await?;
    Ok(Some(grant.is_some()))
}

/// What [`answer`] gave this browser a moment ago.
pub async fn just_answered(app: &App, caller: &Caller, code: &UserCode) -> Result<Option<bool>> {
    JUST_ANSWERED.recall(app, &mut *app.db.read().await?, caller, &[code.expose()]).await
}

pub async fn poll(app: &App, asker: &Identified, sent: &Parameters) -> Outcome<Issued, Refusal> {
    or_refuse!(asker.may(GrantType::Device));
    let code = or_refuse!(sent.secret("device_code", "The device_code is missing"));
    let mut conn = app.db.read().await?;
    let asked = ASKED.peek(app, &mut conn, code.expose()).await?;
    let answer = ANSWERS.peek(app, &mut conn, code.expose()).await?;
    drop(conn);
    let asked = asked.filter(|asked| asked.client_key == asker.client.key());
    let asked = or_refuse!(asked.ok_or(Kind::InvalidGrant.because("The device_code is not known")));
    let sid = match answer {
        _ if asked.expires_at <= app.now() => {
            return Ok(Err(Kind::ExpiredToken.because("The device_code has expired")));
        }
        None => return keep_waiting(app, &code).await.map(Err),
        Some(None) => return Ok(Err(Kind::AccessDenied.because("The user said no"))),
        Some(Some(sid)) => sid,
    };
    let (tx, judged) =
        or_refuse!(grant::lock(app, asker, sid, or_refuse!(sent.get("resource"))).await?);
    if judged.grant.is_redeemed() {
        return Ok(Err(Kind::InvalidGrant.because("The device_code was used before")));
    }
    judged.redeem(app, tx, asked.nonce.as_deref()).await.map(Ok)
}

async fn keep_waiting(app: &App, code: &Secret) -> Result<Refusal> {
    let (last, now) =
        (POLLS.peek(app, &mut *app.db.read().await?, code.expose()).await?, app.now());
    // A second's grace allows for the network.
    let is_early = last.is_some_and(|(at, pause)| now.since(at) + Duration::from_secs(1) < pause);
    let pause = last.map_or(INTERVAL, |(_, pause)| if is_early { pause + INTERVAL } else { pause });
    // So a device that never slows down soon costs no more writes.
    if pause <= minutes(1) {
        app.db
            .write(async |tx| POLLS.put(app, tx, code.expose(), None, &(now, pause)).await)
            .await?;
    }
    Ok(match is_early {
        true => Kind::SlowDown.because("Wait 5 seconds longer between polls from now on"),
        false => Kind::AuthorizationPending.because("The user has not answered yet"),
    })
}
