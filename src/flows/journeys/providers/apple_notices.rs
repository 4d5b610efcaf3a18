//! What follows when Apple says that someone has withdrawn their consent, deleted their Apple
//! account, or turned its mail relay off or on.

use std::time::Duration;

use super::sign_in::lock_owner;
use crate::domain::{Email, days};
use crate::flows::prelude::*;
use crate::flows::records::{accounts, organizations, sessions};
use crate::providers::{AppleNotice, Failure, NoticeKind};
use crate::store::accounts::identities::{self, Identity};
use crate::store::accounts::passkeys;
use crate::store::sessions::Which;

const PROVIDER: &str = "apple";
/// A notice is remembered for this long, and an older one is ignored, so none can be replayed.
const MEMORY: Duration = days(30);
const HEEDED: Handoff<()> = Handoff::new("apple notice", MEMORY);
/// The mailboxes that end with an Apple account.
const APPLES_DOMAINS: [&str; 5] =
    ["privaterelay.appleid.com", "private.icloud.com", "icloud.com", "me.com", "mac.com"];

pub async fn receive(app: &App, payload: &str) -> Outcome<(), Failure> {
    let apple = or_refuse!(app.providers.get(PROVIDER));
    let notice = or_refuse!(super::logged(apple, apple.read_notice(payload, app.now()).await));
    let AppleNotice { kind, subject, at } = &notice;
    let mut tx = app.db.begin().await?;
    let Some(user) = lock_owner(&mut tx, PROVIDER, subject).await? else { return Ok(Ok(())) };
    let (own, name) =
        (identities::of_user(&mut tx, user.id).await?, format!("{kind:?} {subject} {}", at.0));
    let link = own.iter().find(|it| (&*it.provider, &it.subject) == (PROVIDER, subject));
    if link.is_some_and(|link| !is_outdated(&notice, link))
        && app.now().since(*at) < MEMORY
        && HEEDED.peek(app, &mut tx, &name).await?.is_none()
    {
        HEEDED.put(app, &mut tx, &name, None, &()).await?;
        heed(app, &mut tx, user, &notice).await?;
    }
    Ok(Ok(tx.commit().await?))
}

/// Our own revoking, when an earlier link ended, comes back as a notice too. And each sign-in is a
/// new consent.
fn is_outdated(notice: &AppleNotice, link: &Identity) -> bool {
    notice.at < link.created_at
        || (matches!(notice.kind, NoticeKind::ConsentRevoked) && Some(notice.at) < link.used_at)
}

async fn heed(app: &App, tx: &mut Tx, user: User, notice: &AppleNotice) -> Result<()> {
    let AppleNotice { kind, subject, at } = notice;
    let event = match kind {
        NoticeKind::Unknown => return Ok(()),
        NoticeKind::EmailEnabled => {
            identities::note_relay(tx, (PROVIDER, subject), None, Some(*at)).await?;
            Event::RelayEnabled
        }
        NoticeKind::EmailDisabled => {
            identities::note_relay(tx, (PROVIDER, subject), Some(*at), None).await?;
            Event::RelayDisabled
        }
        NoticeKind::ConsentRevoked | NoticeKind::AccountDeleted => {
            return part(app, tx, user, notice).await;
        }
    };
    event.emit(app, tx, Actor::Server, &user).await
}

/// Signs the user out everywhere, and unlinks Apple. Its token is dead, and needs no revoking.
async fn part(app: &App, tx: &mut Tx, user: User, notice: &AppleNotice) -> Result<()> {
    sessions::revoke(app, tx, user.id, Which::All).await?;
    let Some(mut identity) = identities::take(tx, PROVIDER, &notice.subject).await? else {
        return Ok(());
    };
    let has_way_in = accounts::has_way_in(app, tx, user.id).await?;
    match notice.kind {
        // The same person can give their consent again, and must then find their account.
        NoticeKind::ConsentRevoked if !has_way_in => {
            identity.sealed_grant = None;
            identities::save(tx, &identity).await?;
            Event::SignedOutEverywhere.emit(app, tx, Actor::Server, &user).await
        }
        NoticeKind::AccountDeleted
            if !has_way_in && is_beyond_reach(tx, &user, &identity).await? =>
        {
            sessions::end_everything(app, tx, &user, None).await?;
            Event::Deleted.emit(app, tx, Actor::Server, &user).await?;
            Ok(accounts::erase(app, tx, user).await?.map_err(anyhow::Error::from)?)
        }
        _ => {
            Event::ProviderUnlinked { provider: PROVIDER }.emit(app, tx, Actor::Server, &user).await
        }
    }
}

/// Any mailbox but that Apple account's is a way in, by a reset. A provider that has left the
/// settings, or a passkey while they are off, may be one again. What is the operator's or an
/// organization's to decide stays.
async fn is_beyond_reach(tx: &mut Tx, user: &User, lost: &Identity) -> Result<bool> {
    Ok(is_apples(&user.email)
        && lost.email.as_ref() == Some(&user.email)
        && user.is_active()
        && identities::of_user(tx, user.id).await?.is_empty()
        && passkeys::of_user(tx, user.id).await?.is_empty()
        && !organizations::leads_others(tx, user).await?)
}

fn is_apples(email: &Email) -> bool {
    APPLES_DOMAINS.contains(&&*email.ascii_domain())
}
