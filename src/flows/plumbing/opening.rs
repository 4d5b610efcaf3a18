//! Opens the database, and checks the master key against it.

use anyhow::ensure;

use super::activity::Activity;
use super::apps::{Apps, LastKnown};
use super::{App, relying_party, signing_keys};
use crate::config::Settings;
use crate::crypto::{Hasher, Vault, master_key};
use crate::domain::{Algorithm, Clock, Digest};
use crate::providers::Providers;
use crate::store::Database;
use crate::store::plumbing::installation;
use crate::store::sessions::Lookups;
use crate::stripe::Stripe;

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
        let site = settings.site();
        let app = Self {
            apps: LastKnown::new(Apps::new(&settings, &site, None, Vec::new())),
            site,
            stripe: Stripe::new(&settings),
            relying_party: relying_party(&settings)?,
            providers,
            hasher: Hasher::new(settings.password.queue),
            lookups: Lookups::new(&db),
            settings,
            db,
            vault,
            signers: Default::default(),
            client_calls: Default::default(),
            activity: Activity::default(),
            clock,
        };
        signing_keys::signer(&app, Algorithm::Es256).await?;
        Ok(app)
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
