//! What the flows work with.

use super::activity::Activity;
use super::{Result, limits};
use crate::config::{Settings, Site};
use crate::crypto::{Hasher, Vault};
use crate::domain::{Clock, Email, PublicId, Timestamp};
use crate::mail::{Letter, Mail};
use crate::providers::Providers;
use crate::store::accounts::users::User;
use crate::store::plumbing::outbox;
use crate::store::sessions::Lookups;
use crate::store::{Database, Tx};
use crate::stripe::Stripe;

pub struct App {
    pub settings: Settings,
    pub site: Site,
    pub db: Database,
    pub vault: Vault,
    pub providers: Providers,
    pub stripe: Option<Stripe>,
    pub(in crate::flows) relying_party: Option<webauthn_rs::Webauthn>,
    pub(in crate::flows) hasher: Hasher,
    pub(in crate::flows) activity: Activity,
    pub(in crate::flows) lookups: Lookups,
    pub(super) clock: Clock,
}

impl App {
    pub fn has_passkeys(&self) -> bool {
        self.relying_party.is_some()
    }

    pub fn now(&self) -> Timestamp {
        self.clock.now()
    }

    /// Queues a mail, to leave if and when the transaction commits.
    pub(in crate::flows) async fn queue_mail(
        &self,
        tx: &mut Tx,
        to: &Email,
        letter: Letter,
    ) -> Result<()> {
        let mail = Mail { to: to.clone(), letter, id: PublicId::random().to_string() };
        Ok(outbox::push(tx, &self.vault.seal(Mail::CONTEXT, &mail)?, self.now()).await?)
    }

    /// Tells a user what was done in their account. An unverified address may be a stranger's,
    /// so it gets only a few such mails.
    pub(in crate::flows) async fn notify(
        &self,
        tx: &mut Tx,
        user: &User,
        letter: Letter,
    ) -> Result<()> {
        let allowance = limits::UNVERIFIED_NOTICES.on(self, user.email.as_str());
        if user.is_verified() || allowance.allows(tx).await? {
            self.queue_mail(tx, &user.email, letter).await?;
        }
        Ok(())
    }
}
