//! The sessions that are grants to apps. Each is tied to the browser's session that made it, and
//! its app is told when it ends.

use super::Principal;
use crate::domain::{Channel, PublicId, UserId};
use crate::flows::plumbing::apps::Protected;
use crate::flows::plumbing::queue::{LogoutNotice, Task};
use crate::flows::prelude::*;
use crate::flows::records::apps;
use crate::flows::{Format, Refresh, Replay, Theft};
use crate::store::sessions::grants::{self, AppGrant};
use crate::store::sessions::{self, Which};

/// The lifetimes are each app's own.
pub static POLICY: Policy = Policy {
    channel: Channel::OpenId,
    access: Format::Jwt,
    access_life: None,
    refresh: Some(Refresh {
        format: Format::Opaque,
        replay: Replay::SameSuccessor,
        theft: Theft::EndsSession,
    }),
    csrf: false,
    session_life: Some(std::time::Duration::MAX),
    min_password: 8,
    admits_unverified: false,
    resends_verification: false,
    alerts_on_sign_in: false,
    needs_recent_sign_in: true,
    conceals_accounts: true,
    needs_organization: false,
};

/// What becomes of a grant.
#[derive(Clone, Copy, PartialEq)]
pub enum Fate {
    Stays,
    /// Its app hears of a sign-out, but may go on using its tokens.
    IsTold,
    Ends,
}

impl Fate {
    pub fn ends_if(it_does: bool) -> Self {
        if it_does { Self::Ends } else { Self::Stays }
    }

    /// When `which` sessions end.
    pub(super) fn of(grant: &AppGrant, which: Which) -> Self {
        match which {
            Which::Session(sid) if sid == grant.parent_sid && grant.is_offline() => Self::IsTold,
            Which::Session(sid) if sid == grant.parent_sid || sid == grant.sid => Self::Ends,
            Which::Session(_) | Which::Device(_) => Self::Stays,
            Which::All => Self::Ends,
        }
    }
}

/// Deals with each grant of a locked user, and tells how many have ended.
pub async fn settle(
    app: &App,
    tx: &mut Tx,
    user: UserId,
    fate: impl Fn(&AppGrant) -> Fate,
) -> Result<u64> {
    let all = grants::of_user(tx, user, app.now()).await?;
    let (kept, concerned): (Vec<_>, Vec<_>) = all.iter().partition(|it| fate(it) == Fate::Stays);
    if concerned.is_empty() {
        return Ok(0);
    }
    let (known, found) = (apps::seen_by(app, tx).await?, users::find(tx, user).await?);
    let mut ended = 0;
    for grant in concerned {
        if fate(grant) == Fate::Ends {
            ended += sessions::revoke(tx, user, Which::Session(grant.sid), app.now()).await?;
        }
        if grant.is_redeemed()
            && !kept.iter().any(|other| other.is_redeemed() && other.is_beside(grant))
            && let Some(own) = known.all.iter().find(|it| it.key == grant.client_key)
            && let Some(found) = &found
        {
            tell(app, tx, own, found.user.uuid, grant.login_sid).await?;
        }
    }
    Ok(ended)
}

/// Ends every user's grants to the client with this key, and those for the resource at this URL.
pub async fn end_all(app: &App, tx: &mut Tx, key: Option<&str>, url: Option<&str>) -> Result<()> {
    let is_one = |it: &AppGrant| {
        Some(&*it.client_key) == key || (url.is_some() && it.resource.as_deref() == url)
    };
    for user in grants::holders(tx, key, url, app.now()).await? {
        users::lock(tx, user).await?;
        settle(app, tx, user, |grant| Fate::ends_if(is_one(grant))).await?;
    }
    Ok(())
}

/// A browser has signed in anew, as an app may ask it to. That signs it out of no other app.
pub async fn hand_over(app: &App, old: &Principal, new: &super::Grant) -> Result<()> {
    if old.user.id == new.user.id
        && let Ok((mut tx, user)) = old.lock(app).await?
    {
        grants::hand_over(&mut tx, user.id, old.session.sid, new.session.sid).await?;
        tx.commit().await?;
    }
    Ok(())
}

async fn tell(app: &App, tx: &mut Tx, to: &Protected, sub: PublicId, sid: PublicId) -> Result<()> {
    let Some(uri) = to.terms.backchannel_logout_uri.clone() else { return Ok(()) };
    let (client_id, algorithm) = (to.client_id().into(), to.terms.algorithm);
    Task::LogOut(LogoutNotice { uri, client_id, algorithm, sub, sid })
        .queue(app, tx)
        .await
        .map(drop)
}
