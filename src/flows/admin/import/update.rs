//! Brings a row's changes to a user who is here already. It sends no mail.

use anyhow::anyhow;

use super::brought::Part;
use super::entry::Entry;
use super::merge::{self, Merge, Scope};
use crate::domain::{LoginName, Sealed, UserId};
use crate::flows::prelude::*;
use crate::flows::records::factors::authenticator;
use crate::flows::records::{contests, groups, legacy, links, sessions};
use crate::store::accounts::authenticators;
use crate::store::accounts::legacy::{self as records, Record};
use crate::store::billing::promotions;
use crate::store::organizations::invitations;
use crate::store::transfer::{self, belongings, memberships};

/// After a change of these, whoever is signed in may not be who the file means.
const WAYS_IN: [Part; 5] =
    [Part::Address, Part::Password, Part::Authenticator, Part::Verified, Part::Barred];

/// Compares again under the user's lock. None if they have gone meanwhile.
pub async fn apply(
    app: &App,
    tx: &mut Tx,
    entry: &Entry,
    id: UserId,
    scope: Scope,
) -> Result<Option<Merge>> {
    let (found, filed) =
        (users::lock_with_password(tx, id).await?, records::of_user(tx, id).await?);
    let (Some(found), Some(filed), Some(said), Some(new)) =
        (found, filed, &entry.said, &entry.belongings.legacy)
    else {
        return Ok(None);
    };
    let merge = merge::compare(app, tx, (entry, said), (&filed, &found), scope).await?;
    let (mut user, mut record) = (found.user, filed.record);
    if WAYS_IN.iter().any(|part| merge.taken.contains(part)) || !merge.unlinks.is_empty() {
        sessions::end_everything(app, tx, &user, None).await?;
    }
    for part in &merge.taken {
        take(app, tx, *part, (entry, new), (&mut user, &mut record)).await?;
    }
    if scope == Scope::All && user.email == new.email {
        record.email = new.email.clone();
    }
    regroup(app, tx, entry, &merge, &mut user).await?;
    if merge.has_own_password {
        users::set_password(tx, id, found.password_hash.as_ref()).await?;
    }
    records::update(tx, id, &record, &merge.next.stored(), merge.is_taken_over).await?;
    if merge.taken.iter().any(|part| *part != Part::Groups) {
        user.updated_at = Some(app.now());
        users::update(tx, &user).await?;
        let parts = &merge.taken.iter().map(Part::to_string).collect::<Vec<_>>().join(", ");
        Event::UpdatedByImport { parts }.emit(app, tx, Actor::Operator, &user).await?;
    }
    if merge.taken.contains(&Part::Verified) {
        News::of(Topic::UserVerified, &user).announce(app, tx);
    }
    if merge.taken.contains(&Part::Barred) && !user.is_active() {
        invitations::delete_all_sent_by(tx, id).await?;
        News::of(Topic::UserDeactivated, &user).announce(app, tx);
    }
    Ok(Some(merge))
}

async fn take(
    app: &App,
    tx: &mut Tx,
    part: Part,
    (entry, filed): (&Entry, &Record),
    (user, record): (&mut User, &mut Record),
) -> Result<()> {
    let new = &entry.account;
    match part {
        Part::Address => user.email = new.email.clone(),
        Part::Password => users::replace_hash(tx, user.id, new.password_hash.as_ref()).await?,
        Part::Authenticator => {
            authenticator::forget(app, tx, user).await?;
            if let Some(own) = &entry.belongings.authenticator {
                let seed = Sealed(own.sealed_seed.clone());
                authenticators::insert(tx, user.id, &seed, own.last_step, app.now()).await?;
            }
        }
        Part::Verified => {
            (user.verified_at, user.contested_at) = (Some(app.now()), None);
            contests::settle(app, tx, &user.email).await?;
        }
        Part::Barred => user.deactivated_at = new.deactivated_at,
        Part::Names => {
            user.display_name = new.display_name.clone();
            (user.first_name, user.last_name) = (new.first_name.clone(), new.last_name.clone());
        }
        Part::Login => {
            let name = new.login_name.as_deref().and_then(|name| LoginName::parse(name).ok());
            if !users::set_login_name(tx, user, name.as_ref()).await? {
                return Err(anyhow!("the login name of {} was taken meanwhile", new.email).into());
            }
            record.username = filed.username.clone();
        }
        Part::Discount => {
            if let Some(key) = legacy::offer(record).and_then(|offer| offer.import_key) {
                transfer::withdraw_promotion(tx, user.id, &key).await?;
            }
            (record.group_name, record.percent_off) = (filed.group_name.clone(), filed.percent_off);
            if let Some(offer) = legacy::offer(record) {
                let promotion = legacy::promotion(app, tx, &offer).await?;
                promotions::redeem(tx, user.id, promotion, app.now()).await?;
            }
        }
        Part::Exemption => {
            (record.exempt_from, record.exempt_until) = (new.exempt_from, new.exempt_until);
            (user.exempt_from, user.exempt_until) = (new.exempt_from, new.exempt_until);
            records::update_user(tx, user).await?;
        }
        Part::Identities | Part::Groups => {}
    }
    Ok(())
}

/// Changes the user's providers and groups.
async fn regroup(
    app: &App,
    tx: &mut Tx,
    entry: &Entry,
    merge: &Merge,
    user: &mut User,
) -> Result<()> {
    for provider in &merge.unlinks {
        links::detach(app, tx, user.id, Some(provider)).await?;
    }
    let new = merge.links.iter().map(|at| (user.id, &entry.belongings.identities[*at]));
    belongings::insert_identities(tx, &new.collect::<Vec<_>>()).await?;
    for group in &merge.leaves {
        groups::leave(app, tx, Actor::Operator, user, group).await?;
    }
    for group in &merge.joins {
        memberships::hold(tx, group, app.now()).await?;
        groups::join_if_possible(app, tx, Actor::Operator, user, (group, None)).await?;
    }
    Ok(())
}
