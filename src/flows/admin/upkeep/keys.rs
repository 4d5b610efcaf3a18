//! The keys that sign JWTs.

use crate::domain::Algorithm;
use crate::flows::plumbing::signing_keys::{make, newest};
use crate::flows::prelude::*;
use crate::store::plumbing::signing_keys;

/// Makes new keys the ones that sign. Gives the id of the ES256 key, and of the RS256 key if one
/// has been needed yet.
pub async fn rotate(app: &App, by: Actor<'_>) -> Result<(String, Option<String>)> {
    let has_rsa = newest(app, &mut *app.db.read().await?, Algorithm::Rs256).await?.is_some();
    let rsa = if has_rsa { Some(make(app, Algorithm::Rs256).await?) } else { None };
    let curve = make(app, Algorithm::Es256).await?;
    let mut tx = app.db.begin().await?;
    for key in [&curve].into_iter().chain(&rsa) {
        signing_keys::insert(&mut tx, key, app.now()).await?;
        Event::KeyRotated { kid: &key.kid }.emit(app, &mut tx, by, None).await?;
    }
    tx.commit().await?;
    Ok((curve.kid, rsa.map(|key| key.kid)))
}
