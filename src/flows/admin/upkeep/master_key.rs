//! Replaces a master key that has leaked. What only the key's holder could read is sealed again, and
//! what its holder could forge is ended.

use std::path::Path;

use anyhow::{Context, Result, ensure};
use serde_json::Value;

use crate::crypto::{Successor, Vault, read_key};
use crate::domain::{Sealed, Secret};
use crate::flows::plumbing::opening::LASTING_KEY;
use crate::flows::plumbing::queue::Task;
use crate::flows::prelude::*;
use crate::flows::records::factors::authenticator::SEED_CONTEXT;
use crate::flows::records::links::GRANT_CONTEXT;
use crate::flows::records::{apps, sessions, webhooks};
use crate::mail::{Letter, Mail};
use crate::store::plumbing::installation;
use crate::store::plumbing::resealing::{self, Losses};

pub async fn losses(app: &App) -> Result<Losses> {
    Ok(resealing::losses(&mut *app.db.read().await?, app.now()).await?)
}

/// The key in `file`. Where we keep the key ourselves, we can also make one.
pub fn new_key(app: &App, file: Option<&Path>) -> Result<Secret> {
    let Some(file) = file else {
        ensure!(
            Successor::of(&app.settings).is_some(),
            "the master key is the setting `secret_key`, so you must bring the new one: run \
             `openssl rand -hex 32 > new.key`, and add --new-key-file new.key"
        );
        return Ok(Secret::random());
    };
    let key = read_key(file)?.context("the new key needs at least 32 characters")?;
    ensure!(Vault::new(&key)?.fingerprint() != app.vault.fingerprint(), "that is the key in use");
    Ok(key)
}

/// One transaction changes the database. From then on, a process with the old key writes nothing.
pub async fn rotate(app: &App, by: Actor<'_>, key: &Secret) -> Result<()> {
    let (new, successor) = (Vault::new(key)?, Successor::of(&app.settings));
    let mut tx = app.db.begin().await?;
    resealing::stand_alone(&mut tx).await?;
    for own in &apps::seen_by(app, &mut tx).await?.all {
        if own.terms.backchannel_logout_uri.is_some() {
            sessions::grants::end_all(app, &mut tx, Some(&own.key), None).await?;
        }
    }
    resealing::drop_the_rest(&mut tx).await?;
    reseal(&mut tx, &app.vault, &new).await?;
    installation::set(&mut tx, LASTING_KEY, &new.seal(LASTING_KEY, &app.vault.lasting_key)?.0)
        .await?;
    installation::set(&mut tx, "key_fingerprint", &new.fingerprint().0).await?;
    Event::MasterKeyRotated.emit(app, &mut tx, by, None).await?;
    if let Some(successor) = &successor {
        successor
            .write(key, app.now())
            .context("cannot write the new key, so nothing has changed")?;
    }
    tx.commit().await?;
    let moved = successor.as_ref().map_or(Ok(()), Successor::take_over);
    moved.context("the key is replaced, and the next start will move secret.key.next into place")
}

async fn reseal(tx: &mut Tx, old: &Vault, new: &Vault) -> Result<()> {
    let again = |context, sealed: &Sealed| {
        let value: Value = old
            .open(context, sealed)
            .with_context(|| format!("cannot open one {context}, so nothing has changed"))?;
        new.seal(context, &value).map(Some)
    };
    for (column, context) in
        [(resealing::SEEDS, SEED_CONTEXT), (resealing::PROVIDER_GRANTS, GRANT_CONTEXT)]
    {
        for row in column.all(tx).await? {
            let sealed = again(context, &row.1)?;
            column.replace(tx, row, sealed).await?;
        }
    }
    for (column, context) in [
        (resealing::APP_SECRETS, apps::CONTEXT),
        (resealing::CLIENT_SECRETS, apps::CONTEXT),
        (resealing::WEBHOOK_SECRETS, webhooks::CONTEXT),
    ] {
        for row in column.all(tx).await? {
            let sealed = again(context, &row.1)?;
            column.replace(tx, row, sealed).await?;
        }
    }
    for row in resealing::WORK.all(tx).await? {
        let sealed = match old.open::<Mail>(Mail::CONTEXT, &row.1) {
            // Its code and link have just ended.
            Ok(Mail { letter: Letter::Proof { .. }, .. }) => None,
            Ok(_) => again(Mail::CONTEXT, &row.1)?,
            // Work that is damaged could never be done.
            Err(_) => again(Task::CONTEXT, &row.1).unwrap_or(None),
        };
        resealing::WORK.replace(tx, row, sealed).await?;
    }
    Ok(())
}
