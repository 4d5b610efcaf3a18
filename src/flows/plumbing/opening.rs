//! Opens the database, and checks the master key against it.

use std::time::Duration;

use anyhow::{Context, ensure};

use super::activity::Activity;
use super::apps::{Apps, LastKnown};
use super::breaches::Breaches;
use super::{App, relying_party, signing_keys};
use crate::captcha::Judge;
use crate::config::Settings;
use crate::crypto::{Hasher, Successor, Vault, master_key};
use crate::domain::{Algorithm, Clock, Sealed};
use crate::outbound::Outbound;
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
        let vault = unlock(&settings, &db).await?;
        let site = settings.site();
        let app = Self {
            apps: LastKnown::new(Apps::new(&settings, &site, None, Vec::new())),
            site,
            stripe: Stripe::new(&settings),
            relying_party: relying_party(&settings)?,
            breaches: Breaches::new(&settings.password),
            captcha: Judge::new(&settings.captcha),
            providers,
            hasher: Hasher::new(settings.password.queue),
            lookups: Lookups::new(&db),
            settings,
            db,
            vault,
            signers: Default::default(),
            client_calls: Default::default(),
            webhook_calls: Outbound::new(Duration::from_secs(15)).with_max_reply(16 << 10),
            mutes_webhooks: false,
            activity: Activity::default(),
            clock,
        };
        signing_keys::signer(&app, Algorithm::Es256).await?;
        Ok(app)
    }
}

/// The name, and the context, under which the vault's lasting key is kept after a rotation.
pub(in crate::flows) const LASTING_KEY: &str = "sealed_lasting_key";

async fn unlock(settings: &Settings, db: &Database) -> anyhow::Result<Vault> {
    let mut known = installation::key_fingerprint(&mut *db.read().await?).await?;
    let mut vault = Vault::new(&master_key(settings, known.is_none())?)?;
    if known.is_none() {
        let mut tx = db.begin().await?;
        installation::offer_key_fingerprint(&mut tx, &vault.fingerprint()).await?;
        known = installation::key_fingerprint(&mut tx).await?;
        tx.commit().await?;
    }
    // A rotation was cut short after the database had changed.
    if let Some(successor) = Successor::of(settings)
        && let Some(next) = successor.read().map(|key| Vault::new(&key)).transpose()?
        && known == Some(next.fingerprint())
    {
        successor.take_over().context("cannot put the new master key in place")?;
        vault = next;
    }
    ensure!(
        known == Some(vault.fingerprint()),
        "the master key is not the one this database was created with, or last rotated to. Put back \
         that `secret_key`, or the file secret.key in the data folder"
    );
    if let Some(sealed) = installation::get(&mut *db.read().await?, LASTING_KEY).await? {
        vault.lasting_key = vault.open(LASTING_KEY, &Sealed(sealed))?;
    }
    db.key_fingerprint.get_or_init(|| vault.fingerprint());
    Ok(vault)
}
