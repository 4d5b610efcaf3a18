//! The keys behind our JWTs. They are read from the database at each use, so a rotation reaches
//! every node at once.

use std::time::Duration;

use anyhow::Context;
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::{App, Result};
use crate::crypto::jwt::{self, PrivateKey, PublicKey};
use crate::domain::{Secret, days, random_bytes};
use crate::store::plumbing::signing_keys::{self, SigningKey};
use crate::store::{Conn, Tx};

const CONTEXT: &str = "signing key";
/// A retired key is kept for longer than any JWT lasts.
pub const RETIREMENT: Duration = days(8);

pub(in crate::flows) async fn ensure(app: &App) -> Result<()> {
    let newest = signing_keys::newest(&mut *app.db.read().await?).await?;
    if newest.is_none() {
        app.db.write(async |tx| rotate(app, tx).await).await?;
    }
    Ok(())
}

/// Makes a new key the one that signs, and gives its id.
pub(in crate::flows) async fn rotate(app: &App, tx: &mut Tx) -> Result<String> {
    let (private, PublicKey(public_key)) = jwt::generate()?;
    let sealed_private_key = app.vault.seal(CONTEXT, &private)?;
    let key = SigningKey { kid: hex::encode(random_bytes::<8>()), public_key, sealed_private_key };
    signing_keys::insert(tx, &key, app.now()).await?;
    Ok(key.kid)
}

/// The public keys, as JWKs.
pub async fn published(app: &App) -> Result<Vec<serde_json::Value>> {
    let keys = signing_keys::all(&mut *app.db.read().await?).await?;
    Ok(keys.into_iter().filter_map(|key| PublicKey(key.public_key).to_jwk(&key.kid)).collect())
}

pub(in crate::flows) async fn sign(
    app: &App,
    conn: &mut Conn,
    claims: &impl Serialize,
) -> Result<Secret> {
    let key = signing_keys::newest(conn).await?.context("there is no signing key")?;
    let private: PrivateKey = app.vault.open(CONTEXT, &key.sealed_private_key)?;
    Ok(private.sign(&key.kid, claims)?)
}

pub(in crate::flows) async fn verify<T: DeserializeOwned>(
    app: &App,
    token: &Secret,
    audience: &str,
) -> Result<Option<T>> {
    let Some(kid) = jwt::key_id(token) else { return Ok(None) };
    let key = signing_keys::find(&mut *app.db.read().await?, &kid).await?;
    Ok(key.and_then(|key| PublicKey(key.public_key).verify(token, audience)))
}
