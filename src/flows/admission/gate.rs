//! Tells another app who holds a credential, whichever way it was issued.

use crate::domain::{Channel, Secret, Timestamp};
use crate::flows::prelude::*;
use crate::flows::records::billing::{self, Access};
use crate::flows::records::sessions::{self, Principal};

pub struct Pass {
    pub principal: Principal,
    /// When the credential stops working, unless it is revoked first.
    pub expires_at: Timestamp,
    /// Stripe's status for a live subscription, or else `exempt`, `trial` or `none`.
    pub subscription: String,
}

/// None unless `token` is a live access credential under one of `policies`, and its user's
/// address is verified.
pub async fn pass(app: &App, policies: &[&Policy], token: &Secret) -> Result<Option<Pass>> {
    let is_on = |channel| channel == Channel::Pages || app.settings.apis.contains(&channel);
    for policy in policies.iter().filter(|policy| is_on(policy.channel)) {
        let Some((principal, expires_at)) = sessions::identify(app, policy, token).await? else {
            continue;
        };
        if !principal.user.is_verified() {
            break;
        }
        let standing = billing::standing(app, &principal.user).await?;
        let subscription = match (standing.subscription, standing.access) {
            (Some(current), _) => current.record.state.status,
            (None, Access::Exemption) => "exempt".into(),
            (None, Access::Trial) => "trial".into(),
            (None, _) => "none".into(),
        };
        return Ok(Some(Pass { principal, expires_at, subscription }));
    }
    Ok(None)
}
