//! The published keys. The RSA key is made for the first client, or when discovery first promises it.
//! Until then an installation publishes ES256 keys alone.

use serde_json::Value;

use crate::domain::Algorithm;
use crate::flows::plumbing::signing_keys;
use crate::flows::prelude::*;
use crate::flows::records::apps;

/// For a client that is about to fetch the keys, whether or not it is known here yet.
pub async fn prepare(app: &App) -> Result<()> {
    signing_keys::signer(app, Algorithm::Rs256).await.map(drop)
}

pub async fn published(app: &App) -> Result<Vec<Value>> {
    let known = apps::current(app).await?;
    if app.settings.oauth.registration || known.all.iter().any(|it| it.terms.is_client()) {
        prepare(app).await?;
    }
    signing_keys::published(app).await
}
