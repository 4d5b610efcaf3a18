//! The keys behind our JWTs. The database is asked at each use which one signs, so a rotation
//! reaches every node at once.

use std::sync::{Arc, PoisonError};
use std::time::Duration;

use anyhow::Context;
use serde::de::DeserializeOwned;

use super::{App, Result};
use crate::crypto::jwt::{self, PrivateKey, PublicKey, Signer};
use crate::domain::{Algorithm, Secret, days, random_bytes};
use crate::store::Conn;
use crate::store::plumbing::signing_keys::{self, SigningKey};

const CONTEXT: &str = "signing key";
/// A retired key is kept for longer than any JWT lasts.
pub const RETIREMENT: Duration = days(8);

/// The key that signs. The first is made here, so call this outside a transaction.
pub async fn signer(app: &App, algorithm: Algorithm) -> Result<Arc<Signer>> {
    let find = async || newest(app, &mut *app.db.read().await?, algorithm).await;
    if let Some(signer) = find().await? {
        return Ok(signer);
    }
    let _turn = app.signers.making.lock().await;
    if find().await?.is_none() {
        let (key, mut tx) = (make(app, algorithm).await?, app.db.begin().await?);
        // Another node may have been quicker.
        if signing_keys::newest(&mut tx, algorithm).await?.is_none() {
            signing_keys::insert(&mut tx, &key, app.now()).await?;
        }
        tx.commit().await?;
    }
    Ok(find().await?.context("there is no signing key")?)
}

pub(in crate::flows) async fn newest(
    app: &App,
    conn: &mut Conn,
    algorithm: Algorithm,
) -> Result<Option<Arc<Signer>>> {
    let Some(key) = signing_keys::newest(conn, algorithm).await? else { return Ok(None) };
    let mut parsed = app.signers.parsed.lock().unwrap_or_else(PoisonError::into_inner);
    if parsed.get(&algorithm).is_none_or(|known| known.kid != key.kid) {
        let private = app.vault.open(CONTEXT, &key.sealed_private_key)?;
        parsed.insert(algorithm, Signer::new(key.kid, algorithm, &private)?.into());
    }
    Ok(parsed.get(&algorithm).cloned())
}

/// A new key, not yet stored.
pub(in crate::flows) async fn make(app: &App, algorithm: Algorithm) -> Result<SigningKey> {
    let making = tokio::task::spawn_blocking(move || PrivateKey::generate(algorithm));
    let private = making.await.context("cannot make a signing key")??;
    let signer = Signer::new(hex::encode(random_bytes::<8>()), algorithm, &private)?;
    let PublicKey(_, public_key) = signer.public_key();
    let sealed_private_key = app.vault.seal(CONTEXT, &private)?;
    Ok(SigningKey { kid: signer.kid, algorithm, public_key, sealed_private_key })
}

/// The public keys, as JWKs.
pub(in crate::flows) async fn published(app: &App) -> Result<Vec<serde_json::Value>> {
    let keys = signing_keys::all(&mut *app.db.read().await?).await?.into_iter();
    Ok(keys.filter_map(|key| PublicKey(key.algorithm, key.public_key).to_jwk(&key.kid)).collect())
}

/// The claims of a token that we signed, whomever it is for and however old.
pub(in crate::flows) async fn verify<T: DeserializeOwned>(
    app: &App,
    token: &Secret,
) -> Result<Option<T>> {
    let Some(kid) = jwt::key_id(token) else { return Ok(None) };
    let key = signing_keys::find(&mut *app.db.read().await?, &kid).await?;
    Ok(key.and_then(|key| PublicKey(key.algorithm, key.public_key).verify(token)))
}
