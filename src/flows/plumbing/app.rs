//! What the flows work with.

use super::activity::Activity;
use super::apps::LastKnown;
use super::breaches::Breaches;
use super::clients::ClientCalls;
use super::signers::Signers;
use crate::captcha::Judge;
use crate::config::{Settings, Site};
use crate::crypto::{Hasher, Vault};
use crate::domain::{Clock, Timestamp};
use crate::outbound::Outbound;
use crate::providers::Providers;
use crate::store::Database;
use crate::store::sessions::Lookups;
use crate::stripe::Stripe;

pub struct App {
    pub settings: Settings,
    pub site: Site,
    pub db: Database,
    pub vault: Vault,
    pub providers: Providers,
    pub stripe: Option<Stripe>,
    pub apps: LastKnown,
    pub(in crate::flows) relying_party: Option<webauthn_rs::Webauthn>,
    pub(in crate::flows) hasher: Hasher,
    pub(in crate::flows) activity: Activity,
    pub(in crate::flows) lookups: Lookups,
    pub(in crate::flows) client_calls: ClientCalls,
    pub(in crate::flows) webhook_calls: Outbound,
    /// Set in an import that was not asked to tell of each user.
    pub(in crate::flows) mutes_webhooks: bool,
    pub(super) breaches: Option<Breaches>,
    pub(super) captcha: Option<Judge>,
    pub(super) signers: Signers,
    pub(in crate::flows) clock: Clock,
}

impl App {
    pub fn has_passkeys(&self) -> bool {
        self.relying_party.is_some()
    }

    pub fn now(&self) -> Timestamp {
        self.clock.now()
    }
}
