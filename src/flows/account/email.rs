//! Changing an account's address.

use crate::domain::{Email, Event, Purpose, UserId};
use crate::flows::plumbing::limits;
use crate::flows::records::proofs::{self, Note, Presented, Recipient, Sought, Unproved};
use crate::flows::records::sessions::{Confirmed, Lapsed};
use crate::flows::records::{accounts, billing, contests, legacy};
use crate::flows::{App, Caller, Outcome, Result, or_refuse};
use crate::mail::letters;
use crate::store::accounts::{proofs as stored, users};

pub enum Refusal {
    Lapsed(Lapsed),
    Unchanged,
    Unproved,
    /// Only someone who has proved the mailbox is told this.
    Taken,
}

impl From<Lapsed> for Refusal {
    fn from(lapsed: Lapsed) -> Self {
        Self::Lapsed(lapsed)
    }
}

impl From<Unproved> for Refusal {
    fn from(_: Unproved) -> Self {
        Self::Unproved
    }
}

/// The new address that is waiting to be confirmed.
pub async fn pending(app: &App, user: UserId) -> Result<Option<Email>> {
    let mut conn = app.db.read().await?;
    Ok(stored::pending_address(&mut conn, user, Purpose::ChangeEmail, app.now()).await?)
}

/// Mails a proof to the new address, in place of any other that was pending.
pub async fn request(
    app: &App,
    caller: &Caller,
    confirmed: &Confirmed,
    email: &Email,
) -> Outcome<(), Refusal> {
    let (mut tx, user) = or_refuse!(confirmed.lock(app, caller).await?);
    if user.email == *email {
        return Ok(Err(Refusal::Unchanged));
    }
    limits::ADDRESS_CHANGES.of(app, &user).hit(&mut tx).await?;
    stored::delete_for_other_addresses(&mut tx, user.id, Purpose::ChangeEmail, email).await?;
    let to = Recipient::unproved(email, Some(user.id));
    proofs::send(app, &mut tx, caller, Purpose::ChangeEmail, to, &Note::default()).await?;
    Ok(Ok(tx.commit().await?))
}

/// Needs the account's own session, so that a click in the new mailbox is not enough.
pub async fn confirm(
    app: &App,
    caller: &Caller,
    confirmed: &Confirmed,
    presented: &Presented,
) -> Outcome<(), Refusal> {
    let (mut tx, mut user) = or_refuse!(confirmed.lock(app, caller).await?);
    let purpose = Purpose::ChangeEmail;
    let email = or_refuse!(presented.addressee(&mut tx, purpose).await?.ok_or(Refusal::Unproved));
    let sought = Sought { purpose, email: &email, user: Some(user.id), password: None };
    let mut opened = or_refuse!(proofs::open_in(app, tx, caller, sought, presented).await?);
    if opened.is_repeat() {
        return Ok(Ok(()));
    }
    match users::lock_by_email(&mut opened.tx, &email).await? {
        Some(holder) if holder.is_verified() => return Ok(Err(Refusal::Taken)),
        Some(holder) if !holder.is_active() => return Ok(Err(Refusal::Taken)),
        // Nobody registered this one on a whim: it is a customer who has yet to come back.
        Some(holder) if holder.legacy_user_id.is_some() => return Ok(Err(Refusal::Taken)),
        // An unverified account owns nothing, not even its address.
        Some(holder) => accounts::erase(app, &mut opened.tx, holder).await?,
        None => {}
    }
    opened.spend(app).await?;

    let tx = &mut opened.tx;
    app.queue_mail(tx, &user.email, letters::email_changed(&email)).await?;
    (user.email, user.updated_at) = (email, Some(app.now()));
    users::update(tx, &user).await?;
    legacy::claim(app, tx, &mut user).await?;
    contests::settle(app, tx, &user.email).await?;
    billing::queue_sync(app, tx, &user).await?;
    stored::delete_all(tx, user.id, &user.email, Some(&opened.proof.link_hash)).await?;
    caller.audit(app, tx, user.id, Event::EmailChanged, None).await?;
    Ok(Ok(opened.tx.commit().await?))
}
