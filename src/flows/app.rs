//! What the flows work with.

use anyhow::ensure;

use super::sessions::Activity;
use super::{Result, limits, signing_keys};
use crate::config::{Settings, Site};
use crate::crypto::{Hasher, Vault, master_key};
use crate::domain::{Clock, Digest, Email, PublicId, Timestamp};
use crate::mail::{Letter, Mail};
use crate::providers::Providers;
use crate::store::users::User;
use crate::store::{Database, Tx, installation, outbox};
use crate::stripe::Stripe;

pub struct App {
    pub settings: Settings,
    pub site: Site,
    pub db: Database,
    pub vault: Vault,
    pub providers: Providers,
    pub stripe: Option<Stripe>,
    pub(super) relying_party: Option<webauthn_rs::Webauthn>,
    pub(super) hasher: Hasher,
    pub(super) activity: Activity,
    clock: Clock,
}

impl App {
    pub async fn open(settings: Settings, clock: Clock) -> anyhow::Result<Self> {
        let providers = Providers::new(&settings)?;
        let db = Database::open(&settings).await?;
        Self::assemble(settings, clock, providers, db).await
    }

    /// For a command, which must find the database that the server made.
    pub async fn open_existing(settings: Settings, clock: Clock) -> anyhow::Result<Self> {
        let providers = Providers::new(&settings)?;
        let db = Database::open_existing(&settings).await?;
        Self::assemble(settings, clock, providers, db).await
    }

    async fn assemble(
        settings: Settings,
        clock: Clock,
        providers: Providers,
        db: Database,
    ) -> anyhow::Result<Self> {
        let is_new = installation::key_fingerprint(&mut *db.read().await?).await?.is_none();
        let vault = Vault::new(&master_key(&settings, is_new)?)?;
        check_master_key(&db, &vault.digest("fingerprint", &[])).await?;
        let app = Self {
            site: settings.site(),
            stripe: Stripe::new(&settings),
            relying_party: super::factors::relying_party(&settings)?,
            providers,
            hasher: Hasher::new(settings.password.queue),
            settings,
            db,
            vault,
            activity: Activity::default(),
            clock,
        };
        signing_keys::ensure(&app).await?;
        Ok(app)
    }

    pub fn has_passkeys(&self) -> bool {
        self.relying_party.is_some()
    }

    pub fn now(&self) -> Timestamp {
        self.clock.now()
    }

    /// Queues a mail, to leave if and when the transaction commits.
    pub(super) async fn queue_mail(&self, tx: &mut Tx, to: &Email, letter: Letter) -> Result<()> {
        let mail = Mail { to: to.clone(), letter, id: PublicId::random().to_string() };
        Ok(outbox::push(tx, &self.vault.seal(Mail::CONTEXT, &mail)?, self.now()).await?)
    }

    /// Tells a user what was done in their account. An unverified address may be a stranger's,
    /// so it gets only a few such mails.
    pub(super) async fn notify(&self, tx: &mut Tx, user: &User, letter: Letter) -> Result<()> {
        let allowance = limits::UNVERIFIED_NOTICES.on(self, user.email.as_str());
        if user.is_verified() || allowance.allows(tx).await? {
            self.queue_mail(tx, &user.email, letter).await?;
        }
        Ok(())
    }
}

async fn check_master_key(db: &Database, ours: &Digest) -> anyhow::Result<()> {
    let mut known = installation::key_fingerprint(&mut *db.read().await?).await?;
    if known.is_none() {
        let mut tx = db.begin().await?;
        installation::offer_key_fingerprint(&mut tx, ours).await?;
        known = installation::key_fingerprint(&mut tx).await?;
        tx.commit().await?;
    }
    ensure!(
        known.as_ref() == Some(ours),
        "the master key is not the one this database was created with. Put back the original \
         `secret_key`, or the file secret.key in the data folder"
    );
    Ok(())
}
