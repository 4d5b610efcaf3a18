//! Accepting an invitation, which makes an account that is verified from the start.

use super::mailbox::{self, Prover};
use super::verification::{self, Arrival};
use crate::domain::{AuthType, Method, NewPassword, Purpose, Secret};
use crate::flows::prelude::*;
use crate::flows::records::accounts::{self, Names};
use crate::flows::records::contests;
use crate::flows::records::proofs::{self, Presented, Sought, Unproved};

/// With no password, the person goes on to add a passkey or a provider.
pub async fn accept(
    app: &App,
    caller: &Caller,
    token: Secret,
    names: &Names,
    password: Option<&NewPassword>,
) -> Outcome<Arrival, Unproved> {
    let hash = match password {
        Some(password) => Some(app.hasher.hash(password).await?),
        None => None,
    };
    let (purpose, presented) = (Purpose::Invitation, Presented::Link(token));
    let mut tx = app.db.begin().await?;
    let email = or_refuse!(presented.addressee(&mut tx, purpose).await?.ok_or(Unproved::NoneOpen));
    let holder = users::lock_by_email(&mut tx, &email).await?;
    let typed = password.map(NewPassword::as_password);
    let sought = Sought { purpose, email: &email, user: holder.as_ref(), password: typed };
    let mut opened = or_refuse!(proofs::open_in(app, tx, caller, sought, &presented).await?);
    if opened.is_repeat() {
        // The first half of the double click may have made the account while this one waited.
        let made = users::lock_by_email(&mut opened.tx, &email).await?;
        let user = or_refuse!(made.ok_or(Unproved::NoneOpen));
        return verification::arrive(app, caller, opened, user, Method::Invitation, false)
            .await
            .map(Ok);
    }
    let (mut user, prover) = match holder {
        Some(holder) if !holder.is_active() => return Ok(Err(Unproved::Deactivated)),
        Some(holder) if holder.is_verified() => return Ok(Err(Unproved::NoneOpen)),
        // Whoever registered the address meanwhile may be a stranger.
        Some(mut holder) => {
            contests::begin(app, &mut opened.tx, &email, Some(&mut holder)).await?;
            (holder, Prover::Resetter)
        }
        None => {
            let added =
                accounts::add(app, &mut opened.tx, caller, &email, names, None, AuthType::Email);
            (or_refuse!(added.await?.ok_or(Unproved::NoneOpen)), Prover::Founder)
        }
    };
    mailbox::prove_by(app, caller, &mut opened, &mut user, prover).await?;
    user.set_names(names);
    users::update(&mut opened.tx, &user).await?;
    users::set_password(&mut opened.tx, user.id, hash.as_ref()).await?;
    verification::arrive(app, caller, opened, user, Method::Invitation, false).await.map(Ok)
}
